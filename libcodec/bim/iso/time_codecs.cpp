#include "bim/iso/time_codecs.hpp"

#include <charconv>

#include "xml/characters.hpp"

namespace bimxml::iso {
namespace {

struct Part {
    bool present = false;
    std::uint64_t value = 0;
};

// A time point is -Y-M-DThh:mm:ss:n.ffFN+hh:mm, and a duration -PnDTnHnMnSnNnnfnF+hh:mmZ.
struct Parts {
    bool negative = false;
    bool clock = false;  // a duration's T
    Part year, month, day, hour, minute, second;
    Part count;       // of fractions of a second
    Part hundredths;  // of one such fraction
    Part rate;        // fractions in a second
    Part zone_hour;   // with a bias, so that it is never negative
    Part zone_quarters;
};

constexpr std::uint64_t point_bias = 15, span_bias = 31;
constexpr std::string_view no_rate = "has a count of fractions and no F, which leaves the width of the count unknown";

// ---- bits: one description of each layout serves both directions

struct PartWriter {
    bool flag(bool set) {
        put_flag(out, set);
        return set;
    }
    void open(const Part& part) {
        if (part.present) put_v5(out, part.value);
    }
    void fixed(const Part& part, unsigned width) {
        if (width_of(part.value) > width) fault = "has a part that is too large for its field in the MPEG-7 time codec";
        if (part.present && fault.empty()) out.put_wide(part.value, width);
    }

    BitWriter& out;
    std::string_view fault = "";
};

struct PartReader {
    bool flag(bool& set) { return set = get_flag(in); }
    void open(Part& part) { part.value = part.present ? get_v5(in) : 0; }
    void fixed(Part& part, unsigned width) { part.value = part.present ? in.get_wide(width) : 0; }

    BitReader& in;
    std::string_view fault = "";
};

template <class Io>
void code_count(Io& io, Parts& parts) {
    if (parts.count.present && !parts.rate.present) {
        io.fault = no_rate;
    } else {
        io.fixed(parts.count, choice_width(parts.rate.value));
    }
}

template <class Io>
void code_ending(Io& io, Parts& parts, unsigned zone_width) {
    io.fixed(parts.hundredths, 7);
    parts.zone_quarters.present = parts.zone_hour.present;
    io.fixed(parts.zone_hour, zone_width);
    io.fixed(parts.zone_quarters, 2);
}

template <class Io>
void code_point(Io& io, Parts& parts) {
    if (io.flag(parts.year.present)) {
        io.flag(parts.negative);
        if (io.flag(parts.month.present)) io.flag(parts.day.present);
    }
    for (Part* part : {&parts.hour, &parts.minute, &parts.second, &parts.count, &parts.hundredths}) {
        if (!io.flag(part->present)) break;
    }
    io.flag(parts.rate.present);
    io.flag(parts.zone_hour.present);
    io.open(parts.year);
    io.fixed(parts.month, 4);
    io.fixed(parts.day, 5);
    io.fixed(parts.hour, 5);
    io.fixed(parts.minute, 6);
    io.fixed(parts.second, 6);
    io.open(parts.rate);
    code_count(io, parts);
    code_ending(io, parts, 5);
}

template <class Io>
void code_span(Io& io, Parts& parts) {
    io.flag(parts.negative);
    io.flag(parts.day.present);
    if (io.flag(parts.clock)) {
        for (Part* part : {&parts.hour, &parts.minute, &parts.second, &parts.count, &parts.hundredths}) {
            io.flag(part->present);
        }
    }
    io.flag(parts.rate.present);
    io.flag(parts.zone_hour.present);
    const auto below = [&io](const Part& larger, Part& part, unsigned width) {
        larger.present ? io.fixed(part, width) : io.open(part);
    };
    io.open(parts.day);
    below(parts.day, parts.hour, 5);
    below(parts.hour, parts.minute, 6);
    below(parts.minute, parts.second, 6);
    io.open(parts.rate);
    parts.second.present ? code_count(io, parts) : io.open(parts.count);
    code_ending(io, parts, 6);
}

// ---- text

class Scanner {
public:
    explicit Scanner(std::string_view text) : rest_(trimmed(text)) {}

    bool is_done() const { return rest_.empty(); }
    bool is_at_zone() const { return rest_.size() > 3 && rest_[3] == ':'; }

    bool take(std::string_view mark) {
        const bool found = rest_.starts_with(mark);
        if (found) rest_.remove_prefix(mark.size());
        return found;
    }

    // Takes a number between two marks, or nothing. `digits` is 0 for any number of them.
    bool take(std::string_view before, Part& part, std::size_t digits, std::string_view after = "") {
        Scanner ahead = *this;
        if (!ahead.take(before)) return false;
        const std::string_view text = digits == 0 ? ahead.rest_ : ahead.rest_.substr(0, digits);
        std::uint64_t value = 0;
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
        const auto size = static_cast<std::size_t>(end - text.data());
        ahead.rest_.remove_prefix(size);
        if (error != std::errc{} || size < digits || !ahead.take(after)) return false;
        *this = ahead;
        part = {true, value};
        return true;
    }

