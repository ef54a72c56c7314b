#include "xeus/value/date.hpp"

#include "xml/characters.hpp"

namespace bimxml::xeus {
namespace {

constexpr std::string_view months = "JanFebMarAprMayJunJulAugSepOctNovDec";
constexpr std::string_view weekdays = "Thu, Fri, Sat, Sun, Mon, Tue, Wed, ";
constexpr std::string_view iso_epoch = "1970-01-01T00:00:00";
// The sizes of the three ISO layouts, and how many digits they hold.
constexpr std::array<std::size_t, 3> iso_sizes{19, 16, 10};
constexpr std::array<std::size_t, 3> digit_counts{14, 12, 8};

std::size_t leading_digits(std::string_view text) {
    return static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), is_digit) - text.begin());
}

// Every layout is read by moving its fields into this.
class IsoText {
public:
    // Moves the next `size` bytes of `rest` to `place`, and drops `gap` more.
    void take(std::string_view& rest, std::size_t place, std::size_t size, std::size_t gap = 0) {
        rest.copy(&text_[place], size);
        rest.remove_prefix(std::min(size + gap, rest.size()));
    }

    void set_month(std::size_t month) {
        text_[5] = static_cast<char>('0' + month / 10);
        text_[6] = static_cast<char>('0' + month % 10);
    }

    std::string_view text() const { return text_; }

private:
    std::string text_{iso_epoch};
};

void take_iso(std::string_view& rest, IsoText& iso, Date& out) {
    out.style.layout = rest.size() >= 16 && rest[10] == 'T' ? 1 : 2;
    if (out.style.layout == 1 && rest.size() >= 19 && rest[16] == ':') out.style.layout = 0;
    iso.take(rest, 0, iso_sizes[out.style.layout]);
    const std::size_t digits = out.style.layout == 0 && rest.starts_with('.') ? leading_digits(rest.substr(1)) : 0;
    if (digits == 0 || digits > 9) return;
    for (const char digit : rest.substr(1, digits))
        out.fraction = out.fraction * 10 + static_cast<unsigned>(digit - '0');
    out.style.fraction_digits = static_cast<unsigned>(digits);
    rest.remove_prefix(digits + 1);
}

void take_digits(std::string_view& rest, IsoText& iso, Date& out) {
    const std::size_t digits = leading_digits(rest);
    unsigned precision = 0;
    while (digit_counts[precision] > digits) ++precision;
    out.style.layout = digits_layout + precision;
    iso.take(rest, 0, 4);
    for (std::size_t place = 5; place < iso_sizes[precision]; place += 3) iso.take(rest, place, 2);
}

void take_mail(std::string_view& rest, IsoText& iso, Date& out) {
    out.style.layout = mail_layout;
    if (!is_digit(rest.front())) {
        out.style.layout |= mail_weekday;
        rest.remove_prefix(5);
    }
    const std::size_t day_digits = leading_digits(rest) == 1 ? 1 : 2;
    if (day_digits == 2) out.style.layout |= mail_padded_day;
    iso.take(rest, 10 - day_digits, day_digits, 1);
    iso.set_month(std::min(months.find(rest.substr(0, 3)), months.size()) / 3 + 1);
    iso.take(rest, 0, 0, 4);
    iso.take(rest, 0, 4, 1);
    iso.take(rest, 11, 5);
    if (!rest.starts_with(':')) return;
    out.style.layout |= mail_seconds;
    iso.take(rest, 16, 3);
}

char* put(char* out, std::string_view text) { return std::copy(text.begin(), text.end(), out); }

char* put_mail(char* out, std::string_view iso, const Date& date) {
    const unsigned layout = date.style.layout;
    const auto weekday = static_cast<std::size_t>((day_of(date.seconds) % 7 + 7) % 7);
    const auto month = static_cast<std::size_t>((iso[5] - '0') * 10 + iso[6] - '1');
    if ((layout & mail_weekday) != 0) out = put(out, weekdays.substr(5 * weekday, 5));
    out = put(out, (layout & mail_padded_day) == 0 && iso[8] == '0' ? iso.substr(9, 1) : iso.substr(8, 2));
    out = put(put(put(out, " "), months.substr(3 * month, 3)), " ");
    return put(put(put(out, iso.substr(0, 4)), " "), iso.substr(11, (layout & mail_seconds) != 0 ? 8 : 5));
}

}  // namespace

bool parse_date(std::string_view text, Date& out) {
    out = {};
    if (text.size() < 8) return false;
    IsoText iso;
    std::string_view rest = text;
    if (leading_digits(text) >= 8) {
        take_digits(rest, iso, out);
    } else if (text[4] == '-') {
        take_iso(rest, iso, out);
    } else {
        take_mail(rest, iso, out);
    }
    Moment moment;
    if (rest.size() > max_date_suffix || !parse_moment(iso.text(), moment)) return false;
    out.seconds = moment.seconds;
    out.style.suffix = rest;
    std::array<char, max_date_size> again{};
    return format_date(out, again.data()) == text;
}

std::string_view format_date(const Date& date, char* out) {
    const DateStyle& style = date.style;
    Moment moment{date.seconds, date.fraction, {}};
    moment.spelling.fraction_digits = static_cast<std::uint8_t>(style.fraction_digits);
    std::array<char, max_moment_size> buffer{};
    const std::string_view iso(buffer.data(), format_moment(moment, buffer.data()));
    char* end = out;
    if (style.layout >= mail_layout) {
        end = put_mail(out, iso, date);
    } else if (style.layout >= digits_layout) {
        const std::string_view fields = iso.substr(0, iso_sizes[(style.layout - digits_layout) % iso_sizes.size()]);
        end = std::copy_if(fields.begin(), fields.end(), out, is_digit);
    } else {
        end = put(out, style.layout == 0 ? iso : iso.substr(0, iso_sizes[style.layout]));
    }
    return {out, put(end, style.suffix)};
}

std::optional<int> zone_offset(std::string_view suffix) {
    constexpr std::array<std::pair<std::string_view, int>, 13> zones{{
        {"", 0},
        {"Z", 0},
        {"UT", 0},
        {"UTC", 0},
        {"GMT", 0},
        {"EDT", -4},
        {"EST", -5},
        {"CDT", -5},
        {"CST", -6},
        {"MDT", -6},
        {"MST", -7},
        {"PDT", -7},
        {"PST", -8},
    }};
    const std::string_view zone = trimmed(suffix);
    for (const auto& [name, hours] : zones) {
        if (zone == name) return hours * 3600;
    }
    const bool has_form = zone.size() == 5 || (zone.size() == 6 && zone[3] == ':');
    if (!has_form || (zone[0] != '+' && zone[0] != '-')) return {};
    const std::string_view hours = zone.substr(1, 2);
    const std::string_view minutes = zone.substr(zone.size() - 2);
    if (leading_digits(hours) != 2 || leading_digits(minutes) != 2) return {};
    const auto value = [](std::string_view pair) { return (pair[0] - '0') * 10 + pair[1] - '0'; };
    return (zone[0] == '-' ? -60 : 60) * (value(hours) * 60 + value(minutes));
}

}  // namespace bimxml::xeus
