#include "xml/text/charsets.hpp"

#include <iconv.h>

#include <array>
#include <cerrno>
#include <memory>

#include "bimxml/encoding.hpp"
#include "bits/fail.hpp"
#include "bits/utf8.hpp"
#include "xml/characters.hpp"

namespace bimxml {
namespace {

using namespace std::string_view_literals;

const char* superset_of(std::string_view encoding) {
    constexpr std::array<std::pair<std::string_view, const char*>, 10> supersets{{{"SHIFT_JIS", "CP932"},
                                                                                  {"SHIFT-JIS", "CP932"},
                                                                                  {"SJIS", "CP932"},
                                                                                  {"X-SJIS", "CP932"},
                                                                                  {"EUC-JP", "EUC-JP-MS"},
                                                                                  {"X-EUC-JP", "EUC-JP-MS"},
                                                                                  {"GB2312", "GB18030"},
                                                                                  {"GBK", "GB18030"},
                                                                                  {"EUC-KR", "CP949"},
                                                                                  {"KS_C_5601-1987", "CP949"}}};
    for (const auto& [label, superset] : supersets) {
        if (label == encoding) return superset;
    }
    return nullptr;
}

Converted run_iconv(std::string_view bytes, const char* encoding, std::string& out) {
    iconv_t handle = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(handle) == -1) return Converted::unknown_encoding;
    const std::unique_ptr<void, int (*)(iconv_t)> closer(handle, &iconv_close);
    char* from = const_cast<char*>(bytes.data());
    std::size_t left = bytes.size();
    out.clear();
    while (left != 0) {
        const std::size_t done = out.size();
        std::size_t room = left + 64;
        out.resize(done + room);
        char* to = out.data() + done;
        const bool stuck = iconv(handle, &from, &left, &to, &room) == static_cast<std::size_t>(-1) && errno != E2BIG;
        out.resize(out.size() - room);
        if (stuck) return Converted::part;
    }
    return Converted::all;
}

bool has_byte_within(std::string_view bytes, std::uint8_t least, std::uint8_t most) {
    const ByteView all = as_bytes(bytes);
    return std::any_of(all.begin(), all.end(), [=](std::uint8_t byte) { return byte >= least && byte <= most; });
}

}  // namespace

const char* wide_encoding(std::string_view bytes) {
    if (bytes.size() < 4) return nullptr;
    if (bytes.starts_with("\0\0"sv)) return "UTF-32BE";
    if (bytes.substr(2, 2) == "\0\0"sv) return "UTF-32LE";
    if (bytes.starts_with("\xFE\xFF") || bytes[0] == 0) return "UTF-16BE";
    if (bytes.starts_with("\xFF\xFE") || bytes[1] == 0) return "UTF-16LE";
    return nullptr;
}

std::string_view without_leading_space(std::string_view text) {
    while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
    return text;
}

bool starts_with_declaration(std::string_view text) {
    return text.size() > 5 && text.starts_with("<?xml") && is_space(text[5]);
}

std::string declared_encoding(std::string_view text) {
    text = without_leading_space(text);
    if (!starts_with_declaration(text)) return {};
    text = text.substr(0, text.find('>'));
    const std::size_t quote = text.find_first_of("\"'", text.find("encoding"));
    if (quote == std::string_view::npos) return {};
    std::string name;
    for (char c : text.substr(quote + 1, 64)) {
        if (c >= 'a' && c <= 'z') c = static_cast<char>(c - 'a' + 'A');
        if ((c < 'A' || c > 'Z') && !is_digit(c) && c != '-' && c != '_' && c != '.') break;
        name += c;
    }
    return name;
}

std::size_t utf8_size(std::string_view text) {
    std::size_t size = 0;
    while (size < text.size()) {
        const std::size_t next = first_character(text.substr(size)).size;
        if (next == 0) break;
        size += next;
    }
    return size;
}

Converted to_utf8(std::string_view bytes, const std::string& encoding, std::string& out) {
    const Converted result = run_iconv(bytes, encoding.c_str(), out);
    const char* superset = result == Converted::all ? nullptr : superset_of(encoding);
    return superset != nullptr ? run_iconv(bytes, superset, out) : result;
}

std::optional<std::string> encoding_doubt(std::string_view bytes) {
    const std::string declared = declared_encoding(bytes);
    if (declared.empty() || names_utf8(declared) || !has_byte_within(bytes, 0x80, 0xFF)) return std::nullopt;
    const bool is_utf8 = utf8_size(bytes) == bytes.size();
    // In ISO 8859 these are control codes, which nobody means. Windows has its quotes, dashes and euro sign there.
    if (!is_utf8 && !(declared.starts_with("ISO-8859-") && has_byte_within(bytes, 0x80, 0x9F))) return std::nullopt;
    return concat("the bytes seem to contradict the declared encoding ", declared, ": they look like ",
                  is_utf8 ? "UTF-8" : "a Windows code page",
                  "; they are read as declared, so correct the declaration if the text comes out garbled");
}

std::string unmarked_text(std::string_view bytes) {
    std::string text(bytes);
    const bool is_marked =
        bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") || bytes.starts_with("\0\0\xFE\xFF"sv);
    if (const char* wide = is_marked ? wide_encoding(bytes) : nullptr) {
        if (to_utf8(bytes, wide, text) != Converted::all) {
            fail(ErrorCode::bad_resource, "the bytes start in the encoding ", wide, " but do not go on in it");
        }
    }
    if (text.starts_with(utf8_mark)) text.erase(0, utf8_mark.size());
    return text;
}

}  // namespace bimxml
