// Turns the tokens of a value into its text.
#pragma once

#include "xeus/value/spelling.hpp"
#include "xeus/value/symbol_reader.hpp"
#include "xml/size_budget.hpp"

namespace bimxml::xeus {

// The most patches of one value, and the longest distance between two.
inline constexpr std::uint64_t max_patches = 1U << 23;

class SpellingReader {
public:
    SpellingReader(SymbolReader& in, SizeBudget& budget) : in_(in), budget_(budget) {}

    // The patches follow the value's numbers, and are read as the tokens come.
    void start(const ValueRule& rule, Style& style);
    void number(const Decimal& number, TokenKind kind = TokenKind::number);
    // Any token but a number and the end.
    void word(std::string_view text, TokenKind kind = TokenKind::word);
    // Valid until the next start().
    std::string_view finish();

    // Reads the patches of a value whose text nobody wants.
    void pass_over(const ValueRule& rule);

private:
    void read_patch();
    // The patch for the current token, if it is of this kind or of the lasting one after it.
    bool is_due(PatchKind kind) const {
        return patch_.token == token_ && (static_cast<unsigned>(patch_.kind) & ~1U) == static_cast<unsigned>(kind);
    }
    Form take_form(Form& usual);
    void append(unsigned context, std::string_view text);

    SymbolReader& in_;
    SizeBudget& budget_;
    const ValueRule* rule_ = nullptr;
    Style* style_ = nullptr;
    GapContext context_;
    Patch patch_;
    std::uint64_t patches_left_ = 0;
    std::uint64_t token_ = 0;
    std::vector<char> text_;
    std::size_t size_ = 0;
};

}  // namespace bimxml::xeus
