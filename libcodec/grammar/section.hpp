// Reading a section. Both methods come out as one table of symbols and a sequence of their ids.
#pragma once

#include <array>

#include "bits/bit_io.hpp"
#include "grammar/format.hpp"

namespace bimxml::grammar {

struct Symbol {
    std::uint16_t left = 0;  // the byte itself if `length` is 1
    std::uint16_t right = 0;
    std::uint16_t length = 0;  // 0 for an id that stands for nothing
    std::uint16_t pieces = 0;  // how many end in it
};

// Keeps its memory from one load() to the next. Every function throws Error (corrupt) on bytes that no encoder writes.
class Section {
public:
    static constexpr std::size_t chunk_size = 4 * lane_size;
    using Chunk = std::array<std::uint16_t, chunk_size>;

    // The size once expanded, without reading more.
    static std::uint64_t size_of(ByteView coded);
    // Reads the dictionary. `coded` must stay valid.
    void load(ByteView coded, std::size_t max_size);

    // Once expanded.
    std::size_t size() const { return size_; }
    // By id. Rules are less than max_generations deep.
    std::span<const Symbol> symbols() const { return symbols_; }
    // The ids that stand for something, parts before the rules that use them.
    std::span<const std::uint16_t> order() const { return order_; }

    std::size_t chunk_count() const { return (codes_.size() + chunk_size - 1) / chunk_size; }
    // A part of the sequence. Every id is an index into symbols().
    std::span<const std::uint16_t> chunk(std::size_t index, Chunk& buffer) const;

    // Replaces `out` by the whole text.
    void expand(Bytes& out);

private:
    void load_stored(ByteView text);
    void read_short_codes(BitReader& in, std::size_t symbol_count);
    void read_bytes(BitReader& in, std::size_t symbol_count);
    void read_pairs(BitReader& in, std::size_t symbol_count);
    std::uint16_t define(std::size_t group, const Symbol& symbol);
    void find_codes(ByteView rest, std::uint64_t count);
    void decode_huffman(std::size_t index, std::span<std::uint16_t> out) const;
    void decode_context(std::size_t index, std::span<std::uint16_t> out) const;
    void copy_out(std::uint16_t id, std::uint8_t* text, std::uint32_t at);

    Coding coding_ = Coding::stored;
    std::size_t size_ = 0;
    std::vector<Symbol> symbols_;
    std::vector<std::uint16_t> order_;
    ByteView codes_;   // one byte for each symbol of the sequence
    ByteView extras_;  // Re-Pair: the second bytes. Context: the context at the start of each lane

    // Re-Pair: an id is the rank of a symbol's code.
    std::size_t short_count_ = 256;
    std::vector<std::uint32_t> short_numbers_;
    std::size_t shorts_defined_ = 0;
    std::vector<std::uint32_t> extras_before_;  // by chunk

    // Context: an id is 256 times the group of a symbol's context, plus its code.
    std::array<std::uint8_t, 256> group_of_{};
    std::array<std::uint16_t, 256> group_sizes_{};
    std::vector<std::uint8_t> group_after_;  // by id

    std::vector<std::uint32_t> seen_at_;  // by id, during expand()
};

}  // namespace bimxml::grammar
