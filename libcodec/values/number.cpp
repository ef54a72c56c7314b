#include "values/number.hpp"

#include <charconv>
#include <cmath>

#include "xml/characters.hpp"

namespace bimxml {
namespace {

// Adds the digits at `at` to `value`, and returns how many there were. `value` stops growing at 10^18 or more.
unsigned read_digits(const char*& at, const char* end, std::uint64_t& value) {
    unsigned count = 0;
    for (; at != end && is_digit(*at) && count < 255; ++at, ++count) {
        if (value < powers_of_ten[max_digits]) value = value * 10 + static_cast<unsigned>(*at - '0');
    }
    return count;
}

// Returns where the exponent ends, or `at` if there is none that can be spelled again.
const char* read_exponent(const char* at, const char* end, Number& out) {
    const char* next = at + 1;
    const char sign = next != end && (*next == '-' || *next == '+') ? *next++ : '\0';
    const char* first = next;
    std::uint64_t size = 0;
    const unsigned count = read_digits(next, end, size);
    if (count == 0 || count > 3 || (sign == '-' && size == 0)) return at;
    out.exponent = static_cast<std::int16_t>(sign == '-' ? -static_cast<int>(size) : static_cast<int>(size));
    out.spelling.exponent_digits = static_cast<std::uint8_t>(*first == '0' ? count : 1);
    out.spelling.marks |= Spelling::has_exponent;
    if (*at == 'E') out.spelling.marks |= Spelling::capital_e;
    if (sign == '+') out.spelling.marks |= Spelling::exponent_plus;
    return next;
}

char* write_exponent(const Number& number, char* out) {
    const Spelling& spelling = number.spelling;
    *out++ = (spelling.marks & Spelling::capital_e) != 0 ? 'E' : 'e';
    if (number.exponent < 0 || (spelling.marks & Spelling::exponent_plus) != 0)
        *out++ = number.exponent < 0 ? '-' : '+';
    const auto size = static_cast<unsigned>(std::abs(number.exponent));
    return write_digits(out, size, std::max<unsigned>(digit_count(size), spelling.exponent_digits));
}

}  // namespace

char* detail::write_many_digits(char* out, std::uint64_t value, unsigned count) {
    constexpr std::uint64_t eight = powers_of_ten[8];
    if (count <= 8) return write_digits(out, value % eight, count);
    return write_digits(write_digits(out, value / eight, count - 8), value % eight, 8);
}

std::size_t parse_number(std::string_view text, Number& out) {
    out = {};
    const char* at = text.data();
    const char* const end = at + text.size();
    if (at != end && (*at == '-' || *at == '+')) {
        out.negative = *at++ == '-';
        if (!out.negative) out.spelling.marks = Spelling::plus_sign;
    }
    const char* const first = at;
    const unsigned whole = read_digits(at, end, out.digits);
    unsigned scale = 0;
    if (at != end && *at == '.') {
        scale = read_digits(++at, end, out.digits);
        if (scale == 0) out.spelling.marks |= Spelling::bare_point;
    }
    if (whole + scale == 0 || whole > max_digits || scale > max_digits || out.digits >= powers_of_ten[max_digits])
        return 0;
    out.spelling.scale = static_cast<std::uint8_t>(scale);
    if (whole == 0 || *first == '0') out.spelling.integer_digits = static_cast<std::uint8_t>(whole);
    if (at != end && (*at | 0x20) == 'e') at = read_exponent(at, end, out);
    return static_cast<std::size_t>(at - text.data());
}

char* detail::format_any_number(const Number& number, char* out) {
    const Spelling& spelling = number.spelling;
    *out = number.negative ? '-' : '+';
    out += number.negative || (spelling.marks & Spelling::plus_sign) != 0 ? 1 : 0;
    const unsigned count = std::max<unsigned>(digit_count(number.digits), spelling.scale + spelling.integer_digits);
    if (spelling.scale == 0) {
        out = write_digits(out, number.digits, count);
        if ((spelling.marks & Spelling::bare_point) != 0) *out++ = '.';
    } else {
        out = write_digits(out, number.digits / powers_of_ten[spelling.scale], count - spelling.scale);
        *out++ = '.';
        out = write_digits(out, number.digits % powers_of_ten[spelling.scale], spelling.scale);
    }
    return (spelling.marks & Spelling::has_exponent) != 0 ? write_exponent(number, out) : out;
}

double Number::value() const {
    // Both operands are exact here, so the one division rounds correctly.
    if (exponent == 0 && digits < 1ULL << 53) {
        const double size = static_cast<double>(digits) / static_cast<double>(powers_of_ten[spelling.scale]);
        return negative ? -size : size;
    }
    std::array<char, max_number_size> text{};
    const char* end = format_number(*this, text.data());
    double result = 0;
    if (std::from_chars(text.data() + (text[0] == '+' ? 1 : 0), end, result).ec == std::errc()) return result;
    return std::copysign(exponent > 0 ? HUGE_VAL : 0.0, negative ? -1.0 : 1.0);
}

}  // namespace bimxml
