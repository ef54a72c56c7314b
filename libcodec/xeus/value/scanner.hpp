// Cuts a value into tokens and the gaps between them.
#pragma once

#include "xeus/value/spelling.hpp"
#include "xml/characters.hpp"

namespace bimxml::xeus {

struct Token {
    TokenKind kind = TokenKind::end;
    std::string_view gap;
    std::string_view text;  // empty for an optional word that is left out
    Decimal number;
};

// Keep one for many values: it reuses its list.
class Scanner {
public:
    void start(std::string_view text, std::string_view separator = {}) {
        tokens_.clear();
        text_ = text;
        separator_ = separator;
        gap_start_ = at_ = 0;
        skip_spaces();
    }

    // What follows the current gap.
    std::string_view rest() const { return text_.substr(at_); }
    std::span<const Token> tokens() const { return tokens_; }

    // Takes the next `size` bytes as a token.
    void take(TokenKind kind, std::size_t size, const Decimal& number = {}) {
        tokens_.push_back({kind, text_.substr(gap_start_, at_ - gap_start_), text_.substr(at_, size), number});
        gap_start_ = at_ += size;
        skip_spaces();
        const std::size_t mark = !separator_.empty() && rest().starts_with(separator_) ? separator_.size()
                                 : rest().starts_with(',')                             ? 1
                                                                                       : 0;
        if (mark == 0 || is_blank(rest().substr(mark))) return;
        at_ += mark;
        skip_spaces();
    }

    // Notes an optional word that is not there.
    void leave_out(TokenKind kind) { tokens_.push_back({kind, {}, {}, {}}); }

    bool take_number(TokenKind kind = TokenKind::number) {
        Decimal number;
        const std::size_t size = parse_decimal(rest(), number);
        if (size != 0) take(kind, size, number);
        return size != 0;
    }

    bool take_word(std::string_view word) {
        const bool found = rest().starts_with(word);
        if (found) take(TokenKind::word, word.size());
        return found;
    }

    // False if more than a gap is left.
    bool finish() {
        if (!rest().empty()) return false;
        take(TokenKind::end, 0);
        return true;
    }

private:
    void skip_spaces() {
        while (at_ < text_.size() && is_space(text_[at_])) ++at_;
    }

    std::vector<Token> tokens_;
    std::string_view text_;
    std::string_view separator_;
    std::size_t gap_start_ = 0;
    std::size_t at_ = 0;
};

}  // namespace bimxml::xeus
