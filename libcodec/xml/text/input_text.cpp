#include "xml/text/input_text.hpp"

#define ZLIB_CONST
#include <iconv.h>
#include <zlib.h>

#include <array>
#include <cerrno>
#include <memory>

#include "bits/fail.hpp"
#include "bits/utf8.hpp"
#include "xml/characters.hpp"

namespace bimxml {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view gzip_magic = "\x1F\x8B";
constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
constexpr std::string_view ebcdic_declaration = "\x4C\x6F\xA7\x94";

[[noreturn]] void fail_at(std::uint32_t line, const std::string& cause) {
    throw Error(ErrorCode::malformed_xml, cause, {"", line, {}});
}

std::uint32_t line_ends(std::string_view text) {
    return static_cast<std::uint32_t>(std::count(text.begin(), text.end(), '\n'));
}

void gunzip(std::string_view bytes, const Limits& limits, std::string& out) {
    z_stream stream{};
    if (inflateInit2(&stream, 16 + MAX_WBITS) != Z_OK) throw std::bad_alloc();
    const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, &inflateEnd);
    std::array<char, 1 << 15> chunk{};
    out.clear();
    while (true) {
        const auto offered = static_cast<uInt>(std::min<std::size_t>(bytes.size(), 1 << 30));
        stream.next_in = as_bytes(bytes).data();
        stream.avail_in = offered;
        stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
        stream.avail_out = chunk.size();
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status == Z_BUF_ERROR) fail_at(0, "the gzip data is cut short");
        if (status != Z_OK && status != Z_STREAM_END) fail_at(0, "the gzip data is damaged");
        const std::size_t made = chunk.size() - stream.avail_out;
        if (out.size() + made > limits.max_document_size) fail_document_size(limits);
        out.append(chunk.data(), made);
        bytes.remove_prefix(offered - stream.avail_in);
        if (status != Z_STREAM_END) continue;
        if (bytes.find_first_not_of('\0') == std::string_view::npos) return;
        inflateReset(&stream);
    }
}

// The encoding that a byte-order mark, or the zeros around an ASCII first character, give away.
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

// In capitals. The parser checks the declaration's syntax later.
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

// What Windows programs really write under a label, tried when the label itself does not fit or iconv lacks it.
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

enum class Converted : std::uint8_t { all, part, unknown_encoding };

// Leaves in `out` what came before the first bad byte.
Converted to_utf8(std::string_view bytes, const char* encoding, std::string& out) {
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

}  // namespace

void InputText::load(std::string_view bytes, const Limits& limits) {
    if (bytes.starts_with(gzip_magic)) {
        gunzip(bytes, limits, unzipped_);
        bytes = unzipped_;
    }
    if (bytes.size() > limits.max_document_size) fail_document_size(limits);
    text_ = bytes;
    says_utf8_ = true;
    // A mark outranks the declaration: editors that save in another encoding leave the declaration as it was.
    if (const char* wide = wide_encoding(bytes)) {
        convert(wide, false);
    } else if (bytes.starts_with(ebcdic_declaration)) {
        to_utf8(bytes.substr(0, 200), "IBM037", converted_);
        convert(declared_encoding(converted_), true);
    } else if (!bytes.starts_with(utf8_mark)) {
        const std::string declared = declared_encoding(bytes);
        says_utf8_ = declared == "UTF-8" || declared == "UTF8";
        if (!says_utf8_ && !declared.empty()) convert(declared, true);
    }
    while (text_.starts_with(utf8_mark)) text_.remove_prefix(utf8_mark.size());
    const std::string_view rest = without_leading_space(text_);
    skipped_lines_ = line_ends(text_.substr(0, text_.size() - rest.size()));
    text_ = rest;
    if (text_.size() > limits.max_document_size) fail_document_size(limits);
}

void InputText::convert(const std::string& encoding, bool declared) {
    if (encoding.empty()) fail_at(1, "the document is in EBCDIC but declares no encoding");
    const auto is = [&encoding](std::string_view family) { return encoding.starts_with(family); };
    if (declared && (is("UTF-16") || is("UTF16") || is("UTF-32") || is("UCS") || is("ISO-10646") || is("UNICODE"))) {
        fail_at(1, concat("the bytes contradict the declared encoding ", encoding,
                          ": they are 8-bit text; declare the encoding that the file is in, probably UTF-8"));
    }
    Converted result = to_utf8(text_, encoding.c_str(), converted_);
    if (const char* superset = result == Converted::all ? nullptr : superset_of(encoding)) {
        result = to_utf8(text_, superset, converted_);
    }
    if (result == Converted::unknown_encoding) fail_at(1, concat("the declared encoding ", encoding, " is unknown"));
    if (result == Converted::part) {
        fail_at(1 + line_ends(converted_), declared ? concat("the bytes contradict the declared encoding ", encoding)
                                                    : concat("the bytes start in the encoding ", encoding,
                                                             " but do not go on in it; is this XML?"));
    }
    text_ = converted_;
}

void InputText::release() {
    for (std::string* buffer : {&unzipped_, &converted_}) {
        if (buffer->capacity() > (1U << 20)) std::string().swap(*buffer);
    }
    text_ = {};
}

bool InputText::has_declaration() const { return starts_with_declaration(text_); }

void InputText::check_utf8(std::uint32_t last_line) const {
    std::uint32_t line = 1 + skipped_lines_;
    for (std::string_view rest = text_; !rest.empty() && line <= last_line;) {
        const Utf8Character next = first_character(rest);
        if (next.size == 0) {
            fail_at(line, concat(says_utf8_ ? "the bytes contradict the declared encoding UTF-8"
                                            : "the bytes are not UTF-8 and no other encoding is declared",
                                 " (at ", printable(rest.substr(0, 1)),
                                 "); declare the encoding that the file is in, such as encoding=\"windows-1252\""));
        }
        if (next.code == '\n') ++line;
        rest.remove_prefix(next.size);
    }
}

}  // namespace bimxml
