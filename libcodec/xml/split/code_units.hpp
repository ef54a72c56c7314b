// Reading the ASCII characters of text whose encoding is only roughly known.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>

#include "xml/characters.hpp"

namespace bimxml {

struct CodeUnits {
    static constexpr char other = '\x80';  // stands for what is not ASCII

    std::uint8_t width = 1;
    std::uint8_t low = 0;  // which byte of a unit is the least significant

    // From a document's first four bytes, as in appendix F of the XML specification, or from blank lines there.
    static CodeUnits detect(std::string_view start) {
        using namespace std::string_view_literals;
        if (start.starts_with("\xFF\xFE\0\0"sv) || start.starts_with("<\0\0\0"sv)) return {4, 0};
        if (start.starts_with("\0\0\xFE\xFF"sv) || start.starts_with("\0\0\0<"sv)) return {4, 3};
        if (start.starts_with("\xFF\xFE") || start.starts_with("<\0"sv)) return {2, 0};
        if (start.starts_with("\xFE\xFF") || (start.starts_with("\0<\0"sv))) return {2, 1};
        if (start.size() < 4) return {};
        for (const CodeUnits units : {CodeUnits{4, 0}, CodeUnits{4, 3}, CodeUnits{2, 0}, CodeUnits{2, 1}}) {
            if (is_space(units.at(start, 0)) && units.at(start, 4U - units.width) != other) return units;
        }
        return {};
    }

    std::size_t mark_size(std::string_view start) const {
        if (width == 1) return start.starts_with("\xEF\xBB\xBF") ? 3 : 0;
        return start.size() >= width && start[low] == '\xFF' ? width : 0;
    }

    bool has(std::string_view text, std::size_t position) const { return position + width <= text.size(); }

    char at(std::string_view text, std::size_t position) const {
        if (width == 1) return text[position];
        for (std::size_t i = 0; i < width; ++i) {
            if (i != low && text[position + i] != 0) return other;
        }
        return text[position + low];
    }

    std::uint64_t count_lines(std::string_view text) const {
        if (width == 1) return static_cast<std::uint64_t>(std::count(text.begin(), text.end(), '\n'));
        std::uint64_t lines = 0;
        for (std::size_t position = 0; has(text, position); position += width) {
            if (at(text, position) == '\n') ++lines;
        }
        return lines;
    }
};

}  // namespace bimxml
