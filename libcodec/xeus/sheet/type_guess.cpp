// Guessing a type from sample values.
#include "xeus/sheet/draft.hpp"
#include "xeus/value/date.hpp"
#include "xeus/value/graphics.hpp"
#include "xeus/value/path_parser.hpp"

namespace bimxml::xeus {
namespace {

constexpr std::size_t most_words = 16;
constexpr std::size_t longest_word = 32;

// In the order of preference.
enum Candidate : std::uint8_t { date, digits, natural, integer, real, length, points, list, colour, transform, path };
constexpr std::array<std::string_view, 11> type_names{"date",   "bcd", "unsigned", "integer",   "double", "length",
                                                      "points", "",    "colour",   "transform", "path"};

unsigned fitting_numbers(std::string_view value) {
    Scanner scanner;
    scanner.start(value);
    std::size_t count = 0;
    while (scanner.take_number()) ++count;
    if (count == 0) return 0;
    const std::string_view rest = trimmed(scanner.rest());
    const bool is_length =
        count == 1 && std::find(length_units.begin(), length_units.end(), rest) != length_units.end();
    unsigned fits = is_length ? 1U << length : 0;
    if (!rest.empty()) return fits;
    fits |= 1U << list | (count >= 6 && count % 2 == 0 ? 1U << points : 0);
    if (count > 1) return fits;
    const Token& token = scanner.tokens().front();
    if (token.text.size() > 1 && token.text[0] == '0' && is_digit(token.text[1])) return 0;
    fits |= 1U << real;
    if (token.text.find_first_of(".eE") != std::string_view::npos) return fits;
    return fits | 1U << integer | (token.number.negative ? 0 : 1U << natural);
}

bool is_path(std::string_view value) {
    Scanner scanner;
    scanner.start(value);
    std::vector<std::uint8_t> commands;
    return scan_path(scanner, true, commands) && commands.size() > 1 && is_move(commands.front());
}

unsigned fitting(std::string_view value) {
    unsigned fits = fitting_numbers(value);
    Date moment;
    // Eight digits alone are more often a number than a day.
    if (parse_date(value, moment) && moment.style.layout != digits_layout + 2 && moment.style.suffix.size() < 16)
        fits |= 1U << date;
    if (std::all_of(value.begin(), value.end(), is_digit)) fits |= 1U << digits;
    if (parse_colour(value)) fits |= 1U << colour;
    if (is_path(value)) fits |= 1U << path;
    for (const TransformFunction& function : transform_functions) {
        if (value.starts_with(function.opening) && trimmed(value).ends_with(')')) fits |= 1U << transform;
    }
    return fits;
}

}  // namespace

void TypeGuess::add_sample(std::string_view value) {
    if (is_blank(value)) return;
    ++samples_;
    const unsigned fits = fitting(value);
    for (std::size_t candidate = 0; candidate < candidates; ++candidate) fits_[candidate] += fits >> candidate & 1;
    has_commas_ = has_commas_ || value.find(',') != std::string_view::npos;
    only_words_ = only_words_ && value.size() <= longest_word && value == trimmed(value) && is_xml_text(value);
    if (only_words_) words_.emplace(value);
    only_words_ = only_words_ && words_.size() <= most_words;
}

void TypeGuess::declare(const std::string& type) { declared_ = declared_.empty() || declared_ == type ? type : "char"; }

std::string TypeGuess::type() const {
    if (!declared_.empty() && (declared_ != "char" || samples_ == 0)) return declared_;
    // A value that misses its type only costs more bits, so the type that fits most is taken if it fits many.
    auto best = static_cast<std::size_t>(std::max_element(fits_.begin(), fits_.end()) - fits_.begin());
    if (best == digits && fits_[natural] == fits_[digits]) best = natural;
    if (fits_[best] * 3 > samples_ * 2) {
        if (best != list) return std::string(type_names[best]);
        return concat(R"(<number data="double" qt="implied")", has_commas_ ? R"( separator=",")" : "", "/>");
    }
    if (samples_ == 0 || !only_words_ || samples_ < 3 * words_.size()) return "char";
    return choice_type({words_.begin(), words_.end()});
}

}  // namespace bimxml::xeus
