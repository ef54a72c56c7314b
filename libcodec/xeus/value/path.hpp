// SVG path data as segments of steps: the differences from one point to the next, whether the text is absolute or
// relative. A shape that recurs elsewhere, or a border walked the other way, is a copy of earlier segments.
// The numbers and lists here are part of the format (docs/format/xeus.md).
#pragma once

#include "xeus/value/spelling.hpp"

namespace bimxml::xeus {

// A command's number is its place here, so the odd ones are relative.
inline constexpr std::string_view path_letters = "MmZzLlHhVvTtQqSsCcAa";
inline constexpr unsigned command_count = 20;
inline constexpr unsigned close_command = 2;

// What each argument of a command is: a coordinate, a radius, the angle or a flag.
inline constexpr std::array<std::string_view, command_count / 2> path_arguments{
    "xy", "", "xy", "x", "y", "xy", "xyxy", "xyxy", "xyxyxy", "rRaffxy"};

constexpr std::string_view arguments_of(unsigned command) { return path_arguments[command / 2]; }
constexpr bool is_relative(unsigned command) { return command % 2 != 0; }
constexpr bool is_move(unsigned command) { return command < 2; }
constexpr bool is_close(unsigned command) { return command / 2 == 1; }
constexpr bool can_close(unsigned command) { return command >= 4 && arguments_of(command).size() > 1; }
constexpr bool is_reversible(unsigned command) {
    return std::string_view("LHVQC").find(path_letters[command & ~1U]) != std::string_view::npos;
}

// The kind of token that a command's letter is after the command `before`.
constexpr TokenKind letter_kind(unsigned before, unsigned command) {
    if (is_move(before)) return command == before + 4 ? TokenKind::implied_word : TokenKind::word;
    return command == before && !is_close(command) ? TokenKind::repeated_word : TokenKind::word;
}

constexpr TokenKind argument_kind(std::string_view arguments, std::size_t index) {
    if (arguments[index] == 'f') return TokenKind::flag;
    const bool second = index > 0 && (arguments[index] == 'y' || arguments[index] == 'R');
    return second ? TokenKind::second_number : TokenKind::number;
}

// Sums of steps wrap around, so that hostile ones are harmless.
using Coordinate = std::uint64_t;

// A number is cut after the path's scale. A negative one with a tail is rounded down.
struct Step {
    Coordinate delta = 0;
    std::uint64_t tail = 0;  // the digits that were cut off, times 64, plus their count

    bool operator==(const Step&) const = default;
    Step negated() const { return {~delta + Coordinate{tail == 0}, tail}; }
};

struct Segment {
    std::uint32_t first = 0;  // of its steps
    std::uint32_t command = 0;
};

// The most steps and the most segments in one block.
inline constexpr std::size_t max_path_history = 1U << 21;
inline constexpr unsigned max_path_scale = 16;

// Which step of a segment comes at `index` when the segment is walked backwards.
constexpr std::size_t mirrored(std::size_t index, std::size_t count) {
    return count == 1 ? 0 : count - 2 - (index & ~std::size_t{1}) + index % 2;
}

// Operations. Those below are runs: (command * 2 + whether the last segment returns to the start) * 4 + length.
inline constexpr unsigned longest_short_run = 3;
enum PathOperation : std::uint8_t {
    path_end = command_count * 8,
    path_copy,
    path_copy_backwards,
    path_resume,  // copies on from where the last copy would be by now
    path_operations,
};

// The tables of a path's set.
struct PathTables {
    TableRange tables;

