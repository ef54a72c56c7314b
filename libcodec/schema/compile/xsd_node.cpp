#include "schema/compile/xsd_node.hpp"

#include "schema/lexical.hpp"
#include "xml/characters.hpp"

namespace bimxml::xsd {
namespace {

constexpr std::string_view versioning_namespace = "http://www.w3.org/2007/XMLSchema-versioning";

// Of alternatives for several versions of XML Schema, the one for 1.1 is taken.
bool is_for_other_version(const Tree& tree, NodeId id) {
    const NodeId from = tree.attribute(id, "minVersion", versioning_namespace);
    const NodeId below = tree.attribute(id, "maxVersion", versioning_namespace);
    return (from != no_node && trimmed(tree.value(from)) > "1.1") ||
           (below != no_node && trimmed(tree.value(below)) <= "1.1");
}

bool is_component(const Tree& tree, NodeId id) {
    return tree[id].kind == NodeKind::element && tree.name(id).local != "annotation" &&
           is_schema_namespace(tree.name(id).uri) && !is_for_other_version(tree, id);
}

}  // namespace

bool is_schema_namespace(std::string_view uri) {
    return uri == schema_namespace || uri == "http://www.w3.org/2000/10/XMLSchema" ||
           uri == "http://www.w3.org/1999/XMLSchema";
}

XsdNode XsdNode::parent() const {
    const NodeId above = document->tree[id].parent;
    return above == Tree::document ? XsdNode{} : XsdNode{document, above};
}

std::vector<XsdNode> XsdNode::children() const {
    std::vector<XsdNode> found;
    const Tree& tree = document->tree;
    for (NodeId at = tree[id].first_child; at != no_node; at = tree[at].next) {
        if (is_component(tree, at)) found.push_back({document, at});
    }
    return found;
}

XsdNode XsdNode::child(std::string_view kind) const {
    const Tree& tree = document->tree;
    for (NodeId at = tree[id].first_child; at != no_node; at = tree[at].next) {
        if (tree.name(at).local == kind && is_component(tree, at)) return {document, at};
    }
    return {};
}

std::optional<std::string_view> XsdNode::raw(std::string_view name) const {
    const NodeId attribute = document->tree.attribute(id, name, "");
    if (attribute == no_node) return std::nullopt;
    return document->tree.value(attribute);
}

std::string_view XsdNode::get(std::string_view name) const { return trimmed(raw(name).value_or("")); }

bool XsdNode::is_true(std::string_view name) const { return parse_boolean(get(name)).value_or(false); }

std::optional<std::string> XsdNode::expand(std::string_view qname) const {
    const auto [prefix, local] = split_name(trimmed(qname));
    std::string_view uri = document->tree.namespace_of(id, prefix).value_or("");
    if (uri.empty() && !prefix.empty()) return std::nullopt;
    if (uri.empty() && document->chameleon) uri = document->target;
    return expanded_name(is_schema_namespace(uri) ? schema_namespace : uri, local);
}

}  // namespace bimxml::xsd
