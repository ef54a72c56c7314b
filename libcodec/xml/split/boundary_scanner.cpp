#include "xml/split/boundary_scanner.hpp"

#include <array>
#include <utility>

namespace bimxml {
namespace {

constexpr std::size_t max_name_size = 256;  // longer names are told apart by their start
constexpr std::size_t max_declaration_size = 256;

bool ends_name(char c) { return is_space(c) || c == '>' || c == '/' || c == '<'; }

bool is_tag_syntax(char c) { return c == '"' || c == '\'' || c == '<' || c == '>' || c == '/'; }

}  // namespace

void BoundaryScanner::begin(std::string_view start) {
    std::string root = std::move(root_);
    *this = {};
    root_ = std::move(root);
    units_ = CodeUnits::detect(start);
    position_ = units_.mark_size(start);
}

std::optional<std::size_t> BoundaryScanner::scan(std::string_view text, bool last) {
    text_ = text;
    last_ = last;
    while (units_.has(text_, position_)) {
        switch (mode_) {
        case Mode::text:
            if (const Step step = scan_text(); step != Step::go_on) {
                return step == Step::end ? std::optional(position_) : std::nullopt;
            }
            break;
        case Mode::tag:
            scan_tag();
            break;
        case Mode::declaration:
        case Mode::instruction:
            scan_until('?', 1);
            break;
        case Mode::comment:
            scan_until('-', 2);
            break;
        case Mode::cdata:
            scan_until(']', 2);
            break;
        case Mode::doctype:
            scan_doctype();
            break;
        }
    }
    return std::nullopt;
}

std::size_t BoundaryScanner::forget() {
    opening_size_ = 0;
    return std::exchange(position_, 0);
}

bool BoundaryScanner::could_end(std::size_t size) const {
    return position_ == size && mode_ == Mode::text && (part_ == Part::epilog || part_ == Part::junk);
}

char BoundaryScanner::take() {
    const char c = units_.at(text_, position_);
    position_ += units_.width;
    if (multibyte_ == Multibyte::none) return c;
    if (multibyte_ == Multibyte::iso_2022) {
        if (escape_ == '\x1B' && (c == '$' || c == '(')) in_character_ = c == '$';
        escape_ = c;
        return in_character_ ? CodeUnits::other : c;
    }
    if (std::exchange(in_character_, false)) return CodeUnits::other;
    const auto byte = static_cast<std::uint8_t>(c);
    in_character_ = byte > 0x80 && (multibyte_ == Multibyte::double_byte || byte < 0xA0 || byte > 0xDF);
    return c;
}

BoundaryScanner::Step BoundaryScanner::scan_text() {
    if (part_ == Part::root && units_.width == 1 && multibyte_ == Multibyte::none) {
        position_ = std::min(text_.find('<', position_), text_.size());
    }
    while (units_.has(text_, position_)) {
        const char c = units_.at(text_, position_);
        if (c == '<' && !in_character_) return open_markup();
        if (part_ == Part::epilog && !is_space(c)) return Step::end;
        if (part_ == Part::prolog && !is_space(c) && !seen_markup_) part_ = Part::junk;
        take();
    }
    return Step::go_on;
}

BoundaryScanner::Markup BoundaryScanner::classify() const {
    std::array<char, 9> ahead{};
    std::size_t size = 0;
    for (std::size_t at = position_; size < ahead.size() && units_.has(text_, at); at += units_.width) {
        ahead[size++] = units_.at(text_, at);
        if (size == 2 && ahead[1] != '!' && ahead[1] != '?') {
            return ahead[1] == '/' ? Markup::end_tag : Markup::start_tag;
        }
    }
    const std::string_view start(ahead.data(), size);
    for (const std::string_view known : {"<!--", "<![CDATA[", "<?xml "}) {
        if (size < known.size() && known.starts_with(start) && !last_) return Markup::unknown;
    }
    if (start.starts_with("<!--")) return Markup::comment;
    if (start.starts_with("<![CDATA[")) return Markup::cdata;
    if (start.starts_with("<?xml") && is_space(ahead[5])) return Markup::declaration;
    return start.starts_with("<?") ? Markup::instruction : Markup::doctype;
}

std::optional<std::string_view> BoundaryScanner::name_at(std::size_t position) const {
    std::size_t end = position;
    for (; end - position < max_name_size; end += units_.width) {
        if (!units_.has(text_, end)) {
            if (!last_) return std::nullopt;
            break;
        }
        if (ends_name(units_.at(text_, end))) break;
    }
    return text_.substr(position, end - position);
}

BoundaryScanner::Step BoundaryScanner::open_markup() {
    const Markup markup = classify();
    if (markup == Markup::unknown) return Step::wait;
    std::optional<std::string_view> name = "";
    if (markup == Markup::start_tag || markup == Markup::end_tag) {
        if (part_ == Part::epilog) return Step::end;
        name = name_at(position_ + std::size_t{units_.width} * (markup == Markup::end_tag ? 2 : 1));
        if (!name) return Step::wait;
    }
    if (starts_next_document(markup, *name)) return Step::end;
    enter(markup, *name);
    return Step::go_on;
}

bool BoundaryScanner::starts_next_document(Markup markup, std::string_view name) const {
    if (markup == Markup::declaration) return seen_markup_ || part_ != Part::prolog;
    switch (part_) {
    case Part::epilog:
        return markup != Markup::comment && markup != Markup::instruction;
    case Part::root:
        return markup == Markup::start_tag && depth_ <= 0 && name == root_;
    case Part::junk:
        return markup == Markup::start_tag && (!seen_markup_ || name == root_);
    default:
        return false;
    }
}

void BoundaryScanner::enter(Markup markup, std::string_view name) {
    std::size_t skipped = 2;
    run_ = 0;
    quote_ = 0;
    if (markup == Markup::start_tag || markup == Markup::end_tag) {
        end_tag_ = markup == Markup::end_tag;
        if (part_ == Part::prolog) part_ = end_tag_ ? Part::junk : Part::root;
        if (part_ == Part::root && open_roots_ == 0) root_ = name;
        root_tag_ = name == root_;
        mode_ = Mode::tag;
        skipped = end_tag_ ? 2 : 1;
    } else if (markup == Markup::comment || markup == Markup::cdata) {
        mode_ = markup == Markup::comment ? Mode::comment : Mode::cdata;
        skipped = markup == Markup::comment ? 4 : 9;
    } else if (markup == Markup::doctype) {
        mode_ = Mode::doctype;
        declared_ = true;
        skipped = 1;
    } else {
        mode_ = markup == Markup::declaration ? Mode::declaration : Mode::instruction;
        declared_ = declared_ || markup == Markup::declaration;
        skipped = markup == Markup::declaration ? 5 : 2;
    }
    position_ += skipped * units_.width;
    if (!seen_markup_ && (markup == Markup::start_tag || markup == Markup::declaration)) {
        opening_size_ = position_ + name.size() + units_.width;
    }
    seen_markup_ = true;
    if (multibyte_ == Multibyte::none) position_ += name.size();
}

void BoundaryScanner::scan_tag() {
    const bool plain = units_.width == 1 && multibyte_ == Multibyte::none;
    while (units_.has(text_, position_)) {
        if (plain && !is_tag_syntax(text_[position_])) {
            ++position_;
            run_ = 0;
            continue;
        }
        if (units_.at(text_, position_) == '<' && !in_character_) {  // no tag holds one, so this tag was cut short
            close_tag(false);
            return;
        }
        const char c = take();
        if (quote_ != 0) {
            if (c == quote_) quote_ = 0;
        } else if (c == '"' || c == '\'') {
            quote_ = c;
        } else if (c == '>') {
            close_tag(run_ != 0);
            return;
        }
        run_ = c == '/' ? 1 : 0;
    }
}

void BoundaryScanner::close_tag(bool empty) {
    mode_ = Mode::text;
    if (part_ != Part::root) return;
    const int opened = empty ? 0 : 1;
    const int change = end_tag_ ? -1 : opened;
    depth_ += change;
    if (root_tag_) open_roots_ += change;
    if (open_roots_ == 0) part_ = Part::epilog;
}

void BoundaryScanner::scan_until(char repeated, unsigned count) {
    while (units_.has(text_, position_)) {
        if (mode_ == Mode::declaration && units_.at(text_, position_) == '<') {
            mode_ = Mode::text;
            return;
        }
        const char c = take();
        if (c == '>' && run_ >= count) {
            if (mode_ == Mode::declaration) note_encoding();
            mode_ = Mode::text;
            return;
        }
        run_ = c == repeated ? std::min(run_ + 1, count) : 0;
    }
}

// Ends at the '[' of an internal subset. Its declarations are then read as markup of the prolog, and its "]>" as text.
void BoundaryScanner::scan_doctype() {
    while (units_.has(text_, position_)) {
        if (quote_ == 0 && !in_character_ && units_.at(text_, position_) == '<') break;
        const char c = take();
        if (quote_ != 0) {
            if (c == quote_) quote_ = 0;
        } else if (c == '"' || c == '\'') {
            quote_ = c;
        } else if (c == '>' || c == '[') {
            mode_ = Mode::text;
            return;
        }
    }
    if (units_.has(text_, position_)) mode_ = Mode::text;
}

void BoundaryScanner::note_encoding() {
    if (units_.width != 1) return;
    const std::size_t size = std::min(position_, max_declaration_size);
    std::string declaration(text_.substr(position_ - size, size));
    for (char& c : declaration) c = static_cast<char>(c | 0x20);
    const auto names = [&declaration](std::initializer_list<std::string_view> parts) {
        return std::any_of(parts.begin(), parts.end(),
                           [&](std::string_view part) { return declaration.find(part) != std::string::npos; });
    };
    if (names({"utf-8"})) return;
    if (names({"2022"})) {
        multibyte_ = Multibyte::iso_2022;
    } else if (names({"jis", "932", "31j"})) {
        multibyte_ = Multibyte::shift_jis;
    } else if (names({"gbk", "gb18030", "big5", "936", "949", "950"})) {
        multibyte_ = Multibyte::double_byte;
    }
}

}  // namespace bimxml
