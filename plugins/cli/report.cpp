#include "report.hpp"

#include <unistd.h>

#include <array>
#include <charconv>
#include <cstdio>

#include "bimxml/error.hpp"

namespace bimxml::cli {
namespace {

// The size of the character beyond ASCII that `text` starts with, or 0 if it is a control or not UTF-8.
std::size_t visible_character_size(std::string_view text) {
    const auto lead = static_cast<std::uint8_t>(text.front());
    const std::string_view character = text.substr(0, 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U));
    return printable(character) == character ? character.size() : 0;
}

std::string json_escape(std::uint8_t code) {
    constexpr std::string_view hex = "0123456789abcdef";
    if (code == '\n') return "\\n";
    if (code == '\t') return "\\t";
    if (code == '"' || code == '\\') return {'\\', static_cast<char>(code)};
    return {'\\', 'u', '0', '0', hex[code >> 4], hex[code & 15]};
}

}  // namespace

bool on_terminal() {
    const char* kind = std::getenv("TERM");
    return isatty(STDERR_FILENO) != 0 && (kind == nullptr || std::string_view(kind) != "dumb");
}

void complain(const std::string& message) {
    std::fprintf(stderr, "%sbimxml: %s\n", on_terminal() ? clear_line : "", printable(message).c_str());
}

void warn(const std::string& message) { complain("warning: " + message); }

std::string json_string(std::string_view text) {
    std::string out = "\"";
    while (!text.empty()) {
        const auto byte = static_cast<std::uint8_t>(text.front());
        std::size_t size = 1;
        if (byte < 0x20 || byte == 0x7F || byte == '"' || byte == '\\') {
            out += json_escape(byte);
        } else if (byte < 0x80) {
            out += text.front();
        } else if (const std::size_t visible = visible_character_size(text)) {
            out += text.substr(0, size = visible);
        } else if (byte == 0xC2 && text.size() > 1 && (text[1] & 0xC0) == 0x80) {
            out += json_escape(static_cast<std::uint8_t>(text[size++]));
        } else {
            out += "\\ufffd";
        }
        text.remove_prefix(size);
    }
    return out + '"';
}

std::string seconds_text(const std::optional<Time>& time, std::string_view absent) {
    if (!time) return std::string(absent);
    constexpr std::int64_t second = 1'000'000'000;
    std::string fraction = std::to_string(second + time->count() % second).substr(1);
    while (fraction.size() > 3 && fraction.back() == '0') fraction.pop_back();
    return std::to_string(time->count() / second) + "." + fraction;
}

std::string decimal_text(double value, int places) {
    std::array<char, 400> text{};
    return {text.data(), std::to_chars(text.begin(), text.end(), value, std::chars_format::fixed, places).ptr};
}

std::string padded(std::string text, int width) {
    const auto wanted = static_cast<std::size_t>(std::abs(width));
    if (text.size() < wanted) text.insert(width < 0 ? text.size() : 0, wanted - text.size(), ' ');
    return text;
}

}  // namespace bimxml::cli
