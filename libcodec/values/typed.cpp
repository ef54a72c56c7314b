#include "bimxml/typed.hpp"

#include <charconv>
#include <cmath>

#include "schema/lexical.hpp"
#include "values/moment.hpp"
#include "values/number.hpp"
#include "xml/characters.hpp"

namespace bimxml {
namespace {

constexpr std::int64_t nanoseconds = 1'000'000'000;

// Takes the number at the front of `rest`.
std::optional<double> take_real(std::string_view& rest) {
    const std::size_t sign = rest.starts_with('+') || rest.starts_with('-') ? 1 : 0;
    if (rest.size() == sign || (!is_digit(rest[sign]) && rest[sign] != '.')) return std::nullopt;
    double value = 0;
    const auto [end, error] = std::from_chars(rest.data() + (rest[0] == '+' ? 1 : 0), rest.data() + rest.size(), value);
    if (error != std::errc()) return std::nullopt;
    rest.remove_prefix(static_cast<std::size_t>(end - rest.data()));
    return value;
}

void skip_separators(std::string_view& rest) {
    while (!rest.empty() && (is_space(rest[0]) || rest[0] == ',')) rest.remove_prefix(1);
}

bool convert_numbers(std::string_view rest, TypedValue& out) {
    for (skip_separators(rest); !rest.empty(); skip_separators(rest)) {
        const std::optional<double> number = take_real(rest);
        if (!number) return false;
        out.numbers.push_back(*number);
    }
    return true;
}

// The arguments of one segment. An arc's two flags are one digit each and need no separator.
bool take_arguments(char command, std::string_view& rest, TypedValue& out) {
    constexpr std::string_view letters = "zhvmltsqca";
    constexpr std::array<int, 10> counts{0, 1, 1, 2, 2, 2, 4, 4, 6, 7};
    const std::size_t kind = letters.find(static_cast<char>(command | 0x20));
    if (kind == std::string_view::npos) return false;
    for (int i = 0; i < counts[kind]; ++i) {
        skip_separators(rest);
        std::string_view field = counts[kind] == 7 && (i == 3 || i == 4) ? rest.substr(0, 1) : rest;
        const std::size_t before = field.size();
        const std::optional<double> number = take_real(field);
        if (!number) return false;
        out.numbers.push_back(*number);
        rest.remove_prefix(before - field.size());
    }
    return true;
}

bool convert_path(std::string_view rest, TypedValue& out) {
    char implied = '\0';
    for (skip_separators(rest); !rest.empty(); skip_separators(rest)) {
        const char command = rest[0] >= 'A' ? rest[0] : implied;
        if (rest[0] >= 'A') rest.remove_prefix(1);
        if (!take_arguments(command, rest, out)) return false;
        out.commands += command;
        implied = (command | 0x20) == 'm' ? static_cast<char>(command - 1) : command;
        if ((command | 0x20) == 'z') implied = '\0';
    }
    return true;
}

bool convert_integer(std::string_view text, TypedValue& out) {
    if (text.size() > 1 && text[0] == '+' && is_digit(text[1])) text.remove_prefix(1);
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), out.integer);
    out.real = static_cast<double>(out.integer);
    return error == std::errc() && end == text.data() + text.size();
}

bool take_over(const Value& value, TypedValue& out) {
    const std::span<const double> numbers = value.numbers->values;
    if (value.type == ValueType::numbers || value.type == ValueType::path) {
        out.numbers.assign(numbers.begin(), numbers.end());
        out.commands = value.numbers->commands;
        return true;
    }
    if (numbers.size() != 1) return false;
    out.real = numbers[0];
    if (value.type == ValueType::real) return true;
    if (!(std::abs(out.real) < 9e18)) return false;
    out.integer = static_cast<std::int64_t>(out.real);
    return true;
}

bool add_product(std::int64_t& total, std::int64_t count, std::int64_t unit) {
    return !__builtin_mul_overflow(count, unit, &count) && !__builtin_add_overflow(total, count, &total);
}

std::int64_t fraction_in_nanoseconds(std::uint64_t fraction, unsigned digits) {
    return static_cast<std::int64_t>(digits <= 9 ? fraction * powers_of_ten[9 - digits]
                                                 : fraction / powers_of_ten[digits - 9]);
}

