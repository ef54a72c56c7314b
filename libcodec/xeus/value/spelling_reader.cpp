#include "xeus/value/spelling_reader.hpp"

namespace bimxml::xeus {
namespace {

constexpr std::uint64_t no_token = ~std::uint64_t{0};

std::string_view read_gap(SymbolReader& in) {
    const unsigned symbol = in.get(patch_gap_table);
    if (symbol > spelled_gap) fail_corrupt("a gap between numbers is unknown");
    if (symbol == spelled_gap) return in.get_markup();
    return symbol < usual_gaps.size() ? usual_gaps[symbol] : many_spaces.substr(0, symbol - 2);
}

}  // namespace

void SpellingReader::read_patch() {
    if (patches_left_ == 0) {
        patch_.token = no_token;
        return;
    }
    --patches_left_;
    patch_.token += std::min(in_.get_integer(patch_distance_table), max_patches);
    const unsigned kind = in_.get(patch_kind_table);
    if (kind > static_cast<unsigned>(PatchKind::literal)) fail_corrupt("a spelling patch is unknown");
    patch_.kind = static_cast<PatchKind>(kind);
    if (patch_.kind == PatchKind::literal) {
        patch_.text = in_.get_markup();
    } else if (patch_.kind < PatchKind::form) {
        patch_.text = read_gap(in_);
    } else {
        patch_.form = in_.get(patch_form_table);
        if (patch_.form >= form::end) fail_corrupt("a number's form is unknown");
    }
}

void SpellingReader::start(const ValueRule& rule, Style& style) {
    rule_ = &rule;
    style_ = &style;
    context_ = {};
    token_ = size_ = 0;
    patch_.token = 0;
    patches_left_ = in_.get_integer(patch_count_table(set_tables(rule.table_set)));
    read_patch();
}

// Spends a fraction of what the patches stand for, which is enough to bound the work.
void SpellingReader::pass_over(const ValueRule& rule) {
    patches_left_ = in_.get_integer(patch_count_table(set_tables(rule.table_set)));
    if (patches_left_ > max_patches) fail_corrupt("a value has too many spelling patches");
    while (patches_left_ != 0) {
        patch_.text = {};
        read_patch();
        budget_.spend(patch_.text.size() / 2 + (patches_left_ % 8 == 7 ? 1 : 0));
    }
}

Form SpellingReader::take_form(Form& usual) {
    if (!is_due(PatchKind::form)) return usual;
    const Form form = patch_.form;
    if (patch_.kind == PatchKind::lasting_form) usual = form;
    read_patch();
    return form;
}

void SpellingReader::append(unsigned context, std::string_view text) {
    std::string_view gap = style_->gap(context, *rule_);
    if (is_due(PatchKind::gap)) {
        gap = patch_.text;
        if (patch_.kind == PatchKind::lasting_gap) style_->gaps[context] = gap;
        read_patch();
    }
    const std::size_t more = gap.size() + text.size();
    budget_.spend(more);
    if (size_ + more > text_.size()) text_.resize(size_ + more + size_ / 2 + 256);
    char* out = text_.data() + size_;
    for (const char c : gap) *out++ = c;
    std::copy(text.begin(), text.end(), out);
    size_ += more;
    ++token_;
}

void SpellingReader::number(const Decimal& number, TokenKind kind) {
    if (is_due(PatchKind::literal)) {
        const std::string_view text = patch_.text;
        read_patch();
        return append(context_.next(kind, text), text);
    }
    const Decimal least = reduced(number);
    Spelled spelled;
    spell(least, take_form(style_->forms[form_class(least)]), spelled);
    append(context_.next(kind, spelled.text(), spelled.has_point, spelled.has_exponent), spelled.text());
}

void SpellingReader::word(std::string_view text, TokenKind kind) {
    if (kind < TokenKind::repeated_word) return append(context_.next(kind, text), text);
    if (take_form(style_->forms[Style::class_of_word(kind)]) != 0) {
        return append(context_.next(TokenKind::word, text), text);
    }
    ++token_;
}

std::string_view SpellingReader::finish() {
    word({}, TokenKind::end);
    if (patch_.token != no_token) fail_corrupt("a spelling patch has no place");
    return {text_.data(), size_};
}

}  // namespace bimxml::xeus
