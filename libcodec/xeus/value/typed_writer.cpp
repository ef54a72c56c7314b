#include "xeus/value/typed_writer.hpp"

namespace bimxml::xeus {
namespace {

void split(std::string_view text, std::string_view separator, std::vector<std::string_view>& parts) {
    parts.clear();
    for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        parts.push_back(text.substr(0, end));
        text.remove_prefix(end + separator.size());
    }
    parts.push_back(text);
}

bool has_count(const ValueRule& rule, std::size_t count) {
    return rule.count == 0 ? count <= max_items : count == rule.count;
}

// The number in units of 10^-point, if a double holds that exactly.
std::optional<std::int64_t> scaled(const Decimal& number, unsigned point) {
    if (number.scale > point || number.digits > (1ULL << 53) / powers_of_ten[point - number.scale]) return {};
    const auto size = static_cast<std::int64_t>(number.digits * powers_of_ten[point - number.scale]);
    return number.negative ? -size : size;
}

struct DateStep {
    std::size_t unit = 0;
    std::uint64_t count = 0;
};

DateStep step_between(std::int64_t from, std::int64_t to) {
    if (from == to) return {};
    std::size_t unit = 1;
    while ((to - from) % date_units[unit] != 0) ++unit;
    return {unit, zigzag((to - from) / date_units[unit])};
}

}  // namespace

void TypedWriter::start_block() {
    paths_.clear();
    for (SetState& set : sets_) set.clear();
    last_dates_.assign(max_fields, 0);
}

bool TypedWriter::parse(const ValueRule& rule, std::string_view text) {
    if (out_.is_plain()) paths_.clear();
    items_.clear();
    scanner_.start(text, trimmed(rule.separator));
    switch (rule.kind) {
    case ValueKind::text:
        return !is_plain_text(rule) && parse_encoded(rule, text);
    case ValueKind::choice:
        return parse_choices(rule, text);
    case ValueKind::bcd:
        return parse_digits(rule, text);
    case ValueKind::path:
    case ValueKind::points:
        return text.size() < 32 * max_path_history && paths_.scan(scanner_, rule);
    case ValueKind::transform:
        return parse_transform();
    case ValueKind::length:
        return parse_length();
    case ValueKind::date:
        return parse_date(text, date_);
    case ValueKind::colour: {
        const std::optional<Colour> colour = parse_colour(text);
        colour_ = colour.value_or(Colour{});
        return colour.has_value();
    }
    default:
        return parse_list(rule) && (rule.kind == ValueKind::real || scale_list(rule));
    }
}

bool TypedWriter::parse_encoded(const ValueRule& rule, std::string_view text) {
    const auto bytes = rule.encoding.empty() ? text : charsets_.encode(rule.encoding, text);
    parts_.assign(1, bytes.value_or(""));
    return bytes && (rule.count == 0 || bytes->size() == rule.count);
}

bool TypedWriter::parse_choices(const ValueRule& rule, std::string_view text) {
    parts_.assign(1, text);
    if (rule.count != 1) split(text, rule.separator, parts_);
    for (const std::string_view part : parts_) {
        const auto found = std::find(rule.choices.begin(), rule.choices.end(), part);
        if (found == rule.choices.end()) return false;
        items_.push_back(static_cast<std::uint64_t>(found - rule.choices.begin()));
    }
    return has_count(rule, items_.size());
}

bool TypedWriter::parse_digits(const ValueRule& rule, std::string_view text) {
    split(text, rule.separator, parts_);
    return has_count(rule, parts_.size()) && std::all_of(parts_.begin(), parts_.end(), [&](std::string_view part) {
               return std::all_of(part.begin(), part.end(), is_digit) &&
                      (rule.bits == 0 || part.size() * 4 == rule.bits);
           });
}

bool TypedWriter::parse_list(const ValueRule& rule) {
    std::size_t count = 0;
    while (count <= max_items && scanner_.take_number(count % 2 == 0 ? TokenKind::number : TokenKind::second_number))
        ++count;
    return scanner_.finish() && has_count(rule, count);
}

bool TypedWriter::scale_list(const ValueRule& rule) {
    std::array<std::int64_t, 2> before{};
    for (const Token& token : scanner_.tokens().first(scanner_.tokens().size() - 1)) {
        const auto value = scaled(token.number, rule.point);
        if (!value || (rule.kind == ValueKind::unsigned_integer && *value < 0)) return false;
        items_.push_back(rule.kind == ValueKind::unsigned_integer ? token.number.digits : zigzag(*value - before[0]));
        if (rule.kind == ValueKind::coordinates) before = {before[1], *value};
        if (out_.is_plain() && rule.bits != 0 && width_of(items_.back()) > rule.bits) return false;
    }
    return true;
}

bool TypedWriter::parse_length() {
    if (!scanner_.take_number()) return false;
    const auto* unit = std::find(length_units.begin(), length_units.end(), trimmed(scanner_.rest()));
    if (unit == length_units.end()) return false;
    items_.push_back(static_cast<std::uint64_t>(unit - length_units.begin()));
    return (unit->empty() || scanner_.take_word(*unit)) && scanner_.finish();
}

