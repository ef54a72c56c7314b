#include "xeus/value/code_table.hpp"

#include "bits/huffman.hpp"

namespace bimxml::xeus {
namespace {

constexpr unsigned golomb_width = 10;
constexpr unsigned golomb_orders = 7;

// Every entry is assigned: gcc 12 does not keep the default value of those left untouched in a constant this large.
constexpr auto golomb_entries = [] {
    std::array<std::array<CodeEntry, 1U << golomb_width>, golomb_orders> tables{};
    for (unsigned order = 0; order < golomb_orders; ++order) {
        for (unsigned window = 0; window < 1U << golomb_width; ++window) {
            const unsigned length = 2 * (golomb_width - width_of(window)) + 1 + order;
            tables[order][window] = length > golomb_width
                                        ? CodeEntry()
                                        : CodeEntry((window >> (golomb_width - length)) - (1U << order), length);
        }
    }
    return tables;
}();

}  // namespace

CodeTable golomb_table(unsigned order) { return {golomb_entries[order].data(), 64 - golomb_width, true}; }

CodeTable lone_table(unsigned symbol, Arena& arena) {
    auto* entries = arena.allocate<CodeEntry>(2);
    std::uninitialized_fill_n(entries, 2, CodeEntry(symbol, 0));
    return {entries};
}

CodeTable huffman_table(std::span<const std::uint16_t> symbols, std::span<const std::uint8_t> lengths, Arena& arena) {
    const std::vector<std::uint16_t> codes = huffman_codes(lengths);
    const unsigned width = *std::max_element(lengths.begin(), lengths.end());
    auto* entries = arena.allocate<CodeEntry>(std::size_t{1} << width);
    std::size_t filled = 0;
    for (std::size_t i = 0; i < symbols.size(); ++i) {
        const unsigned spare = width - lengths[i];
        std::uninitialized_fill_n(entries + (codes[i] << spare), 1U << spare, CodeEntry(symbols[i], lengths[i]));
        filled += 1U << spare;
    }
    std::uninitialized_fill(entries + filled, entries + (std::size_t{1} << width), CodeEntry());
    return {entries, 64 - width};
}

}  // namespace bimxml::xeus
