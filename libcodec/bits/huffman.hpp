// Canonical Huffman codes of bounded length.
#pragma once

#include "bits/bit_io.hpp"

namespace bimxml {

// The code length of each symbol, 0 where its count is 0. A lone symbol gets length 1. The result depends on the
// counts alone. There must be at most 2^max_length symbols in use.
std::vector<std::uint8_t> huffman_lengths(std::span<const std::uint32_t> counts, unsigned max_length);

// The codes for these lengths: shorter ones first, then by symbol. Throws Error (corrupt) if they do not fit.
std::vector<std::uint16_t> huffman_codes(std::span<const std::uint8_t> lengths);

inline constexpr unsigned max_huffman_length = 15;

}  // namespace bimxml
