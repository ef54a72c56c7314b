#include "xeus/value/decimal.hpp"

namespace bimxml::xeus {

double rounded_slowly(const Decimal& number) {
    Number exact;
    exact.digits = number.digits % powers_of_ten[max_digits];
    exact.negative = number.negative;
    exact.exponent = static_cast<std::int16_t>(-static_cast<int>(number.scale));
    exact.spelling.marks = Spelling::has_exponent;
    return exact.value();
}

std::size_t parse_decimal(std::string_view text, Decimal& out) {
    Number number;
    const std::size_t size = parse_number(text, number);
    std::uint64_t digits = number.digits;
    int scale = digits == 0 ? 0 : number.spelling.scale - number.exponent;
    for (; scale > 0 && digits % 10 == 0; --scale) digits /= 10;
    for (; scale < 0 && digits < powers_of_ten[max_decimal_digits]; ++scale) digits *= 10;
    if (digits >= powers_of_ten[max_decimal_digits] || scale > static_cast<int>(max_decimal_scale)) return 0;
    out = {digits, static_cast<std::uint32_t>(scale), number.negative && digits != 0};
    return size;
}

Decimal reduced(Decimal number) {
    if (number.digits >= powers_of_ten[max_digits]) fail_corrupt("a number is too long");
    for (; number.scale > 0 && number.digits % 10 == 0; --number.scale) number.digits /= 10;
    return number;
}

void spell(const Decimal& number, Form form, Spelled& out) {
    Number text;
    text.digits = number.digits;
    text.negative = number.digits == 0 ? (form & form::negative_zero) != 0 : number.negative;
    unsigned scale = number.scale;
    out.has_exponent = (form & (form::whole_exponent | form::scientific)) != 0 || scale > max_digits;
    if (out.has_exponent) {
        scale = (form & form::scientific) != 0 ? std::max(digit_count(number.digits), 1U) - 1 : 0;
        text.exponent = static_cast<std::int16_t>(static_cast<int>(scale) - static_cast<int>(number.scale));
        text.spelling.marks = Spelling::has_exponent;
    }
    if (const unsigned least = form / form::padding; least != 0) {
        const bool counts_all = (form & form::pads_all_digits) != 0;
        unsigned count = counts_all ? std::max(digit_count(text.digits), 1U) : scale;
        for (; count < least && scale < max_digits && text.digits < powers_of_ten[max_digits - 1]; ++count, ++scale) {
            text.digits *= 10;
        }
    }
    text.spelling.scale = static_cast<std::uint8_t>(scale);
    text.spelling.integer_digits = scale != 0 && (form & form::no_leading_zero) != 0 ? 0 : 1;
    out.has_point = scale != 0;
    out.size = static_cast<std::size_t>(format_number(text, out.bytes.data()) - out.bytes.data());
}

// Writers switch to an exponent where that is shorter, which depends on the zeros after the point.
unsigned form_class(const Decimal& number) {
    if (number.scale < 3) return 0;
    const unsigned count = digit_count(number.digits);
    if (number.scale < count + 2) return 0;
    if (number.scale > count + 2) return 3;
    return count == 1 ? 1 : 2;
}

std::array<Form, 3> forms_of(std::string_view text, Form usual) {
    Number number;
    parse_number(text, number);
    const Spelling& spelling = number.spelling;
    Form flags = usual & (form::no_leading_zero | form::negative_zero);
    const auto set = [&flags](Form flag, bool on) { flags = on ? flags | flag : flags & ~flag; };
    if (spelling.scale != 0 && number.digits < powers_of_ten[spelling.scale]) {
        set(form::no_leading_zero, spelling.integer_digits == 0);
    }
    if (number.digits == 0) set(form::negative_zero, number.negative);
    if ((spelling.marks & Spelling::has_exponent) != 0) {
        flags |= spelling.scale == 0 && number.digits > 9 ? form::whole_exponent : form::scientific;
    }
    if (spelling.scale == 0 || number.digits % 10 != 0) return {flags | (usual & ~Form{15}), flags, flags};
    return {flags | (usual & ~Form{15}), flags | spelling.scale * form::padding,
            flags | form::pads_all_digits | std::max(digit_count(number.digits), 1U) * form::padding};
}

}  // namespace bimxml::xeus
