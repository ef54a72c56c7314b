#include "xml/characters.hpp"

#include <array>

#include "bimxml/events.hpp"
#include "bits/utf8.hpp"

namespace bimxml {
namespace {

// XML 1.0, fifth edition, productions 4 and 4a.
bool starts_name(char32_t c) {
    constexpr std::array<std::array<char32_t, 2>, 12> ranges{{{0xC0, 0xD6},
                                                              {0xD8, 0xF6},
                                                              {0xF8, 0x2FF},
                                                              {0x370, 0x37D},
                                                              {0x37F, 0x1FFF},
                                                              {0x200C, 0x200D},
                                                              {0x2070, 0x218F},
                                                              {0x2C00, 0x2FEF},
                                                              {0x3001, 0xD7FF},
                                                              {0xF900, 0xFDCF},
                                                              {0xFDF0, 0xFFFD},
                                                              {0x10000, 0xEFFFF}}};
    if (c < 0x80) return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || c == '_';
    return std::any_of(ranges.begin(), ranges.end(), [c](const auto& range) { return c >= range[0] && c <= range[1]; });
}

bool continues_name(char32_t c) {
    return starts_name(c) || (c >= '0' && c <= '9') || c == '-' || c == '.' || c == 0xB7 ||
           (c >= 0x300 && c <= 0x36F) || c == 0x203F || c == 0x2040;
}

}  // namespace

std::vector<std::string_view> words_of(std::string_view text) {
    std::vector<std::string_view> words;
    for (text = trimmed(text); !text.empty(); text = trimmed(text.substr(words.back().size()))) {
        words.emplace_back(text.begin(), std::find_if(text.begin(), text.end(), is_space));
    }
    return words;
}

std::string with_references(std::string_view value) {
    std::string text(value);
    std::replace(text.begin(), text.end(), entity_marker, '&');
    return text;
}

bool is_utf8(std::string_view text) {
    for (std::size_t size = 0; !text.empty(); text.remove_prefix(size)) {
        size = first_character(text).size;
        if (size == 0) return false;
    }
    return true;
}

bool is_xml_text(std::string_view text) {
    while (!text.empty()) {
        const Utf8Character next = first_character(text);
        if (next.size == 0 || (next.code < 0x20 && !is_space(text[0])) || (next.code | 1) == 0xFFFF) return false;
        text.remove_prefix(next.size);
    }
    return true;
}

std::size_t character_count(std::string_view text) {
    return text.size() - static_cast<std::size_t>(std::count_if(text.begin(), text.end(), continues_character));
}

bool is_ncname(std::string_view text) {
    if (text.empty() || !starts_name(first_character(text).code)) return false;
    while (!text.empty()) {
        const Utf8Character next = first_character(text);
        if (!continues_name(next.code)) return false;
        text.remove_prefix(next.size);
    }
    return true;
}

}  // namespace bimxml
