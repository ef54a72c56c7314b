// Reads what SymbolWriter wrote.
#pragma once

#include "bits/codes.hpp"
#include "values/text_reader.hpp"
#include "xeus/value/alphabet.hpp"
#include "xeus/value/code_table.hpp"

namespace bimxml::xeus {

class SymbolReader {
public:
    explicit SymbolReader(const Limits& limits) : alphabet_(limits) {}

    // Reads the head of a block of the compact layout, and leaves `in` after the block.
    void start_block(BitReader& in, TextReader& text);
    // Reads on in these codes and strings of the skip layout.
    void start_plain(ByteView codes, std::string_view text);
    // Makes room for the tables of a sheet.
    void prepare(std::size_t table_sets);

    bool is_plain() const { return text_ == nullptr; }
    BitReader& bits() { return bits_; }
    // Throws Error (corrupt) once the codes have run out.
    void check() const {
        if (bits_.position() > codes_end_) fail_corrupt("its codes run out");
    }

    // Symbols are below max_symbols.
    unsigned get(Table table) {
        const CodeEntry entry = slots_[table.id].at(bits_.window());
        if (!entry.is_known()) [[unlikely]]
            return get_slowly(table);
        bits_.skip(entry.length());
        return entry.symbol();
    }

    // For loops that look symbols up themselves, and call get() for the entries that are not known.
    const CodeTable* codes(Table first) const { return &slots_[first.id]; }
    std::uint64_t get_integer(Table table);

    // Valid until the next block.
    std::string_view get_text(TextLane& lane) { return is_plain() ? plain_text(0) : unpacked(lane); }
    // `size` is the size that the sheet has fixed, or 0.
    std::string_view get_encoded(TextLane& lane, std::uint32_t size) {
        return is_plain() ? plain_text(size) : text_->next(lane);
    }
    std::string_view get_markup() { return get_text(markup_); }

    // Memory that lasts as long as the block.
    Arena& arena() { return arena_; }
    // The strings of the skip layout that are still to come.
    std::string_view plain_rest() const { return plain_rest_; }
    std::uint64_t table_bits() const { return table_bits_; }
    std::uint64_t text_bits() const { return text_bits_; }

private:
    static unsigned get_golomb_symbol(BitReader& in, unsigned order);
    std::string_view unpacked(TextLane& lane) { return alphabet_.unpack(text_->next(lane), arena_); }
    std::string_view plain_text(std::uint64_t size);
    unsigned get_slowly(Table table);
    CodeTable read_code(Table table);
    void read_lengths();
    void forget_tables();

    BitReader bits_;
    BitReader descriptions_;
    std::uint64_t codes_end_ = 0;
    std::uint64_t table_bits_ = 0;
    std::uint64_t text_bits_ = 0;
    TextReader* text_ = nullptr;
    std::string_view plain_rest_;
    TextLane markup_;
    AlphabetReader alphabet_;
    Arena arena_;

    std::vector<CodeTable> slots_;  // by table
    std::vector<std::uint32_t> loaded_;
    std::vector<CodeTable> huffman_codes_;
    std::vector<std::uint16_t> symbols_;
    std::vector<std::uint8_t> lengths_;
};

}  // namespace bimxml::xeus
