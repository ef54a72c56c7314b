// The numbers that paths and payloads give to roots, children, substitutes and derived types.
#pragma once

#include <unordered_map>

#include "schema/tables.hpp"

namespace bimxml::xsd {

// An entry of a type's child list.
struct Branch {
    enum class Kind : std::uint8_t { element, wildcard, value, attribute };

    Kind kind = Kind::element;
    // The place in Type::children or Type::attributes. A restriction keeps its base's list, so this may be none.
    Index place = none;
    Index context = none;   // its place in PathTable::contexts
    std::uint32_t max = 1;  // maxOccurs
};

// The thesis's tree branch code tables for one type.
struct PathTable {
    std::vector<Branch> operands;  // the base's list, then the type's own elements, then its own attributes
    std::vector<Index> contexts;   // operands: those that a path can lead through

    // The operand for an entry of Type::children (element), for the simple content, or for one of Type::attributes.
    Index find(Branch::Kind kind, Index place = 0) const;
};

PathTable path_table(const SchemaTables& tables, Index type);

// What is visible from one namespace: it and all that it imports. Every list is in the order of its codes.
class CodeBook {
public:
    CodeBook(const SchemaTables& tables, Index space);

    std::span<const Index> roots() const { return roots_; }            // elements
    std::span<const Index> attributes() const { return attributes_; }  // attribute_uses: the global ones
    std::span<const Index> named_types() const { return types_; }      // xs:anyType first
    std::span<const Index> derived_types(Index type) const;
    std::span<const Index> substitutes(Index element);
    const PathTable& paths(Index type);

private:
    bool sees(Index name) const { return visible_[tables_.names[name].space]; }

    const SchemaTables& tables_;
    std::vector<bool> visible_;  // by namespace
    std::vector<Index> roots_, attributes_, types_;
    std::unordered_map<Index, std::vector<Index>> substitutes_;
    std::unordered_map<Index, PathTable> paths_;
};

// The code of `entry` in one of those lists, or none.
Index code_of(std::span<const Index> list, Index entry);

}  // namespace bimxml::xsd
