// Reads what BitWriter writes, faster than BitReader: it keeps the next bits in a word.
#pragma once

#include "bits/bit_io.hpp"

namespace bimxml {

// Reads a few zeros past the end, and then throws Error (corrupt). Copy it into a local variable for a tight loop.
//
// A 1 follows the valid bits of the word, so a shift that leaves nothing shows that there were too few.
class WordReader {
public:
    WordReader() = default;
    // Starts at bit `position`.
    explicit WordReader(ByteView bytes, std::uint64_t position = 0)
        : end_(position), data_(bytes.data()), size_(bytes.size()) {}

    // The next bits from the top, of which at least `width` are valid. That is at most max_field_width.
    [[gnu::always_inline]] std::uint64_t window(unsigned width) {
        if (window_ << width == 0) [[unlikely]]
            refill();
        return window_;
    }

    // Only bits that window() made valid.
    [[gnu::always_inline]] void skip(unsigned width) { window_ <<= width; }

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
        const auto width = static_cast<unsigned>(63 - std::countl_zero(2 * count - 1));
        const std::uint64_t spare = (1ULL << width) - count;
        const std::uint64_t code = window(width) >> 1 >> (63 - width);
        const bool is_short = code >> 1 < spare;
        skip(width - (is_short ? 1U : 0U));
        return is_short ? code >> 1 : code - spare;
    }

    // What put_steps() wrote.
    [[gnu::always_inline]] unsigned steps(unsigned most) {
        const auto zeros = static_cast<unsigned>(std::countl_zero(window(most) | 1ULL << (63 - most)));
        skip(zeros + (zeros < most ? 1 : 0));
        return zeros;
    }

    // What put_golomb() wrote.
    [[gnu::always_inline]] std::uint64_t golomb(unsigned order) {
        unsigned size = golomb_size_at(window_, order);
        if (size > max_field_width || window_ << size == 0) [[unlikely]] {
            refill();
            size = golomb_size_at(window_, order);
            if (size > max_field_width) {
                WordReader copy = *this;
                const std::uint64_t value = copy.long_golomb(order);
                *this = copy;
                return value;
            }
        }
        const std::uint64_t value = (window_ >> (64 - size)) - (1ULL << order);
        skip(size);
        return value;
    }

    ByteView bytes() const { return {data_, size_}; }
    std::uint64_t position() const { return end_ - 63 + static_cast<unsigned>(std::countr_zero(window_ | empty)); }
    // Whether it has reached the last byte and gone no further.
    bool is_at_end() const { return (position() + 7) / 8 == size_; }

private:
    static constexpr std::uint64_t empty = 1ULL << 63;

    static unsigned golomb_size_at(std::uint64_t bits, unsigned order) {
        return 2 * static_cast<unsigned>(std::countl_zero(bits | 1)) + 1 + order;
    }

    [[gnu::always_inline]] void refill() {
        const std::uint64_t at = position();
        window_ = fetch(data_, size_, at);
        end_ = at + max_field_width;
    }

    [[gnu::noinline]] static std::uint64_t fetch(const std::uint8_t* data, std::size_t size, std::uint64_t position) {
        if (position / 8 > size + 8) fail_corrupt("its codes run out");
        return (word_at({data, size}, position) & ~std::uint64_t{255}) | 128;
    }

    [[gnu::noinline]] std::uint64_t long_golomb(unsigned order) {
        unsigned width = order;
        while (!bit()) {
            if (++width > 63) fail_corrupt("a number is too long");
        }
        const std::uint64_t high = 1ULL << (width - width / 2) | get(width - width / 2);
        return (high << width / 2 | get(width / 2)) - (1ULL << order);
    }

    std::uint64_t window_ = empty;
    std::uint64_t end_ = 0;  // the position after the valid bits
    const std::uint8_t* data_ = nullptr;
    std::size_t size_ = 0;
};

}  // namespace bimxml
