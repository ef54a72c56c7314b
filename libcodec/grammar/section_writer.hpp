// Compressing a string of bytes into a section: a grammar and the codes of its start rule.
#pragma once

#include "bimxml/encoder.hpp"

namespace bimxml::grammar {

// Appends the section with its size in front.
void put_section(Bytes& out, ByteView text, const GrammarSettings& settings, Level level);

}  // namespace bimxml::grammar
