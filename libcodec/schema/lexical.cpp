#include "schema/lexical.hpp"

#include <charconv>

#include "xml/characters.hpp"

namespace bimxml::xsd {

std::string normalised(std::string_view text, WhiteSpace rule) {
    std::string out(rule == WhiteSpace::collapse ? trimmed(text) : text);
    if (rule != WhiteSpace::preserve) std::replace_if(out.begin(), out.end(), is_space, ' ');
    if (rule == WhiteSpace::collapse) {
        out.erase(std::unique(out.begin(), out.end(), [](char a, char b) { return a == ' ' && b == ' '; }), out.end());
    }
    return out;
}

ValueType value_type(const SchemaTables& tables, Index simple) {
    const Simple& type = tables.simples[simple];
    const bool list = type.primitive == Primitive::list;
    const Primitive primitive = list ? tables.simples[type.item].primitive : type.primitive;
    const bool is_number = primitive >= Primitive::integer && primitive <= Primitive::float64;
    if (list) return is_number ? ValueType::numbers : ValueType::text;
    if (is_number) return primitive == Primitive::integer ? ValueType::integer : ValueType::real;
    if (primitive >= Primitive::date_time && primitive <= Primitive::time) return ValueType::time;
    if (primitive == Primitive::duration) return ValueType::duration;
    return primitive == Primitive::boolean ? ValueType::boolean : ValueType::text;
}

std::optional<bool> parse_boolean(std::string_view text) {
    text = trimmed(text);
    if (text == "true" || text == "1") return true;
    if (text == "false" || text == "0") return false;
    return std::nullopt;
}

std::optional<std::uint64_t> IntegerText::magnitude() const {
    std::uint64_t number = 0;
    if (digits.empty() || std::from_chars(digits.data(), digits.data() + digits.size(), number).ec == std::errc{}) {
        return number;
    }
    return std::nullopt;
}

std::optional<std::int64_t> IntegerText::value() const {
    const std::optional<std::uint64_t> size = magnitude();
    if (!size || *size > (std::uint64_t{1} << 63) - (negative ? 0 : 1)) return std::nullopt;
    return static_cast<std::int64_t>(negative ? 0 - *size : *size);
}

std::optional<IntegerText> parse_integer(std::string_view text) {
    text = trimmed(text);
    const bool minus = text.starts_with('-');
    if (minus || text.starts_with('+')) text.remove_prefix(1);
    if (text.empty() || !std::all_of(text.begin(), text.end(), is_digit)) return std::nullopt;
    text.remove_prefix(std::min(text.find_first_not_of('0'), text.size()));
    return IntegerText{minus && !text.empty(), text};
}

}  // namespace bimxml::xsd
