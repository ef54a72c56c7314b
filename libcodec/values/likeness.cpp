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

// Finds the runs of digits from the end, where most changes are.
class RunFinder {
public:
    explicit RunFinder(std::string_view text) : rest_(text) {}

    std::string_view rest() const { return rest_; }

    // Empty when there are no more.
    [[gnu::always_inline]] std::string_view next() {
        const std::size_t end = back_while<false>(rest_.size());
        const std::size_t start = std::max(back_while<true>(end), end - std::min<std::size_t>(end, longest_run));
        const std::string_view run(rest_.data() + start, end - start);
        rest_ = {rest_.data(), start};
        return run;
    }

private:
    // Where the digits, or the other characters, start that end at `at`.
    template <bool digits>
    [[gnu::always_inline]] std::size_t back_while(std::size_t at) const {
        constexpr std::uint64_t ones = 0x0101010101010101;
        for (; at >= 8; at -= 8) {
            const std::uint64_t word = load_le64(&rest_[at - 8]) ^ '0' * ones;
            const std::uint64_t others = ((word & 127 * ones) + 118 * ones) | word;
            const std::uint64_t stops = (digits ? others : ~others) & 128 * ones;
            if (stops != 0) return at - static_cast<unsigned>(std::countl_zero(stops)) / 8;
        }
        while (at > 0 && is_digit(rest_[at - 1]) == digits) --at;
        return at;
    }

    std::string_view rest_;
};

Run run_of(std::string_view digits) {
    Run run{{}, 0, static_cast<unsigned>(digits.size())};
    for (const char digit : digits) run.value = run.value * 10 + static_cast<unsigned>(digit - '0');
    return run;
}

Run take_run(std::string_view& rest) {
    RunFinder runs(rest);
    const std::string_view digits = runs.next();
    Run run = run_of(digits);
    run.after = rest.substr(runs.rest().size() + digits.size());
    rest = runs.rest();
    return run;
}

// Puts `run` in the place of `width` digits of a text, and returns the text's new end.
char* replace_run(char* start, unsigned width, const Run& run, char* end) {
    if (run.width != width) {
        const auto rest = static_cast<std::size_t>(end - start) - width;
        end = static_cast<char*>(std::memmove(start + run.width, start + width, rest)) + rest;
    }
    std::uint64_t value = run.value;
    for (unsigned at = run.width; at > 0; value /= 10) start[--at] = static_cast<char>('0' + value % 10);
    return end;
}

std::int64_t step_between(const Run& old, const Run& run) { return static_cast<std::int64_t>(run.value - old.value); }
unsigned step_order(unsigned width) { return width + 1; }
unsigned afresh_cost(unsigned width) { return (width * 10 + 1) / 3; }

bool is_one_more(const Run& old, const Run& run) {
    return step_between(old, run) == 1 && run.width == std::max(old.width, digit_count(run.value));
}

template <class Io>
void code_run(Io& io, const Run& old, bool one_more, Run& run) {
    const std::int64_t step = step_between(old, run);
    if (one_more) {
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
        code_run(out, old, out.bit(is_one_more(old, run)), run);
        more = out.bit(model != text);
    }
}

// It changes a copy of the model, from the end.
char* read_variant(FieldReader& in, std::string_view model, char* room) {
    if (model.size() > longest_variant) fail_corrupt("a variant is too long");
    char* end = std::copy(model.begin(), model.end(), room);
    RunFinder runs(model);
    for (bool more = true; more;) {
        const std::string_view digits = runs.next();
        if (digits.empty()) fail_corrupt("a variant has more numbers than its model");
        if (!in.bit()) continue;
        char* const start = room + (digits.data() - model.data());
        const bool one_more = in.bit();
        if (one_more && digits.back() != '9') {
            start[digits.size() - 1] = static_cast<char>(digits.back() + 1);
        } else {
            const Run old = run_of(digits);
            Run run;
            code_run(in, old, one_more, run);
            end = replace_run(start, old.width, run, end);
            if (end > room + longest_variant * 2) fail_corrupt("a variant is too long");
        }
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
