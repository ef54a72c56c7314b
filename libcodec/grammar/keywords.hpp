// An Aho-Corasick automaton over the bytes of pieces.
#pragma once

#include <array>

#include "bimxml/base.hpp"

namespace bimxml::grammar {

// A state is the offset of its row in one table, and 0 is the start. An entry is the next state, times four, plus
// flags.
class Keywords {
public:
    using State = std::uint32_t;

    static constexpr std::uint32_t completes = 1;  // the byte ends a keyword
    static constexpr std::uint32_t carries = 2;    // the byte leads elsewhere than it would from the start
    static constexpr unsigned state_shift = 2;
    // A column that no byte has, and in which every entry carries.
    static constexpr std::uint8_t stop_column = 0;

    // Throws Error (usage) if there is no keyword, or one is not UTF-8. An empty keyword is in every piece.
    Keywords(std::span<const std::string> keywords, bool ignore_case);

    std::uint8_t column(std::uint8_t byte) const { return columns_[byte]; }
    const std::uint32_t* table() const { return table_.data(); }

    // Goes on through more of a text node. Returns whether a keyword ends there, and then stops early.
    bool feed(State& state, std::string_view text) const;
    bool occur_in(std::string_view text) const;
    // Whether white space alone can match.
    bool match_blanks() const { return match_blanks_; }

private:
    void assign_columns(std::span<const std::string> keywords, bool ignore_case);
    State add_state();
    void add_keyword(std::string_view keyword);
    void link_failures();
    void add_piece_rules();

    std::array<std::uint8_t, 256> columns_{};
    std::uint32_t width_ = 0;
    std::vector<std::uint32_t> table_;
    bool match_all_ = false;
    bool match_blanks_ = false;
};

}  // namespace bimxml::grammar
