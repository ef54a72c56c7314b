// Predicting the next byte from the text so far: by the longest repeat, and by the field's previous value.
// Part of the format.
#pragma once

#include "bimxml/base.hpp"
#include "xpst/context_table.hpp"
#include "xpst/line_allocator.hpp"

namespace bimxml::xpst {

constexpr bool is_word_byte(std::uint8_t byte) {
    return byte >= 0x80 || (byte >= '0' && byte <= '9') || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
}

// All strings coded, each with its closing NUL, laid over those of a base that never changes.
class Repeats {
public:
    // A place in the earlier text that the present text is following.
    struct Echo {
        const Repeats* layer = nullptr;  // null if there is none
        std::uint32_t at = 0;
        std::uint32_t length = 0;  // bytes that agreed since the last that did not
        std::uint32_t misses = 0;  // one bit for each byte followed, the latest lowest

        explicit operator bool() const { return layer != nullptr; }
        std::uint8_t byte() const { return layer->text_[at]; }
    };

    // `base` must outlive this. The text and its index take at most `memory` bytes.
    Repeats(std::uint64_t memory, const Repeats* base);

    void clear();
    void start_string(std::uint32_t field);
    // Looks for a longer repeat than the present one. Call it once before each append().
    // With `thorough` it also looks in the base, and by long keys inside words.
    void seek(bool thorough);
    void append(std::uint8_t byte);

    const Echo& longest() const { return longest_; }
    const Echo& previous() const { return previous_; }
    bool is_own(const Echo& echo) const { return echo.layer == this; }
    std::uint64_t memory() const { return text_.size() + index_.size() * sizeof(index_[0]); }

private:
    struct Field {
        std::uint32_t key = 0;
        std::uint32_t start = 0;  // of its last value; 0 if there is none
    };
    using Index = std::vector<std::uint32_t, LineAllocator<std::uint32_t>>;
    using Keys = std::array<std::uint32_t, 2>;

    static Keys keys_before(const std::uint8_t* end);
    // All keys that differ in their last byte alone share a cache line, which can so be fetched a byte ahead.
    std::size_t entry(std::uint32_t key, std::uint8_t last) const {
        return (key >> shift_) ^ ((last ^ last >> 4) & 15U);
    }
    void follow_longest(std::uint8_t byte);
    void follow_previous(std::uint8_t byte);
    void consider(const Repeats& layer, std::uint32_t at);
    void make_room();
    void build_index(unsigned bits);

    const Repeats* base_;
    std::size_t max_size_;
    Bytes text_;
    Index index_;  // by a hash of some bytes: where they last ended
    unsigned shift_ = 0;
    std::size_t full_size_ = 0;  // of the text, for this index
    Keys keys_{};                // of the text without its last byte
    std::array<Field, 1024> fields_{};
    Echo longest_;
    Echo previous_;
};

}  // namespace bimxml::xpst
