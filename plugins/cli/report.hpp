// Telling the user: messages, and values as text or JSON. For a terminal, see printable() in error.hpp.
#pragma once

#include "bimxml/base.hpp"

namespace bimxml::cli {

// Whether standard error is a terminal, on which clear_line takes back the line of progress.
bool on_terminal();
inline constexpr const char* clear_line = "\r\x1B[K";

// One line on standard error, made safe for a terminal.
void complain(const std::string& message);
void warn(const std::string& message);

// With its quotes. Bytes that are not UTF-8 become U+FFFD.
std::string json_string(std::string_view text);
// Exact, as a decimal number with at least three places; `absent` if there is none.
std::string seconds_text(const std::optional<Time>& time, std::string_view absent = "null");
// Whatever the locale.
std::string decimal_text(double value, int places);
// Pads with spaces on the left, or with a negative width on the right.
std::string padded(std::string text, int width);

}  // namespace bimxml::cli
