// A number's value apart from its look, and the forms that turn it into text again.
// The numbers and lists here are part of the format (docs/format/xeus.md).
#pragma once

#include "values/number.hpp"

namespace bimxml::xeus {

inline constexpr unsigned max_decimal_digits = 17;
inline constexpr unsigned max_decimal_scale = 63;

// digits / 10^scale. From parse_decimal() it has the least scale, and zero is not negative.
struct Decimal {
    std::uint64_t digits = 0;
    std::uint32_t scale = 0;
    bool negative = false;

    static Decimal scaled(std::int64_t value, unsigned scale) {
        const auto bits = static_cast<std::uint64_t>(value);
        return {value < 0 ? 0 - bits : bits, scale, value < 0};
    }

    // The nearest double.
    double value() const;
};

// The nearest double where one division cannot give it.
double rounded_slowly(const Decimal& number);

inline double Decimal::value() const {
    if (digits >> 53 != 0 || scale > max_digits) [[unlikely]]
        return rounded_slowly(*this);
    const double size = static_cast<double>(static_cast<std::int64_t>(digits)) /
                        static_cast<double>(static_cast<std::int64_t>(powers_of_ten[scale]));
    return std::bit_cast<double>(std::bit_cast<std::uint64_t>(size) | std::uint64_t{negative} << 63);
}

// Reads the number at the start of `text` and returns its size, or 0 if there is none within the two limits above.
std::size_t parse_decimal(std::string_view text, Decimal& out);

// A way to spell numbers: flags, plus `padding` times the least number of digits after the point.
using Form = std::uint32_t;
namespace form {
inline constexpr Form no_leading_zero = 1;   // .5
inline constexpr Form whole_exponent = 2;    // 53e-5
inline constexpr Form scientific = 4;        // 5.3e-4
inline constexpr Form negative_zero = 8;     // -0
inline constexpr Form pads_all_digits = 16;  // the padding counts the significant digits before the point too
inline constexpr Form padding = 32;
inline constexpr Form end = padding * (max_digits + 1);
}  // namespace form

struct Spelled {
    std::array<char, max_number_size + 8> bytes;  // left uninitialised: one is made for each number
    std::size_t size = 0;
    bool has_point = false;
    bool has_exponent = false;

    std::string_view text() const { return {bytes.data(), size}; }
};

// Drops the zeros that end a fraction. Throws Error (corrupt) if there are too many digits.
Decimal reduced(Decimal number);

// `number` must be reduced.
void spell(const Decimal& number, Form form, Spelled& out);

// Numbers of one class tend to share a form.
inline constexpr unsigned form_classes = 4;
unsigned form_class(const Decimal& number);

// Forms that may give `text`, the nearest to `usual` first.
std::array<Form, 3> forms_of(std::string_view text, Form usual);

}  // namespace bimxml::xeus
