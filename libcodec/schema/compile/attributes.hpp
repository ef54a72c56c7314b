// Attribute declarations, their uses and their groups.
#pragma once

#include "schema/compile/simple_types.hpp"

namespace bimxml::xsd {

struct AttributeSet {
    std::map<std::string, AttributeUse> uses;  // by expanded name
    std::set<std::string> prohibited;
    std::optional<NamespaceSet> wildcard;

    // Takes over what a type inherits from its base.
    void inherit(const AttributeSet& base, bool extension);
    std::vector<AttributeUse> list() const;
};

// The expanded name of a local element or attribute. `form_default` is the attribute of xs:schema that applies.
std::string local_name_of(XsdNode declaration, std::string_view form_default);

class Attributes {
public:
    Attributes(Workspace work, SimpleTypes& simples) : work_(work), simples_(simples) {}

    // What the children of a type, a derivation or an attribute group declare.
    AttributeSet read(XsdNode owner);
    // Adds the attribute group that `qname` names at `from`.
    void add_group(std::string_view qname, XsdNode from, AttributeSet& set);
    Range globals();

private:
    AttributeUse declare(const std::string& name, XsdNode declaration);
    void add_use(XsdNode attribute, AttributeSet& set);

    Workspace work_;
    SimpleTypes& simples_;
    std::map<XsdNode, std::optional<AttributeSet>> groups_;  // empty while one is being read
};

}  // namespace bimxml::xsd
