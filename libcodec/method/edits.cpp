#include "method/edits.hpp"

#include "bimxml/xml.hpp"
#include "bits/fail.hpp"
#include "xml/characters.hpp"
#include "xml/qname.hpp"

namespace bimxml {
namespace {

using Command = Update::Command;
using Apply = std::function<void(const Edit&)>;

std::vector<NodeId> targets(std::string_view path, const Update& update, const Tree& tree) {
    if (path == "/") return {Tree::document};
    std::vector<NodeId> nodes = Path(path, update.namespaces).select(tree);
    if (nodes.empty()) fail(ErrorCode::usage, "the update's path selects nothing: ", update.path);
    return nodes;
}

// Parses `xml` inside an element that has the bindings in scope at `parent`, and returns its one element.
NodeId parse_element(std::string_view xml, const Tree& tree, NodeId parent, const Limits& limits, Tree& source) {
    source.clear();
    const NodeId holder = source.add(Tree::document, NodeKind::element, source.intern("", "", "content"), {});
    for (NodeId above = parent; above != no_node; above = tree[above].parent) {
        for (NodeId at = tree[above].first_attribute; at != no_node; at = tree[at].next) {
            const bool is_binding = tree[at].kind == NodeKind::binding;
            if (is_binding && !source.namespace_of(holder, tree.name(at).local)) source.copy(tree, at, holder);
        }
    }
    source.add(holder, NodeKind::text, 0, "x");
    std::string text = to_xml(source, holder);
    text.replace(text.rfind("x</"), 1, xml);
    XmlReader(limits).read(text, source);
    const NodeId element = source[source.root()].first_child;
    if (element == no_node || source[element].kind != NodeKind::element || source[element].next != no_node) {
        fail(ErrorCode::usage, "an update's content must be exactly one element");
    }
    return element;
}

NodeId make_attribute(const Name& name, std::string_view value, Tree& source) {
    if (!is_xml_text(value)) fail(ErrorCode::usage, "an attribute's value must be XML text in UTF-8");
    source.clear();
    const NodeId holder = source.add(Tree::document, NodeKind::element, source.intern("", "", "content"), {});
    return source.add(holder, NodeKind::attribute, source.intern(name.uri, name.prefix, name.local), value);
}

NodeId child_element_at(const Tree& tree, NodeId parent, const Update& update) {
    if (!update.position) return no_node;
    std::uint32_t seen = 0;
    for (NodeId at = tree[parent].first_child; at != no_node; at = tree[at].next) {
        if (tree[at].kind == NodeKind::element && seen++ == *update.position) return at;
    }
    if (seen < *update.position) {
        fail(ErrorCode::usage, "position ", *update.position, " is past the ", seen, " children of ", update.path);
    }
    return no_node;
}

// A prefix that stands for `uri` at `element`, by preference `wanted`.
std::optional<std::string> prefix_for(const Tree& tree, NodeId element, std::string_view uri, std::string_view wanted) {
    if (tree.namespace_of(element, wanted) == uri) return std::string(wanted);
    for (NodeId above = element; above != no_node; above = tree[above].parent) {
        for (NodeId at = tree[above].first_attribute; at != no_node; at = tree[at].next) {
            const std::string_view prefix = tree.name(at).local;
            if (tree[at].kind == NodeKind::binding && !prefix.empty() && tree.namespace_of(element, prefix) == uri)
                return std::string(prefix);
        }
    }
    return std::nullopt;
}

// How the document writes the namespace of a new attribute. A prefix that the update does not bind is the document's.
std::string attribute_prefix(const Update& update, const std::string& written, const Tree& tree, NodeId element) {
    if (written.empty()) return written;
    const auto bound = update.namespaces.find(written);
    if (bound == update.namespaces.end()) {
        if (!tree.namespace_of(element, written))
            fail(ErrorCode::usage, "the document does not bind the prefix of ", update.path);
        return written;
    }
    const std::optional<std::string> prefix = prefix_for(tree, element, bound->second, written);
    if (!prefix)
        fail(ErrorCode::usage, "the document has no prefix for ", bound->second, ", as ", update.path, " needs");
    return *prefix;
}

void add_attributes(const Update& update, std::size_t at_sign, const Tree& tree, const Apply& apply) {
    const std::string_view path = update.path;
    const std::string_view qualified = path.substr(at_sign + 2);
    const SplitName written = split_name(qualified);
    if (!is_ncname(written.local) || qualified == "xmlns")
        fail(ErrorCode::usage, "not an attribute's name: ", qualified);
    Tree source;
    for (const NodeId parent : targets(path.substr(0, at_sign), update, tree)) {
        const std::string prefix = attribute_prefix(update, std::string(written.qualifier), tree, parent);
        const Name name{written.local, prefix, prefix.empty() ? "" : tree.namespace_of(parent, prefix).value_or("")};
        if (tree[parent].kind != NodeKind::element) fail(ErrorCode::usage, "only elements have attributes: ", path);
        if (tree.attribute(parent, name.local, name.uri) != no_node) fail(ErrorCode::usage, path, " exists already");
        apply({Command::add, parent, no_node, &source, make_attribute(name, update.content, source)});
    }
}

void add_elements(const Update& update, const Tree& tree, const Limits& limits, const Apply& apply) {
    Tree source;
    for (const NodeId parent : targets(update.path, update, tree)) {
        if (parent == Tree::document && tree.root() != no_node)
            fail(ErrorCode::usage, "the document has a root already");
        if (tree[parent].kind == NodeKind::attribute)
            fail(ErrorCode::usage, "an attribute has no children: ", update.path);
        const NodeId before = child_element_at(tree, parent, update);
        const NodeId content = parse_element(update.content, tree, parent, limits, source);
        const NodeId neighbour = before == no_node ? tree[parent].last_child : before;
        source.set_lead(content, neighbour == no_node ? "" : tree.lead(neighbour));
        apply({Command::add, parent, before, &source, content});
    }
}

// Last node first, so that a match inside another is still in the tree when its turn comes.
void change_nodes(const Update& update, const Tree& tree, const Limits& limits, const Apply& apply) {
    if (update.path == "/") fail(ErrorCode::usage, "use reset to change the whole document");
    const std::vector<NodeId> nodes = targets(update.path, update, tree);
    Tree source;
    for (auto node = nodes.rbegin(); node != nodes.rend(); ++node) {
        Edit edit{update.command, tree[*node].parent, *node, &source, no_node};
        if (update.command == Command::replace && tree[*node].kind == NodeKind::attribute) {
            edit.content = make_attribute(tree.name(*node), update.content, source);
        } else if (update.command == Command::replace) {
            edit.content = parse_element(update.content, tree, edit.parent, limits, source);
            source.set_lead(edit.content, tree.lead(*node));
        }
        apply(edit);
    }
}

}  // namespace

void resolve(const Update& update, const Tree& tree, const Limits& limits, const Apply& apply) {
    if (update.command == Command::reset) {
        const Tree source = update.content.empty() ? Tree() : parse_xml(update.content, limits);
        return apply(
            {Command::reset, Tree::document, no_node, &source, update.content.empty() ? no_node : Tree::document});
    }
    if (update.command != Command::add) return change_nodes(update, tree, limits, apply);
    const std::size_t at_sign = update.path.rfind("/@");
    // One that a bracket follows is inside a predicate.
    const bool is_attribute = at_sign != std::string::npos && update.path.find(']', at_sign) == std::string::npos;
    if (is_attribute) return add_attributes(update, at_sign, tree, apply);
    add_elements(update, tree, limits, apply);
}

void apply_edit(const Edit& edit, Tree& tree) {
    if (edit.command == Command::reset) {
        tree = *edit.source;
        return;
    }
    if (edit.content != no_node) tree.copy(*edit.source, edit.content, edit.parent, edit.node);
    if (edit.command != Command::add) tree.remove(edit.node);
}

}  // namespace bimxml
