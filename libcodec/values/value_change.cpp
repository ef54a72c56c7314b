#include "values/value_change.hpp"

namespace bimxml {
namespace {

// A change that is not a step from one number to another of the same spelling.
enum class Change : std::uint8_t { moment, number, variant, edit, text };

bool parse_whole(std::string_view text, Number& number) {
    return !text.empty() && parse_number(text, number) == text.size();
}

}  // namespace

template <class Io>
Number ValueChanges::code_other_number(Io& io, std::string_view old, const Number& number) {
    NumberHistory history;
    Number before;
    if (!parse_whole(old, before)) before = {};
    code_number(io, history, before.spelling, number);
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
    const auto announce = [&](Change change) { out.steps(4, change); };
    if (Moment moment, earlier; parse_moment(text, moment)) {
        announce(Change::moment);
        code_moment(out, orders_, parse_moment(old, earlier) ? &earlier : nullptr, moment);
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

std::string_view ValueChanges::apply(FieldReader& in, std::uint64_t change, std::string_view old) {
    if (change == spelled_out) return read_other(in, old);
    char* const room = room_.data();
    Number number;
    if (!parse_whole(old, number)) fail_corrupt("it adds to what is no number");
    set_scaled(number, wrapping_sum(number.scaled(), step_of(change)));
    return {room, format_number(number, room)};
}

std::string_view ValueChanges::read_other(FieldReader& in, std::string_view old) {
    char* const room = room_.data();
    switch (in.steps(4, Change::text)) {
    case Change::moment: {
        Moment moment;
        Moment earlier;
        code_moment(in, orders_, parse_moment(old, earlier) ? &earlier : nullptr, moment);
        return {room, format_moment(moment, room)};
    }
    case Change::number:
        return {room, format_number(code_other_number(in, old, {}), room)};
    case Change::variant:
        return {room, read_variant(in, old, room)};
    case Change::edit:
        arena_.clear();
        return read_edit(in, lane_, old, arena_);
    default:
        return in.text(lane_);
    }
}

}  // namespace bimxml