    // Returns false for a zone that the codec cannot hold.
    bool take_zone(Parts& parts, std::uint64_t bias, std::string_view after) {
        Scanner ahead = *this;
        Part hours;
        Part minutes;
        const bool west = ahead.take("-", hours, 2);
        if (!(west || ahead.take("+", hours, 2)) || !ahead.take(":", minutes, 2, after)) return true;
        *this = ahead;
        parts.zone_hour = {true, west ? bias - hours.value : bias + hours.value};
        parts.zone_quarters = {true, minutes.value / 15};
        return minutes.value % 15 == 0 && !(west && hours.value == 0 && minutes.value != 0);
    }

private:
    std::string_view rest_;
};

std::string shown(std::string_view before, const Part& part, std::size_t digits, std::string_view after = "") {
    if (!part.present) return "";
    const std::string number = std::to_string(part.value);
    return concat(before, std::string(digits - std::min(digits, number.size()), '0'), number, after);
}

std::string shown_zone(const Parts& parts, std::uint64_t bias, std::string_view after) {
    const std::uint64_t hour = parts.zone_hour.value;
    return shown(hour < bias ? "-" : "+", {parts.zone_hour.present, hour < bias ? bias - hour : hour - bias}, 2) +
           shown(":", {parts.zone_hour.present, parts.zone_quarters.value * 15}, 2, after);
}

std::string point_text(const Parts& p) {
    return concat(shown(p.negative ? "-" : "", p.year, 4), shown("-", p.month, 2), shown("-", p.day, 2),
                  shown("T", p.hour, 2), shown(":", p.minute, 2), shown(":", p.second, 2), shown(":", p.count, 1),
                  shown(".", p.hundredths, 2), shown("F", p.rate, 1), shown_zone(p, point_bias, ""));
}

std::string span_text(const Parts& p) {
    return concat(p.negative ? "-P" : "P", shown("", p.day, 1, "D"), p.clock ? "T" : "", shown("", p.hour, 1, "H"),
                  shown("", p.minute, 1, "M"), shown("", p.second, 1, "S"), shown("", p.count, 1, "N"),
                  shown("", p.hundredths, 2, "f"), shown("", p.rate, 1, "F"), shown_zone(p, span_bias, "Z"));
}

constexpr std::string_view odd_zone = "has a time zone that the MPEG-7 time codec cannot hold";

}  // namespace

Written put_time_point(BitWriter& out, std::string_view text) {
    Scanner in(text);
    Parts parts;
    parts.negative = !in.is_at_zone() && in.take("-", parts.year, 0);
    if (parts.negative || in.take("", parts.year, 0)) {
        if (!in.is_at_zone() && in.take("-", parts.month, 2) && !in.is_at_zone()) in.take("-", parts.day, 2);
    }
    if (in.take("T", parts.hour, 2) && in.take(":", parts.minute, 2) && in.take(":", parts.second, 2) &&
        in.take(":", parts.count, 0)) {
        in.take(".", parts.hundredths, 2);
    }
    in.take("F", parts.rate, 0);
    if (!in.take_zone(parts, point_bias, "")) return Written::unsupported(odd_zone);
    if (!in.is_done()) return Written::invalid("is not an MPEG-7 time point");
    PartWriter writer{out};
    code_point(writer, parts);
    return writer.fault.empty() ? Written::as(point_text(parts) == text) : Written::unsupported(writer.fault);
}

Written put_time_span(BitWriter& out, std::string_view text) {
    Scanner in(text);
    Parts parts;
    parts.negative = in.take("-");
    const bool started = in.take("P");
    in.take("", parts.day, 0, "D");
    parts.clock = in.take("T");
    if (parts.clock) {
        in.take("", parts.hour, 0, "H");
        in.take("", parts.minute, 0, "M");
        in.take("", parts.second, 0, "S");
        in.take("", parts.count, 0, "N");
        in.take("", parts.hundredths, 2, "f");
    }
    in.take("", parts.rate, 0, "F");
    if (!in.take_zone(parts, span_bias, "Z")) return Written::unsupported(odd_zone);
    if (!started || !in.is_done()) return Written::invalid("is not an MPEG-7 duration");
    PartWriter writer{out};
    code_span(writer, parts);
    return writer.fault.empty() ? Written::as(span_text(parts) == text) : Written::unsupported(writer.fault);
}

std::string get_time_point(BitReader& in) {
    Parts parts;
    PartReader reader{in};
    code_point(reader, parts);
    if (!reader.fault.empty()) fail(ErrorCode::unsupported, "a time point ", reader.fault);
    return point_text(parts);
}

std::string get_time_span(BitReader& in) {
    Parts parts;
    PartReader reader{in};
    code_span(reader, parts);
    if (!reader.fault.empty()) fail(ErrorCode::unsupported, "a duration ", reader.fault);
    return span_text(parts);
}

}  // namespace bimxml::iso
