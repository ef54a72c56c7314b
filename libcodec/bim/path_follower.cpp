#include "bim/path_follower.hpp"

namespace bimxml::bim {

NodeId& PathFollower::find_child(NodeId parent, std::size_t depth, std::uint32_t position) {
    if (cursors_.size() <= depth) cursors_.push_back({tree_[parent].first_child, 0});
    Cursor& cursor = cursors_[depth];
    spend(std::max(position, cursor.position) - std::min(position, cursor.position));
    for (; cursor.position < position; ++cursor.position) {
        if (cursor.node == no_node) fail_corrupt("a path leads past the last child");
        cursor.node = tree_[cursor.node].next;
    }
    for (; cursor.position > position; --cursor.position) {
        cursor.node = cursor.node == no_node ? tree_[parent].last_child : tree_[cursor.node].previous;
    }
    return cursor.node;
}

void PathFollower::expect_name(NodeId node, const Step& step) const {
    if (node == no_node) fail_corrupt("a path leads past the last child");
    if (step.element != none && tree_.name(node).local != schema_.local(schema_.elements[step.element].name)) {
        fail_corrupt("a path names another element than the one at its position");
    }
}

NodeId PathFollower::find_parent(const Address& address, std::size_t shared, bool stop_at_fragment) {
    cursors_.resize(std::min(cursors_.size(), shared + 1));
    NodeId parent = shared == 0 ? Tree::document : cursors_[shared - 1].node;
    for (std::size_t depth = shared; depth < address.context.size(); ++depth) {
        parent = find_child(parent, depth, address.context[depth].position);
        expect_name(parent, address.context[depth]);
        if (tree_[parent].kind != NodeKind::element) fail_corrupt("a path leads through what is no element");
        if (stop_at_fragment && tree_[parent].fragment) return no_node;
    }
    return parent;
}

}  // namespace bimxml::bim
