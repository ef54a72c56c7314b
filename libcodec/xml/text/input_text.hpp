// Getting from the bytes of a file to the UTF-8 text that the parser reads.
#pragma once

#include "bimxml/error.hpp"

namespace bimxml {

// Undoes gzip, the encoding and its byte-order mark, and passes over blank lines before the first markup.
class InputText {
public:
    // Throws Error (malformed_xml or limit). `bytes` must outlive the use of text().
    void load(std::string_view bytes, const Limits& limits);
    // Gives back the memory that a large document took.
    void release();

    std::string_view text() const { return text_; }
    std::uint32_t skipped_lines() const { return skipped_lines_; }
    bool has_declaration() const;

    // Throws Error (malformed_xml) if the text up to this line of the file is not UTF-8. The parser notices that,
    // but does not say what to do about it.
    void check_utf8(std::uint32_t last_line) const;

private:
    void convert(const std::string& encoding, bool declared);

    std::string_view text_;
    std::string unzipped_;
    std::string converted_;
    std::uint32_t skipped_lines_ = 0;
    bool says_utf8_ = false;
};

}  // namespace bimxml
