#include "values/copy_sources.hpp"

#include "xml/characters.hpp"

namespace bimxml {
namespace {

bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
bool is_word(char c) { return is_lower(c) || is_upper(c) || is_digit(c) || (c & 0x80) != 0; }

std::vector<std::uint32_t> find_starts(std::string_view text) {
    std::vector<std::uint32_t> starts;
    char before = '\0';
    for (std::uint32_t at = 0; at < text.size(); before = text[at++]) {
        const char c = text[at];
        const bool starts_word = (is_word(c) && !is_word(before)) || (is_upper(c) && is_lower(before));
        if (starts_word || before == '\0' || c == '<' || c == '$') starts.push_back(at);
    }
    return starts;
}

}  // namespace

const std::vector<std::uint32_t>& lexicon_starts() {
    static const std::vector<std::uint32_t> starts = find_starts(lexicon());
    return starts;
}

std::vector<std::uint32_t> string_starts(std::string_view primer) {
    std::vector<std::uint32_t> starts{0};
    for (std::size_t end = 0; (end = primer.find('\0', starts.back())) != std::string_view::npos;) {
        starts.push_back(static_cast<std::uint32_t>(end + 1));
    }
    return starts;
}

}  // namespace bimxml
