// Declaring a subcommand: its options, where their values go, and what it does.
#pragma once

#include <cstdint>
#include <deque>
#include <limits>
#include <memory>
#include <stdexcept>

#include "parser.hpp"

namespace bimxml::cli {

// These throw std::invalid_argument. A count may end in K, M or G, which stand for powers of 1024.
std::uint64_t parse_count(const std::string& text, std::uint64_t most);
double parse_decimal(const std::string& text);

// `names` is "-o,--output", or without dashes a positional argument. Targets keep their value if the option is absent.
class Command {
public:
    Command(std::string name, std::string summary) : syntax_{std::move(name), std::move(summary), {}} {}

    // An object for the options' values that lives as long as the command.
    template <class Values>
    Values& make() {
        const auto values = std::make_shared<Values>();
        kept_.push_back(values);
        return *values;
    }

    // Options declared from now on stand under this heading in the help.
    void group(std::string heading) { group_ = std::move(heading); }

    Option& option(std::string names, std::string value_name, std::string help,
                   std::function<void(const std::string&)> set);
    Option& flag(std::string names, bool& target, std::string help);
    Option& text(std::string names, std::string value_name, std::string& target, std::string help);
    Option& list(std::string names, std::string value_name, std::vector<std::string>& target, std::string help);

    // For unsigned targets. The help gains the default.
    template <class Number>
    Option& count(std::string names, std::string value_name, Number& target, const std::string& help) {
        return option(std::move(names), std::move(value_name), with_default(help, target), [&target](const auto& text) {
            target = static_cast<Number>(parse_count(text, std::numeric_limits<Number>::max()));
        });
    }

    // `words` name the enumerators 0, 1, 2 and so on. The help gains the words and the default.
    template <class Enum>
    Option& choice(std::string names, std::string value_name, Enum& target, const std::vector<std::string>& words,
                   const std::string& help) {
        return word(std::move(names), std::move(value_name), words, static_cast<std::size_t>(target), help,
                    [&target](std::size_t index) { target = static_cast<Enum>(index); });
    }

    const Syntax& syntax() const { return syntax_; }

    // Returns the exit status. An exception is reported and gives failure_status, or 2 for ErrorCode::usage.
    std::function<int()> run;
    int failure_status = 1;

private:
    static std::string with_default(const std::string& help, std::uint64_t value);
    Option& word(std::string names, std::string value_name, const std::vector<std::string>& words, std::size_t usual,
                 const std::string& help, std::function<void(std::size_t)> set);

    Syntax syntax_;
    std::string group_ = "Options";
    std::vector<std::shared_ptr<void>> kept_;
};

// Add one with emplace_back(name, summary).
using CommandList = std::deque<Command>;

}  // namespace bimxml::cli
