// Checking a tree that a program built node by node.
#pragma once

#include "bimxml/tree.hpp"

namespace bimxml {

// Throws Error (malformed_xml), with the path of the element, if the tree holds what no XML text can.
void check_writable(const Tree& tree);

}  // namespace bimxml
