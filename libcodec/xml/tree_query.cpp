// Finding and comparing nodes.
#include "bimxml/tree.hpp"

#include "bits/fail.hpp"
#include "xml/name_table.hpp"

namespace bimxml {
namespace {

class TextGatherer final : public EventSink {
public:
    explicit TextGatherer(std::string& out) : out_(out) {}
    void text(std::string_view text) override { out_ += text; }

private:
    std::string& out_;
};

bool same_alone(const Tree& a, NodeId in_a, const Tree& b, NodeId in_b) {
    return a[in_a].kind == b[in_b].kind && a.value(in_a) == b.value(in_b) && same_name(a.name(in_a), b.name(in_b));
}

// Each search starts after the last match, so lists in the same order take linear time.
bool same_attributes(const Tree& a, NodeId in_a, const Tree& b, NodeId in_b) {
    const NodeId first = b[in_b].first_attribute;
    NodeId counted = first;
    NodeId cursor = first;
    for (NodeId at = a[in_a].first_attribute; at != no_node; at = a[at].next, counted = b[counted].next) {
        if (counted == no_node) return false;
        const NodeId start = cursor;
        for (bool found = false; !found;) {
            found = same_alone(a, at, b, cursor);
            cursor = b[cursor].next == no_node ? first : b[cursor].next;
            if (!found && cursor == start) return false;
        }
    }
    return counted == no_node;
}

std::string step_to(const Tree& tree, NodeId id) {
    const Node& node = tree[id];
    const std::string_view local = tree.name(id).local;
    if (node.kind == NodeKind::attribute) return concat("/@", local);
    if (node.kind != NodeKind::element) return "";
    const auto namesake = [&](NodeId at) { return tree[at].kind == NodeKind::element && tree.name(at).local == local; };
    std::size_t position = 1;
    for (NodeId at = node.previous; at != no_node; at = tree[at].previous) position += namesake(at) ? 1U : 0U;
    bool alone = position == 1;
    for (NodeId at = node.next; alone && at != no_node; at = tree[at].next) alone = !namesake(at);
    return alone ? concat("/", local) : concat("/", local, "[", position, "]");
}

}  // namespace

NodeId Tree::root() const {
    NodeId at = nodes_[document].first_child;
    while (at != no_node && nodes_[at].kind != NodeKind::element) at = nodes_[at].next;
    return at;
}

NodeId Tree::attribute(NodeId element, std::string_view local, std::optional<std::string_view> uri) const {
    for (NodeId at = nodes_[element].first_attribute; at != no_node; at = nodes_[at].next) {
        if (nodes_[at].kind == NodeKind::attribute && name(at).local == local && (!uri || name(at).uri == *uri))
            return at;
    }
    return no_node;
}

NodeId Tree::child(NodeId parent, std::string_view local) const {
    for (NodeId at = nodes_[parent].first_child; at != no_node; at = nodes_[at].next) {
        if (nodes_[at].kind == NodeKind::element && name(at).local == local) return at;
    }
    return no_node;
}

NodeId Tree::following(NodeId id, NodeId top) const {
    return nodes_[id].first_child != no_node ? nodes_[id].first_child : following_outside(id, top);
}

NodeId Tree::following_outside(NodeId id, NodeId top) const {
    while (id != top && nodes_[id].next == no_node) id = nodes_[id].parent;
    return id == top ? no_node : nodes_[id].next;
}

std::string Tree::text_content(NodeId id) const {
    if (nodes_[id].kind != NodeKind::element && id != document) return std::string(value(id));
    std::string out;
    TextGatherer gatherer(out);
    replay_node(id, gatherer);
    return out;
}

std::optional<std::string_view> Tree::namespace_of(NodeId element, std::string_view prefix) const {
    if (prefix == "xml") return xml_namespace;
    for (; element != no_node; element = nodes_[element].parent) {
        for (NodeId at = nodes_[element].first_attribute; at != no_node; at = nodes_[at].next) {
            if (nodes_[at].kind == NodeKind::binding && name(at).local == prefix) return value(at);
        }
    }
    return std::nullopt;
}

std::string Tree::path_of(NodeId id) const {
    std::vector<std::string> steps;
    for (; id != document; id = nodes_[id].parent) steps.push_back(step_to(*this, id));
    std::string path;
    for (auto step = steps.rbegin(); step != steps.rend(); ++step) path += *step;
    return path.empty() ? "/" : path;
}

bool equal(const Tree& a, NodeId in_a, const Tree& b, NodeId in_b) {
    NodeId x = in_a;
    for (NodeId y = in_b; x != no_node; x = a.following(x, in_a), y = b.following(y, in_b)) {
        if (!same_alone(a, x, b, y) || !same_attributes(a, x, b, y)) return false;
        if ((a[x].first_child == no_node) != (b[y].first_child == no_node)) return false;
        if (x != in_a && (a.lead(x) != b.lead(y) || (a[x].next == no_node) != (b[y].next == no_node))) return false;
    }
    return true;
}

}  // namespace bimxml
