// Decimal numbers with their exact spelling.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "bits/bytes.hpp"

namespace bimxml {

inline constexpr unsigned max_digits = 18;

inline constexpr auto powers_of_ten = [] {
    std::array<std::uint64_t, 20> table{1};
    for (std::size_t i = 1; i < table.size(); ++i) table[i] = table[i - 1] * 10;
    return table;
}();

// How many digits `value` has; 0 for 0.
inline unsigned digit_count(std::uint64_t value) {
    const unsigned guess = width_of(value) * 1233 >> 12;
    return guess + (value >= powers_of_ten[guess] ? 1U : 0U);
}

// Everything about a number's look that tends to stay the same in one place.
struct Spelling {
    static constexpr std::uint8_t plus_sign = 1;       // '+' before a number that is not negative
    static constexpr std::uint8_t bare_point = 2;      // "5."
    static constexpr std::uint8_t has_exponent = 4;    // and then:
    static constexpr std::uint8_t capital_e = 8;       // 'E', not 'e'
    static constexpr std::uint8_t exponent_plus = 16;  // '+' before an exponent that is not negative

    std::uint8_t scale = 0;            // digits after the point, up to max_digits
    std::uint8_t integer_digits = 1;   // at least this many before it, up to max_digits: 0 for ".5", 3 for "007"
    std::uint8_t exponent_digits = 1;  // at least this many, up to 3
    std::uint8_t marks = 0;

    bool operator==(const Spelling&) const = default;
};

struct Number {
    std::uint64_t digits = 0;  // all of them without the point; below 10^18
    Spelling spelling;
    std::int16_t exponent = 0;  // -999 to 999
    bool negative = false;      // "-0" too

    // The digits with their sign.
    std::int64_t scaled() const {
        return negative ? -static_cast<std::int64_t>(digits) : static_cast<std::int64_t>(digits);
    }
    // The nearest double.
    double value() const;
};

// The room that format_number() needs.
inline constexpr std::size_t max_number_size = 56;

// Reads the longest number at the start of `text`, and returns its size. Returns 0 if there is none, or if
// format_number() would not give the same text.
std::size_t parse_number(std::string_view text, Number& out);

namespace detail {

// Eight digits in memory order: each step splits every lane into quotient and remainder with one multiplication.
inline std::uint64_t eight_digits(std::uint64_t value) {
    const std::uint64_t high = value / 10000;
    const std::uint64_t fours = high | (value - high * 10000) << 32;
    const std::uint64_t hundreds = (fours * 10486 >> 20) & 0x0000007F0000007F;
    const std::uint64_t twos = hundreds | (fours - hundreds * 100) << 16;
    const std::uint64_t tens = (twos * 103 >> 10) & 0x000F000F000F000F;
    return tens | (twos - tens * 10) << 8 | 0x3030303030303030;
}

char* write_many_digits(char* out, std::uint64_t value, unsigned count);
char* format_any_number(const Number& number, char* out);

}  // namespace detail

// Writes the last `count` digits of `value` and returns their end. It may scribble on the 8 bytes after them.
inline char* write_digits(char* out, std::uint64_t value, unsigned count) {
    if (count > 8 || value >= powers_of_ten[8]) return detail::write_many_digits(out, value, count);
    store_le64(out, detail::eight_digits(value) >> ((64 - 8 * count) & 63));
    return out + count;
}

// Returns the end of what it wrote.
inline char* format_number(const Number& number, char* out) {
    const unsigned scale = number.spelling.scale;
    const unsigned least = scale + number.spelling.integer_digits;
    if (number.digits >= powers_of_ten[8] || least - 1 >= 8 || number.spelling.marks != 0) [[unlikely]]
        return detail::format_any_number(number, out);
    *out = '-';
    out += number.negative ? 1 : 0;
    const std::uint64_t text = detail::eight_digits(number.digits);
    const auto zeros = static_cast<unsigned>(std::countr_zero((text ^ 0x3030303030303030) | 1ULL << (64 - 8 * least)));
    store_le64(out, text >> (zeros & 56));
    out += 8 - zeros / 8;
    if (scale == 0) return out;
    *(out - scale) = '.';
    store_le64(out - scale + 1, text >> (64 - 8 * scale));
    return out + 1;
}

}  // namespace bimxml
