#include "xeus/value/path_reader.hpp"

namespace bimxml::xeus {
namespace {

struct Bin {
    std::uint64_t least = 0;
    std::uint32_t raw_bits = 0;
    std::uint32_t width = 0;
};

constexpr auto bins = [] {
    std::array<Bin, bin_count> table{};
    for (unsigned bin = 0; bin < bin_count; ++bin) table[bin] = {least_of(bin), raw_bits_of(bin), width_of(least_of(bin))};
    return table;
}();

Decimal joined(Coordinate whole, std::uint64_t tail, unsigned scale) {
    if (tail == 0) return Decimal::scaled(static_cast<std::int64_t>(whole), scale);
    const bool negative = whole >> 63 != 0;
    const auto count = static_cast<unsigned>(tail % 64);
    return {(negative ? ~whole : whole) * powers_of_ten[std::min(count, max_digits)] + tail / 64, scale + count, negative};
}

struct TextOutput {
    SpellingReader& out;
    bool has_letters;
    unsigned before = 2;

    void command(unsigned command) {
        if (has_letters) out.word(path_letters.substr(command, 1), letter_kind(before, command));
        before = command;
    }

    void number(const Decimal& number, TokenKind kind) {
        if (kind == TokenKind::flag) return out.word(number.digits == 0 ? "0" : "1", kind);
        out.number(number, kind);
    }
};

struct NumberOutput {
    char* commands;
    double* values;

    void command(unsigned command) { *commands++ = path_letters[command]; }
    void number(const Decimal& number, TokenKind /*kind*/) { *values++ = number.value(); }
};

}  // namespace

void PathReader::reserve(std::uint64_t segments, std::uint64_t steps) {
    if (segments > max_path_history - segment_count_ || steps > max_path_history - step_count_) {
        fail_corrupt("a block has too much path data");
    }
    const auto grow = [](auto& items, std::size_t size) {
        if (size > items.size()) items.resize(std::min(size + size / 2 + 1024, max_path_history));
    };
    grow(segments_, segment_count_ + static_cast<std::size_t>(segments));
    grow(steps_, step_count_ + static_cast<std::size_t>(steps));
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
        copy(source, std::min<std::uint64_t>(in_.get_integer(tables_.copy_length(source.backwards)), max_path_history) + 1);
        const unsigned last = segments_[segment_count_ - 1].command;
        before = is_close(last) ? command_count + 3 : command_count + (source.backwards ? 2 : 1);
    }
}

void PathReader::read_run(unsigned operation, StepContext& context, WayBack& way_back) {
    const unsigned command = operation / 8;
    const bool closes = (operation & 4) != 0;
    std::uint64_t length = operation % 4 + 1;
    if (length > longest_short_run) length += std::min<std::uint64_t>(in_.get_integer(tables_.run()), max_path_history);
    if (closes && !can_close(command)) fail_corrupt("a path segment cannot close");
    const std::size_t count = arguments_of(command).size();
    reserve(length, length * count);
    for (std::size_t i = 0; i < length; ++i) {
        segments_[segment_count_++] = {static_cast<std::uint32_t>(step_count_ + i * count), command};
    }
    read_steps(command, static_cast<std::size_t>(length) * count - (closes ? 2 : 0), context);
    if (!closes) return;
    for (const Step& step : way_back.closing(segments_.data(), steps_.data(), segment_count_ - 1)) {
        steps_[step_count_++] = step;
    }
}

