// Reading the value types of the sheet language.
#pragma once

#include "xeus/sheet/source.hpp"

namespace bimxml::xeus {

// The elements that give a type.
inline constexpr std::string_view type_elements = "number choice char path points transform colour length date";

// Reads one of type_elements. Its Huffman table ID is the caller's business.
ValueRule read_value_rule(const Source& source);

// The type that every sheet has under this name.
std::optional<ValueRule> predefined_value_rule(std::string_view name);

}  // namespace bimxml::xeus
