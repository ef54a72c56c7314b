// The text of values as XML Schema reads it.
#pragma once

#include <optional>

#include "schema/tables.hpp"

namespace bimxml::xsd {

// The parts of `text` between white space.
std::vector<std::string_view> words_of(std::string_view text);

std::string normalised(std::string_view text, WhiteSpace rule);

// namespace:local, or local alone. Everything that is sorted by name is sorted by the bytes of this.
std::string expanded_name(std::string_view uri, std::string_view local);

struct SplitName {
    std::string_view qualifier;  // a QName's prefix, or an expanded name's namespace
    std::string_view local;
};

SplitName split_name(std::string_view name);

std::optional<bool> parse_boolean(std::string_view text);

// An xs:integer of any size.
struct IntegerText {
    bool negative = false;
    std::string_view digits;  // without leading zeros, so empty for 0

    std::optional<std::uint64_t> magnitude() const;
    std::optional<std::int64_t> value() const;
};

std::optional<IntegerText> parse_integer(std::string_view text);

}  // namespace bimxml::xsd
