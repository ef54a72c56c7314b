// Variable-length codes for whole numbers.
#pragma once

#include "bits/bit_io.hpp"

namespace bimxml {

// Truncated binary: one of `count` values, the lower ones a bit shorter. `count` is 1 to 2^56.
inline void put_below(BitWriter& out, std::uint64_t count, std::uint64_t value) {
    const unsigned width = width_of(count - 1);
    const std::uint64_t spare = (1ULL << width) - count;
    if (value < spare) {
        out.put(value, width - 1);
    } else {
        out.put(value + spare, width);
    }
}

inline std::uint64_t get_below(BitReader& in, std::uint64_t count) {
    const unsigned width = width_of(count - 1);
    const std::uint64_t spare = (1ULL << width) - count;
    const std::uint64_t code = in.peek(width);
    const bool is_short = code >> 1 < spare;
    in.skip(width - (is_short ? 1U : 0U));
    return is_short ? code >> 1 : code - spare;
}

// A number up to `most` as that many zeros, and a 1 unless it is `most`.
inline void put_steps(BitWriter& out, unsigned most, unsigned value) {
    out.put(value < most ? 1 : 0, value + (value < most ? 1 : 0));
}

// Exp-Golomb of order `order`: value + 2^order in binary, after one zero for each of its bits beyond order + 1.
// The sum must be below 2^64.
inline unsigned golomb_size(std::uint64_t value, unsigned order) {
    return 2 * width_of(value + (1ULL << order)) - 1 - order;
}

inline void put_golomb(BitWriter& out, unsigned order, std::uint64_t value) {
    const std::uint64_t sum = value + (1ULL << order);
    out.put_wide(0, width_of(sum) - 1 - order);
    out.put_wide(sum, width_of(sum));
}

[[gnu::noinline]] inline std::uint64_t get_long_golomb(BitReader& in, unsigned order) {
    unsigned width = order;
    while (in.get(1) == 0) {
        if (++width > 63) fail_corrupt("a number is too long");
    }
    return (1ULL << width | in.get_wide(width)) - (1ULL << order);
}

inline std::uint64_t get_golomb(BitReader& in, unsigned order) {
    const std::uint64_t window = in.window();
    const unsigned size = 2 * static_cast<unsigned>(std::countl_zero(window | 1)) + 1 + order;
    if (size > max_field_width) [[unlikely]]
        return get_long_golomb(in, order);
    in.skip(size);
    return (window >> (64 - size)) - (1ULL << order);
}

}  // namespace bimxml
