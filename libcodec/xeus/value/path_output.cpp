// From the steps of a path to its text or its numbers.
#include "xeus/value/path_reader.hpp"

namespace bimxml::xeus {
namespace {

// What add_up() needs to know of an argument, in one byte.
namespace place {
constexpr unsigned y = 1;
constexpr unsigned absolute = 2;    // counts from the origin
constexpr unsigned goes_on = 4;     // counts from the last argument on its axis
constexpr unsigned other = 8;       // no coordinate; the top two bits tell the radii (0, 1) from the rest
constexpr unsigned ends_move = 16;  // the subpath starts here
constexpr unsigned after_close = 32;
}  // namespace place

// For each command, a byte for each argument.
constexpr auto places = [] {
    std::array<std::uint64_t, command_count> table{};
    for (unsigned command = 0; command < command_count; ++command) {
        const std::string_view arguments = arguments_of(command);
        for (std::size_t i = 0; i < arguments.size(); ++i) {
            const unsigned relative = arguments.find(arguments[i]) < i ? place::goes_on : 0;
            unsigned byte = (arguments[i] == 'y' ? place::y : 0) | (is_relative(command) ? relative : place::absolute);
            if (is_move(command) && i == 1) byte |= place::ends_move;
            table[command] |= std::uint64_t{arguments[i] < 'x' ? place::other | std::min<std::size_t>(i, 2) << 6 : byte}
                              << 8 * i;
        }
    }
    return table;
}();

Decimal joined(Coordinate whole, std::uint64_t tail, unsigned scale) {
    if (tail == 0) return Decimal::scaled(static_cast<std::int64_t>(whole), scale);
    const bool negative = whole >> 63 != 0;
    const auto count = static_cast<unsigned>(tail % 64);
    return {(negative ? ~whole : whole) * powers_of_ten[std::min(count, max_digits)] + tail / 64, scale + count,
            negative};
}

// `index` is 0 and 1 for an arc's radii.
Decimal arc_argument(const Step* step, std::size_t index, unsigned x_scale) {
    return joined(step->delta + (index == 1 ? step[-1].delta : 0), step->tail, index < 2 ? x_scale : 0);
}

// Steps to numbers in one loop without a branch for the command, which would seldom be predicted.
void add_up(const Step* steps, const std::uint8_t* where, std::array<unsigned, 2> scales, std::span<double> values) {
    const std::array units{static_cast<double>(powers_of_ten[scales[0]]),
                           static_cast<double>(powers_of_ten[scales[1]])};
    std::array<Coordinate, 2> point{};
    std::array<Coordinate, 2> start{};
    std::array<Coordinate, 2> last{};
    for (std::size_t i = 0; i < values.size(); ++i) {
        const unsigned flags = where[i];
        const unsigned axis = flags & place::y;
        const Step& step = steps[i];
        if (flags >= place::other) [[unlikely]] {
            if ((flags & place::after_close) != 0) point = {start[0], start[1]};
            if ((flags & place::ends_move) != 0) start = {point[0], point[1] + step.delta};
            if ((flags & place::other) != 0) {
                values[i] = arc_argument(&step, flags >> 6, scales[0]).value();
                continue;
            }
        }
        const auto if_set = [flags](unsigned flag, Coordinate value) {
            return value & (0 - Coordinate{flags / flag % 2});
        };
        const Coordinate whole = step.delta + if_set(place::absolute, point[axis]) + if_set(place::goes_on, last[axis]);
        point[axis] += step.delta;
        last[axis] = whole;
        const bool is_exact = (step.tail | (whole + (1ULL << 53)) >> 54) == 0;
        values[i] = is_exact ? static_cast<double>(static_cast<std::int64_t>(whole)) / units[axis]
                             : joined(whole, step.tail, scales[axis]).value();
    }
}

}  // namespace

void PathReader::spell(bool has_letters, SpellingReader& out) const {
    std::array<Coordinate, 2> point{};
    std::array<Coordinate, 2> start{};
    unsigned before = close_command;
    const Step* step = steps_.data() + first_step_;
    for (const Segment& segment : current()) {
        const unsigned command = segment.command;
        const std::string_view arguments = arguments_of(command);
        const std::array<Coordinate, 2> origin = is_relative(command) ? point : std::array<Coordinate, 2>{};
        if (has_letters) out.word(path_letters.substr(command, 1), letter_kind(before, command));
        for (std::size_t i = 0; i < arguments.size(); ++i, ++step) {
            const TokenKind kind = argument_kind(arguments, i);
            const unsigned axis = arguments[i] == 'y' ? 1 : 0;
            if (arguments[i] >= 'x') {
                out.number(joined((point[axis] += step->delta) - origin[axis], step->tail, scales_[axis]), kind);
            } else if (kind == TokenKind::flag) {
                out.word(step->delta == 0 ? "0" : "1", kind);
            } else {
                out.number(arc_argument(step, i, scales_[0]), kind);
            }
        }
        if (is_move(command)) start = point;
        if (is_close(command)) point = start;
        before = command;
    }
}

Numbers PathReader::numbers(bool has_letters, Arena& arena) {
    const std::span<const Segment> segments = current();
    const std::size_t count = step_count_ - first_step_;
    char* const letters = arena.allocate<char>(segments.size());
    const std::span values(arena.allocate<double>(count), count);
    if (places_.size() < count + 8) places_.resize(count + 8);
    std::uint8_t* const where = places_.data();
    const std::size_t first = first_step_;
    std::uint64_t closed = 0;
    for (std::size_t i = 0; i < segments.size(); ++i) {
        const Segment segment = segments[i];
        letters[i] = path_letters[segment.command];
        store_le64(where + (segment.first - first), places[segment.command] | closed);
        closed = is_close(segment.command) ? place::after_close : 0;
    }
    add_up(steps_.data() + first, where, scales_, values);
    return {values, {letters, has_letters ? segments.size() : 0}};
}

}  // namespace bimxml::xeus
