// The tables while they grow.
#pragma once

#include <unordered_map>

#include "schema/tables.hpp"

namespace bimxml::xsd {

template <class Table>
Index size_of(const Table& table) {
    return static_cast<Index>(table.size());
}

// The namespaces that a wildcard allows.
struct NamespaceSet {
    std::vector<std::string> listed;  // sorted; "" is no namespace
    bool negated = true;
    Process process = Process::lax;
};

class TableBuilder {
public:
    TableBuilder();

    // Each of these gives equal things the same place.
    Index string(std::string_view text);
    Index space(std::string_view uri);
    Index name(std::string_view expanded);
    Index wildcard(const NamespaceSet& set);
    Range attribute_list(const std::vector<AttributeUse>& uses);

    Range list(const std::vector<Index>& entries);
    const std::string& expanded(Index name) const { return expanded_names_[name]; }
    bool has_space(const std::string& uri) const { return space_ids_.contains(uri); }

    // Views that are valid until the next change.
    SchemaTables tables() const;

    std::vector<Type> types;
    std::vector<Element> elements;
    std::vector<State> states{State{{}, 1}};
    std::vector<Transition> transitions;
    std::vector<Simple> simples;
    std::vector<Index> indices;
    std::vector<Particle> particles;
    std::vector<Import> imports;

private:
    using Ids = std::unordered_map<std::string, Index>;

    std::string pool_;
    std::vector<String> strings_;
    std::vector<Index> namespaces_;
    std::vector<QName> names_;
    std::vector<std::string> expanded_names_;
    std::vector<Wildcard> wildcards_;
    std::vector<AttributeUse> attribute_uses_;
    Ids string_ids_, space_ids_, name_ids_, wildcard_ids_, attribute_list_ids_;
};

}  // namespace bimxml::xsd
