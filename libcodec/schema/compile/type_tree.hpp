// Which type derives from which, and the numbers that follow from that.
#pragma once

#include "schema/compile/sources.hpp"
#include "schema/compile/table_builder.hpp"

namespace bimxml::xsd {

// What all stages of the compiler work with.
struct Workspace {
    Diagnostics& diagnostics;
    Sources& sources;
    TableBuilder& out;
};

// The restriction, extension, list or union within a type definition, or null.
XsdNode derivation_of(XsdNode type);

class TypeTree {
public:
    // Adds the named types to the tables, with their names, bases and counts of derived types.
    explicit TypeTree(Workspace work);

    XsdNode built_in(std::string_view local) const;
    // The definition that a type derives from; null for xs:anyType. Following these always comes to an end.
    XsdNode base_of(XsdNode type);
    // The type's own number if it has a name, else that of its nearest named ancestor.
    Index nearest_named(XsdNode type);
    // The type's number. An anonymous type gets the next free one.
    Index number(XsdNode type);
    XsdNode definition(Index type) const { return definitions_[type]; }

private:
    XsdNode written_base(XsdNode type);
    XsdNode default_base(XsdNode type) const;

    Workspace work_;
    std::map<XsdNode, XsdNode> bases_;
    std::map<XsdNode, Index> numbers_;
    std::vector<XsdNode> definitions_;
};

}  // namespace bimxml::xsd