// Adds the field that ends in `letter`, if it is next in `rest`.
bool take_field(std::string_view& rest, char letter, std::int64_t unit, std::int64_t& total) {
    Number number;
    const std::size_t size = parse_number(rest, number);
    if (size == 0 || size == rest.size() || rest[size] != letter) return true;
    const unsigned scale = number.spelling.scale;
    if (number.negative || number.spelling.marks != 0 || (scale != 0 && letter != 'S')) return false;
    rest.remove_prefix(size + 1);
    if (unit == 0) return number.digits == 0;
    return add_product(total, static_cast<std::int64_t>(number.digits / powers_of_ten[scale]), unit * nanoseconds) &&
           add_product(total, fraction_in_nanoseconds(number.digits % powers_of_ten[scale], scale), 1);
}

}  // namespace

std::optional<double> parse_real(std::string_view text) {
    text = trimmed(text);
    if (text == "NaN") return NAN;
    if (text == "INF" || text == "+INF" || text == "-INF") return text[0] == '-' ? -HUGE_VAL : HUGE_VAL;
    const std::optional<double> value = take_real(text);
    return text.empty() ? value : std::nullopt;
}

std::optional<Time> parse_time(std::string_view text) {
    // Three spellings are legal and yet no Moment: the hour 24, the zone -00:00, and digits beyond nanoseconds.
    std::string plain(trimmed(text));
    if (plain.ends_with("-00:00")) plain[plain.size() - 6] = '+';
    const std::size_t clock = plain.size() > 10 && plain[10] == 'T' ? 11 : 0;
    const bool day_ends = plain.compare(clock, 8, "24:00:00") == 0;
    if (day_ends) plain.replace(clock, 2, "00");
    if (const std::size_t point = plain.find('.'); point != std::string::npos) {
        while (point + 10 < plain.size() && is_digit(plain[point + 9]) && is_digit(plain[point + 10]))
            plain.erase(point + 10, 1);
    }
    Moment moment;
    if (!parse_moment(plain, moment)) return std::nullopt;
    std::int64_t total = fraction_in_nanoseconds(moment.fraction, moment.spelling.fraction_digits);
    const std::int64_t seconds =
        moment.seconds - std::int64_t{moment.spelling.offset} * 60 + (day_ends ? seconds_a_day : 0);
    if (!add_product(total, seconds, nanoseconds)) return std::nullopt;
    return Time(total);
}

std::optional<Time> parse_duration(std::string_view text) {
    text = trimmed(text);
    const bool negative = text.starts_with('-');
    text.remove_prefix(negative ? 1 : 0);
    if (text.size() < 3 || text[0] != 'P' || text.back() == 'T') return std::nullopt;
    text.remove_prefix(1);
    std::int64_t total = 0;
    bool fine = take_field(text, 'Y', 0, total) && take_field(text, 'M', 0, total) &&
                take_field(text, 'D', seconds_a_day, total);
    if (fine && text.starts_with('T')) {
        text.remove_prefix(1);
        fine =
            take_field(text, 'H', 3600, total) && take_field(text, 'M', 60, total) && take_field(text, 'S', 1, total);
    }
    if (!fine || !text.empty()) return std::nullopt;
    return Time(negative ? -total : total);
}

bool convert(const Value& value, TypedValue& out) {
    out.type = value.type;
    out.numbers.clear();
    out.commands.clear();
    if (value.numbers != nullptr) return take_over(value, out);
    const std::string_view text = trimmed(value.text);
    switch (value.type) {
    case ValueType::boolean: {
        const std::optional<bool> truth = xsd::parse_boolean(text);
        out.integer = truth.value_or(false) ? 1 : 0;
        return truth.has_value();
    }
    case ValueType::integer:
        return convert_integer(text, out);
    case ValueType::real: {
        const std::optional<double> real = parse_real(text);
        out.real = real.value_or(0);
        return real.has_value();
    }
    case ValueType::time:
    case ValueType::duration: {
        const std::optional<Time> time = value.type == ValueType::time ? parse_time(text) : parse_duration(text);
        out.integer = time.value_or(Time(0)).count();
        return time.has_value();
    }
    case ValueType::numbers:
        return convert_numbers(text, out);
    case ValueType::path:
        return convert_path(text, out);
    default:
        return false;
    }
}

}  // namespace bimxml
