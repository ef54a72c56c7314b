// Reads what BitWriter writes, faster than BitReader: it keeps the next bits in a word.
#pragma once

#include "bits/bytes.hpp"

namespace bimxml {

// Reads a few zeros past the end, and then throws Error (corrupt). Copy it into a local variable for a tight loop.
class WordReader {
public:
    WordReader() = default;
    // Starts at bit `position`.
    explicit WordReader(ByteView bytes, std::uint64_t position = 0)
        : data_(bytes.data()), size_(bytes.size()), next_(static_cast<std::size_t>(position >> 3)) {
        refill();
        skip(static_cast<unsigned>(position & 7));
    }

    // The next bits from the top, of which at least `width` are valid. That is at most 56.
    [[gnu::always_inline]] std::uint64_t window(unsigned width) {
        if (left_ < width) [[unlikely]]
            refill();
        return window_;
    }

    // Only bits that window() made valid.
    [[gnu::always_inline]] void skip(unsigned width) {
        window_ <<= width;
        left_ -= width;
    }

    [[gnu::always_inline]] bool bit() {
        const bool set = static_cast<std::int64_t>(window(1)) < 0;
        skip(1);
        return set;
    }

    [[gnu::always_inline]] std::uint64_t get(unsigned width) {
        const std::uint64_t value = window(width) >> 1 >> (63 - width);
        skip(width);
        return value;
    }

    // What put_below() wrote.
    [[gnu::always_inline]] std::uint64_t below(std::uint64_t count) {
        const unsigned width = width_of(count - 1);
        const std::uint64_t spare = (1ULL << width) - count;
        const std::uint64_t code = window(width) >> 1 >> (63 - width);
        const bool is_short = code >> 1 < spare;
        skip(width - (is_short ? 1U : 0U));
        return is_short ? code >> 1 : code - spare;
    }

    // What put_golomb() wrote.
    [[gnu::always_inline]] std::uint64_t golomb(unsigned order) {
        const std::uint64_t bits = window(32);
        const unsigned size = 2 * static_cast<unsigned>(std::countl_zero(bits | 1)) + 1 + order;
        if (size > 32) [[unlikely]] {
            WordReader copy = *this;
            const std::uint64_t value = copy.long_golomb(order);
            *this = copy;
            return value;
        }
        skip(size);
        return (bits >> (64 - size)) - (1ULL << order);
    }

    std::uint64_t position() const { return std::uint64_t{next_} * 8 - left_; }
    // Whether it has reached the last byte and gone no further.
    bool is_at_end() const { return (position() + 7) / 8 == size_; }

private:
    // Bits below the valid ones are either zero or right already, so they can be set again.
    [[gnu::always_inline]] void refill() {
        window_ |= (next_ + 8 <= size_ ? load_be64(data_ + next_) : last_bytes(data_, size_, next_)) >> left_;
        next_ += (63 - left_) >> 3;
        left_ |= 56;
    }

    [[gnu::noinline]] static std::uint64_t last_bytes(const std::uint8_t* data, std::size_t size, std::size_t at) {
        if (at > size + 8) fail_corrupt("its codes run out");
        if (at >= size) return 0;
        if (size >= 8) return load_be64(data + size - 8) << (8 * (at + 8 - size));
        std::uint64_t word = 0;
        for (std::size_t i = at; i < size; ++i) word |= std::uint64_t{data[i]} << (56 - 8 * (i - at));
        return word;
    }

    [[gnu::noinline]] std::uint64_t long_golomb(unsigned order) {
        unsigned width = order;
        while (!bit()) {
            if (++width > 63) fail_corrupt("a number is too long");
        }
        const std::uint64_t high = 1ULL << (width - width / 2) | get(width - width / 2);
        return (high << width / 2 | get(width / 2)) - (1ULL << order);
    }

    std::uint64_t window_ = 0;
    unsigned left_ = 0;
    const std::uint8_t* data_ = nullptr;
    std::size_t size_ = 0;
    std::size_t next_ = 0;
};

}  // namespace bimxml
