// An author's updates, as changes to single nodes.
#pragma once

#include "bimxml/encoder.hpp"

namespace bimxml {

struct Edit {
    Update::Command command = Update::Command::reset;
    NodeId parent = Tree::document;
    NodeId node = no_node;  // what is replaced or removed, or the child that an added element goes before
    const Tree* source = nullptr;
    NodeId content = no_node;  // in `source`: the new element or attribute; for a reset, the document or no_node
};

// Calls `apply`, which must change `tree` accordingly, for each node that the update concerns.
// Throws Error (usage) if it does not fit the tree, and what XmlReader throws.
void resolve(const Update& update, const Tree& tree, const Limits& limits,
             const std::function<void(const Edit&)>& apply);

void apply_edit(const Edit& edit, Tree& tree);

}  // namespace bimxml
