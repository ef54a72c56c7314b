// ISO 8601 dates and times with their exact spelling.
#pragma once

#include <cstdint>
#include <string_view>

namespace bimxml {

inline constexpr std::int64_t seconds_a_day = 86400;

struct MomentSpelling {
    enum class Form : std::uint8_t { date_time, date, time, date_minutes };  // the last is "2026-01-01T12:30"
    enum class Zone : std::uint8_t { none, utc, offset };

    Form form = Form::date_time;
    Zone zone = Zone::none;
    std::uint8_t fraction_digits = 0;  // up to 9
    std::int16_t offset = 0;           // in minutes, -1439 to 1439

    bool operator==(const MomentSpelling&) const = default;
};

struct Moment {
    std::int64_t seconds = 0;  // on the clock that the text uses: since 1970, or for a time since midnight
    std::uint32_t fraction = 0;
    MomentSpelling spelling;
};

// The years 0000 to 9999.
inline constexpr std::int64_t first_day = -719528;
inline constexpr std::int64_t last_day = 2932896;

// The room that format_moment() needs.
inline constexpr std::size_t max_moment_size = 48;

// False unless `text` is one moment and format_moment() gives it back. So "24:00:00" and "-00:00" are none.
bool parse_moment(std::string_view text, Moment& out);

// Returns the end of what it wrote. Throws Error (corrupt) if the year is out of range.
char* format_moment(const Moment& moment, char* out);

// The day that holds a second, rounding down.
constexpr std::int64_t day_of(std::int64_t seconds) {
    return (seconds - (seconds < 0 ? seconds_a_day - 1 : 0)) / seconds_a_day;
}

}  // namespace bimxml
