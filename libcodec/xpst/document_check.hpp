// Refusing a tree before anything is learned from it.
#pragma once

#include "bimxml/tree.hpp"

namespace bimxml::xpst {

// Throws Error (malformed_xml or limit) unless write_document can code all of `document` and a decoder would take it.
// Returns a size no less than what a decoder counts for it.
std::uint64_t check_document(const Tree& document, const Limits& limits);

}  // namespace bimxml::xpst
