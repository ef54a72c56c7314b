// ISO 8601 durations with their exact spelling.
#pragma once

#include "values/number_syntax.hpp"
#include "xml/characters.hpp"

namespace bimxml {

struct Duration {
    static constexpr std::string_view letters = "YMDHMS";
    static constexpr unsigned first_time_field = 3;
    static constexpr unsigned seconds_field = 5;
    static constexpr unsigned date_fields = 7;
    // The room that format() needs.
    static constexpr std::size_t max_size = 6 * max_number_size;

    std::array<std::uint64_t, 6> fields{};  // the digits, those of the seconds without their point
    std::uint8_t scale = 0;                 // of the seconds
    unsigned present = 0;                   // one bit for each field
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
            fields[field] = number.digits;
            if (field == seconds_field) scale = number.spelling.scale;
            present |= 1U << field;
            rest.remove_prefix(size + 1);
        }
        std::array<char, max_size> again;
        return std::string_view(again.data(), format(again.data())) == text;
    }

    char* format(char* out) const {
        if (negative) *out++ = '-';
        *out++ = 'P';
        const auto write = [&](unsigned which) {
            for (; which != 0; which &= which - 1) {
                const auto field = static_cast<unsigned>(std::countr_zero(which));
                const Spelling spelling{field == seconds_field ? scale : std::uint8_t{0},
                                        padded ? std::uint8_t{2} : std::uint8_t{1}};
                out = format_number({fields[field], spelling}, out);
                *out++ = letters[field];
            }
        };
        write(present & date_fields);
        if (present > date_fields) *out++ = 'T';
        write(present & ~date_fields);
        return out;
    }
};

// The fields that a duration has, 64 if it is negative, and 128 if it is padded.
using DurationLook = std::uint8_t;
inline constexpr DurationLook usual_duration_look = 1U << Duration::seconds_field;

// `look` is that of the last duration.
template <class Io>
void code_duration(Io& io, DurationLook& look, Duration& duration) {
    constexpr unsigned time_fields = 7 << Duration::first_time_field;
    const unsigned given = duration.present | (duration.negative ? 64 : 0) | (duration.padded ? 128 : 0);
    if (!io.bit(given == look)) {
        look = static_cast<DurationLook>(io.bit((given & ~time_fields) == 0) ? io.bits(3, given >> 3) << 3
                                                                             : io.bits(8, given));
    }
    duration.present = look & 63;
    duration.negative = (look & 64) != 0;
    duration.padded = look >= 128;
    if (duration.has(Duration::seconds_field)) duration.scale = io.steps(max_digits, duration.scale);
    for (unsigned left = duration.present; left != 0; left &= left - 1) {
        std::uint64_t& digits = duration.fields[static_cast<unsigned>(std::countr_zero(left))];
        if (!io.bit(digits == 0)) digits = code_digits(io, digits);
    }
}

}  // namespace bimxml
