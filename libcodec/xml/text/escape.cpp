#include "xml/text/escape.hpp"

#include <array>

#include "bimxml/events.hpp"
#include "bits/bytes.hpp"
#include "bits/utf8.hpp"
#include "xml/characters.hpp"

namespace bimxml {
namespace {

enum class Context : std::uint8_t { text, attribute, unescaped };

// Whether a byte goes out as it is. `Byte` is a byte or a vector of them, which compilers map to SSE2 or NEON.
template <Context context, class Byte>
constexpr auto is_plain(Byte c) {
    const auto visible = (c >= 0x20) & (c < 0x7F);
    const auto space = (c == '\n') | (c == '\t');
    if constexpr (context == Context::text) {
        return (visible | space) & (c != '<') & (c != '&') & (c != '>');
    } else if constexpr (context == Context::attribute) {
        return visible & (c != '<') & (c != '&') & (c != '"');
    } else {
        return visible | space | (c == '\r');
    }
}

template <Context context>
constexpr std::array<bool, 256> plain_bytes = [] {
    std::array<bool, 256> table{};
    for (std::size_t c = 0; c < table.size(); ++c) table[c] = is_plain<context>(c) != 0;
    return table;
}();

// Copies up to the first byte that needs a closer look, and returns how many that were.
template <Context context>
std::size_t copy_plain(std::string_view text, char* to) {
    using Block [[gnu::vector_size(16)]] = signed char;
    std::size_t at = 0;
    for (; at + sizeof(Block) <= text.size(); at += sizeof(Block)) {
        Block block;
        std::memcpy(&block, text.data() + at, sizeof block);
        std::memcpy(to + at, &block, sizeof block);
        const auto halves = std::bit_cast<std::array<std::uint64_t, 2>>(is_plain<context>(block));
        if (~(halves[0] & halves[1]) != 0) break;
    }
    for (; at < text.size() && plain_bytes<context>[static_cast<std::uint8_t>(text[at])]; ++at) to[at] = text[at];
    return at;
}

std::string_view reference_for(char c) {
    switch (c) {
    case '<':
        return "&lt;";
    case '>':
        return "&gt;";
    case '&':
        return "&amp;";
    case '"':
        return "&quot;";
    case '\t':
        return "&#9;";
    case '\n':
        return "&#10;";
    case '\r':
        return "&#13;";
    default:
        return {};
    }
}

// The functions below return how many bytes of `text` they have dealt with.
std::size_t put_marked_entity(TextBuffer& out, std::string_view text) {
    const std::size_t end = text.find(';');
    if (end == std::string_view::npos || !is_ncname(text.substr(1, end - 1))) {
        fail(ErrorCode::corrupt, "XML cannot hold the character \\x01");
    }
    out.put('&');
    out.put(text.substr(1, end));
    return end + 1;
}

// Takes a whole run of characters beyond ASCII.
std::size_t put_characters(TextBuffer& out, std::string_view text, bool version_1_1) {
    std::size_t at = 0;
    do {
        const Utf8Character next = first_character(text.substr(at));
        if (next.size == 0) fail(ErrorCode::corrupt, "XML cannot hold text that is not UTF-8");
        if (next.code < 0x20 || next.code == 0xFFFE || next.code == 0xFFFF) {
            fail(ErrorCode::corrupt, "XML cannot hold the character with code ", std::uint32_t{next.code});
        }
        if (version_1_1 && (next.code < 0xA0 || next.code == 0x2028)) {
            out.put(concat(text.substr(0, at), "&#", std::uint32_t{next.code}, ";"));
            return at + next.size;
        }
        at += next.size;
    } while (at < text.size() && static_cast<std::uint8_t>(text[at]) >= 0x80);
    out.put(text.substr(0, at));
    return at;
}

[[gnu::noinline]] std::size_t put_special(TextBuffer& out, std::string_view text, Context context, bool version_1_1) {
    if (context == Context::attribute && text.front() == entity_marker) return put_marked_entity(out, text);
    const std::string_view reference = reference_for(text.front());
    if (reference.empty()) return put_characters(out, text, version_1_1);
    out.put(reference);
    return 1;
}

template <Context context>
bool put_all(TextBuffer& out, std::string_view text, bool version_1_1) {
    for (bool marked = false;;) {
        char* to = out.room(text.size());
        const std::size_t plain = copy_plain<context>(text, to);
        out.advance_to(to + plain);
        if (plain == text.size()) return marked;
        text.remove_prefix(plain);
        marked = marked || text.front() == entity_marker;
        text.remove_prefix(put_special(out, text, context, version_1_1));
    }
}

}  // namespace

void put_text(TextBuffer& out, std::string_view text, bool version_1_1) {
    put_all<Context::text>(out, text, version_1_1);
}

bool put_attribute_value(TextBuffer& out, std::string_view text, bool version_1_1) {
    return put_all<Context::attribute>(out, text, version_1_1);
}

void put_unescaped(TextBuffer& out, std::string_view text) { put_all<Context::unescaped>(out, text, false); }

}  // namespace bimxml
