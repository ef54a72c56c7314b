// Element declarations and substitution groups.
#pragma once

#include "schema/compile/simple_types.hpp"

namespace bimxml::xsd {

// The flags for the `block` of an element or a complex type.
std::uint32_t block_flags(XsdNode definition);

class Elements {
public:
    // Adds the global elements to the tables.
    Elements(Workspace work, TypeTree& tree);

    // The element that an xs:element in a content model declares or refers to; none if it is unusable.
    Index used_by(XsdNode particle);
    // Sets the default and fixed values, once the types are complete.
    void add_presets(SimpleTypes& simples);

private:
    Index declare(std::string_view name, XsdNode declaration);
    // Null if the declaration says nothing about its type.
    XsdNode written_type(XsdNode declaration);
    XsdNode type_of(XsdNode declaration);
    std::vector<XsdNode> heads_of(XsdNode declaration);
    void add_substitutes();

    Workspace work_;
    TypeTree& tree_;
    std::map<XsdNode, Index> numbers_;
    std::vector<XsdNode> declarations_;
};

}  // namespace bimxml::xsd
