#include "xeus/value/path_writer.hpp"

namespace bimxml::xeus {
namespace {

unsigned search_depth(Level level) {
    if (level == Level::fast) return 2;
    return level == Level::normal ? 24 : 256;
}

}  // namespace

PathWriter::PathWriter(SymbolWriter& out, Level level) : out_(out), matcher_(history_, search_depth(level)) {}

void PathWriter::clear() {
    history_.segments.clear();
    history_.steps.clear();
    matcher_.clear();
}

bool PathWriter::scan(Scanner& scanner, const ValueRule& rule) {
    if (!scan_path(scanner, rule.kind == ValueKind::path, commands_)) return false;
    return std::max(history_.steps.size(), history_.segments.size()) + scanner.tokens().size() <= max_path_history;
}

void PathWriter::write(const Scanner& scanner, const ValueRule& rule, PathState& state) {
    const std::size_t first = history_.segments.size();
    Progress progress{{set_tables(rule.table_set)}, state.steps, WayBack(first), command_count, {}};
    const std::array<unsigned, 2> scales = choose_scales(scanner.tokens(), commands_, state.scales);
    out_.put(progress.tables.scale(), scales == state.scales ? 0 : 1 + scales[0] * (max_path_scale + 1) + scales[1]);
    state.scales = scales;
    append_steps(scanner.tokens(), commands_, scales, history_);
    if (out_.is_plain()) {
        write_runs(first, history_.segments.size(), progress);
    } else {
        matcher_.extend();
        write_segments(first, progress);
    }
    out_.put(progress.tables.operation(progress.before), path_end);
}

// A copy waits for one segment if a better one starts there.
void PathWriter::write_segments(std::size_t first, Progress& progress) {
    std::size_t position = first;
    PathMatcher::Match match = matcher_.find(position, progress.source);
    while (position < history_.segments.size()) {
        const PathMatcher::Match next = matcher_.find(position + 1, progress.source);
        if (match.length == 0 || next.gain > match.gain) {
            match = next;
            ++position;
            continue;
        }
        write_runs(first, position, progress);
        write_copy(position, match, progress);
        first = position += match.length;
        match = matcher_.find(position, progress.source);
    }
    write_runs(first, position, progress);
}

void PathWriter::write_copy(std::size_t position, const PathMatcher::Match& match, Progress& progress) {
    const bool backwards = match.source.backwards;
    const unsigned fresh = backwards ? path_copy_backwards : path_copy;
    out_.put(progress.tables.operation(progress.before), match.resumes ? unsigned{path_resume} : fresh);
    if (!match.resumes) out_.put_integer(progress.tables.distance(backwards), position - match.source.at(position) - 1);
    out_.put_integer(progress.tables.copy_length(backwards), match.length - 1);
    progress.source = match.source;
    const unsigned last = history_.segments[position + match.length - 1].command;
    progress.before = is_close(last) ? command_count + 3 : command_count + (backwards ? 2 : 1);
}

bool PathWriter::returns_to_start(std::size_t position, Progress& progress) const {
    const Segment& segment = history_.segments[position];
    if (!can_close(segment.command)) return false;
    const Step* last = &history_.steps[segment.first + arguments_of(segment.command).size() - 2];
    const std::array<Step, 2> back =
        progress.way_back.closing(history_.segments.data(), history_.steps.data(), position);
    return last[0] == back[0] && last[1] == back[1];
}

void PathWriter::write_runs(std::size_t first, std::size_t end, Progress& progress) {
    while (first < end) {
        const unsigned command = history_.segments[first].command;
        std::size_t length = 1;
        while (first + length < end && history_.segments[first + length].command == command) ++length;
        const bool closes = returns_to_start(first + length - 1, progress);
        const auto size = static_cast<unsigned>(std::min<std::size_t>(length - 1, longest_short_run));
        out_.put(progress.tables.operation(progress.before), command * 8 + (closes ? 4 : 0) + size);
        if (size == longest_short_run) out_.put_integer(progress.tables.run(), length - 1 - longest_short_run);
        const std::string_view arguments = arguments_of(command);
        const Step* steps = history_.steps.data() + history_.segments[first].first;
        for (std::size_t i = 0; i < length * arguments.size() - (closes ? 2 : 0); ++i) {
            const std::size_t index = i % arguments.size();
            write_step(steps[i], StepContext::roles[command / 2][index], arguments[index] == 'y' ? 1 : 0, progress);
        }
        progress.before = command;
        first += length;
    }
}

void PathWriter::write_step(const Step& step, unsigned role, unsigned axis, Progress& progress) {
    const bool negative = step.delta >> 63 != 0;
    const std::uint64_t size = negative ? step.negated().delta : step.delta;
    const unsigned bin = bin_of(size);
    const auto digits = static_cast<unsigned>(step.tail % 64);
    const bool turns = step != Step{} && negative != progress.context.was_negative(role, axis);
    out_.put(progress.tables.step(progress.context.context(role)),
             std::min(digits, long_tail) * signed_bins + bin * 2 + (turns ? 1 : 0));
    out_.put_bits(size - least_of(bin), raw_bits_of(bin));
    progress.context.learn(role, axis, width_of(size), negative);
    if (digits == 0) return;
    const std::uint64_t tail = step.tail / 64;
    if (digits >= long_tail) out_.put(progress.tables.tail_digits(), digits - long_tail);
    if (digits > longest_dense_tail) return out_.put_bits(tail, tail_width);
    out_.put_below(9 * powers_of_ten[digits - 1], tail - tail / 10 - 1);
}

}  // namespace bimxml::xeus
