// Getting single strings out of a section, without expanding the rest.
#pragma once

#include "grammar/section.hpp"

namespace bimxml::grammar {

// Every function throws Error (corrupt) on bytes that no encoder writes.
class Pieces {
public:
    // Reads nothing yet. `coded` must stay valid.
    void open(ByteView coded);
    Section& section();
    // Expands everything at once, which is faster for a reader that wants it all.
    void expand();
    // Valid until the next call. Reading forwards is cheapest.
    std::string_view get(std::uint32_t piece);

private:
    void index_chunks();
    void seek(std::uint32_t piece);
    void gather(std::uint16_t id, std::uint32_t first_piece, std::uint32_t wanted);

    ByteView coded_;
    Section section_;
    bool loaded_ = false;
    bool expanded_ = false;
    Bytes text_;  // everything, or the last piece asked for

    std::vector<std::uint32_t> pieces_before_;  // by chunk, and then in all
    Section::Chunk buffer_{};
    std::span<const std::uint16_t> chunk_;
    std::size_t chunk_index_ = 0;
    std::size_t at_ = 0;        // in chunk_, or in text_ once expanded
    std::uint32_t passed_ = 0;  // the pieces that end before at_
};

}  // namespace bimxml::grammar
