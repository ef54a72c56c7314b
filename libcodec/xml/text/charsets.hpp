// Telling a document's character encoding, and converting it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace bimxml {

inline constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

// The encoding that a byte-order mark, or the zeros around an ASCII first character, give away. Null for 8-bit text.
const char* wide_encoding(std::string_view bytes);

std::string_view without_leading_space(std::string_view text);
bool starts_with_declaration(std::string_view text);
// In capitals, or empty. The parser checks the declaration's syntax later.
std::string declared_encoding(std::string_view text);
inline bool names_utf8(std::string_view encoding) { return encoding == "UTF-8" || encoding == "UTF8"; }

// How many bytes at the start of `text` are UTF-8.
std::size_t utf8_size(std::string_view text);

enum class Converted : std::uint8_t { all, part, unknown_encoding };

// Leaves in `out` what came before the first bad byte. Where the label does not fit, or iconv lacks it, this tries
// what Windows programs really write under that label.
Converted to_utf8(std::string_view bytes, const std::string& encoding, std::string& out);

}  // namespace bimxml
