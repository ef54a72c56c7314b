// Coding one number, afresh or as a step from the last one in its place.
#pragma once

#include "values/fields.hpp"
#include "values/number.hpp"

namespace bimxml {

struct NumberHistory {
    Number last;
    std::int64_t step = 0;
    unsigned order = 1;  // of the Exp-Golomb code for steps
    bool known = false;  // if not, the rest counts for nothing
};

template <class Io>
void code_spelling(Io& io, Spelling& spelling) {
    spelling.scale = io.steps(max_digits, spelling.scale);
    if (io.bit(spelling == Spelling{spelling.scale})) {
        spelling = {spelling.scale};
        return;
    }
    spelling.integer_digits = static_cast<std::uint8_t>(code_bounded(io, 1, max_digits, spelling.integer_digits));
    spelling.marks =
        static_cast<std::uint8_t>(io.bits(1, spelling.marks != 0 ? 1 : 0) != 0 ? io.bits(5, spelling.marks) : 0);
    if ((spelling.marks & Spelling::has_exponent) == 0) return;
    spelling.exponent_digits = static_cast<std::uint8_t>(1 + io.below(3, spelling.exponent_digits - 1));
}

inline unsigned trailing_zeros(std::uint64_t digits) {
    unsigned zeros = 0;
    for (; digits != 0 && digits % 10 == 0; digits /= 10) ++zeros;
    return zeros;
}

// The number of digits, how many of them are trailing zeros, then the others.
template <class Io>
[[gnu::always_inline]] inline std::uint64_t code_digits(Io& io, std::uint64_t digits) {
    const unsigned given = Io::writing ? digit_count(digits) : 0;
    unsigned count = io.bits(3, std::min(given, 7U));
    if (count == 7) count += io.below(max_digits - 6, given - 7);
    if (count == 0) return 0;
    unsigned zeros = Io::writing ? trailing_zeros(digits) : 0;
    zeros = count > 1 && io.bit(zeros != 0) ? count - 1 - io.below(count - 1, count - 1 - zeros) : 0;
    const std::uint64_t least = powers_of_ten[count - zeros - 1];
    const std::uint64_t above = Io::writing ? digits / powers_of_ten[zeros] - least : 0;
    if (count - zeros <= 16) return (least + io.below(9 * least, above)) * powers_of_ten[zeros];
    const std::uint64_t high = io.below(9 * least / 1000, above / 1000);
    return (least + high * 1000 + io.below(1000, above % 1000)) * powers_of_ten[zeros];
}

// About how many bits code_digits() takes.
inline unsigned digits_cost(std::uint64_t digits) {
    const unsigned count = digit_count(digits);
    const unsigned zeros = trailing_zeros(digits);
    return (count >= 7 ? 7 : 3) + (count - zeros) * 10 / 3 + (count > 1 ? 1 : 0) +
           (zeros != 0 ? width_of(count - 2) : 0);
}

inline void set_scaled(Number& number, std::int64_t scaled) {
    number.negative = scaled < 0;
    number.digits = scaled < 0 ? 0 - static_cast<std::uint64_t>(scaled) : static_cast<std::uint64_t>(scaled);
    if (number.digits >= powers_of_ten[max_digits]) fail_corrupt("a number is out of range");
}

inline bool is_minus_zero(const Number& number) { return number.negative && number.digits == 0; }

// The sign, a spelling that may be new, and the exponent.
template <class Io>
[[gnu::noinline]] void code_unusual(Io& io, const Spelling& expected, Number& number) {
    number.negative = io.bit(number.negative);
    if (io.bit(number.spelling == expected)) {
        number.spelling = expected;
    } else {
        code_spelling(io, number.spelling);
    }
    if ((number.spelling.marks & Spelling::has_exponent) != 0) {
        number.exponent = static_cast<std::int16_t>(unzigzag(code_bounded(io, 3, 1998, zigzag(number.exponent))));
    }
}

template <class Io>
[[gnu::always_inline]] inline void code_number_afresh(Io& io, Spelling expected, const Number& given, Number& number) {
    number.digits = Io::writing ? given.digits : 0;
    number.spelling = Io::writing ? given.spelling : expected;
    number.exponent = Io::writing ? given.exponent : std::int16_t{0};
    number.negative = Io::writing && given.negative;
    if (!io.bit(given.spelling == expected && given.exponent == 0 && !given.negative))
        code_unusual(io, expected, number);
    number.digits = code_digits(io, number.digits);
}

// `usual` is the spelling expected of the first number in a place. The number ends up in `history.last`, where a
// reader finds it.
template <class Io>
[[gnu::always_inline]] inline void code_number(Io& io, NumberHistory& history, Spelling usual, const Number& given) {
    Number& last = history.last;
    if (!history.known) {
        history.step = 0;
        history.order = 1;
        history.known = true;
        return code_number_afresh(io, usual, given, last);
    }
    const std::int64_t before = last.scaled();
    std::int64_t step = Io::writing ? given.scaled() - before : 0;
    const bool prefers_step =
        Io::writing && given.spelling == last.spelling && given.exponent == 0 && last.exponent == 0 &&
        !is_minus_zero(given) &&
        (step == history.step || golomb_size(zigzag(step), history.order) <= digits_cost(given.digits));
    if (io.bit(prefers_step)) {
        step = io.bit(step == history.step) ? history.step : code_signed(io, history.order, step);
        set_scaled(last, wrapping_sum(before, step));
    } else {
        code_number_afresh(io, last.spelling, given, last);
        step = last.scaled() - before;
    }
    history.step = step;
    history.order = std::min((history.order + width_of(zigzag(step) | 1)) / 2, 40U);
}

}  // namespace bimxml
