#include "bim/iso/number_codecs.hpp"

#include <sodium.h>

#include <array>
#include <charconv>
#include <cmath>

#include "schema/lexical.hpp"
#include "xml/characters.hpp"

namespace bimxml::iso {
namespace {

using xsd::Simple;

// Converting between bases takes quadratic time.
constexpr std::size_t max_digits = 1000;

using Digits = std::vector<std::uint8_t>;  // the lowest first

// number = number * factor + digit, in `base`.
void shift_in(Digits& number, unsigned base, unsigned factor, unsigned digit) {
    for (std::uint8_t& place : number) {
        digit += place * factor;
        place = static_cast<std::uint8_t>(digit % base);
        digit /= base;
    }
    for (; digit != 0; digit /= base) number.push_back(static_cast<std::uint8_t>(digit % base));
}

void put_magnitude(BitWriter& out, std::string_view digits) {
    Digits nibbles{0};
    for (const char digit : digits) shift_in(nibbles, 16, 10, static_cast<unsigned>(digit - '0'));
    put_nibble_count(out, nibbles.size());
    for (auto nibble = nibbles.rbegin(); nibble != nibbles.rend(); ++nibble) out.put(*nibble, 4);
}

std::string get_magnitude(BitReader& in) {
    std::uint64_t nibbles = get_nibble_count(in);
    if (nibbles > max_digits) fail(ErrorCode::unsupported, "an integer has more than ", max_digits, " digits");
    Digits digits{0};
    while (nibbles-- != 0) shift_in(digits, 10, 16, static_cast<unsigned>(in.get(4)));
    std::string text;
    for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) text += static_cast<char>('0' + *digit);
    return text;
}

bool is_bounded(const Simple& simple) {
    return (simple.has_minimum != 0 || (simple.flags & xsd::flag::far_minimum) != 0) &&
           (simple.has_maximum != 0 || (simple.flags & xsd::flag::far_maximum) != 0);
}

// The distance between the bounds, as far as 64 bits go.
std::uint64_t range_of(const Simple& simple) {
    const auto minimum = static_cast<std::uint64_t>(simple.minimum);
    if (simple.has_maximum != 0) return static_cast<std::uint64_t>(simple.maximum) - minimum;
    return simple.minimum < 0 ? ~std::uint64_t{0} : ~minimum;
}

bool is_within(const xsd::IntegerText& number, const Simple& simple) {
    const std::optional<std::int64_t> value = number.value();
    if (!value) return (number.negative ? simple.has_minimum : simple.has_maximum) == 0;
    return (simple.has_minimum == 0 || *value >= simple.minimum) &&
           (simple.has_maximum == 0 || *value <= simple.maximum);
}

constexpr std::string_view far_bounds = "has a type whose range goes beyond 64 bits";

template <class Real>
std::string real_text(Real value) {
    if (std::isnan(value)) return "NaN";
    if (std::isinf(value)) return value < 0 ? "-INF" : "INF";
    std::array<char, 40> buffer{};
    return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), value).ptr};
}

template <class Real, class Bits>
Written put_ieee(BitWriter& out, std::string_view text) {
    std::string_view plain = trimmed(text);
    const bool special = plain == "NaN" || plain == "INF" || plain == "-INF" || plain == "+INF";
    if (plain.starts_with('+') && !plain.starts_with("+-")) plain.remove_prefix(1);
    Real value = 0;
    const auto [end, error] = std::from_chars(plain.data(), plain.data() + plain.size(), value);
    if (plain.empty() || end != plain.data() + plain.size() ||
        (!special && plain.find_first_not_of("0123456789+-.eE") != std::string_view::npos)) {
        return Written::invalid("is not a floating-point number");
    }
    if (error != std::errc{})
        return Written::unsupported(concat("is beyond the range of ", 8 * sizeof(Real), "-bit floats"));
    out.put_wide(std::bit_cast<Bits>(value), 8 * sizeof(Real));
    return Written::as(real_text(value) == text);
}

std::string binary_text(const Simple& simple, std::string_view bytes) {
    std::string text;
    if (simple.primitive == xsd::Primitive::hex_binary) {
        constexpr std::string_view hex = "0123456789ABCDEF";
        for (const std::uint8_t byte : as_bytes(bytes)) text += {hex[byte >> 4], hex[byte & 15]};
        return text;
    }
    text.resize(sodium_base64_encoded_len(bytes.size(), sodium_base64_VARIANT_ORIGINAL));
    sodium_bin2base64(text.data(), text.size(), as_bytes(bytes).data(), bytes.size(), sodium_base64_VARIANT_ORIGINAL);
    text.pop_back();
    return text;
}

}  // namespace

