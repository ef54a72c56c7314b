// XML's classes of characters.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace bimxml {

constexpr bool is_space(char c) { return c == ' ' || c == '\n' || c == '\t' || c == '\r'; }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }

// Whether `text` is empty or only white space.
inline bool is_blank(std::string_view text) {
    return std::all_of(text.begin(), text.end(), [](char c) { return is_space(c); });
}

inline std::string_view trimmed(std::string_view text) {
    while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
    while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
    return text;
}

// The parts of `text` between white space.
std::vector<std::string_view> words_of(std::string_view text);

// An attribute's value for people to read, with '&' for each entity_marker.
std::string with_references(std::string_view value);

bool is_utf8(std::string_view text);
// Whether `text` is UTF-8 and has only characters that XML can hold.
bool is_xml_text(std::string_view text);
// Of UTF-8.
std::size_t character_count(std::string_view text);

// Whether `text` can be a local name or a prefix. Decoders check each name that a stream spells out.
bool is_ncname(std::string_view text);

}  // namespace bimxml
