#include "xml/text/input_text.hpp"

#include <algorithm>
#include <array>

#include "bits/fail.hpp"
#include "xml/text/charsets.hpp"
#include "xml/text/inflater.hpp"

namespace bimxml {
namespace {

constexpr std::string_view ebcdic_declaration = "\x4C\x6F\xA7\x94";

[[noreturn]] void fail_at(std::uint32_t line, const std::string& cause) {
    throw Error(ErrorCode::malformed_xml, cause, {"", line, {}});
}

std::uint32_t line_ends(std::string_view text) {
    return static_cast<std::uint32_t>(std::count(text.begin(), text.end(), '\n'));
}

// Several members make one text, and zeros may follow the last.
void gunzip(std::string_view bytes, const Limits& limits, std::string& out) {
    Inflater inflater;
    inflater.push(bytes);
    out.clear();
    while (true) {
        const Inflater::Result result = inflater.expand(out);
        if (out.size() > limits.max_document_size) fail_document_size(limits);
        if (result == Inflater::Result::more) continue;
        if (result != Inflater::Result::ended) fail_at(0, Inflater::fault(result));
        if (inflater.rest().find_first_not_of('\0') == std::string_view::npos) return;
        inflater.restart();
    }
}

// Their bytes would otherwise be blamed on the encoding.
void refuse_other_packings(std::string_view bytes) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 5> packings{{{"PK\3\4", "zip"},
                                                                                     {"\3757zXZ", "xz"},
                                                                                     {"BZh", "bzip2"},
                                                                                     {"\x28\xB5\x2F\xFD", "zstd"},
                                                                                     {"7z\xBC\xAF", "7-Zip"}}};
    for (const auto& [magic, name] : packings) {
        if (bytes.starts_with(magic))
            fail_at(1, concat("this is ", name, " data; unpack it first, as only gzip is read"));
    }
}

}  // namespace

void InputText::load(std::string_view bytes, const Limits& limits) {
    if (is_gzip(bytes)) {
        gunzip(bytes, limits, unzipped_);
        bytes = unzipped_;
    }
    if (bytes.size() > limits.max_document_size) fail_document_size(limits);
    refuse_other_packings(bytes);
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
        says_utf8_ = names_utf8(declared);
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
    const Converted result = to_utf8(text_, encoding, converted_);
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
    const std::size_t good = utf8_size(text_);
    const std::uint32_t line = 1 + skipped_lines_ + line_ends(text_.substr(0, good));
    if (good == text_.size() || line > last_line) return;
    fail_at(line, concat(says_utf8_ ? "the bytes contradict the declared encoding UTF-8"
                                    : "the bytes are not UTF-8 and no other encoding is declared",
                         " (at ", printable(text_.substr(good, 1)),
                         "); declare the encoding that the file is in, such as encoding=\"windows-1252\""));
}

}  // namespace bimxml