Written put_integer(BitWriter& out, const Simple& simple, std::string_view text) {
    const std::optional<xsd::IntegerText> number = xsd::parse_integer(text);
    if (!number) return Written::invalid("is not an integer");
    if (!is_within(*number, simple)) return Written::invalid("is outside the range of its type");
    if (is_bounded(simple)) {
        const std::optional<std::uint64_t> size = number->magnitude();
        if (simple.has_minimum == 0 || !size) return Written::unsupported(far_bounds);
        const std::uint64_t offset =
            (number->negative ? 0 - *size : *size) - static_cast<std::uint64_t>(simple.minimum);
        if (!number->negative && simple.minimum < 0 && offset < *size) return Written::unsupported(far_bounds);
        range_of(simple) > max_fixed_range ? put_v5(out, offset) : put_choice(out, offset, range_of(simple) + 1);
    } else {
        if (number->digits.size() > max_digits)
            return Written::unsupported(concat("has more than ", max_digits, " digits"));
        put_flag(out, number->negative);
        put_magnitude(out, number->digits);
    }
    return Written::as(text == concat(number->negative ? "-" : "", number->digits.empty() ? "0" : number->digits));
}

std::string get_integer(BitReader& in, const Simple& simple) {
    if (!is_bounded(simple)) {
        const bool negative = get_flag(in);
        const std::string digits = get_magnitude(in);
        std::string text = negative && digits != "0" ? "-" + digits : digits;
        if (!is_within(xsd::parse_integer(text).value_or(xsd::IntegerText{}), simple))
            fail_stream("an integer is out of range");
        return text;
    }
    if (simple.has_minimum == 0) fail(ErrorCode::unsupported, "an integer ", far_bounds);
    const std::uint64_t offset = range_of(simple) > max_fixed_range ? get_v5(in) : get_choice(in, range_of(simple) + 1);
    if (offset > range_of(simple)) fail_stream("an integer is out of range");
    const std::uint64_t value = offset + static_cast<std::uint64_t>(simple.minimum);
    return simple.minimum < 0 && value > offset ? concat("-", 0 - value) : concat(value);
}

Written put_real(BitWriter& out, const Simple& simple, std::string_view text) {
    return simple.primitive == xsd::Primitive::float32 ? put_ieee<float, std::uint32_t>(out, text)
                                                       : put_ieee<double, std::uint64_t>(out, text);
}

std::string get_real(BitReader& in, const Simple& simple) {
    if (simple.primitive == xsd::Primitive::float64) return real_text(std::bit_cast<double>(in.get_wide(64)));
    return real_text(std::bit_cast<float>(static_cast<std::uint32_t>(in.get(32))));
}

Written put_binary(BitWriter& out, const Simple& simple, std::string_view text) {
    const std::string_view plain = trimmed(text);
    const bool hex = simple.primitive == xsd::Primitive::hex_binary;
    Bytes bytes(plain.size() + 1);
    std::size_t size = 0;
    const int failed =
        hex ? sodium_hex2bin(bytes.data(), bytes.size(), plain.data(), plain.size(), nullptr, &size, nullptr)
            : sodium_base642bin(bytes.data(), bytes.size(), plain.data(), plain.size(), " \t\r\n", &size, nullptr,
                                sodium_base64_VARIANT_ORIGINAL);
    if (failed != 0) return Written::invalid(hex ? "is not hexadecimal" : "is not base64");
    if (size < simple.min_length || size > simple.max_length) return Written::invalid("has the wrong length");
    bytes.resize(size);
    put_v5(out, std::uint64_t{size} * 8);
    put_octets(out, as_text(bytes));
    return Written::as(binary_text(simple, as_text(bytes)) == text);
}

std::string get_binary(BitReader& in, const Simple& simple) {
    const std::uint64_t bits = get_v5(in);
    if (bits % 8 != 0) fail_stream("a binary value is not whole bytes");
    return binary_text(simple, get_octets(in, bits / 8));
}

std::optional<std::string> plain_decimal(std::string_view text) {
    text = trimmed(text);
    const std::size_t point = std::min(text.find('.'), text.size());
    std::string_view fraction = text.substr(std::min(point + 1, text.size()));
    const std::string digits = concat(text.substr(0, point), fraction);
    if (!std::all_of(fraction.begin(), fraction.end(), is_digit) || !xsd::parse_integer(digits)) return std::nullopt;
    fraction = fraction.substr(0, fraction.find_last_not_of('0') + 1);
    const std::string_view whole = text.substr(0, point).substr(std::min(text.find_first_not_of("+-0"), point));
    return concat(text.starts_with('-') && whole.size() + fraction.size() != 0 ? "-" : "", whole, ".", fraction);
}

}  // namespace bimxml::iso
