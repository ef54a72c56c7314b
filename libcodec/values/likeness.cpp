#include "values/likeness.hpp"

#include "bits/utf8.hpp"
#include "values/number.hpp"
#include "xml/characters.hpp"

namespace bimxml {
namespace {

constexpr unsigned longest_run = 16;

// A run of digits and the text after it. The last that is taken from a string has no digits.
struct Run {
    std::string_view after;
    std::uint64_t value = 0;
    unsigned width = 0;
};

// From the end, where most changes are.
[[gnu::always_inline]] inline Run take_run(std::string_view& rest) {
    std::size_t at = rest.size();
    while (at > 0 && !is_digit(rest[at - 1])) --at;
    Run run{rest.substr(at)};
    for (; at > 0 && is_digit(rest[at - 1]) && run.width < longest_run; --at, ++run.width) {
        run.value += powers_of_ten[run.width] * static_cast<unsigned>(rest[at - 1] - '0');
    }
    rest = {rest.data(), at};
    return run;
}

void overwrite_digits(char* out, std::uint64_t value, unsigned count) {
    for (; count > 0; value /= 10) out[--count] = static_cast<char>('0' + value % 10);
}

std::int64_t step_between(const Run& old, const Run& run) { return static_cast<std::int64_t>(run.value - old.value); }
unsigned step_order(unsigned width) { return width + 1; }
unsigned afresh_cost(unsigned width) { return (width * 10 + 1) / 3; }

template <class Io>
void code_run(Io& io, const Run& old, Run& run) {
    const std::int64_t step = step_between(old, run);
    if (io.bit(step == 1 && run.width == std::max(old.width, digit_count(run.value)))) {
        run.value = old.value + 1;
        run.width = std::max(old.width, digit_count(run.value));
        return;
    }
    const bool same_width = io.bit(run.width == old.width);
    run.width = same_width ? old.width : 1 + code_bounded(io, 1, longest_run - 1, run.width - 1);
    const unsigned order = step_order(run.width);
    if (same_width && run.width > 2 && io.bit(golomb_size(zigzag(step), order) < afresh_cost(run.width))) {
        run.value = old.value + static_cast<std::uint64_t>(code_signed(io, order, step));
    } else {
        run.value = io.below(powers_of_ten[run.width], run.value);
    }
}

}  // namespace

std::optional<unsigned> variant_cost(std::string_view model, std::string_view text) {
    if (model.empty() || text.empty() || std::max(model.size(), text.size()) > longest_variant) return std::nullopt;
    if (model == text || (model[0] != text[0] && !is_digit(text[0]))) return std::nullopt;
    for (unsigned cost = 0;;) {
        const Run old = take_run(model);
        const Run run = take_run(text);
        if (old.after != run.after || (old.width == 0) != (run.width == 0)) return std::nullopt;
        if (run.width == 0) return cost;
        if (old.value == run.value && old.width == run.width) continue;
        const std::int64_t step = step_between(old, run);
        cost += step == 1 ? 3 : 3 + std::min(afresh_cost(run.width), golomb_size(zigzag(step), step_order(run.width)));
        cost += old.width == run.width ? 0 : 5;
    }
}

// For each run: whether it changes, and if so how and whether it is the last that does.
void write_variant(FieldWriter& out, std::string_view model, std::string_view text) {
    for (bool more = true; more;) {
        const Run old = take_run(model);
        Run run = take_run(text);
        if (!out.bit(old.value != run.value || old.width != run.width)) continue;
        code_run(out, old, run);
        more = out.bit(model != text);
    }
}

// It changes a copy of the model, from the end.
char* read_variant(FieldReader& in, std::string_view model, char* room) {
    if (model.size() > longest_variant) fail_corrupt("a variant is too long");
    char* end = std::copy(model.begin(), model.end(), room);
    for (bool more = true; more;) {
        const Run old = take_run(model);
        if (old.width == 0) fail_corrupt("a variant has more numbers than its model");
        if (!in.bit()) continue;
        Run run;
        code_run(in, old, run);
        char* const start = room + model.size();
        if (run.width != old.width) {
            const auto rest = static_cast<std::size_t>(end - start) - old.width;
            end = static_cast<char*>(std::memmove(start + run.width, start + old.width, rest)) + rest;
            if (end > room + longest_variant * 2) fail_corrupt("a variant is too long");
        }
        overwrite_digits(start, run.value, run.width);
        more = in.bit();
    }
    return end;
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

void write_edit(FieldWriter& out, TextLane& lane, std::string_view model, std::string_view text) {
    const Kept kept = kept_of(model, text);
    out.below(model.size() + 1, model.size() - kept.start);
    if (out.bit(kept.end != 0)) out.below(model.size() - kept.start, kept.end - 1);
    out.text(lane, text.substr(kept.start, text.size() - kept.size()));
}

std::string_view read_edit(FieldReader& in, TextLane& lane, std::string_view model, Arena& arena) {
    Kept kept;
    kept.start = model.size() - in.below(model.size() + 1, kept.start);
    if (in.bit()) kept.end = 1 + in.below(model.size() - kept.start, kept.end);
    const std::string_view middle = in.text(lane);
    const std::size_t size = kept.size() + middle.size();
    if (size > max_typed_size) fail_corrupt("a typed value is too long");
    char* const start = arena.allocate<char>(size);
    char* const end = std::copy(middle.begin(), middle.end(), std::copy_n(model.begin(), kept.start, start));
    if (kept.end != 0) std::copy_n(model.end() - kept.end, kept.end, end);
    return {start, size};
}

}  // namespace bimxml