bool TypedWriter::parse_transform() {
    while (!scanner_.rest().empty() && items_.size() < max_transforms) {
        const std::string_view opening = scanner_.rest().substr(0, scanner_.rest().find('(') + 1);
        scanner_.take_word(opening);
        unsigned count = 0;
        while (count <= 6 && scanner_.take_number()) ++count;
        const auto* function =
            std::find_if(transform_functions.begin(), transform_functions.end(),
                         [&](const auto& it) { return it.opening == opening && it.arguments == count; });
        if (function == transform_functions.end() || !scanner_.take_word(")")) return false;
        items_.push_back(static_cast<std::uint64_t>(function - transform_functions.begin()));
    }
    return scanner_.finish();
}

void TypedWriter::write(const Slot& slot) {
    const ValueRule& rule = *slot.rule;
    const ItemTables tables = item_tables(rule);
    SetState& set = sets_[rule.table_set];
    if (out_.is_plain()) set.clear();
    switch (rule.kind) {
    case ValueKind::text:
        return out_.put_encoded(fields_.lane(slot.field), parts_.front(), rule.count != 0);
    case ValueKind::choice:
    case ValueKind::bcd:
        return write_items(rule);
    case ValueKind::date:
        return write_date(slot, set);
    case ValueKind::colour:
        out_.put(tables.word(), colour_.form);
        for (const unsigned channel : colour_.channels) out_.put_bits(channel, colour_.channel_width());
        return;
    case ValueKind::path:
    case ValueKind::points:
        paths_.write(scanner_, rule, set.path);
        break;
    case ValueKind::transform:
        write_transform(tables);
        break;
    case ValueKind::length:
        out_.put(tables.word(), static_cast<unsigned>(items_.front()));
        write_decimal(tables, 0, scanner_.tokens().front().number);
        break;
    default:
        write_numbers(rule);
    }
    spelling_.write(scanner_.tokens(), rule, set.style, out_);
}

void TypedWriter::write_items(const ValueRule& rule) {
    const ItemTables tables = item_tables(rule);
    if (rule.count == 0) out_.put_integer(tables.count(), parts_.size());
    for (const std::uint64_t choice : items_) {
        if (out_.is_plain()) {
            out_.put_bits(rule.codes.of_entry[choice], rule.codes.bits);
        } else {
            out_.put(tables.word(), static_cast<unsigned>(choice));
        }
    }
    if (rule.kind != ValueKind::bcd) return;
    for (const std::string_view part : parts_) {
        for (const char digit : part) out_.put_bits(static_cast<unsigned>(digit - '0'), 4);
        if (rule.bits == 0) out_.put_bits(bcd_end, 4);
    }
}

void TypedWriter::write_numbers(const ValueRule& rule) {
    const ItemTables tables = item_tables(rule);
    const std::size_t count = scanner_.tokens().size() - 1;
    if (rule.count == 0) out_.put_integer(tables.count(), count);
    for (std::size_t i = 0; i < count; ++i) {
        if (rule.kind == ValueKind::real) {
            write_decimal(tables, 0, scanner_.tokens()[i].number);
        } else if (out_.is_plain() && rule.bits != 0) {
            out_.put_bits(items_[i], rule.bits);
        } else {
            out_.put_integer(tables.integer(i % 2), items_[i]);
        }
    }
}

void TypedWriter::write_transform(const ItemTables& tables) {
    const Token* token = scanner_.tokens().data();
    for (const std::uint64_t item : items_) {
        const TransformFunction& function = transform_functions[item];
        out_.put(tables.word(), static_cast<unsigned>(item) + 1);
        for (unsigned i = 0; i < function.arguments; ++i)
            write_decimal(tables, function.offsets >> i & 1, token[i + 1].number);
        token += function.arguments + 2;
    }
    out_.put(tables.word(), 0);
}

void TypedWriter::write_decimal(const ItemTables& tables, unsigned role, const Decimal& number) {
    out_.put(tables.scale(role), number.scale * 2 + (number.negative ? 1 : 0));
    out_.put_integer(tables.digits(role, number.scale), number.digits);
}

void TypedWriter::write_date(const Slot& slot, SetState& set) {
    const auto styles = std::span(set.date_styles).first(set.date_style_count);
    const auto found = std::find(styles.begin(), styles.end(), date_.style);
    const std::size_t style = found == styles.end() ? 0 : static_cast<std::size_t>(found - styles.begin()) + 1;
    const DateStep in_field = step_between(out_.is_plain() ? 0 : last_dates_[slot.field], date_.seconds);
    const DateStep in_set = step_between(set.last_date, date_.seconds);
    const bool on_set = in_set.count < in_field.count / 4 || (in_set.unit == 0 && in_field.unit != 0);
    const DateStep& step = on_set ? in_set : in_field;
    out_.put(date_table(slot.field),
             static_cast<unsigned>((style * 2 + (on_set ? 1 : 0)) * date_units.size() + step.unit));
    if (style == 0) {
        out_.put_bits(date_.style.layout, 4);
        if (date_.style.layout == 0) out_.put_bits(date_.style.fraction_digits, 4);
        out_.put_markup(date_.style.suffix);
        set.add_date_style(date_.style);
    }
    if (step.unit != 0) out_.put_integer(item_tables(*slot.rule).date_step(step.unit), step.count);
    out_.put_below(powers_of_ten[date_.style.fraction_digits], date_.fraction);
    set.last_date = last_dates_[slot.field] = date_.seconds;
}

}  // namespace bimxml::xeus
