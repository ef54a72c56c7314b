// Decoding one table's symbols with a single look-up, whichever mode the table has.
#pragma once

#include <array>

#include "bits/arena.hpp"
#include "xeus/value/symbols.hpp"

namespace bimxml::xeus {

// A symbol and its code's length. It also holds what the symbol means if it is a signed bin, since paths are mostly
// those and each picks the table for the next.
class CodeEntry {
public:
    // Stands for a code that is longer than the table's width, or that has not been read yet.
    constexpr CodeEntry() = default;

    constexpr CodeEntry(unsigned symbol, unsigned length) {
        const unsigned bin = std::min(symbol % signed_bins / 2, bin_count - 1);
        bits_ = symbol << 20 | width_of(least_of(bin)) << 12 | length << 8 | (length + raw_bits_of(bin));
    }

    constexpr bool is_known() const { return bits_ != unknown; }
    constexpr unsigned symbol() const { return bits_ >> 20; }
    constexpr unsigned length() const { return bits_ >> 8 & 15; }
    // As a signed bin: the width of its values, and the length with its raw bits, which is 255 if it is not known.
    constexpr unsigned width() const { return bits_ >> 12 & 127; }
    constexpr unsigned full_length() const { return bits_ & 255; }

private:
    static constexpr std::uint32_t unknown = 255;

    std::uint32_t bits_ = unknown;
};

inline constexpr std::array<CodeEntry, 2> no_entries{};

struct CodeTable {
    const CodeEntry* entries = no_entries.data();
    std::uint32_t shift = 63;
    bool is_golomb = false;

    bool is_loaded() const { return entries != no_entries.data(); }
    CodeEntry at(std::uint64_t window) const { return entries[window >> shift]; }
};

CodeTable golomb_table(unsigned order);
CodeTable lone_table(unsigned symbol, Arena& arena);
// `symbols` are rising. Throws Error (corrupt) if their lengths are no prefix code.
CodeTable huffman_table(std::span<const std::uint16_t> symbols, std::span<const std::uint8_t> lengths, Arena& arena);

}  // namespace bimxml::xeus
