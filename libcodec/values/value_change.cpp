#include "values/value_change.hpp"

namespace bimxml {
namespace {

// A change that is not a step from one number to another of the same spelling.
enum class Change : std::uint8_t { moment, number, variant, edit, text };

bool parse_whole(std::string_view text, Number& number) {
    return !text.empty() && parse_number(text, number) == text.size();
}

}  // namespace

// The first step under a name sets the order of the code, and later ones move it.
template <class Io>
[[gnu::always_inline]] inline std::int64_t ValueChanges::code_step(Io& io, ChangeContext& context, std::int64_t step) {
    const bool first = context.order == 0xFF;
    std::uint64_t code = zigzag(step) - 1;
    code = io.golomb(first ? 3 : context.order, code);
    const unsigned suited = std::min(width_of(code >> 1), 40U);
    context.order = first ? suited : (context.order + suited + 1) / 2;
    return unzigzag(code + 1);
}

template <class Io>
Number ValueChanges::code_other_number(Io& io, std::string_view old, const Number& number) {
    NumberHistory history;
    Number before;
    if (!parse_whole(old, before)) before = {};
    code_number(io, odds_.number, history, before.spelling, number);
    return history.last;
}

void ValueChanges::write(FieldWriter& out, ChangeContext& context, std::string_view old, std::string_view text) {
    Number before;
    Number number;
    const bool is_number = parse_whole(text, number);
    const bool is_step = is_number && parse_whole(old, before) && before.spelling == number.spelling &&
                         before.exponent == number.exponent && before.scaled() != number.scaled() &&
                         !is_minus_zero(number);
    if (out.flag(odds_.is_step, is_step)) {
        code_step(out, context, number.scaled() - before.scaled());
        return;
    }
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

std::string_view ValueChanges::read(FieldReader& in, ChangeContext& context, std::string_view old, Scratch& scratch) {
    if (!in.flag(odds_.is_step)) return read_other(in, old, scratch);
    Number number;
    if (!parse_whole(old, number)) fail_corrupt("it adds to what is no number");
    set_scaled(number, wrapping_sum(number.scaled(), code_step(in, context, 0)));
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
