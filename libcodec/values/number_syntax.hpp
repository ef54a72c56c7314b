// Coding one number, afresh or as a step from the last one in its place.
#pragma once

#include "values/fields.hpp"
#include "values/number.hpp"

namespace bimxml {

struct NumberOdds {
    std::array<Odds, 3> same_spelling{Odds(97, 8), Odds(65), Odds(88, 4)};  // integer type, first in its place, later
    std::array<Odds, 4> scale{Odds(72), Odds(65), Odds(70), Odds(70)};
    Odds plain_spelling{90};
    std::array<Odds, 2> negative{Odds(5, 4), Odds(65)};  // by the last sign
    std::array<Odds, 2> is_step{Odds(30), Odds(75)};     // by whether the last was one
    Odds same_step{35};
    std::array<Odds, 2> is_round{Odds(45), Odds(40)};  // without and with a fraction
};

struct NumberHistory {
    Number last;
    std::int64_t step = 0;
    std::uint8_t order = 1;  // of the Exp-Golomb code for steps
    bool known = false;
    bool stepped = false;
};

template <class Io>
void code_spelling(Io& io, NumberOdds& odds, Spelling& spelling) {
    spelling.scale = static_cast<std::uint8_t>(code_steps(io, odds.scale, max_digits, spelling.scale));
    if (io.flag(odds.plain_spelling, spelling == Spelling{spelling.scale})) {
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
std::uint64_t code_digits(Io& io, Odds& is_round, std::uint64_t digits) {
    const unsigned given = Io::writing ? digit_count(digits) : 0;
    unsigned count = io.bits(3, std::min(given, 7U));
    if (count == 7) count += io.below(max_digits - 6, given - 7);
    if (count == 0) return 0;
    unsigned zeros = Io::writing ? trailing_zeros(digits) : 0;
    zeros = count > 1 && io.flag(is_round, zeros != 0) ? count - 1 - io.below(count - 1, count - 1 - zeros) : 0;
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

// Moves the order of an Exp-Golomb code toward what suits `step`.
inline void adapt_order(std::uint8_t& order, std::int64_t step) {
    order = static_cast<std::uint8_t>(std::min((order + width_of(zigzag(step) >> 1) + 1) / 2, 40U));
}

inline bool is_minus_zero(const Number& number) { return number.negative && number.digits == 0; }

// `usual` is the spelling expected of the first number in a place.
template <class Io>
void code_number(Io& io, NumberOdds& odds, NumberHistory& history, const Spelling* usual, Number& number) {
    const Number& last = history.last;
    const Spelling& expected = history.known || usual == nullptr ? last.spelling : *usual;
    const bool same_spelling =
        io.flag(odds.same_spelling[usual == nullptr ? 0 : 1 + unsigned{history.known}], number.spelling == expected);
    if (same_spelling) {
        number.spelling = expected;
    } else {
        code_spelling(io, odds, number.spelling);
    }
    if ((number.spelling.marks & Spelling::has_exponent) != 0) {
        number.exponent = static_cast<std::int16_t>(unzigzag(code_bounded(io, 3, 1998, zigzag(number.exponent))));
    }
    const bool may_step = history.known && same_spelling;
    std::int64_t step = number.scaled() - last.scaled();
    const bool prefers_step =
        Io::writing && !is_minus_zero(number) &&
        (step == history.step || golomb_size(zigzag(step), history.order) <= digits_cost(number.digits));
    history.stepped = may_step && io.flag(odds.is_step[history.stepped], prefers_step);
    if (history.stepped) {
        const bool same = history.step != 0 && io.flag(odds.same_step, step == history.step);
        step = same ? history.step : code_signed(io, history.order, step);
        set_scaled(number, wrapping_sum(last.scaled(), step));
    } else {
        number.negative = io.flag(odds.negative[last.negative], number.negative);
        number.digits = code_digits(io, odds.is_round[number.spelling.scale != 0], number.digits);
    }
    if (may_step) {
        history.step = number.scaled() - last.scaled();
        adapt_order(history.order, history.step);
    }
    history.last = number;
    history.known = true;
}

}  // namespace bimxml
