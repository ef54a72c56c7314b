#include "xeus/value/path_parser.hpp"

namespace bimxml::xeus {
namespace {

bool scan_arguments(Scanner& scanner, std::string_view arguments) {
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        const TokenKind kind = argument_kind(arguments, i);
        if (kind != TokenKind::flag) {
            if (!scanner.take_number(kind)) return false;
            continue;
        }
        const bool set = scanner.rest().starts_with('1');
        if (!set && !scanner.rest().starts_with('0')) return false;
        scanner.take(kind, 1, {set ? 1U : 0U, 0, false});
    }
    return true;
}

// Hands out the arguments among the tokens.
class Arguments {
public:
    explicit Arguments(std::span<const Token> tokens) : next_(tokens.data()) {}

    const Decimal& next() {
        while (next_->kind < TokenKind::number || next_->kind > TokenKind::flag) ++next_;
        return next_++->number;
    }

private:
    const Token* next_;
};

struct AxisCounts {
    std::array<std::uint32_t, max_decimal_scale + 1> by_scale{};
    unsigned most_scale = 0;
    unsigned room = max_path_scale;  // the greatest scale at which every number still fits

    void add(const Decimal& number) {
        if (number.digits == 0) return;
        ++by_scale[number.scale];
        most_scale = std::max(most_scale, number.scale);
        room = std::min(room, max_decimal_digits + number.scale - digit_count(number.digits));
    }

    // In tenths of a bit: a zero that fills a step up is wasted, and a tail makes for larger tables.
    std::uint64_t cost(unsigned scale) const {
        std::uint64_t total = 0;
        for (unsigned own = 0; own <= most_scale; ++own) {
            total += std::uint64_t{by_scale[own]} * (own > scale ? 12 + own - scale : 33 * (scale - own));
        }
        return total;
    }

    unsigned best(unsigned usual) const {
        constexpr std::uint64_t cost_of_change = 300;
        unsigned chosen = std::min(usual, room);
        std::uint64_t least = cost(chosen);
        for (unsigned scale = 0; scale <= std::min(room, most_scale); ++scale) {
            if (cost(scale) + cost_of_change >= least) continue;
            least = cost(scale) + cost_of_change;
            chosen = scale;
        }
        return chosen;
    }
};

// The number in units of 10^-scale, and its tail.
Step cut(const Decimal& number, unsigned scale) {
    if (number.scale <= scale) {
        const Step whole{number.digits * powers_of_ten[scale - number.scale], 0};
        return number.negative ? whole.negated() : whole;
    }
    const unsigned count = number.scale - scale;
    const std::uint64_t unit = powers_of_ten[std::min(count, max_digits)];
    const Step parts{number.digits / unit, number.digits % unit * 64 + count};
    return number.negative ? parts.negated() : parts;
}

}  // namespace

bool scan_path(Scanner& scanner, bool has_letters, std::vector<std::uint8_t>& commands) {
    commands.clear();
    for (unsigned before = close_command; !scanner.rest().empty(); before = commands.back()) {
        const std::size_t letter = has_letters ? path_letters.find(scanner.rest().front()) : std::string_view::npos;
        auto command = static_cast<unsigned>(letter);
        if (letter != std::string_view::npos) {
            scanner.take(letter_kind(before, command), 1);
        } else if (!has_letters) {
            command = commands.empty() ? 0 : 4;
        } else {
            if (is_close(before)) return false;
            command = is_move(before) ? before + 4 : before;
            scanner.leave_out(letter_kind(before, command));
        }
        if (!scan_arguments(scanner, arguments_of(command))) return false;
        commands.push_back(static_cast<std::uint8_t>(command));
    }
    return scanner.finish();
}

std::array<unsigned, 2> choose_scales(std::span<const Token> tokens, std::span<const std::uint8_t> commands,
                                      std::array<unsigned, 2> usual) {
    std::array<AxisCounts, 2> counts;
    Arguments numbers(tokens);
    for (const unsigned command : commands) {
        for (const char argument : arguments_of(command)) {
            const Decimal& number = numbers.next();
            if (argument != 'a' && argument != 'f') counts[argument == 'y' ? 1 : 0].add(number);
        }
    }
    return {counts[0].best(usual[0]), counts[1].best(usual[1])};
}

void append_steps(std::span<const Token> tokens, std::span<const std::uint8_t> commands, std::array<unsigned, 2> scales,
                  PathHistory& history) {
    Arguments numbers(tokens);
    std::array<Coordinate, 2> point{};
    std::array<Coordinate, 2> start{};
    for (const unsigned command : commands) {
        history.segments.push_back({static_cast<std::uint32_t>(history.steps.size()), command});
        const std::array<Coordinate, 2> origin = is_relative(command) ? point : std::array<Coordinate, 2>{};
        for (const char argument : arguments_of(command)) {
            const unsigned axis = argument == 'y' ? 1 : 0;
            Step step = cut(numbers.next(), argument == 'a' || argument == 'f' ? 0 : scales[axis]);
            if (argument == 'R') step.delta -= history.steps.back().delta;
            if (argument >= 'x') {
                step.delta += origin[axis] - point[axis];
                point[axis] += step.delta;
            }
            history.steps.push_back(step);
        }
        if (is_move(command)) start = point;
        if (is_close(command)) point = start;
    }
}

}  // namespace bimxml::xeus
