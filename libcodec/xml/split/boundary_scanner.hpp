// Finds where one document ends. It follows markup only as far as that takes, and can stop and go on at any byte.
#pragma once

#include <optional>
#include <string>

#include "xml/split/code_units.hpp"

namespace bimxml {

class BoundaryScanner {
public:
    // Starts on a document. `start` holds its first four bytes, or all there are.
    void begin(std::string_view start);
    // Goes on through `text`, which starts where the document does, and gives the document's size once it is certain.
    // With `last`, nothing follows `text`.
    std::optional<std::size_t> scan(std::string_view text, bool last);
    // Takes the part that has been scanned off the front of the text, and returns its size.
    std::size_t forget();

    const CodeUnits& units() const { return units_; }
    // Whether a document of `size` bytes could end here, though comments might still follow.
    bool could_end(std::size_t size) const;
    bool is_closed() const { return part_ == Part::epilog; }
    // Whether there were comments and processing instructions alone.
    bool is_stray() const { return part_ == Part::prolog && mode_ == Mode::text && !declared_; }
    // The document's first bytes, up to the end of the first name. Empty until they are known.
    std::string_view opening(std::string_view text) const { return text.substr(0, opening_size_); }

private:
    enum class Part : std::uint8_t { prolog, root, epilog, junk };
    enum class Mode : std::uint8_t { text, tag, declaration, comment, cdata, instruction, doctype };
    enum class Markup : std::uint8_t { unknown, start_tag, end_tag, declaration, instruction, comment, cdata, doctype };
    enum class Step : std::uint8_t { go_on, wait, end };
    // Encodings in which ASCII's bytes also occur within other characters.
    enum class Multibyte : std::uint8_t { none, shift_jis, double_byte, iso_2022 };

    char take();
    Step scan_text();
    Step open_markup();
    Markup classify() const;
    std::optional<std::string_view> name_at(std::size_t position) const;
    bool starts_next_document(Markup markup, std::string_view name) const;
    void enter(Markup markup, std::string_view name);
    void scan_tag();
    void close_tag(bool empty);
    void scan_until(char repeated, unsigned count);
    void scan_doctype();
    void note_encoding();

    std::string_view text_;
    bool last_ = false;
    std::size_t position_ = 0;
    std::size_t opening_size_ = 0;
    CodeUnits units_;
    Multibyte multibyte_ = Multibyte::none;
    bool in_character_ = false;  // after a lead byte, or shifted to a two-byte set
    char escape_ = 0;

    Part part_ = Part::prolog;
    Mode mode_ = Mode::text;
    bool declared_ = false;
    bool seen_markup_ = false;
    char quote_ = 0;
    unsigned run_ = 0;  // of the character that leads up to the '>' that ends the markup
    bool end_tag_ = false;
    bool root_tag_ = false;

    // Only elements named as the root decide where it ends, so a stray or missing tag inside spoils no other document.
    std::string root_;
    std::int64_t open_roots_ = 0;
    std::int64_t depth_ = 0;
};

}  // namespace bimxml
