// The look of a value made of numbers and words. Both ends predict the gaps and forms from a style, and only the
// exceptions are sent, as patches. A reader that wants the numbers alone passes over them.
// The numbers and lists here are part of the format (docs/format/xeus.md).
#pragma once

#include "xeus/value/decimal.hpp"
#include "xeus/value/symbols.hpp"

namespace bimxml::xeus {

enum class TokenKind : std::uint8_t {
    end,   // also what comes before the first token
    word,  // a command, a unit, a function's name or its bracket
    number,
    second_number,  // of a pair
    flag,           // of an arc
    repeated_word,  // a command that may be left out
    implied_word,   // a line's command that may be left out after a move
};

enum class PatchKind : std::uint8_t { gap, lasting_gap, form, lasting_form, literal };

struct Patch {
    std::uint64_t token = 0;
    PatchKind kind = PatchKind::gap;
    Form form = 0;  // for an optional word: 1 if it is written
    std::string_view text;
};

// The gaps with a symbol of their own. Those that follow are 2 to 61 spaces, and then any text.
inline constexpr std::array<std::string_view, 4> usual_gaps{"", " ", ",", ", "};
inline constexpr unsigned spelled_gap = 64;
inline constexpr std::string_view many_spaces = "                                                             ";

// Follows the tokens of one value, to tell the context of each gap.
class GapContext {
public:
    static constexpr unsigned count = 20;

    // The context of the gap before this token, which then becomes the last one.
    unsigned next(TokenKind kind, std::string_view text, bool has_point = false, bool has_exponent = false) {
        const unsigned context = before(kind, text.empty() ? '\0' : text.front());
        last_ = kind;
        had_point_ = has_point;
        had_exponent_ = has_exponent;
        return context;
    }

    // Where a style has nothing else, the gap in a context is empty or the separator.
    static bool is_separated(unsigned context, bool tight) {
        return context >= first_between && (!tight || (context - first_between) % 3 == 0);
    }

private:
    static constexpr unsigned first_between = 5;

    unsigned before(TokenKind kind, char first) const {
        if (kind == TokenKind::end) return 0;
        if (last_ == TokenKind::end) return 1;
        if (kind == TokenKind::word) return last_ == TokenKind::word ? 2 : 3;
        if (last_ == TokenKind::word) return 4;
        unsigned place = kind == TokenKind::second_number ? 1 : 0;
        if (last_ == TokenKind::flag) place = kind == TokenKind::flag ? 2 : 3;
        if (had_exponent_) place = 4;
        const unsigned start = first == '.' && had_point_ ? 2 : 0;
        return first_between + 3 * place + (first == '-' ? 1 : start);
    }

    TokenKind last_ = TokenKind::end;
    bool had_point_ = false;
    bool had_exponent_ = false;
};

// What lasting patches have set, for the values of one table set in one block.
struct Style {
    std::array<std::optional<std::string_view>, GapContext::count> gaps;
    std::array<Form, form_classes + 2> forms{};

    std::string_view gap(unsigned context, const ValueRule& rule) const {
        const bool separated = GapContext::is_separated(context, rule.kind == ValueKind::path);
        return gaps[context].value_or(separated ? std::string_view(rule.separator) : "");
    }

    static unsigned class_of_word(TokenKind kind) { return form_classes + (kind == TokenKind::implied_word ? 1 : 0); }
};

// Where a value's patches are counted, among the tables of its set.
constexpr Table patch_count_table(const TableRange& tables) { return tables(0, 0); }

}  // namespace bimxml::xeus
