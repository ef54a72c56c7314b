// A line feed and the indentation after it, as one number.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>

namespace bimxml {

// 256 times the number of tabs, up to 63, plus the size of the whole, up to 255. Spaces follow the tabs.
// Lines and the steps between them are added modulo 2^14.
using Line = std::uint32_t;
inline constexpr unsigned most_tabs = 63;
inline constexpr unsigned longest_line = 255;
inline constexpr Line line_mask = most_tabs << 8 | longest_line;
inline constexpr Line no_line = 0xFFFFFFFF;

constexpr Line make_line(std::uint32_t tabs, std::uint32_t spaces) { return (tabs * 257 + spaces + 1) & line_mask; }
constexpr std::uint32_t tabs_of(Line line) { return line >> 8; }
constexpr std::uint32_t spaces_of(Line line) { return (line & longest_line) - tabs_of(line) - 1; }

// The line that `text` is, or no_line.
constexpr Line line_of(std::string_view text) {
    if (text.empty() || text[0] != '\n' || text.size() > longest_line) return no_line;
    std::uint32_t size = 1;
    while (size < text.size() && text[size] == '\t') ++size;
    const std::uint32_t tabs = size - 1;
    while (size < text.size() && text[size] == ' ') ++size;
    return size == text.size() && tabs <= most_tabs ? tabs << 8 | size : no_line;
}

namespace detail {

inline constexpr auto lines = [] {
    std::array<char, line_mask + 1> rows{};
    for (std::uint32_t at = 0; at < rows.size(); ++at)
        rows[at] = at % 256 == 0 ? '\n' : (at % 256 <= at / 256 ? '\t' : ' ');
    return rows;
}();

}  // namespace detail

// 256 bytes can be read from its start.
inline std::string_view text_of(Line line) { return {&detail::lines[line & most_tabs << 8], line & longest_line}; }

}  // namespace bimxml
