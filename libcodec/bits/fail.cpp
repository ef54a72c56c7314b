#include "bits/fail.hpp"

#include "bits/utf8.hpp"

namespace bimxml {
namespace {

std::string describe(const std::string& cause, const Place& place) {
    std::string where = place.file;
    if (place.line != 0) {
        where += concat(where.empty() ? "line " : ":", place.line);
    } else if (place.offset) {
        where += concat(where.empty() ? "byte " : ": byte ", *place.offset);
    }
    return printable(where.empty() ? cause : concat(where, ": ", cause));
}

}  // namespace

Error::Error(ErrorCode code, std::string cause, Place place)
    : std::runtime_error(describe(cause, place)), code_(code), cause_(std::move(cause)), place_(std::move(place)) {}

Error Error::within(const Place& outer) const {
    Place place = place_;
    if (place.file.empty()) place.file = outer.file;
    if (place.line == 0) place.line = outer.line;
    if (!place.offset) place.offset = outer.offset;
    return {code_, cause_, place};
}

std::string printable(std::string_view text) {
    constexpr std::string_view hex = "0123456789abcdef";
    std::string out;
    while (!text.empty()) {
        const Utf8Character next = first_character(text);
        const bool control = next.code < 0x20 || (next.code >= 0x7F && next.code < 0xA0);
        if (next.size != 0 && !control) {
            out += text.substr(0, next.size);
            text.remove_prefix(next.size);
            continue;
        }
        const auto byte = static_cast<std::uint8_t>(text.front());
        if (byte == '\n' || byte == '\t') {
            out += byte == '\n' ? "\\n" : "\\t";
        } else {
            out += {'\\', 'x', hex[byte >> 4], hex[byte & 15]};
        }
        text.remove_prefix(1);
    }
    return out;
}

void fail_corrupt(const char* what) { fail(ErrorCode::corrupt, "corrupt unit: ", what); }

void fail_depth(const Limits& limits) {
    fail(ErrorCode::limit, "elements nest deeper than max_depth (", limits.max_depth, ")");
}

void fail_document_size(const Limits& limits) {
    fail(ErrorCode::limit, "the document is larger than max_document_size (", limits.max_document_size, " bytes)");
}

void fail_unit_size(const Limits& limits) {
    fail(ErrorCode::limit, "the unit is larger than max_unit_size (", limits.max_unit_size, " bytes)");
}

}  // namespace bimxml
