// Reading UTF-8.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>

namespace bimxml {

struct Utf8Character {
    char32_t code = 0;
    std::size_t size = 0;  // 0 if the bytes are not a character
};

// `text` must not be empty.
inline Utf8Character first_character(std::string_view text) {
    constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
    const auto lead = static_cast<std::uint8_t>(text.front());
    if (lead < 0x80) return {lead, 1};
    const std::size_t size = 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
    if (lead < 0xC0 || lead > 0xF4 || size > text.size()) return {};
    char32_t code = lead & (0x7FU >> size);
    for (std::size_t i = 1; i < size; ++i) {
        const auto byte = static_cast<std::uint8_t>(text[i]);
        if ((byte & 0xC0) != 0x80) return {};
        code = code << 6 | (byte & 0x3FU);
    }
    if (code < least[size] || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) return {};
    return {code, size};
}

constexpr bool continues_character(char c) { return (c & 0xC0) == 0x80; }

// Removes whole characters from the front of `text`, up to `most` bytes, and returns them. `most` is at least 4.
inline std::string_view take_characters(std::string_view& text, std::size_t most) {
    std::size_t size = std::min(text.size(), most);
    for (int back = 0; back < 3 && size < text.size() && continues_character(text[size]); ++back) --size;
    const std::string_view front = text.substr(0, size);
    text.remove_prefix(size);
    return front;
}

}  // namespace bimxml
