#include "xeus/sheet/value_rules.hpp"

#include <array>
#include <set>

#include "xeus/value/charset.hpp"
#include "xml/characters.hpp"

namespace bimxml::xeus {
namespace {

// The name of each ValueKind.
constexpr std::array<std::string_view, 14> kind_names{
    "char",        "choice", "unsigned", "integer",   "fixedpoint", "double", "bcd",
    "coordinates", "path",   "points",   "transform", "colour",     "length", "date",
};

ValueRule rule_named(std::string_view name) {
    ValueRule rule;
    rule.kind = static_cast<ValueKind>(std::find(kind_names.begin(), kind_names.end(), name) - kind_names.begin());
    if (rule.kind == ValueKind::text || rule.kind == ValueKind::coordinates) rule.count = 0;
    return rule;
}

void read_repetition(const Source& source, ValueRule& rule) {
    rule.count = source.quantity("qt", rule.count);
    rule.separator = source.find("separator").value_or(" ");
    if (rule.separator.empty() || rule.separator.size() > 16) source.refuse("a separator has 1 to 16 bytes");
}

ValueRule read_number(const Source& source) {
    source.allow("data bit qt separator point huffman");
    source.option("data", "unsigned integer fixedpoint double bcd coordinates");
    ValueRule rule = rule_named(source.get("data"));
    read_repetition(source, rule);
    if (rule.separator.find_first_of("0123456789") != std::string::npos)
        source.refuse("a separator cannot hold digits");
    rule.bits = source.number("bit", 1, rule.kind == ValueKind::bcd ? 252 : 64).value_or(0);
    if (rule.kind == ValueKind::bcd && rule.bits % 4 != 0) source.refuse("bcd takes four bits for each digit");
    if (rule.kind == ValueKind::real && rule.bits % 32 != 0) source.refuse("a double has 32 or 64 bits");
    const auto point = source.number("point", 0, 16);
    if (rule.kind == ValueKind::fixed_point && !point) source.refuse("fixedpoint needs the attribute 'point'");
    if (point && rule.kind != ValueKind::fixed_point && rule.kind != ValueKind::coordinates) {
        source.refuse("only fixedpoint and coordinates have a 'point'");
    }
    rule.point = point.value_or(0);
    return rule;
}

ValueRule read_choice(const Source& source) {
    source.allow("of bit qt separator huffman", "list");
    ValueRule rule = rule_named("choice");
    read_repetition(source, rule);
    const auto bits = source.number("bit", 0, 16);
    for (const std::string_view word : words_of(source.find("of").value_or(""))) rule.choices.emplace_back(word);
    std::vector<std::optional<std::uint32_t>> codes(rule.choices.size());
    for (const Source& item : source.children()) {
        item.allow("code", "#text");
        rule.choices.push_back(item.text());
        codes.push_back(item.code(bits));
    }
    if (codes.empty() || codes.size() > max_list_size) source.refuse("a choice has 1 to ", max_list_size, " items");
    std::set<std::string_view> seen;
    for (const std::string& item : rule.choices) {
        if (!seen.insert(item).second) source.refuse("the choice has '", item, "' twice");
    }
    rule.codes = assign_codes(codes, bits, source);
    return rule;
}

ValueRule read_text(const Source& source) {
    source.allow("encoding length");
    ValueRule rule = rule_named("char");
    rule.count = source.quantity("length", 0);
    const std::string_view encoding = source.find("encoding").value_or("auto");
    if (encoding == "auto") return rule;
    rule.encoding = charset_name(encoding);
    if (rule.encoding.empty()) source.refuse("unknown encoding '", encoding, "'; expected auto, ", charset_names());
    return rule;
}

}  // namespace

ValueRule read_value_rule(const Source& source) {
    if (source.name() == "number") return read_number(source);
    if (source.name() == "choice") return read_choice(source);
    if (source.name() == "char") return read_text(source);
    source.allow("huffman");
    return rule_named(source.name());
}

std::optional<ValueRule> predefined_value_rule(std::string_view name) {
    const bool known = std::find(kind_names.begin(), kind_names.end(), name) != kind_names.end();
    if (!known || name == "choice" || name == "fixedpoint") return {};
    return rule_named(name);
}

}  // namespace bimxml::xeus