    Table scale() const { return tables(1, 0); }
    Table run() const { return tables(2, 3); }
    Table copy_length(bool backwards) const { return tables(backwards ? 4 : 3, 3); }
    Table distance(bool backwards) const { return tables(backwards ? 6 : 5, 5); }
    Table tail_digits() const { return tables(7, 0); }
    // After a command, or after one of the operations from path_end on.
    Table operation(unsigned before) const { return tables(8 + before, 6); }
    Table step(unsigned context) const { return tables(32 + context, 4); }
};

// A step's symbol is (tail digits, up to 3) * signed_bins + bin * 2 + whether its sign differs from the last.
inline constexpr unsigned long_tail = 3;
// Up to here, a tail is coded among those that do not end in zero.
inline constexpr unsigned longest_dense_tail = 16;
inline constexpr unsigned tail_width = 57;

// Picks the table for a step from its role in the segment and from the size of the steps before it.
class StepContext {
public:
    // For each argument of each command: 0 move, 1 and 2 radii, 3 angle or flag, 4 to 6 line, 7 single coordinate,
    // 8 to 13 curve, 14 and 15 the end of an arc.
    static constexpr std::array<std::array<std::uint8_t, 7>, command_count / 2> roles{{
        {0, 0},
        {},
        {4, 5},
        {7},
        {7},
        {4, 5},
        {8, 9, 12, 13},
        {10, 11, 12, 13},
        {8, 9, 10, 11, 12, 13},
        {2, 1, 3, 3, 3, 14, 15},
    }};

    // These are written without branches, which no processor could predict.
    unsigned context(unsigned role) const {
        return (role + (unsigned{role == 5} & was_zero_)) * 16 + (level_ >> 4 & 15);
    }
    bool was_negative(unsigned role, unsigned axis) const { return (signs_ >> axis & unsigned{role >= 4}) != 0; }

    // `width` is that of the step's size.
    void learn(unsigned role, unsigned axis, unsigned width, bool negative) {
        const unsigned counts = 0 - unsigned{role >= 4};
        const unsigned moves = counts & (0 - unsigned{width != 0});
        was_zero_ ^= (was_zero_ ^ unsigned{width == 0}) & counts;
        level_ ^= (level_ ^ (level_ * 5 + width * 48) / 8) & moves;
        signs_ ^= (signs_ ^ (0 - unsigned{negative})) & (axis + 1) & moves;
    }

private:
    unsigned level_ = 64;  // the recent steps' mean width, in sixteenths of a bit
    unsigned signs_ = 0;
    unsigned was_zero_ = 0;
};

// The way from the start of the current subpath to the end of a given segment.
class WayBack {
public:
    explicit WayBack(std::size_t first_segment) : next_(first_segment) {}

    // The steps that would take the last point of segment `last` to the start. Calls come in order.
    std::array<Step, 2> closing(const Segment* segments, const Step* steps, std::size_t last) {
        Sum sum;
        std::size_t at = last;
        for (; at > next_ && segments[at - 1].command >= 4; --at) add(segments[at - 1], steps, 0, sum);
        sum_ = at == next_ ? Sum{sum_.x + sum.x, sum_.y + sum.y} : sum;
        next_ = last;
        sum = sum_;
        add(segments[last], steps, 2, sum);
        return {Step{0 - sum.x, 0}, Step{0 - sum.y, 0}};
    }

private:
    struct Sum {
        Coordinate x = 0;
        Coordinate y = 0;
    };

    // Adds the segment's coordinates, but for the last `left_out`.
    static void add(const Segment& segment, const Step* steps, std::size_t left_out, Sum& sum) {
        const std::string_view arguments = arguments_of(segment.command);
        steps += segment.first;
        if (arguments.size() == 1) {
            sum.x += arguments[0] == 'x' ? steps[0].delta : 0;
            sum.y += arguments[0] == 'y' ? steps[0].delta : 0;
        }
        for (std::size_t i = arguments.size() == 7 ? 5 : 0; i + 2 + left_out <= arguments.size(); i += 2) {
            sum.x += steps[i].delta;
            sum.y += steps[i + 1].delta;
        }
    }

    std::size_t next_;
    Sum sum_;
};

// Where a copy reads, for any position at which it may be written.
struct CopySource {
    bool backwards = false;
    std::size_t anchor = 0;  // position - source, or backwards position + source

    static CopySource of(bool backwards, std::size_t position, std::size_t source) {
        return {backwards, backwards ? position + source : position - source};
    }
    // Not below `position` if there is none.
    std::size_t at(std::size_t position) const { return backwards ? anchor - position : position - anchor; }
};

// What carries over from one path of a table set to the next in a block.
struct PathState {
    std::array<unsigned, 2> scales{};
    StepContext steps;
};

}  // namespace bimxml::xeus
