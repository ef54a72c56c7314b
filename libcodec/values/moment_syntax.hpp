// Coding a date or time, afresh or as a difference from an earlier one.
#pragma once

#include "values/fields.hpp"
#include "values/moment.hpp"
#include "values/number.hpp"

namespace bimxml {

struct MomentOdds {
    Odds same_spelling{80};
    std::array<Odds, 3> form{Odds(35), Odds(65), Odds(30)};
    std::array<Odds, 2> zone{Odds(60), Odds(25)};
    Odds has_fraction{35};
    Odds in_milliseconds{75};
    Odds is_difference{80};
    std::array<Odds, 3> finer{Odds(60), Odds(75), Odds(50)};
    Odds backward{20};
    Odds in_usual_years{92};
    Odds zero_fraction{30};
    std::array<std::uint8_t, 4> orders{3, 5, 4, 6};  // of the Exp-Golomb codes for each grain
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
void code_spelling(Io& io, MomentOdds& odds, MomentSpelling& spelling) {
    spelling.form = static_cast<Form>(code_steps(io, odds.form, 3, static_cast<unsigned>(spelling.form)));
    spelling.zone = static_cast<Zone>(code_steps(io, odds.zone, 2, static_cast<unsigned>(spelling.zone)));
    if (spelling.zone == Zone::offset) {
        const int unit = io.bits(1, spelling.offset % 60 == 0 ? 1 : 0) != 0 ? 60 : 1;
        const std::uint32_t coded =
            code_bounded(io, 2, static_cast<std::size_t>(1439 / unit) * 2, zigzag(spelling.offset / unit));
        spelling.offset = static_cast<std::int16_t>(unzigzag(coded) * unit);
    }
    const bool has_seconds = spelling.form == Form::date_time || spelling.form == Form::time;
    if (!has_seconds || !io.flag(odds.has_fraction, spelling.fraction_digits != 0)) return;
    const int digits = spelling.fraction_digits;
    spelling.fraction_digits =
        static_cast<std::uint8_t>(io.flag(odds.in_milliseconds, digits == 3) ? 3 : 1 + io.below(9, digits - 1));
}

template <class Io>
void code_afresh(Io& io, MomentOdds& odds, Moment& moment) {
    const Form form = moment.spelling.form;
    std::int64_t day = day_of(moment.seconds);
    std::int64_t second = moment.seconds - day * seconds_a_day;
    if (form != Form::time) {
        const bool usual = io.flag(odds.in_usual_years, day >= usual_first_day && day < usual_first_day + 24576);
        day = usual ? usual_first_day + io.below(24576, day - usual_first_day)
                    : first_day + io.below(last_day - first_day + 1, day - first_day);
    }
    if (form != Form::date) {
        const std::int64_t grain =
            grains[code_steps(io, odds.finer, form == Form::date_minutes ? 1 : 2, grain_of(second))];
        // A time on its own is often an offset into a programme, and so small.
        const bool small = form == Form::time && io.bits(1, second < 120 * grain ? 1 : 0) != 0;
        second = grain * (small ? code_bounded(io, 3, 119, static_cast<std::size_t>(second / grain))
                                : io.below(static_cast<std::uint64_t>(seconds_a_day / grain), second / grain));
    }
    moment.seconds = day * seconds_a_day + second;
    const unsigned digits = moment.spelling.fraction_digits;
    if (digits != 0 && !io.flag(odds.zero_fraction, moment.fraction == 0))
        moment.fraction = io.below(powers_of_ten[digits], moment.fraction);
}

template <class Io>
void code_difference(Io& io, MomentOdds& odds, const Moment& before, Moment& moment) {
    const auto ticks_a_second = static_cast<std::int64_t>(powers_of_ten[moment.spelling.fraction_digits]);
    std::int64_t count = moment.seconds - before.seconds;
    unsigned grain = moment.fraction == before.fraction ? grain_of(count) : tick_grain;
    grain = code_steps(io, odds.finer, ticks_a_second > 1 ? tick_grain : 2, grain);
    const bool is_date = moment.spelling.form == Form::date;
    const std::int64_t unit = is_date ? seconds_a_day : grains[std::min(grain, 2U)];
    if (Io::writing)
        count = grain == tick_grain ? count * ticks_a_second + moment.fraction - before.fraction : count / unit;
    const bool backward = io.flag(odds.backward, count < 0);
    const std::uint64_t size = io.golomb(odds.orders[grain], static_cast<std::uint64_t>(std::abs(count)));
    if (size > static_cast<std::uint64_t>(longest_difference * (grain == tick_grain ? ticks_a_second : 1)))
        fail_corrupt("a time is out of range");
    odds.orders[grain] = static_cast<std::uint8_t>((odds.orders[grain] + width_of(size)) / 2);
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
void code_moment(Io& io, MomentOdds& odds, const Moment* before, Moment& moment) {
    using namespace moment_syntax;
    if (before == nullptr || !io.flag(odds.same_spelling, moment.spelling == before->spelling)) {
        code_spelling(io, odds, moment.spelling);
        return code_afresh(io, odds, moment);
    }
    moment.spelling = before->spelling;
    const bool near =
        std::abs(moment.seconds - before->seconds) < (moment.spelling.form == Form::date ? 256 : 16) * seconds_a_day;
    if (!io.flag(odds.is_difference, near)) return code_afresh(io, odds, moment);
    code_difference(io, odds, *before, moment);
    if (day_of(moment.seconds) < first_day || day_of(moment.seconds) > last_day) fail_corrupt("a time is out of range");
}

}  // namespace bimxml
