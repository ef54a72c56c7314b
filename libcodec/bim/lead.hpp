// The white space before a tag. It is nearly always a line break and the indentation that the depth suggests.
#pragma once

#include "values/gap_syntax.hpp"

namespace bimxml::bim {

// Tabs in the upper half and then spaces in the lower, up to 255 of each. Adding two adds both parts.
using Indent = std::uint32_t;
inline constexpr Indent indent_mask = 0x00FF00FF;
inline constexpr Indent no_line = 0xFFFFFFFF;
inline constexpr Indent usual_indent_step = 2;

enum class LeadKind : std::uint8_t { none, expected, other };

// Any white space is a head, and perhaps a last line: a line break and an indent.
struct Lead {
    explicit Lead(std::string_view text = {}) : head(text) {
        const std::size_t last_break = text.rfind('\n');
        if (last_break == std::string_view::npos) return;
        const std::string_view line = text.substr(last_break + 1);
        const std::size_t tabs = std::min(line.find_first_not_of('\t'), line.size());
        if (tabs > 255 || line.size() - tabs > 255 || line.find_first_not_of(' ', tabs) != std::string_view::npos)
            return;
        head = text.substr(0, last_break);
        indent = static_cast<Indent>(tabs << 16 | (line.size() - tabs));
    }

    Indent indent_or(Indent otherwise) const { return indent == no_line ? otherwise : indent; }

    // Longer ones travel as text.
    bool fits() const { return head.size() <= Gap::max_size; }

    LeadKind kind(Indent expected) const {
        if (!head.empty()) return LeadKind::other;
        if (indent == no_line) return LeadKind::none;
        return indent == expected ? LeadKind::expected : LeadKind::other;
    }

    std::string_view head;
    Indent indent = no_line;
};

struct LeadOdds {
    Odds has_head{45};
    Odds same_head{60};
    Odds has_line{90};
    std::array<Odds, 2> same_indent{Odds(3), Odds(85)};  // without and with a head
    Odds same_tabs{65};
    Odds same_spaces{70};
    Odds in_pairs{75};
    GapOdds gaps{{Odds(95), Odds(45)}, {Odds(65), Odds(40), Odds(15), Odds(90)}};
};

// Spells leads out, and remembers the last head.
class LeadText {
public:
    void reset() { head_.size = 0; }

    // Valid until the next call.
    std::string_view line(Indent indent) {
        if (indent < 256) return {spaces.data(), indent + 1};
        if ((indent & 255) == 0) return {tabs.data(), (indent >> 16) + 1};
        return {buffer_.data(), write_line(buffer_.data(), indent)};
    }

    // Codes a lead of LeadKind::other, and returns its indent or no_line. The reader's `text` is then its white space.
    template <class Io>
    Indent code(Io& io, LeadOdds& odds, Indent expected, const Lead& lead, std::string_view& text) {
        const bool has_head = io.flag(odds.has_head, !lead.head.empty());
        if (has_head && (head_.size == 0 || !io.flag(odds.same_head, lead.head == head_.text()))) {
            head_.assign(lead.head);
            code_gap(io, odds.gaps, head_);
            if (head_.text().find_first_not_of(" \n\t\r") != std::string_view::npos)
                fail_corrupt("its white space is not blank");
        }
        char* out = has_head ? head_.write(buffer_.data()) : buffer_.data();
        Indent indent = no_line;
        if (!has_head || io.flag(odds.has_line, lead.indent != no_line)) {
            const Indent given = lead.indent;
            indent = io.flag(odds.same_indent[has_head], given == expected) ? expected
                                                                            : code_indent(io, odds, expected, given);
            if (!Io::writing) out = write_line(out, indent);
        }
        text = {buffer_.data(), out};
        return indent;
    }

private:
    using Line = std::array<char, 288>;

    static constexpr Line line_of(char c) {
        Line line{};
        line.fill(c);
        line[0] = '\n';
        return line;
    }

    static const Line spaces;
    static const Line tabs;

    static char* write_line(char* out, Indent indent) {
        *out++ = '\n';
        return std::fill_n(std::fill_n(out, indent >> 16, '\t'), indent & 255, ' ');
    }

    template <class Io>
    static Indent code_indent(Io& io, LeadOdds& odds, Indent expected, Indent given) {
        std::int64_t more_tabs = std::int64_t{given >> 16} - (expected >> 16);
        std::int64_t more_spaces = std::int64_t{given & 255} - (expected & 255);
        const bool same_tabs = io.flag(odds.same_tabs, more_tabs == 0);
        more_tabs = same_tabs ? 0 : unzigzag(io.golomb(1, zigzag(more_tabs) - 1) + 1);
        if (same_tabs || !io.flag(odds.same_spaces, more_spaces == 0)) {
            const int unit = io.flag(odds.in_pairs, more_spaces % 2 == 0) ? 2 : 1;
            more_spaces = unit * unzigzag(1 + code_bounded(io, 1, 510, zigzag(more_spaces / unit) - 1));
        } else {
            more_spaces = 0;
        }
        return (((expected >> 16) + static_cast<Indent>(more_tabs)) & 255) << 16 |
               ((expected + static_cast<Indent>(more_spaces)) & 255);
    }

    Gap head_;
    std::array<char, 800> buffer_{};
};

inline constexpr LeadText::Line LeadText::spaces = line_of(' ');
inline constexpr LeadText::Line LeadText::tabs = line_of('\t');

}  // namespace bimxml::bim
