#include "schema/compile/syntax.hpp"

#include <array>

#include "schema/tables.hpp"

namespace bimxml::xsd {
namespace {

// Lists of words, each with a space on both sides.
struct Syntax {
    std::string_view kinds;
    std::string_view attributes;  // besides id
};

constexpr auto syntax = std::to_array<Syntax>({
    {" element ",
     " name ref type minOccurs maxOccurs default fixed nillable abstract block final form substitutionGroup"
     " targetNamespace "},
    {" attribute ", " name ref type use default fixed form targetNamespace inheritable "},
    {" sequence choice all ", " minOccurs maxOccurs "},
    {" complexType ", " name mixed abstract block final defaultAttributesApply "},
    {" restriction extension ", " base "},
    {" enumeration pattern length minLength maxLength minInclusive maxInclusive minExclusive maxExclusive totalDigits"
     " fractionDigits whiteSpace explicitTimezone ",
     " value fixed "},
    {" simpleType ", " name final "},
    {" complexContent ", " mixed "},
    {" simpleContent ", " "},
    {" list ", " itemType "},
    {" union ", " memberTypes "},
    {" group ", " name ref minOccurs maxOccurs "},
    {" attributeGroup ", " name ref "},
    {" any ", " namespace processContents minOccurs maxOccurs notNamespace notQName "},
    {" anyAttribute ", " namespace processContents notNamespace notQName "},
    {" schema ",
     " targetNamespace version elementFormDefault attributeFormDefault blockDefault finalDefault defaultAttributes"
     " xpathDefaultNamespace "},
    {" include redefine override ", " schemaLocation "},
    {" import ", " namespace schemaLocation "},
    {" unique key keyref ", " name ref refer "},
    {" selector field ", " xpath xpathDefaultNamespace "},
    {" notation ", " name public system "},
    {" assert assertion alternative ", " test type xpathDefaultNamespace "},
    {" openContent defaultOpenContent ", " mode appliesToEmpty "},
});

// Attributes, and the values that they can have.
constexpr auto keywords = std::to_array<std::pair<std::string_view, std::string_view>>({
    {" use ", " optional required prohibited "},
    {" form elementFormDefault attributeFormDefault ", " qualified unqualified "},
    {" processContents ", " strict lax skip "},
    {" mixed abstract nillable ", " true false 1 0 "},
});

void check_attribute(XsdNode node, std::string_view name, const Syntax& allowed, Diagnostics& diagnostics) {
    const std::string word = concat(' ', name, ' ');
    if (name != "id" && allowed.attributes.find(word) == std::string_view::npos) {
        diagnostics.warn(node, "xs:", node.kind(), " has no attribute '", name, "'; it is ignored");
    }
    for (const auto& [attributes, values] : keywords) {
        if (attributes.find(word) == std::string_view::npos) continue;
        if (values.find(concat(' ', node.get(name), ' ')) != std::string_view::npos) continue;
        diagnostics.warn(node, name, "='", node.get(name), "' is ignored; expected one of",
                         values.substr(0, values.size() - 1));
    }
}

}  // namespace

void check_syntax(const XsdDocument& document, Diagnostics& diagnostics) {
    const Tree& tree = document.tree;
    for (std::vector<XsdNode> pending{{&document, tree.root()}}; !pending.empty();) {
        const XsdNode node = pending.back();
        pending.pop_back();
        const std::string word = concat(' ', node.kind(), ' ');
        const auto* const found = std::find_if(syntax.begin(), syntax.end(), [&word](const Syntax& entry) {
            return entry.kinds.find(word) != std::string_view::npos;
        });
        if (found == syntax.end()) {
            diagnostics.warn(node, "XML Schema has no element '", node.kind(), "'; it is ignored");
            continue;
        }
        for (NodeId at = tree[node.id].first_attribute; at != no_node; at = tree[at].next) {
            const Name& name = tree.name(at);
            if (tree[at].kind == NodeKind::attribute && name.prefix.empty())
                check_attribute(node, name.local, *found, diagnostics);
        }
        const std::vector<XsdNode> children = node.children();
        if (node.kind() == "simpleType" && !node.child("restriction") && !node.child("list") && !node.child("union") &&
            document.target != schema_namespace) {
            diagnostics.warn(node, "a simple type has no restriction, list or union; treated as text");
        }
        pending.insert(pending.end(), children.rbegin(), children.rend());
    }
}

}  // namespace bimxml::xsd
