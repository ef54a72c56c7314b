// The white space before a tag. It is nearly always a line break and the indentation that the depth suggests.
#pragma once

#include "values/gap_syntax.hpp"
#include "xml/characters.hpp"

namespace bimxml::bim {

inline constexpr Line unindented = make_line(0, 0);
inline constexpr Line usual_indent_step = 2;

enum class LeadKind : std::uint8_t { none, expected, other };

// Any white space is a head, and perhaps a last line.
struct Lead {
    constexpr Lead() = default;

    explicit Lead(std::string_view text) : head(text), line(line_of(text)) {
        const std::size_t last_break = line != no_line ? 0 : text.rfind('\n');
        if (last_break == std::string_view::npos) return;
        if (last_break != 0) line = line_of(text.substr(last_break));
        if (line != no_line) head = text.substr(0, last_break);
    }

    Line line_or(Line otherwise) const { return line == no_line ? otherwise : line; }

    // Longer ones travel as text.
    bool fits() const { return head.size() <= Gap::max_size; }

    LeadKind kind(Line expected) const {
        if (!head.empty()) return LeadKind::other;
        if (line == no_line) return LeadKind::none;
        return line == expected ? LeadKind::expected : LeadKind::other;
    }

    std::string_view head;
    Line line = no_line;
};

// Codes leads of LeadKind::other, and remembers the last head.
class LeadSyntax {
public:
    void reset() { head_.clear(); }

    // Returns the last line or no_line. A reader's `text` is then the white space, valid until the next call.
    template <class Io>
    [[gnu::noinline]] Line code(Io& io, Line expected, const Lead& lead, std::string_view& text) {
        if (!io.choice(!lead.head.empty())) {
            const Line line = code_line(io, expected, lead.line);
            text = text_of(line);
            return line;
        }
        if (head_.size() == 0 || !io.choice(lead.head == head_.text())) {
            head_.code(io, lead.head);
            if (!is_blank(head_.text())) fail_corrupt("its white space is not blank");
        }
        text = head_.text();
        if (!io.choice(lead.line != no_line)) return no_line;
        const Line line = io.choice(lead.line == expected) ? expected : code_line(io, expected, lead.line);
        const std::string_view last = text_of(line);
        if (!Io::writing) text = {buffer_.data(), std::copy(last.begin(), last.end(), head_.write(buffer_.data()))};
        return line;
    }

private:
    enum class Move : std::uint8_t { pairs_of_spaces, tabs, anywhere };

    // A line that is not the expected one.
    template <class Io>
    static Line code_line(Io& io, Line expected, Line line) {
        const std::int64_t more = std::int64_t{line} - expected;
        const bool by_pairs = tabs_of(line) == tabs_of(expected) && more % 2 == 0;
        const Move given = by_pairs ? Move::pairs_of_spaces : (more % 257 == 0 ? Move::tabs : Move::anywhere);
        const auto move = static_cast<Move>(io.pick_steps(2, static_cast<unsigned>(given)));
        if (move == Move::anywhere) {
            const std::uint32_t tabs = io.pick_early(0, most_tabs + 1, tabs_of(line));
            return make_line(tabs, io.pick_early(2, longest_line, spaces_of(line)));
        }
        const std::int64_t unit = move == Move::tabs ? 257 : 2;
        const std::int64_t count = unzigzag(1 + io.pick_early(1, 256, Io::writing ? zigzag(more / unit) - 1 : 0));
        return static_cast<Line>(expected + count * unit) & line_mask;
    }

    Gap head_;
    std::array<char, Gap::max_size + longest_line> buffer_{};
};

}  // namespace bimxml::bim
