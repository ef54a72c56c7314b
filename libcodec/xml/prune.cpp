#include "xml/prune.hpp"

#include "bits/fail.hpp"

namespace bimxml {
namespace {

// An element of the source, and its copy.
struct Copied {
    NodeId source = Tree::document;
    NodeId copy = Tree::document;
};

void keep_selected(const Tree& from, std::span<const NodeId> selected, Tree& to) {
    std::vector<Copied> open{{}, {from.root(), to.copy(from, from.root(), Tree::document, no_node, true)}};
    std::vector<NodeId> above;
    NodeId last_whole = no_node;
    for (const NodeId node : selected) {
        above.clear();
        NodeId at = from[node].parent;
        for (; at != Tree::document && at != last_whole; at = from[at].parent) above.push_back(at);
        if (at == last_whole) continue;
        std::size_t depth = 1;
        for (; depth < open.size() && !above.empty() && open[depth].source == above.back(); ++depth) above.pop_back();
        open.resize(depth);
        for (auto next = above.rbegin(); next != above.rend(); ++next) {
            open.push_back({*next, to.copy(from, *next, open.back().copy, no_node, true)});
        }
        if (from[node].kind != NodeKind::element) continue;
        if (open.size() == 1) to.remove(to.root());
        to.copy(from, node, open.back().copy);
        last_whole = node;
    }
}

// Text runs on into the white space or text that now follows it.
bool join_to_text(Tree& to, NodeId parent, std::string_view more) {
    const NodeId last = to[parent].last_child;
    if (last == no_node || to[last].kind != NodeKind::text) return false;
    to.set_value(last, concat(to.value(last), more));
    return true;
}

NodeId copy_unless_dropped(const Tree& from, NodeId node, const std::vector<bool>& dropped, Tree& to, NodeId parent) {
    if (from[node].kind == NodeKind::text && join_to_text(to, parent, from.value(node))) return no_node;
    const bool joined = from[node].lead.size != 0 && join_to_text(to, parent, from.lead(node));
    const NodeId copy = to.copy(from, node, parent, no_node, true);
    if (joined) to.set_lead(copy, {});
    for (NodeId at = from[node].first_attribute, twin = to[copy].first_attribute; at != no_node;
         at = from[at].next, twin = to[twin].next) {
        if (dropped[at]) to.remove(twin);
    }
    return copy;
}

void drop_selected(const Tree& from, std::span<const NodeId> selected, Tree& to) {
    std::vector<bool> dropped(from.id_count());
    for (const NodeId node : selected) dropped[node] = true;
    std::vector<Copied> open{{}};
    const auto close_up_to = [&](NodeId parent) {
        for (; open.back().source != parent; open.pop_back()) {
            const NodeId copy = open.back().copy;
            if (to[copy].value.size != 0 && join_to_text(to, copy, to.value(copy))) to.set_value(copy, {});
        }
    };
    for (NodeId at = from[Tree::document].first_child; at != no_node;) {
        close_up_to(from[at].parent);
        if (!dropped[at] || from[at].parent == Tree::document) {
            const NodeId copy = copy_unless_dropped(from, at, dropped, to, open.back().copy);
            if (from[at].kind == NodeKind::element) open.push_back({at, copy});
        }
        at = dropped[at] ? from.following_outside(at, Tree::document) : from.following(at, Tree::document);
    }
    close_up_to(Tree::document);
}

}  // namespace

bool prune(const Tree& from, std::span<const NodeId> selected, bool invert, Tree& to) {
    to.clear();
    to.set_declaration(from.declaration());
    if (invert) {
        drop_selected(from, selected, to);
        return selected.empty() || selected.front() != from.root();
    }
    for (NodeId at = from[Tree::document].first_child; at != no_node; at = from[at].next) {
        if (from[at].kind == NodeKind::doctype) to.copy(from, at, Tree::document);
    }
    keep_selected(from, selected, to);
    return !selected.empty();
}

}  // namespace bimxml
