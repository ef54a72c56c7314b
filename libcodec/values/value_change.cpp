#include "values/value_change.hpp"

namespace bimxml {
namespace {

// A change that is not a step from one number to another of the same spelling.
enum class Change : std::uint8_t { moment, number, variant, edit, text };

bool parse_whole(std::string_view text, Number& number) {
    return !text.empty() && parse_number(text, number) == text.size();
}

constexpr std::uint64_t spelled_out = 1;

// A short cut for the usual case: at most eight characters, no sign, and no leading zero before or after the step.
// Returns the end of what it wrote, or null.
char* add_to_short(std::string_view old, std::int64_t step, char* out) {
    if (old.size() > 8 || old.empty() || old[0] == '0') return nullptr;
    std::uint64_t digits = 0;
    std::size_t point = old.size();
    for (std::size_t i = 0; i < old.size(); ++i) {
        const auto digit = static_cast<unsigned>(old[i] - '0');
        if (digit <= 9) {
            digits = digits * 10 + digit;
        } else if (old[i] == '.' && point == old.size() && i != 0) {
            point = i;
        } else {
            return nullptr;
        }
    }
    const std::size_t count = old.size() - (point == old.size() ? 0 : 1);
    digits += static_cast<std::uint64_t>(step);
    if (digits < powers_of_ten[count - 1] || digits >= powers_of_ten[count]) return nullptr;
    const std::uint64_t text = detail::eight_digits(digits) >> (64 - 8 * count);
    store_le64(out, text);
    out[point] = '.';
    store_le64(out + point + 1, text >> (8 * point & 63));
    return out + old.size();
}

}  // namespace

template <class Io>
Number ValueChanges::code_other_number(Io& io, std::string_view old, const Number& number) {
    NumberHistory history;
    Number before;
    if (!parse_whole(old, before)) before = {};
    code_number(io, odds_.number, history, before.spelling, number);
    return history.last;
}

void ValueChanges::write(FieldWriter& out, ChangeContext& context, std::string_view old, std::string_view text) {
    if (old == text) {
        code_change(out, context, unchanged);
        return;
    }
    Number before;
    Number number;
    const bool is_number = parse_whole(text, number);
    const bool is_step = is_number && parse_whole(old, before) && before.spelling == number.spelling &&
                         before.exponent == number.exponent && before.scaled() != number.scaled() &&
                         !is_minus_zero(number);
    code_change(out, context, spelled_out + (is_step ? zigzag(number.scaled() - before.scaled()) : 0));
    if (is_step) return;
    const auto announce = [&](Change change) { code_steps(out, odds_.kind, 4, static_cast<unsigned>(change)); };
    if (Moment moment, earlier; parse_moment(text, moment)) {
        announce(Change::moment);
        code_moment(out, odds_.moment, parse_moment(old, earlier) ? &earlier : nullptr, moment);
    } else if (is_number) {
        announce(Change::number);
        code_other_number(out, old, number);
    } else if (variant_cost(old, text)) {
        announce(Change::variant);
        write_variant(out, old, text);
    } else if (text.size() <= max_typed_size && kept_of(old, text).size() >= 3) {
        announce(Change::edit);
        write_edit(out, lane_, old, text);
    } else {
        announce(Change::text);
        out.text(lane_, text);
    }
}

std::string_view ValueChanges::apply(FieldReader& in, std::uint64_t change, std::string_view old, Scratch& scratch) {
    if (change == spelled_out) return read_other(in, old, scratch);
    const std::int64_t step = unzigzag(change - spelled_out);
    if (const char* end = add_to_short(old, step, scratch.begin())) return scratch.up_to(end);
    Number number;
    if (!parse_whole(old, number)) fail_corrupt("it adds to what is no number");
    set_scaled(number, wrapping_sum(number.scaled(), step));
    return scratch.up_to(format_number(number, scratch.begin()));
}

std::string_view ValueChanges::read_other(FieldReader& in, std::string_view old, Scratch& scratch) {
    char* const room = scratch.begin();
    switch (static_cast<Change>(code_steps(in, odds_.kind, 4, 0))) {
    case Change::moment: {
        Moment moment;
        Moment earlier;
        code_moment(in, odds_.moment, parse_moment(old, earlier) ? &earlier : nullptr, moment);
        return scratch.up_to(format_moment(moment, room));
    }
    case Change::number:
        return scratch.up_to(format_number(code_other_number(in, old, {}), room));
    case Change::variant:
        return read_variant(in, old, scratch);
    case Change::edit:
        return read_edit(in, lane_, old, scratch);
    default:
        return in.text(lane_);
    }
}

}  // namespace bimxml
