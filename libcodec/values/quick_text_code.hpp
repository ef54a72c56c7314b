// The fixed codes of the quick-text back end. Like short text it is LZ77 over the text, the lexicon and a primer, but
// it keeps literals and copies apart, so that reading hardly ever waits for one code to find the next. All of this is
// part of the format: see docs/format/text.md.
#pragma once

#include <array>
#include <string_view>

#include "bits/bytes.hpp"

namespace bimxml::quick_text {

inline constexpr std::size_t max_size = 0xFFFF;

// A copy has a byte with its source in the top two bits, then three each for the classes of its literals and its size.
enum class Source : std::uint8_t { near, far, lexicon, primer };
inline constexpr unsigned near_width = 8;
inline constexpr unsigned lexicon_width = 11;

// The numbers from `base` that `width` more bits tell apart.
struct Class {
    std::uint8_t base;
    std::uint8_t width;
};
using Classes = std::array<Class, 8>;
inline constexpr Classes literal_classes{{{0, 0}, {1, 0}, {2, 0}, {3, 1}, {5, 2}, {9, 4}, {25, 6}, {0, 16}}};
inline constexpr Classes size_classes{{{4, 0}, {5, 0}, {6, 0}, {7, 1}, {9, 2}, {13, 3}, {21, 5}, {53, 8}}};

// Literals are read in lanes, side by side, a round of each at a time. The last lane also has those that are left over.
inline constexpr unsigned lane_count = 4;
inline constexpr unsigned round_size = 5;
inline constexpr unsigned longest_code = 11;

constexpr std::size_t lane_size(std::size_t literals) {
    return literals < 60 ? 0 : literals / (std::size_t{lane_count} * round_size) * round_size;
}

// The order of the Exp-Golomb code for a lane's bits, which go as their difference from the lane's before.
constexpr unsigned lane_order(std::size_t size) { return width_of(size) / 2 + 1; }
constexpr std::uint64_t first_lane_guess(std::size_t size) { return std::uint64_t{size} * 11 / 2; }

// For each byte the size of its Huffman code, in hexadecimal: for prose in Latin letters, for identifiers, and for
// scripts with two and with three bytes a character.
inline constexpr std::array<std::string_view, 4> code_sizes{
    "5BBBBBBBB98BBBBBBBBBBBBBBBBBBBBB3BBBBBB9AABB786878899999998BBBBB"
    "B8999899989989889A888999999BBBB9B4665476649756456A555577979BBBBB"
    "BBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBB"
    "BBB8BBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBB",
    "4BBBBBBBBA8BBBBBBBBBBBBBBBBBBBBB5BB998BBBBBB866655666677776BB8BB"
    "B78887888788887789777888989BBBB6B5766477659766557A555688979BBBBB"
    "BBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBB"
    "BBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBB",
    "6BBBBBBBBBBBBBBBBBBBBBBBBBBBBBBB4BBBBBBBBBBB787B7889999999BBBBBB"
    "BABAA9BAAABBAAAABBAAAABBBBBBBBBBB798869887B978778B777899B9BBBBBB"
    "7777777777777777777777777778888888888888888888888888888888888888"
    "BBB7BBBBBBBBBB5535BBBBB555BBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBB",
    "6BBBBBBBBBBBBBBBBBBBBBBBBBBBBBBB5BBBBBBBBBBBBB7977889999999BBBBB"
    "B9AAA9AAA9BBAA99AB999ABBBBBBBBBBB798869887B978778B777899B9BBBBBB"
    "7666777777777777777777777777777777777777777777777777777777777777"
    "BBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBB8BB56666776666B8BBBBBBBBBBBBBBBB",
};

struct Code {
    std::uint16_t bits = 0;
    std::uint8_t size = 0;
};

// Canonical: shorter codes first, and those of one size by byte.
inline constexpr auto codes = [] {
    std::array<std::array<Code, 256>, code_sizes.size()> all{};
    for (std::size_t table = 0; table < all.size(); ++table) {
        unsigned next = 0;
        for (std::uint8_t size = 1; size <= longest_code; ++size, next *= 2) {
            for (unsigned byte = 0; byte < 256; ++byte) {
                if (code_sizes[table][byte] == "0123456789AB"[size])
                    all[table][byte] = {static_cast<std::uint16_t>(next++), size};
            }
        }
    }
    return all;
}();

}  // namespace bimxml::quick_text
