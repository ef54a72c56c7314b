// The text of values as XML Schema reads it.
#pragma once

#include <optional>

#include "schema/tables.hpp"
#include "xml/qname.hpp"

namespace bimxml::xsd {

std::string normalised(std::string_view text, WhiteSpace rule);

// namespace:local, or local alone. Everything that is sorted by name is sorted by the bytes of this.
inline std::string expanded_name(std::string_view uri, std::string_view local) { return qualified_name(uri, local); }

// What a sink is told that a value of this simple type is.
ValueType value_type(const SchemaTables& tables, Index simple);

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
