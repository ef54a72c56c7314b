// The fixed codes of the short-text back end: LZ77 over the text, the lexicon and a primer, with a Huffman code for
// each class of previous character. It has no tables to send or build, which is what a small text needs.
#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "bits/huffman.hpp"

namespace bimxml::short_text {

inline constexpr std::size_t max_size = 1 << 16;

// A symbol is an ASCII character, NUL included, or one of these, which take the numbers of control characters.
inline constexpr unsigned end_symbol = 1;
inline constexpr unsigned rare_symbol = 2;    // the symbol follows in the code for rare symbols
inline constexpr unsigned byte_symbol = 3;    // 8 bits follow
inline constexpr unsigned near_symbol = 4;    // a character in the same block of 128 as the last one beyond ASCII
inline constexpr unsigned far_symbol = 5;     // any character beyond ASCII
inline constexpr unsigned string_symbol = 6;  // one whole string of the primer with its NUL
inline constexpr unsigned symbol_count = 128;

enum class Source : std::uint8_t { text, lexicon, primer };
inline constexpr unsigned length_classes = 7;
inline constexpr std::array<std::array<std::uint8_t, length_classes>, 3> copy_symbols{
    {{7, 8, 11, 12, 14, 15, 16}, {17, 18, 19, 20, 21, 22, 23}, {24, 25, 26, 27, 28, 29, 30}}};
inline constexpr std::array<std::uint8_t, length_classes> length_bits{0, 0, 1, 2, 3, 5, 8};
inline constexpr std::array<std::uint16_t, length_classes + 1> length_base{4, 5, 6, 8, 12, 20, 52, 308};

constexpr bool is_literal(unsigned c) { return (c >= 32 && c < 128) || c == 0 || c == '\t' || c == '\n' || c == '\r'; }

inline constexpr unsigned context_count = 40;
inline constexpr unsigned first_width = 8;

// The class of a byte as the context of the symbol after it. A text starts in that of NUL.
inline constexpr auto contexts = [] {
    constexpr std::string_view marks{"\0 \n/:.,-", 8};
    std::array<std::uint8_t, 256> table{};
    for (unsigned c = 0; c < 256; ++c) {
        const std::size_t mark = marks.find(static_cast<char>(c));
        std::size_t context = 39;
        if (mark != std::string_view::npos) context = mark;
        if (c == '\t') context = 2;
        if (c >= 'a' && c <= 'z') context = 8 + c - 'a';
        if (c >= 'A' && c <= 'Z') context = std::string_view("AEIOU").find(static_cast<char>(c)) < 5 ? 34 : 35;
        if (c >= '0' && c <= '9') context = 36;
        if (c == '_' || c == '=' || c == '#' || c == '(' || c == '"' || c == '$' || c == '<') context = 37;
        if (c >= 128) context = 38;
        table[c] = static_cast<std::uint8_t>(context);
    }
    return table;
}();

struct Code {
    std::uint32_t bits = 0;
    std::uint32_t size = 0;
};

struct Tables {
    // By context and symbol, the escape for rare symbols included.
    std::array<std::array<Code, symbol_count>, context_count> codes;
    // By the byte before (128 for any beyond ASCII) * 256 + the next 8 bits: the symbol in bits 9-15, `special` unless
    // it is a literal, and the code's size in the low bits. An entry thus gives the shift and the next table as they
    // are needed, which keeps the chain from one look-up to the next short.
    std::array<std::uint16_t, (symbol_count + 1) << first_width> entries;
    static constexpr unsigned special = 1 << 8;
    std::array<std::uint16_t, 1 << first_width> rare;  // likewise, for what follows rare_symbol
};

// Made once.
const Tables& tables();

}  // namespace bimxml::short_text
