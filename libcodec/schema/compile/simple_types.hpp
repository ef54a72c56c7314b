// Simple types and their facets.
#pragma once

#include "schema/compile/type_tree.hpp"
#include "schema/verify.hpp"

namespace bimxml::xsd {

// A declaration's default or fixed value.
struct Preset {
    Index value = none;       // strings
    std::uint32_t flags = 0;  // flag::fixed, or nothing
};

// Each function that gives an Index gives one into the simples.
class SimpleTypes {
public:
    SimpleTypes(Workspace work, TypeTree& tree) : work_(work), tree_(tree) {}

    Index of(XsdNode definition);
    Index untyped() { return of(tree_.built_in("anySimpleType")); }
    // The type that `owner` names in `attribute` or defines in place.
    Index used_by(XsdNode owner, std::string_view attribute);
    // `base` with the facets of a restriction within the definition `type`.
    Index restricted(Index base, XsdNode restriction, XsdNode type);

    // `simple` is none if the declaration's content is not simple.
    Preset preset_of(XsdNode declaration, Index simple);

private:
    Index named(std::string_view qname, XsdNode from);
    Simple derive(XsdNode definition);
    Simple union_of(XsdNode derivation);
    void apply_facets(XsdNode restriction, Simple& simple);
    void apply_limit(XsdNode facet, Simple& simple);
    Range enumeration(const std::vector<XsdNode>& facets, const Simple& simple);
    std::optional<std::string> literal(XsdNode at, std::string_view text, const Simple& simple);
    Index add(Simple simple, XsdNode type);

    Workspace work_;
    TypeTree& tree_;
    std::map<XsdNode, Index> known_;  // none while it is being read
    std::vector<SimpleExtent> extents_;
};

}  // namespace bimxml::xsd
