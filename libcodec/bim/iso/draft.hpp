// The bits of a payload before zlib chunks and lengths, which depend on what follows them, are put in.
#pragma once

#include "bim/iso/fields.hpp"

namespace bimxml::iso {

class Draft {
public:
    BitWriter& bits() { return bits_; }
    // A string for the zlib codec.
    void pack(std::string_view text);
    // The bits between these two are preceded by their count.
    void open_length() { marks_.push_back({Mark::Kind::open, bits_.bit_count(), 0}); }
    void close_length() { marks_.push_back({Mark::Kind::close, bits_.bit_count(), 0}); }
    void append(const Draft& other);

    // Roughly how many bits it will take.
    std::uint64_t estimate() const { return bits_.bit_count() + 4 * strings_.size() + 8 * marks_.size(); }
    // Spends the draft.
    void write_to(BitWriter& out);

private:
    struct Mark {
        enum class Kind : std::uint8_t { chunk, open, close };

        Kind kind = Kind::chunk;
        std::uint64_t at = 0;     // in bits_
        std::uint64_t value = 0;  // chunk: where its string ends in strings_
    };

    std::vector<BitWriter> resolve();

    BitWriter bits_;
    std::string strings_;  // each with a NUL
    std::vector<Mark> marks_;
};

}  // namespace bimxml::iso
