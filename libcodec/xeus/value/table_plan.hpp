// Choosing and describing the Huffman tables of a block.
#pragma once

#include "bits/bit_io.hpp"
#include "xeus/value/symbols.hpp"

namespace bimxml::xeus {

struct TableUse {
    Table table;
    std::vector<std::uint32_t> counts;  // by symbol

    // Filled in by plan_tables().
    TableMode mode = TableMode::golomb;
    Index code = none;  // shared and huffman: which of the block's codes
};

struct HuffmanCode {
    std::vector<std::uint8_t> lengths;
    std::vector<std::uint16_t> words;
};

// `uses` are in the order of first use. Tables with similar counts share a code where that saves bits.
std::vector<HuffmanCode> plan_tables(std::span<TableUse> uses, BitWriter& descriptions);

}  // namespace bimxml::xeus
