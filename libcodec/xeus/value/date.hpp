// The dates of feeds and guides: ISO 8601, RFC 822 and XMLTV's run of digits.
// The numbers and lists here are part of the format (docs/format/xeus.md).
#pragma once

#include <array>
#include <optional>

#include "values/moment.hpp"
#include "xeus/value/symbols.hpp"

namespace bimxml::xeus {

// Layouts 0 to 2 are ISO (seconds, minutes, day), 3 to 5 the same as digits alone, and 8 to 15 RFC 822.
inline constexpr unsigned digits_layout = 3;
inline constexpr unsigned mail_layout = 8;
inline constexpr unsigned mail_weekday = 1;
inline constexpr unsigned mail_padded_day = 2;
inline constexpr unsigned mail_seconds = 4;

inline constexpr std::size_t max_date_suffix = 64;
inline constexpr std::size_t max_date_size = max_moment_size + max_date_suffix;

struct DateStyle {
    unsigned layout = 0;
    unsigned fraction_digits = 0;
    std::string_view suffix;  // the zone, and any white space after it

    bool operator==(const DateStyle&) const = default;
};

struct Date {
    std::int64_t seconds = 0;  // since 1970, on the clock that the text uses
    std::uint32_t fraction = 0;
    DateStyle style;
};

// False unless format_date() gives `text` back.
bool parse_date(std::string_view text, Date& out);

// `out` has room for max_date_size bytes. Throws Error (corrupt) if the year is out of range.
std::string_view format_date(const Date& date, char* out);

// How many seconds the zone in a suffix is ahead of UTC, if it is known. No zone counts as UTC.
std::optional<int> zone_offset(std::string_view suffix);

// A date is the last one of its field or of its table set, plus a multiple of one of these. Its symbol is
// (style * 2 + whether it builds on the set) * units + unit, where style 0 is a new one.
inline constexpr std::array<std::int64_t, 6> date_units{0, seconds_a_day, 3600, 300, 60, 1};
inline constexpr std::size_t max_date_styles = 64;

}  // namespace bimxml::xeus
