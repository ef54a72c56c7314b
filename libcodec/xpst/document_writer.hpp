// Coding a tree as XPST tokens.
#pragma once

#include "xpst/knowledge.hpp"

namespace bimxml::xpst {

// What one tag or value cost. Text and white space are put down to the element that holds or follows them.
struct Cost {
    NodeId node = no_node;  // an element, an attribute or the document
    float bits = 0;
};

// Throws Error (malformed_xml or limit) unless write_document can code all of `document` and a decoder would take it.
// Returns a size no less than what a decoder counts for it.
std::uint64_t check_document(const Tree& document, const Limits& limits);

// Codes a document that check_document has passed, and learns from it. Appends to `costs` if that is set.
void write_document(const Tree& document, Knowledge& knowledge, Coder& coder, std::vector<Cost>* costs = nullptr);

}  // namespace bimxml::xpst
