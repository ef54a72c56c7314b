// Cutting a tree down to a selection, or cutting a selection out.
#pragma once

#include "bimxml/tree.hpp"

namespace bimxml {

// Fills `to` with the selected subtrees, their ancestors with their attributes, the root element and the DOCTYPE. With
// `invert`, it gets everything but the selected nodes, and at least the root element. `selected` is in document order.
// Returns whether anything was kept on its own account.
bool prune(const Tree& from, std::span<const NodeId> selected, bool invert, Tree& to);

}  // namespace bimxml
