#include "values/moment.hpp"

#include <chrono>

#include "values/number.hpp"
#include "xml/characters.hpp"

namespace bimxml {
namespace {

using Form = MomentSpelling::Form;
using Zone = MomentSpelling::Zone;

// Takes `pattern` off the front of `rest` if it is there, where 'd' stands for any digit.
bool take_pattern(std::string_view& rest, std::string_view pattern) {
    if (rest.size() < pattern.size()) return false;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        if (pattern[i] == 'd' ? !is_digit(rest[i]) : rest[i] != pattern[i]) return false;
    }
    rest.remove_prefix(pattern.size());
    return true;
}

int pair_at(const char* at) { return (at[0] - '0') * 10 + (at[1] - '0'); }

bool take_date(std::string_view& rest, Moment& out) {
    const char* at = rest.data();
    if (!take_pattern(rest, "dddd-dd-dd")) return false;
    const auto date = std::chrono::year(pair_at(at) * 100 + pair_at(at + 2)) / pair_at(at + 5) / pair_at(at + 8);
    if (!date.ok()) return false;
    out.seconds = std::chrono::sys_days(date).time_since_epoch().count() * seconds_a_day;
    return true;
}

// "hh:mm" in minutes, or -1.
int take_minutes(std::string_view& rest) {
    const char* at = rest.data();
    return take_pattern(rest, "dd:dd") && pair_at(at) < 24 && at[3] < '6' ? pair_at(at) * 60 + pair_at(at + 3) : -1;
}

bool take_time(std::string_view& rest, Moment& out) {
    const std::int64_t minutes = take_minutes(rest);
    if (minutes < 0) return false;
    out.seconds += minutes * 60;
    const char* at = rest.data();
    if (!take_pattern(rest, ":dd")) {
        if (out.spelling.form == Form::time) return false;
        out.spelling.form = Form::date_minutes;
        return true;
    }
    out.seconds += pair_at(at + 1);
    if (at[1] > '5') return false;
    if (!take_pattern(rest, ".")) return true;
    for (; !rest.empty() && is_digit(rest[0]) && out.spelling.fraction_digits < 9; rest.remove_prefix(1)) {
        out.fraction = out.fraction * 10 + static_cast<unsigned>(rest[0] - '0');
        ++out.spelling.fraction_digits;
    }
    return out.spelling.fraction_digits != 0;
}

bool take_zone(std::string_view& rest, MomentSpelling& out) {
    if (rest.empty()) return true;
    out.zone = take_pattern(rest, "Z") ? Zone::utc : Zone::offset;
    if (out.zone == Zone::utc) return true;
    const bool behind = take_pattern(rest, "-");
    if (!behind && !take_pattern(rest, "+")) return false;
    const int minutes = take_minutes(rest);
    out.offset = static_cast<std::int16_t>(behind ? -minutes : minutes);
    return minutes > 0 || (minutes == 0 && !behind);
}

char* write_pair(char* out, unsigned value) {
    out[0] = static_cast<char>('0' + value / 10);
    out[1] = static_cast<char>('0' + value % 10);
    return out + 2;
}

char* write_minutes(char* out, unsigned minutes) {
    out = write_pair(out, minutes / 60);
    *out++ = ':';
    return write_pair(out, minutes % 60);
}

char* write_date(char* out, std::int64_t day) {
    if (day < first_day || day > last_day) fail_corrupt("a date is out of range");
    const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(day))};
    const auto year = static_cast<unsigned>(static_cast<int>(date.year()));
    out = write_pair(write_pair(out, year / 100), year % 100);
    *out++ = '-';
    out = write_pair(out, static_cast<unsigned>(date.month()));
    *out++ = '-';
    return write_pair(out, static_cast<unsigned>(date.day()));
}

}  // namespace

bool parse_moment(std::string_view text, Moment& out) {
    out = {};
    if (text.size() < 8) return false;
    if (text[2] == ':') {
        out.spelling.form = Form::time;
    } else if (!take_date(text, out)) {
        return false;
    } else if (!take_pattern(text, "T")) {
        out.spelling.form = Form::date;
    }
    return (out.spelling.form == Form::date || take_time(text, out)) && take_zone(text, out.spelling) && text.empty();
}

char* format_moment(const Moment& moment, char* out) {
    const MomentSpelling& spelling = moment.spelling;
    const std::int64_t day = day_of(moment.seconds);
    const auto second = static_cast<unsigned>(moment.seconds - day * seconds_a_day);
    if (spelling.form != Form::time) out = write_date(out, day);
    if (spelling.form == Form::date_time || spelling.form == Form::date_minutes) *out++ = 'T';
    if (spelling.form != Form::date) out = write_minutes(out, second / 60);
    if (spelling.form == Form::date_time || spelling.form == Form::time) {
        *out++ = ':';
        out = write_pair(out, second % 60);
    }
    if (spelling.fraction_digits != 0) {
        *out++ = '.';
        out = write_digits(out, moment.fraction, spelling.fraction_digits);
    }
    if (spelling.zone == Zone::utc) *out++ = 'Z';
    if (spelling.zone != Zone::offset) return out;
    *out++ = spelling.offset < 0 ? '-' : '+';
    return write_minutes(out, static_cast<unsigned>(std::abs(spelling.offset)));
}

}  // namespace bimxml
