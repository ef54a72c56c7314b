#include "xeus/value/spelling_writer.hpp"

namespace bimxml::xeus {
namespace {

// How many tokens ahead the writer looks to tell a change of style from an exception.
constexpr std::size_t horizon = 96;

bool is_number(const Token& token) { return token.kind == TokenKind::number || token.kind == TokenKind::second_number; }

bool gives(const Token& token, Form form) {
    Spelled spelled;
    spell(token.number, form, spelled);
    return spelled.text() == token.text;
}

// How many of the next numbers of this class `form` spells rightly.
std::size_t hits_ahead(std::span<const Token> tokens, std::size_t at, Form form) {
    const unsigned wanted = form_class(tokens[at].number);
    std::size_t hits = 0;
    for (std::size_t i = at + 1; i < std::min(tokens.size(), at + horizon); ++i) {
        if (is_number(tokens[i]) && form_class(tokens[i].number) == wanted && gives(tokens[i], form)) ++hits;
    }
    return hits;
}

unsigned gap_symbol(std::string_view gap) {
    const auto* usual = std::find(usual_gaps.begin(), usual_gaps.end(), gap);
    if (usual != usual_gaps.end()) return static_cast<unsigned>(usual - usual_gaps.begin());
    return many_spaces.starts_with(gap) ? static_cast<unsigned>(gap.size()) + 2 : spelled_gap;
}

}  // namespace

void SpellingWriter::check_number(std::span<const Token> tokens, std::size_t at, Style& style, Spelled& spelled) {
    const Token& token = tokens[at];
    Form& usual = style.forms[form_class(token.number)];
    spell(token.number, usual, spelled);
    if (spelled.text() == token.text) return;
    Patch patch{at, PatchKind::literal, 0, token.text};
    std::size_t most_hits = 0;
    for (const Form form : forms_of(token.text, usual)) {
        if (!gives(token, form)) continue;
        const std::size_t hits = hits_ahead(tokens, at, form);
        if (patch.kind == PatchKind::literal || hits > most_hits) patch = {at, PatchKind::form, form, {}};
        most_hits = std::max(most_hits, hits);
    }
    if (patch.kind == PatchKind::literal) {
        spelled.has_point = spelled.has_exponent = false;
    } else {
        spell(token.number, patch.form, spelled);
        if (most_hits >= hits_ahead(tokens, at, usual)) patch.kind = PatchKind::lasting_form;
    }
    if (patch.kind == PatchKind::lasting_form) usual = patch.form;
    patches_.push_back(patch);
}

void SpellingWriter::check_word(std::span<const Token> tokens, std::size_t at, Style& style) {
    const Token& token = tokens[at];
    Form& usual = style.forms[Style::class_of_word(token.kind)];
    const Form written = token.text.empty() ? 0 : 1;
    if (written == usual) return;
    const auto ahead = tokens.subspan(at + 1, std::min(horizon, tokens.size() - at - 1));
    const auto next = std::find_if(ahead.begin(), ahead.end(), [&](const Token& it) { return it.kind == token.kind; });
    const bool lasts = next == ahead.end() || next->text.empty() == token.text.empty();
    if (lasts) usual = written;
    patches_.push_back({at, lasts ? PatchKind::lasting_form : PatchKind::form, written, {}});
}

void SpellingWriter::check_gaps(std::span<const Token> tokens, const ValueRule& rule, Style& style) {
    for (std::size_t at = 0; at < gaps_.size(); ++at) {
        const Gap& gap = gaps_[at];
        const std::string_view text = tokens[gap.token].gap;
        if (text == style.gap(gap.context, rule)) continue;
        const auto ahead = std::span(gaps_).subspan(at + 1, std::min(horizon, gaps_.size() - at - 1));
        const auto next = std::find_if(ahead.begin(), ahead.end(), [&](Gap it) { return it.context == gap.context; });
        const bool lasts = next == ahead.end() ? text.size() < 3 : tokens[next->token].gap == text;
        if (lasts) style.gaps[gap.context] = text;
        patches_.push_back({gap.token, lasts ? PatchKind::lasting_gap : PatchKind::gap, 0, text});
    }
}

void SpellingWriter::write_patches(SymbolWriter& out) const {
    std::uint64_t last = 0;
    for (const Patch& patch : patches_) {
        out.put_integer(patch_distance_table, patch.token - last);
        last = patch.token;
        out.put(patch_kind_table, static_cast<unsigned>(patch.kind));
        if (patch.kind == PatchKind::form || patch.kind == PatchKind::lasting_form) {
            out.put(patch_form_table, patch.form);
            continue;
        }
        const unsigned symbol = patch.kind == PatchKind::literal ? spelled_gap : gap_symbol(patch.text);
        if (patch.kind != PatchKind::literal) out.put(patch_gap_table, symbol);
        if (symbol == spelled_gap) out.put_markup(patch.text);
    }
}

void SpellingWriter::write(std::span<const Token> tokens, const ValueRule& rule, Style& style, SymbolWriter& out) {
    patches_.clear();
    gaps_.clear();
    GapContext context;
    Spelled spelled;
    for (std::uint32_t at = 0; at < tokens.size(); ++at) {
        const Token& token = tokens[at];
        if (is_number(token)) {
            check_number(tokens, at, style, spelled);
            gaps_.push_back({at, context.next(token.kind, token.text, spelled.has_point, spelled.has_exponent)});
        } else if (token.kind < TokenKind::repeated_word) {
            gaps_.push_back({at, context.next(token.kind, token.text)});
        } else {
            check_word(tokens, at, style);
            if (!token.text.empty()) gaps_.push_back({at, context.next(TokenKind::word, token.text)});
        }
    }
    const auto forms = static_cast<std::ptrdiff_t>(patches_.size());
    check_gaps(tokens, rule, style);
    std::inplace_merge(patches_.begin(), patches_.begin() + forms, patches_.end(),
                       [](const Patch& a, const Patch& b) { return a.token < b.token; });
    out.put_integer(patch_count_table(set_tables(rule.table_set)), patches_.size());
    write_patches(out);
}

}  // namespace bimxml::xeus
