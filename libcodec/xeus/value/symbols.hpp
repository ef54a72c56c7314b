// What the writer and the reader of a block's symbols agree on: the numbering of tables and the bins of integers.
// The numbers and lists here are part of the format (docs/format/xeus.md).
#pragma once

#include "bits/bytes.hpp"
#include "xeus/sheet/rules.hpp"

namespace bimxml::xeus {

inline constexpr unsigned max_symbols = 4096;
inline constexpr unsigned max_code_length = 12;
inline constexpr std::size_t max_huffman_codes = 1024;  // in one block

// A place in the syntax with a Huffman table of its own. Without one, its symbols are Exp-Golomb codes of `order`.
struct Table {
    std::uint32_t id = 0;
    std::uint32_t order = 0;
};

inline constexpr Table node_table{0, 1};
inline constexpr Table far_shape_table{1, 5};
inline constexpr Table shape_kind_table{2, 1};
inline constexpr Table attribute_table{3, 3};
inline constexpr Table namespace_table{4, 1};
inline constexpr Table count_table{5, 0};
inline constexpr Table patch_distance_table{6, 2};
inline constexpr Table patch_kind_table{7, 1};
inline constexpr Table patch_gap_table{8, 1};
inline constexpr Table patch_form_table{9, 3};
inline constexpr Table text_size_table{10, 4};
inline constexpr std::uint32_t fixed_tables = 11;

inline constexpr std::uint32_t max_fields = 1024;
inline constexpr std::uint32_t tables_of_field = 3;
inline constexpr std::uint32_t tables_of_set = 320;

// The tables of one field or of one table set.
struct TableRange {
    std::uint32_t first = 0;

    constexpr Table operator()(std::uint32_t index, std::uint32_t order) const { return {first + index, order}; }
};

constexpr TableRange field_tables(Index field) { return {fixed_tables + field * tables_of_field}; }
constexpr TableRange set_tables(Index set) { return {field_tables(max_fields).first + set * tables_of_set}; }

// Integers below 32 have a bin each. Above, each power of two has two bins, and raw bits tell the rest.
inline constexpr unsigned direct_bins = 32;
inline constexpr unsigned bin_count = 150;

constexpr unsigned bin_of(std::uint64_t value) {
    if (value < direct_bins) return static_cast<unsigned>(value);
    const unsigned width = width_of(value);
    return 2 * width + 18 + static_cast<unsigned>(value >> (width - 2));
}

constexpr unsigned raw_bits_of(unsigned bin) { return bin < direct_bins ? 0 : bin / 2 - 12; }

constexpr std::uint64_t least_of(unsigned bin) {
    return bin < direct_bins ? bin : std::uint64_t{2 + bin % 2} << raw_bits_of(bin);
}

// A signed bin is the symbol bin * 2 + sign, plus any multiple of this.
inline constexpr unsigned signed_bins = 512;

// How a table's symbols are coded in one block.
enum class TableMode : std::uint8_t { golomb, lone, shared, huffman };

}  // namespace bimxml::xeus
