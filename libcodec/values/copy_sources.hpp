// Where the short-text and quick-text back ends can copy from, besides the text itself.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "values/text_block.hpp"

namespace bimxml {

// The lexicon's strings, words, capitals after a small letter, '<' and '$'. There are fewer than 2,048.
const std::vector<std::uint32_t>& lexicon_starts();

// Where each NUL-terminated string of `primer` starts, and last where they end.
std::vector<std::uint32_t> string_starts(std::string_view primer);

}  // namespace bimxml
