// Visiting a tree's nodes in document order, without recursion.
#pragma once

#include "bimxml/tree.hpp"

namespace bimxml {

// Calls `enter(id)` for each node below the document, apart from attributes and bindings. Where that returns true, the
// node's children follow, and then `leave(id)`.
template <class Enter, class Leave>
void walk_tree(const Tree& tree, const Enter& enter, const Leave& leave) {
    NodeId parent = Tree::document;
    for (NodeId at = tree[parent].first_child; at != no_node || parent != Tree::document;) {
        if (at == no_node) {
            leave(parent);
            at = tree[parent].next;
            parent = tree[parent].parent;
        } else if (enter(at)) {
            parent = at;
            at = tree[at].first_child;
        } else {
            at = tree[at].next;
        }
    }
}

}  // namespace bimxml
