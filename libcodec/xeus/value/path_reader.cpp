#include "xeus/value/path_reader.hpp"

namespace bimxml::xeus {
namespace {

constexpr auto least_of_bin = [] {
    std::array<std::uint64_t, signed_bins / 2> table{};
    for (unsigned bin = 0; bin < bin_count; ++bin) table[bin] = least_of(bin);
    return table;
}();

// For each pair of commands, a byte for each argument: its role, its axis times 16, and 32.
constexpr auto role_patterns = [] {
    std::array<std::uint64_t, command_count / 2> table{};
    for (std::size_t kind = 0; kind < table.size(); ++kind) {
        for (std::size_t i = 0; i < path_arguments[kind].size(); ++i) {
            table[kind] |= std::uint64_t{StepContext::roles[kind][i] + (path_arguments[kind][i] == 'y' ? 48U : 32U)}
                           << 8 * i;
        }
    }
    return table;
}();

}  // namespace

inline void PathReader::reserve(std::uint64_t segments, std::uint64_t steps) {
    if (segment_count_ + segments + longest_short_run > segments_.size() || step_count_ + steps > steps_.size())
        grow(segments, steps);
}

void PathReader::grow(std::uint64_t segments, std::uint64_t steps) {
    if (segments > max_path_history - segment_count_ || steps > max_path_history - step_count_) {
        fail_corrupt("a block has too much path data");
    }
    const auto enlarge = [](auto& items, std::size_t size, std::size_t spare) {
        if (size + spare > items.size()) items.resize(std::min(size + size / 2 + 1024, max_path_history) + spare);
    };
    enlarge(segments_, segment_count_ + static_cast<std::size_t>(segments), longest_short_run);
    enlarge(steps_, step_count_ + static_cast<std::size_t>(steps), 0);
}

// The hot loop: it works on copies of the bit reader and the context, so that they stay in registers.
[[gnu::always_inline]] inline void PathReader::read_steps(unsigned command, std::size_t count, StepContext& context) {
    const CodeTable* const codes = in_.codes(tables_.step(0));
    const std::uint64_t pattern = role_patterns[command / 2];
    BitReader bits = in_.bits();
    StepContext recent = context;
    Step* step = steps_.data() + step_count_;
    step_count_ += count;
    std::uint64_t roles = pattern;
    for (const Step* const end = step + count; step != end; ++step) {
        const unsigned role = roles & 15;
        const unsigned axis = roles >> 4 & 1;
        roles >>= 8;
        roles |= pattern & (0 - std::uint64_t{roles == 0});
        const std::uint64_t window = bits.window();
        CodeEntry entry = codes[recent.context(role)].at(window);
        std::uint64_t size = 0;
        if (entry.full_length() <= max_field_width) [[likely]] {
            size = window << entry.length() >> 1 >> (63 - entry.full_length() + entry.length());
            bits.skip(entry.full_length());
        } else {
            in_.bits() = bits;
            entry = {in_.get(tables_.step(recent.context(role))), 0};
            if (entry.symbol() % signed_bins >= 2 * bin_count) fail_corrupt("a number is too long");
            size = in_.bits().get_wide(entry.full_length());
            bits = in_.bits();
        }
        const unsigned symbol = entry.symbol();
        size += least_of_bin[symbol % signed_bins / 2];
        const bool negative = (symbol % 2 != 0) != recent.was_negative(role, axis);
        recent.learn(role, axis, entry.width(), negative);
        const Coordinate sign = 0 - Coordinate{negative};
        *step = {(size ^ sign) - sign, 0};
        if (symbol < signed_bins) continue;
        in_.bits() = bits;
        *step = {size ^ sign, read_tail(symbol / signed_bins)};
        bits = in_.bits();
    }
    in_.bits().skip(bits.position() - in_.bits().position());
    context = recent;
}

[[gnu::always_inline]] inline void PathReader::read_run(unsigned operation, StepContext& context, WayBack& way_back) {
    const unsigned command = operation / 8;
    const bool closes = (operation & 4) != 0;
    std::uint64_t length = operation % 4 + 1;
    if (length > longest_short_run) length += std::min<std::uint64_t>(in_.get_integer(tables_.run()), max_path_history);
    if (closes && !can_close(command)) fail_corrupt("a path segment cannot close");
    const std::size_t count = arguments_of(command).size();
    reserve(length, length * count);
    Segment* added = segments_.data() + segment_count_;
    const auto add = [&](std::size_t i) { added[i] = {static_cast<std::uint32_t>(step_count_ + i * count), command}; };
    for (std::size_t i = 0; i < longest_short_run; ++i) add(i);
    for (std::size_t i = longest_short_run; i < length; ++i) add(i);
    segment_count_ += static_cast<std::size_t>(length);
    read_steps(command, static_cast<std::size_t>(length) * count - (closes ? 2 : 0), context);
    if (!closes) return;
    for (const Step& step : way_back.closing(segments_.data(), steps_.data(), segment_count_ - 1)) {
        steps_[step_count_++] = step;
    }
}

void PathReader::read(const ValueRule& rule, PathState& state) {
    tables_ = {set_tables(rule.table_set)};
    if (const unsigned symbol = in_.get(tables_.scale()); symbol != 0) {
        state.scales = {(symbol - 1) / (max_path_scale + 1), (symbol - 1) % (max_path_scale + 1)};
        if (state.scales[0] > max_path_scale) fail_corrupt("a path's scale is out of range");
    }
    scales_ = state.scales;
    first_segment_ = segment_count_;
    first_step_ = step_count_;
    WayBack way_back(segment_count_);
    CopySource source;
    for (unsigned before = command_count;;) {
        const unsigned operation = in_.get(tables_.operation(before));
        if (operation < path_end) {
            read_run(operation, state.steps, way_back);
            before = operation / 8;
            continue;
        }
        if (operation == path_end) return;
        if (operation >= path_operations) fail_corrupt("a path operation is unknown");
        if (operation != path_resume) {
            const bool backwards = operation == path_copy_backwards;
            const std::uint64_t distance = in_.get_integer(tables_.distance(backwards));
            if (distance >= segment_count_) fail_corrupt("a path copies from before its block");
            source = CopySource::of(backwards, segment_count_, segment_count_ - 1 - static_cast<std::size_t>(distance));
        }
        copy(source,
             std::min<std::uint64_t>(in_.get_integer(tables_.copy_length(source.backwards)), max_path_history) + 1);
        const unsigned last = segments_[segment_count_ - 1].command;
        before = is_close(last) ? command_count + 3 : command_count + (source.backwards ? 2 : 1);
    }
}

std::uint64_t PathReader::read_tail(unsigned digits) {
    if (digits >= long_tail) digits += in_.get(tables_.tail_digits());
    if (digits > max_decimal_scale) fail_corrupt("a number is too long");
    if (digits > longest_dense_tail) return in_.bits().get_wide(tail_width) * 64 + digits;
    const std::uint64_t rank = get_below(in_.bits(), 9 * powers_of_ten[digits - 1]);
    return (rank + rank / 9 + 1) * 64 + digits;
}

// The copy may overlap its source.
void PathReader::copy_forwards(std::size_t from, std::size_t length) {
    const std::size_t first = segments_[from].first;
    const auto shift = static_cast<std::uint32_t>(step_count_ - first);
    Segment* const added = segments_.data() + segment_count_;
    const Segment* const earlier = segments_.data() + from;
    for (std::size_t i = 0; i < length; ++i) added[i] = {earlier[i].first + shift, earlier[i].command};
    // A segment has at most seven steps, so no place has wrapped around.
    const std::size_t count = added[length - 1].first + arguments_of(added[length - 1].command).size() - step_count_;
    segment_count_ += length;
    reserve(0, count);
    Step* const steps = steps_.data() + first;
    for (std::size_t i = 0; i < count; ++i) steps[shift + i] = steps[i];
    step_count_ += count;
}

void PathReader::copy_backwards(std::size_t from, std::size_t length) {
    if (length > from + 1) fail_corrupt("a path copies from before its block");
    const Segment* earlier = segments_.data() + from;
    reserve(0, earlier->first + arguments_of(earlier->command).size() - segments_[from + 1 - length].first);
    Segment* const added = segments_.data() + segment_count_;
    Step* const steps = steps_.data();
    std::size_t next = step_count_;
    for (std::size_t i = 0; i < length; ++i) {
        const Segment segment = *(earlier - i);
        const std::size_t count = arguments_of(segment.command).size();
        if (count == 7) fail_corrupt("a path copies an arc backwards");
        added[i] = {static_cast<std::uint32_t>(next), segment.command};
        if (count == 1) steps[next++] = steps[segment.first].negated();
        for (std::size_t left = count; left >= 2; left -= 2) {
            steps[next++] = steps[segment.first + left - 2].negated();
            steps[next++] = steps[segment.first + left - 1].negated();
        }
    }
    segment_count_ += length;
    step_count_ = next;
}

void PathReader::copy(const CopySource& source, std::uint64_t length) {
    const std::size_t from = source.at(segment_count_);
    if (from >= segment_count_) fail_corrupt("a path copies from outside its block");
    reserve(length, 0);
    if (source.backwards) return copy_backwards(from, static_cast<std::size_t>(length));
    copy_forwards(from, static_cast<std::size_t>(length));
}

}  // namespace bimxml::xeus
