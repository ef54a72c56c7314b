// Coding a tree as XPST tokens.
#pragma once

#include "xpst/knowledge.hpp"

namespace bimxml::xpst {

// What one tag or value cost. Text and white space are put down to the element that holds or follows them.
struct Cost {
    NodeId node = no_node;  // an element, an attribute or the document
    float bits = 0;
};

// Codes a document that check_document has passed, and learns from it. Appends to `costs` if that is set.
void write_document(const Tree& document, Knowledge& knowledge, Coder& coder, std::vector<Cost>* costs = nullptr);

// The bits for the opening of a document alone: its first tags and values, and the first bytes of each. What a long
// document teaches about itself outweighs what a model knew, so this tells models apart better. No decoder reads it.
double glance_at(const Tree& document, Knowledge& knowledge);

}  // namespace bimxml::xpst