// The hot loop: it works on copies of the bit reader and the context, so that they stay in registers.
void PathReader::read_steps(unsigned command, std::size_t count, StepContext& context) {
    const std::string_view arguments = arguments_of(command);
    const std::array<std::uint8_t, 7>& roles = StepContext::roles[command / 2];
    const PathTables tables = tables_;
    BitReader bits = in_.bits();
    StepContext recent = context;
    Step* step = steps_.data() + step_count_;
    step_count_ += count;
    for (std::size_t index = 0; count > 0; --count, ++step, index = index + 1 == arguments.size() ? 0 : index + 1) {
        const unsigned role = roles[index];
        const unsigned axis = arguments[index] == 'y' ? 1 : 0;
        const unsigned symbol = in_.code(tables.step(recent.context(role))).get(bits);
        const Bin& bin = bins[symbol % step_symbols / 2];
        const std::uint64_t size = bin.least + bits.get_wide(bin.raw_bits);
        const bool negative = (symbol % 2 != 0) != (role >= 4 && recent.was_negative(axis));
        recent.learn(role, axis, bin.width, negative);
        const Coordinate sign = 0 - Coordinate{negative};
        *step = {(size ^ sign) - sign, 0};
        if (symbol < step_symbols) continue;
        in_.bits() = bits;
        *step = {size ^ sign, read_tail(symbol / step_symbols)};
        bits = in_.bits();
    }
    in_.bits() = bits;
    context = recent;
}

std::uint64_t PathReader::read_tail(unsigned digits) {
    if (digits >= long_tail) digits += in_.get(tables_.tail_digits());
    if (digits > max_decimal_scale) fail_corrupt("a number is too long");
    if (digits > longest_dense_tail) return in_.bits().get_wide(tail_width) * 64 + digits;
    const std::uint64_t rank = get_below(in_.bits(), 9 * powers_of_ten[digits - 1]);
    return (rank + rank / 9 + 1) * 64 + digits;
}

void PathReader::copy(const CopySource& source, std::uint64_t length) {
    for (; length > 0; --length) {
        const std::size_t from = source.at(segment_count_);
        if (from >= segment_count_) fail_corrupt("a path copies from outside its block");
        const Segment earlier = segments_[from];
        const std::size_t count = arguments_of(earlier.command).size();
        if (source.backwards && count == 7) fail_corrupt("a path copies an arc backwards");
        if (segment_count_ == segments_.size() || step_count_ + count > steps_.size()) reserve(1, count);
        segments_[segment_count_++] = {static_cast<std::uint32_t>(step_count_), earlier.command};
        const Step* in = steps_.data() + earlier.first;
        Step* out = steps_.data() + step_count_;
        step_count_ += count;
        for (std::size_t i = 0; i < count; ++i) out[i] = source.backwards ? in[mirrored(i, count)].negated() : in[i];
    }
}

template <class Output>
void PathReader::walk(Output& output) const {
    Coordinate x = 0;
    Coordinate y = 0;
    std::array<Coordinate, 2> start{};
    const auto [x_scale, y_scale] = scales_;
    const Step* step = steps_.data() + first_step_;
    for (const Segment& segment : std::span(segments_.data(), segment_count_).subspan(first_segment_)) {
        const unsigned command = segment.command;
        const std::string_view arguments = arguments_of(command);
        const Coordinate x_origin = is_relative(command) ? x : 0;
        const Coordinate y_origin = is_relative(command) ? y : 0;
        output.command(command);
        for (std::size_t i = 0; i < arguments.size(); ++i, ++step) {
            const char argument = arguments[i];
            const TokenKind kind = argument_kind(arguments, i);
            if (argument == 'x') {
                output.number(joined((x += step->delta) - x_origin, step->tail, x_scale), kind);
            } else if (argument == 'y') {
                output.number(joined((y += step->delta) - y_origin, step->tail, y_scale), kind);
            } else {
                const Coordinate whole = step->delta + (argument == 'R' ? step[-1].delta : 0);
                output.number(joined(whole, step->tail, i < 2 ? x_scale : 0), kind);
            }
        }
        if (is_move(command)) start = {x, y};
        if (is_close(command)) std::tie(x, y) = std::pair(start[0], start[1]);
    }
}

void PathReader::spell(bool has_letters, SpellingReader& out) const {
    TextOutput output{out, has_letters};
    walk(output);
}

Numbers PathReader::numbers(bool has_letters, Arena& arena) const {
    const std::size_t commands = segment_count_ - first_segment_;
    const std::size_t values = step_count_ - first_step_;
    NumberOutput output{arena.allocate<char>(commands), arena.allocate<double>(values)};
    const Numbers numbers{{output.values, values}, {output.commands, has_letters ? commands : 0}};
    walk(output);
    return numbers;
}

}  // namespace bimxml::xeus
