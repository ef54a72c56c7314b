// Searching a document that has been decoded or parsed.
#pragma once

#include "grammar/keywords.hpp"
#include "stream/search/findings.hpp"

namespace bimxml::search {

void search_tree(const Tree& tree, const Timing& timing, const grammar::Keywords& keywords,
                 const std::optional<Path>& path, Findings& findings);

}  // namespace bimxml::search
