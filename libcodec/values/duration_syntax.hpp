// ISO 8601 durations with their exact spelling.
#pragma once

#include "values/number_syntax.hpp"
#include "xml/characters.hpp"

namespace bimxml {

struct Duration {
    static constexpr std::string_view letters = "YMDHMS";
    static constexpr unsigned first_time_field = 3;
    static constexpr unsigned seconds_field = 5;
    // The room that format() needs.
    static constexpr std::size_t max_size = 6 * max_number_size;

    std::array<Number, 6> fields;
    unsigned present = 0;  // one bit for each field
    bool negative = false;
    bool padded = false;  // every field has at least two digits

    bool has(unsigned field) const { return (present >> field & 1) != 0; }

    // False unless format() gives `text` back.
    bool parse(std::string_view text) {
        if (text.size() < 3 || text.size() > 64) return false;
        negative = text[0] == '-';
        if (text[negative ? 1 : 0] != 'P') return false;
        std::string_view rest = text.substr(negative ? 2 : 1);
        for (unsigned field = 0; field < fields.size(); ++field) {
            if (field == first_time_field && rest.starts_with('T')) rest.remove_prefix(1);
            Number number;
            const std::size_t size = parse_number(rest, number);
            if (size == 0 || size == rest.size() || rest[size] != letters[field]) continue;
            padded |= number.spelling.integer_digits == 2;
            fields[field].digits = number.digits;
            fields[field].spelling.scale = field == seconds_field ? number.spelling.scale : 0;
            present |= 1U << field;
            rest.remove_prefix(size + 1);
        }
        std::array<char, max_size> again;
        return std::string_view(again.data(), format(again.data())) == text;
    }

    char* format(char* out) const {
        if (negative) *out++ = '-';
        *out++ = 'P';
        for (unsigned field = 0; field < fields.size(); ++field) {
            if (field == first_time_field && present >> first_time_field != 0) *out++ = 'T';
            if (!has(field)) continue;
            Number number = fields[field];
            number.spelling.integer_digits = padded ? 2 : 1;
            out = format_number(number, out);
            *out++ = letters[field];
        }
        return out;
    }
};

struct DurationOdds {
    Odds same_fields{50};
    Odds is_time_only{90};
    Odds padded{20};
    std::array<Odds, 3> present{Odds(40), Odds(45), Odds(80)};
    std::array<Odds, 6> is_zero{Odds(90), Odds(90), Odds(70), Odds(65), Odds(40), Odds(25)};
    std::array<Odds, 4> scale{Odds(45), Odds(80), Odds(75), Odds(20)};

    unsigned last_present = 1U << Duration::seconds_field;
};

template <class Io>
void code_duration(Io& io, DurationOdds& odds, Duration& duration) {
    const unsigned date_part = (duration.present & 7) | (duration.negative ? 8 : 0);
    unsigned fields = duration.present | (duration.negative ? 64 : 0);
    if (io.flag(odds.same_fields, fields == odds.last_present)) {
        fields = odds.last_present;
    } else {
        const unsigned coded = io.flag(odds.is_time_only, date_part == 0) ? 0 : io.bits(4, date_part);
        fields = (coded & 7) | (coded & 8) << 3;
        for (unsigned i = 0; i < 3; ++i) fields |= io.flag(odds.present[i], duration.has(3 + i)) ? 8U << i : 0;
    }
    odds.last_present = fields;
    duration.present = fields & 63;
    duration.negative = fields >= 64;
    duration.padded = io.flag(odds.padded, duration.padded);
    for (unsigned field = 0; field < duration.fields.size(); ++field) {
        if (!duration.has(field)) continue;
        Number& number = duration.fields[field];
        if (field == Duration::seconds_field) {
            number.spelling.scale =
                static_cast<std::uint8_t>(code_steps(io, odds.scale, max_digits, number.spelling.scale));
        }
        if (!io.flag(odds.is_zero[field], number.digits == 0)) number.digits = code_digits(io, number.digits);
    }
}

}  // namespace bimxml
