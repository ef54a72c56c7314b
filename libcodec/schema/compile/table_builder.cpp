#include "schema/compile/table_builder.hpp"

#include "bits/fail.hpp"
#include "schema/lexical.hpp"
#include "schema/verify.hpp"
#include "xml/characters.hpp"

namespace bimxml::xsd {
namespace {

template <class T>
std::string bytes_of(const std::vector<T>& records) {
    return records.empty() ? ""
                           : std::string(reinterpret_cast<const char*>(records.data()), records.size() * sizeof(T));
}

void check_size(std::string_view name) {
    if (name.size() > max_name_size) {
        fail(ErrorCode::limit, "a name or namespace is longer than ", max_name_size, " bytes: ", name.substr(0, 40));
    }
}

}  // namespace

TableBuilder::TableBuilder() {
    for (const std::string_view uri : {std::string_view(), xml_namespace, xsi_namespace}) space(uri);
}

Index TableBuilder::string(std::string_view text) {
    const auto [entry, added] = string_ids_.try_emplace(std::string(text), size_of(strings_));
    if (added) {
        strings_.push_back({size_of(pool_), size_of(text)});
        pool_.append(text).push_back('\0');
    }
    return entry->second;
}

Index TableBuilder::space(std::string_view uri) {
    const auto [entry, added] = space_ids_.try_emplace(std::string(uri), size_of(namespaces_));
    if (added) {
        check_size(uri);
        if (uri == xmlns_namespace || !is_xml_text(uri)) fail(ErrorCode::bad_resource, "nothing can be in ", uri);
        namespaces_.push_back(string(uri));
    }
    return entry->second;
}

Index TableBuilder::name(std::string_view expanded) {
    const auto [entry, added] = name_ids_.try_emplace(std::string(expanded), size_of(names_));
    if (added) {
        const auto [uri, local] = split_name(expanded);
        check_size(local);
        names_.push_back({space(uri), string(local)});
        expanded_names_.push_back(entry->first);
    }
    return entry->second;
}

Index TableBuilder::wildcard(const NamespaceSet& set) {
    std::vector<Index> spaces;
    spaces.reserve(set.listed.size());
    for (const std::string& uri : set.listed) spaces.push_back(space(uri));
    const std::uint32_t negated = set.negated ? 1 : 0;
    const std::string key = concat(negated, static_cast<unsigned>(set.process), bytes_of(spaces));
    const auto [entry, added] = wildcard_ids_.try_emplace(key, size_of(wildcards_));
    if (added) wildcards_.push_back({list(spaces), negated, set.process});
    return entry->second;
}

Range TableBuilder::attribute_list(const std::vector<AttributeUse>& uses) {
    if (uses.empty()) return {};
    const auto [entry, added] = attribute_list_ids_.try_emplace(bytes_of(uses), size_of(attribute_uses_));
    if (added) attribute_uses_.insert(attribute_uses_.end(), uses.begin(), uses.end());
    return {entry->second, size_of(uses)};
}

Range TableBuilder::list(const std::vector<Index>& entries) {
    const Range range{entries.empty() ? 0 : size_of(indices), size_of(entries)};
    indices.insert(indices.end(), entries.begin(), entries.end());
    return range;
}

SchemaTables TableBuilder::tables() const {
    SchemaTables view;
    view.pool = pool_;
    view.strings = strings_;
    view.namespaces = namespaces_;
    view.names = names_;
    view.types = types;
    view.elements = elements;
    view.attribute_uses = attribute_uses_;
    view.states = states;
    view.transitions = transitions;
    view.simples = simples;
    view.indices = indices;
    view.particles = particles;
    view.wildcards = wildcards_;
    view.imports = imports;
    return view;
}

}  // namespace bimxml::xsd
