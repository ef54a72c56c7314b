#include "command.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace bimxml::cli {
namespace {

constexpr std::string_view multiples = "KMG";

std::string listed(const std::vector<std::string>& words) {
    std::string out = words.front();
    for (std::size_t i = 1; i < words.size(); ++i) out += (i + 1 == words.size() ? " or " : ", ") + words[i];
    return out;
}

}  // namespace

std::uint64_t parse_count(const std::string& text, std::uint64_t most) {
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    const std::string_view suffix = end;
    const std::size_t multiple = suffix.size() == 1 ? multiples.find(suffix) : std::string_view::npos;
    if (error == std::errc::invalid_argument || (!suffix.empty() && multiple == std::string_view::npos)) {
        throw std::invalid_argument("'" + text + "' is not a whole number such as 50 or 64M");
    }
    const std::size_t shift = suffix.empty() ? 0 : 10 * (multiple + 1);
    if (error != std::errc() || value > most >> shift) {
        throw std::invalid_argument(text + " is more than " + std::to_string(most));
    }
    return value << shift;
}

double parse_decimal(const std::string& text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || *end != '\0' || !std::isfinite(value) || value < 0) {
        throw std::invalid_argument("'" + text + "' is not a number such as 2 or 0.5");
    }
    return value;
}

Option& Command::option(std::string names, std::string value_name, std::string help,
                        std::function<void(const std::string&)> set) {
    return syntax_.options.emplace_back(
        Option{std::move(names), std::move(value_name), std::move(help), std::move(set), false, false, group_});
}

Option& Command::flag(std::string names, bool& target, std::string help) {
    return option(std::move(names), "", std::move(help), [&target](const std::string&) { target = true; });
}

Option& Command::text(std::string names, std::string value_name, std::string& target, std::string help) {
    return option(std::move(names), std::move(value_name), std::move(help), [&target](const std::string& value) {
        if (value.empty()) throw std::invalid_argument("the value is empty");
        target = value;
    });
}

Option& Command::list(std::string names, std::string value_name, std::vector<std::string>& target, std::string help) {
    Option& added = option(std::move(names), std::move(value_name), std::move(help),
                           [&target](const std::string& value) { target.push_back(value); });
    added.repeats = true;
    return added;
}

std::string Command::with_default(const std::string& help, std::uint64_t value) {
    std::string suffix;
    const bool is_long = value > 4096;
    for (std::size_t i = 0; is_long && i < multiples.size() && value % 1024 == 0; ++i) {
        value /= 1024;
        suffix = multiples[i];
    }
    return help + " (default " + std::to_string(value) + suffix + ")";
}

Option& Command::word(std::string names, std::string value_name, const std::vector<std::string>& words,
                      std::size_t usual, const std::string& help, std::function<void(std::size_t)> set) {
    return option(std::move(names), std::move(value_name),
                  help + ": " + listed(words) + " (default: " + words.at(usual) + ")",
                  [words, set = std::move(set)](const std::string& value) {
                      const auto found = std::find(words.begin(), words.end(), value);
                      if (found == words.end()) throw std::invalid_argument("'" + value + "' is not " + listed(words));
                      set(static_cast<std::size_t>(found - words.begin()));
                  });
}

}  // namespace bimxml::cli
