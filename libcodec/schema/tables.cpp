#include "schema/tables.hpp"

#include "bits/fail.hpp"

namespace bimxml {

using namespace xsd;

static_assert(HashIndex::missing == none);

Index SchemaTables::find_namespace(std::string_view uri) const {
    if (uri.empty()) return no_space;
    return namespace_index_.find(hash_text(uri), [&](Index space) { return string(namespaces[space]) == uri; });
}

Index SchemaTables::find_name(Index space, std::string_view wanted) const {
    return name_index_.find(hash_mix(hash_text(wanted), space),
                            [&](Index name) { return names[name].space == space && local(name) == wanted; });
}

bool SchemaTables::allows(Index wildcard, Index space) const {
    const auto listed = slice(indices, wildcards[wildcard].spaces);
    return (std::find(listed.begin(), listed.end(), space) != listed.end()) != (wildcards[wildcard].negated != 0);
}

bool SchemaTables::derives(Index type, Index ancestor) const {
    if (type == ancestor) return true;
    const Index named = types[type].name == none ? types[type].base : type;
    return named >= ancestor && named - ancestor <= types[ancestor].derived_count;
}

std::string SchemaTables::display_name(Index name) const {
    return uri(name).empty() ? std::string(local(name)) : concat("{", uri(name), "}", local(name));
}

bool SchemaTables::build_index() {
    for (Index space = 1; space < namespaces.size(); ++space) {
        if (find_namespace(string(namespaces[space])) != none) return false;
        namespace_index_.add(hash_text(string(namespaces[space])), space);
    }
    for (Index name = 0; name < names.size(); ++name) {
        if (find_name(names[name].space, local(name)) != none) return false;
        name_index_.add(hash_mix(hash_text(local(name)), names[name].space), name);
    }
    globals_.resize(names.size());
    for (Index element = 0; element < global_elements; ++element) globals_[elements[element].name].element = element;
    for (Index use = global_attributes.first; use - global_attributes.first < global_attributes.count; ++use) {
        globals_[attribute_uses[use].name].attribute = use;
    }
    for (Index type = 0; type <= types[any_type].derived_count; ++type) globals_[types[type].name].type = type;
    return true;
}

}  // namespace bimxml
