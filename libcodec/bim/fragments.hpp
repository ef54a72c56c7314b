// Cutting a document into fragments.
#pragma once

#include "bim/update_unit.hpp"
#include "bimxml/path.hpp"

namespace bimxml::bim {

// Marks the outermost elements that the paths select, or without paths keeps the marks that there are. The root is
// no fragment, nor is anything below an element with text of its own, which would run together without it.
void mark_fragments(Tree& document, std::span<const Path> paths);

bool has_fragments(const Tree& document);

// Of the names that the paths end in and that occur outside fragments or at their top, those that occur in none.
SealedNames find_sealed_names(const Tree& document, std::span<const Path> paths);

}  // namespace bimxml::bim
