// Hexadecimal and base64 text at four or six bits a character, whatever its line breaks and padding.
#pragma once

#include "values/gap_syntax.hpp"
#include "values/scratch.hpp"

namespace bimxml {

enum class Alphabet : std::uint8_t { base64, lower_hex, upper_hex };

// The narrowest alphabet that spells `text` apart from its gaps.
std::optional<Alphabet> alphabet_of(std::string_view text);

// Whether text in that alphabet looks like data rather than words or numbers.
bool looks_random(std::string_view text, Alphabet alphabet);

void write_packed(FieldWriter& out, std::string_view text, Alphabet alphabet);
std::string_view read_packed(FieldReader& in, Scratch& scratch);

}  // namespace bimxml
