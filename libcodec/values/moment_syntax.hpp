// Coding a date or time, afresh or as a difference from an earlier one.
#pragma once

#include "values/fields.hpp"
#include "values/moment.hpp"
#include "values/number.hpp"

namespace bimxml {

// The orders of the Exp-Golomb codes for differences, by grain.
struct MomentOrders {
    std::array<std::uint8_t, 4> of{3, 5, 4, 6};
};

namespace moment_syntax {

using Form = MomentSpelling::Form;
using Zone = MomentSpelling::Zone;

// Times and differences are counted in the coarsest of these that divides them, or else in ticks of the fraction.
inline constexpr std::array<std::int64_t, 3> grains{300, 60, 1};
inline constexpr unsigned tick_grain = 3;
inline constexpr std::int64_t longest_difference = 1 << 28;
inline constexpr std::int64_t usual_first_day = 7305;  // 1990

inline unsigned grain_of(std::int64_t seconds) { return seconds % 300 == 0 ? 0 : 2 - (seconds % 60 == 0 ? 1U : 0U); }

template <class Io>
void code_spelling(Io& io, MomentSpelling& spelling) {
    spelling.form = io.steps(3, spelling.form);
    spelling.zone = io.steps(2, spelling.zone);
    if (spelling.zone == Zone::offset) {
        const int unit = io.bits(1, spelling.offset % 60 == 0 ? 1 : 0) != 0 ? 60 : 1;
        const std::uint32_t coded =
            code_bounded(io, 2, static_cast<std::size_t>(1439 / unit) * 2, zigzag(spelling.offset / unit));
        spelling.offset = static_cast<std::int16_t>(unzigzag(coded) * unit);
    }
    const bool has_seconds = spelling.form == Form::date_time || spelling.form == Form::time;
    if (!has_seconds || !io.bit(spelling.fraction_digits != 0)) return;
    const int digits = spelling.fraction_digits;
    spelling.fraction_digits = static_cast<std::uint8_t>(io.bit(digits == 3) ? 3 : 1 + io.below(9, digits - 1));
}

template <class Io>
void code_afresh(Io& io, Moment& moment) {
    const Form form = moment.spelling.form;
    std::int64_t day = day_of(moment.seconds);
    std::int64_t second = moment.seconds - day * seconds_a_day;
    if (form != Form::time) {
        const bool usual = io.bit(day >= usual_first_day && day < usual_first_day + 24576);
        day = usual ? usual_first_day + io.below(24576, day - usual_first_day)
                    : first_day + io.below(last_day - first_day + 1, day - first_day);
    }
    if (form != Form::date) {
        const std::int64_t grain = grains[io.steps(form == Form::date_minutes ? 1 : 2, grain_of(second))];
        // A time on its own is often an offset into a programme, and so small.
        const bool small = form == Form::time && io.bits(1, second < 120 * grain ? 1 : 0) != 0;
        second = grain * (small ? code_bounded(io, 3, 119, static_cast<std::size_t>(second / grain))
                                : io.below(static_cast<std::uint64_t>(seconds_a_day / grain), second / grain));
    }
    moment.seconds = day * seconds_a_day + second;
    const unsigned digits = moment.spelling.fraction_digits;
    if (digits != 0 && !io.bit(moment.fraction == 0))
        moment.fraction = io.below(powers_of_ten[digits], moment.fraction);
}

template <class Io>
void code_difference(Io& io, MomentOrders& orders, const Moment& before, Moment& moment) {
    const auto ticks_a_second = static_cast<std::int64_t>(powers_of_ten[moment.spelling.fraction_digits]);
    std::int64_t count = moment.seconds - before.seconds;
    unsigned grain = moment.fraction == before.fraction ? grain_of(count) : tick_grain;
    // With a fraction, the finest grain is the likeliest.
    grain = ticks_a_second == 1 ? io.steps(2, grain) : tick_grain - io.steps(tick_grain, tick_grain - grain);
    const bool is_date = moment.spelling.form == Form::date;
    const std::int64_t unit = is_date ? seconds_a_day : grains[std::min(grain, 2U)];
    if (Io::writing)
        count = grain == tick_grain ? count * ticks_a_second + moment.fraction - before.fraction : count / unit;
    const bool backward = io.bit(count < 0);
    const std::uint64_t size = io.golomb(orders.of[grain], static_cast<std::uint64_t>(std::abs(count)));
    if (size > static_cast<std::uint64_t>(longest_difference * (grain == tick_grain ? ticks_a_second : 1)))
        fail_corrupt("a time is out of range");
    orders.of[grain] = static_cast<std::uint8_t>((orders.of[grain] + width_of(size)) / 2);
    if (Io::writing) return;
    count = backward ? -static_cast<std::int64_t>(size) : static_cast<std::int64_t>(size);
    moment.fraction = before.fraction;
    moment.seconds = before.seconds + count * unit;
    if (grain != tick_grain) return;
    const std::int64_t ticks = before.fraction + count;
    const std::int64_t whole = (ticks - (ticks < 0 ? ticks_a_second - 1 : 0)) / ticks_a_second;
    moment.seconds = before.seconds + whole;
    moment.fraction = static_cast<std::uint32_t>(ticks - whole * ticks_a_second);
}

}  // namespace moment_syntax

// `before` may be null. The reader passes a default Moment.
template <class Io>
void code_moment(Io& io, MomentOrders& orders, const Moment* before, Moment& moment) {
    using namespace moment_syntax;
    const bool same = Io::writing && before != nullptr && moment.spelling == before->spelling;
    const std::int64_t reach = (moment.spelling.form == Form::date ? 256 : 16) * seconds_a_day;
    if (before == nullptr || !io.bit(same && std::abs(moment.seconds - before->seconds) < reach)) {
        if (before != nullptr && io.bit(same)) {
            moment.spelling = before->spelling;
        } else {
            code_spelling(io, moment.spelling);
        }
        return code_afresh(io, moment);
    }
    moment.spelling = before->spelling;
    code_difference(io, orders, *before, moment);
    if (day_of(moment.seconds) < first_day || day_of(moment.seconds) > last_day) fail_corrupt("a time is out of range");
}

}  // namespace bimxml
