#include "values/likeness.hpp"

#include "values/number.hpp"
#include "xml/characters.hpp"

namespace bimxml {
namespace {

constexpr unsigned longest_run = 16;
constexpr std::size_t longest_variant = 512;

// The text before a run of digits, and the run. The last of a string has no digits.
struct Run {
    std::string_view before;
    std::uint64_t value = 0;
    unsigned width = 0;
};

Run take_run(std::string_view& rest) {
    std::size_t at = 0;
    while (at < rest.size() && !is_digit(rest[at])) ++at;
    Run run{rest.substr(0, at)};
    for (; at < rest.size() && is_digit(rest[at]) && run.width < longest_run; ++at, ++run.width) {
        run.value = run.value * 10 + static_cast<unsigned>(rest[at] - '0');
    }
    rest.remove_prefix(at);
    return run;
}

std::int64_t step_between(const Run& old, const Run& run) { return static_cast<std::int64_t>(run.value - old.value); }
unsigned step_order(unsigned width) { return width + 1; }
unsigned afresh_cost(unsigned width) { return (width * 10 + 1) / 3; }

template <class Io>
void code_run(Io& io, VariantOdds& odds, bool last, const Run& old, Run& run) {
    const std::int64_t step = step_between(old, run);
    if (io.flag(odds.is_next[last], step == 1 && run.width == std::max(old.width, digit_count(run.value)))) {
        run.value = old.value + 1;
        run.width = std::max(old.width, digit_count(run.value));
        return;
    }
    const bool same_width = io.flag(odds.same_width, run.width == old.width);
    run.width = same_width ? old.width : 1 + code_bounded(io, 1, longest_run - 1, run.width - 1);
    const unsigned order = step_order(run.width);
    if (same_width && run.width > 2 &&
        io.flag(odds.is_step, golomb_size(zigzag(step), order) < afresh_cost(run.width))) {
        run.value = old.value + static_cast<std::uint64_t>(code_signed(io, order, step));
    } else {
        run.value = io.below(powers_of_ten[run.width], run.value);
    }
}

bool continues_character(char c) { return (c & 0xC0) == 0x80; }

// Where the digits of `model` end.
std::size_t digits_end(std::string_view model) {
    std::size_t end = model.size();
    while (end > 0 && !is_digit(model[end - 1])) --end;
    return end;
}

}  // namespace

std::optional<unsigned> variant_cost(std::string_view model, std::string_view text) {
    if (model.empty() || text.empty() || std::max(model.size(), text.size()) > longest_variant) return std::nullopt;
    if (model[0] != text[0] && !is_digit(text[0])) return std::nullopt;
    for (unsigned cost = 0;;) {
        const Run old = take_run(model);
        const Run run = take_run(text);
        if (old.before != run.before || (old.width == 0) != (run.width == 0)) return std::nullopt;
        if (run.width == 0) return cost;
        if (old.value == run.value && old.width == run.width) continue;
        const std::int64_t step = step_between(old, run);
        cost += step == 1 ? 3 : 3 + std::min(afresh_cost(run.width), golomb_size(zigzag(step), step_order(run.width)));
        cost += old.width == run.width ? 0 : 5;
    }
}

void write_variant(FieldWriter& out, VariantOdds& odds, std::string_view model, std::string_view text) {
    model = model.substr(0, digits_end(model));
    for (bool changed = false; !model.empty();) {
        const Run old = take_run(model);
        Run run = take_run(text);
        changed = out.flag(odds.changed[model.empty() ? 2 : unsigned{changed}],
                           old.value != run.value || old.width != run.width);
        if (changed) code_run(out, odds, model.empty(), old, run);
    }
}

std::string_view read_variant(FieldReader& in, VariantOdds& odds, std::string_view model, Scratch& scratch) {
    if (model.size() > longest_variant) fail_corrupt("a variant is too long");
    const char* const end = model.data() + model.size();
    const char* copied = model.data();
    char* out = scratch.begin();
    model = model.substr(0, digits_end(model));
    for (bool changed = false; !model.empty();) {
        const Run old = take_run(model);
        changed = in.flag(odds.changed[model.empty() ? 2 : unsigned{changed}]);
        if (!changed) continue;
        Run run;
        code_run(in, odds, model.empty(), old, run);
        out = write_digits(std::copy(copied, model.data() - old.width, out), run.value, run.width);
        copied = model.data();
    }
    return scratch.up_to(std::copy(copied, end, out));
}

Kept kept_of(std::string_view model, std::string_view text) {
    constexpr std::size_t shortest_end = 3;
    const std::size_t most = std::min(model.size(), text.size());
    Kept kept;
    while (kept.start < most && model[kept.start] == text[kept.start]) ++kept.start;
    while (kept.start > 0 && kept.start < text.size() && continues_character(text[kept.start])) --kept.start;
    while (kept.size() < most && model[model.size() - 1 - kept.end] == text[text.size() - 1 - kept.end]) ++kept.end;
    while (kept.end > 0 && continues_character(text[text.size() - kept.end])) --kept.end;
    if (kept.end < shortest_end) kept.end = 0;
    return kept;
}

void write_edit(FieldWriter& out, EditOdds& odds, TextLane& lane, std::string_view model, std::string_view text) {
    const Kept kept = kept_of(model, text);
    out.below(model.size() + 1, model.size() - kept.start);
    if (out.flag(odds.keeps_end, kept.end != 0)) out.below(model.size() - kept.start, kept.end - 1);
    out.text(lane, text.substr(kept.start, text.size() - kept.size()));
}

std::string_view read_edit(FieldReader& in, EditOdds& odds, TextLane& lane, std::string_view model, Scratch& scratch) {
    Kept kept;
    kept.start = model.size() - in.below(model.size() + 1, kept.start);
    if (in.flag(odds.keeps_end)) kept.end = 1 + in.below(model.size() - kept.start, kept.end);
    char* out = scratch.append(scratch.begin(), model.substr(0, kept.start));
    out = scratch.append(out, in.text(lane));
    return scratch.up_to(scratch.append(out, model.substr(model.size() - kept.end)));
}

}  // namespace bimxml
