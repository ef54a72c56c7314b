#include "xeus/value/typed_reader.hpp"

#include <utility>

#include "xeus/value/graphics.hpp"

namespace bimxml::xeus {

ValueType type_of(const ValueRule& rule) {
    switch (rule.kind) {
    case ValueKind::unsigned_integer:
    case ValueKind::integer:
        return rule.count == 1 ? ValueType::integer : ValueType::numbers;
    case ValueKind::fixed_point:
    case ValueKind::real:
        return rule.count == 1 ? ValueType::real : ValueType::numbers;
    case ValueKind::coordinates:
    case ValueKind::points:
        return ValueType::numbers;
    case ValueKind::path:
        return ValueType::path;
    default:
        return ValueType::text;
    }
}

void TypedReader::start_document(const Rules& rules, ValueForm form) {
    form_ = form;
    set_count_ = rules.table_sets;
    sets_.resize(std::max(sets_.size(), set_count_));
}

void TypedReader::start_block() {
    paths_.clear();
    for (SetState& set : std::span(sets_).first(set_count_)) set.clear();
    if (std::exchange(has_dates_, false)) last_dates_.assign(max_fields, 0);
}

Value TypedReader::read(const Slot& slot, Arena& arena) {
    const ValueRule& rule = *slot.rule;
    arena_ = &arena;
    set_ = &sets_[rule.table_set];
    if (in_.is_plain()) {
        set_->clear();
        paths_.clear();
    }
    switch (rule.kind) {
    case ValueKind::text:
        return read_encoded(slot);
    case ValueKind::choice:
    case ValueKind::bcd:
        return read_items(rule);
    case ValueKind::path:
    case ValueKind::points:
        return read_path(rule);
    case ValueKind::transform:
        return read_transform(rule);
    case ValueKind::colour:
        return read_colour(rule);
    case ValueKind::length:
        return read_length(rule);
    case ValueKind::date:
        return read_date(slot);
    default:
        return read_list(rule);
    }
}

Value TypedReader::text_value(std::string_view text, ValueType type) {
    budget_.spend(text.size());
    return {arena_->keep(text), type};
}

Value TypedReader::spelled_value(const ValueRule& rule) { return {arena_->keep(spelling_.finish()), type_of(rule)}; }

Value TypedReader::number_value(ValueType type, std::span<const double> values, std::string_view commands) {
    budget_.spend(values.size());
    return with_numbers({}, type, values, commands);
}

Value TypedReader::with_numbers(Value value, ValueType type, std::span<const double> values,
                                std::string_view commands) {
    if (form_ == ValueForm::text) return value;
    auto* kept = arena_->allocate<double>(values.size());
    std::copy(values.begin(), values.end(), kept);
    return {value.text, type, arena_->make<Numbers>(std::span<const double>(kept, values.size()), commands)};
}

Value TypedReader::read_encoded(const Slot& slot) {
    const ValueRule& rule = *slot.rule;
    const std::string_view bytes = in_.get_encoded(fields_.lane(slot.field), rule.count);
    return text_value(rule.encoding.empty() ? bytes : charsets_.decode(rule.encoding, bytes));
}

std::size_t TypedReader::read_count(const ValueRule& rule) {
    const std::uint64_t count = rule.count != 0 ? rule.count : in_.get_integer(item_tables(rule).count());
    if (count > max_items) fail_corrupt("a list is too long");
    return static_cast<std::size_t>(count);
}

std::string_view TypedReader::read_choice(const ValueRule& rule) {
    const Index choice =
        in_.is_plain() ? rule.codes.find(in_.bits().get(rule.codes.bits)) : in_.get(item_tables(rule).word());
    if (choice >= rule.choices.size()) fail_corrupt("a choice is not in the sheet");
    budget_.spend(rule.choices[choice].size());
    return rule.choices[choice];
}

void TypedReader::read_digits(const ValueRule& rule) {
    for (unsigned bits = 0; rule.bits == 0 || bits < rule.bits; bits += 4) {
        const std::uint64_t digit = in_.bits().get(4);
        if (digit == bcd_end && rule.bits == 0) return;
        if (digit > 9) fail_corrupt("a BCD digit is out of range");
        in_.check();
        budget_.spend(1);
        text_ += static_cast<char>('0' + digit);
    }
}

Value TypedReader::read_items(const ValueRule& rule) {
    if (rule.kind == ValueKind::choice && rule.count == 1) return {read_choice(rule)};
    text_.clear();
    for (std::size_t left = read_count(rule); left > 0; --left) {
        if (rule.kind == ValueKind::choice) {
            text_ += read_choice(rule);
        } else {
            read_digits(rule);
        }
        if (left == 1) break;
        budget_.spend(rule.separator.size());
        text_ += rule.separator;
    }
    return {arena_->keep(text_)};
}

Value TypedReader::read_path(const ValueRule& rule) {
    const bool has_letters = rule.kind == ValueKind::path;
    paths_.read(rule, set_->path);
    if (form_ == ValueForm::numbers) {
        spelling_.pass_over(rule);
        const Numbers* numbers = arena_->make<Numbers>(paths_.numbers(has_letters, *arena_));
        budget_.spend(paths_.least_size());
        return {{}, type_of(rule), numbers};
    }
    spelling_.start(rule, set_->style);
    paths_.spell(has_letters, spelling_);
    return spelled_value(rule);
}

Decimal TypedReader::read_decimal(const ItemTables& tables, unsigned role) {
    const unsigned symbol = in_.get(tables.scale(role));
    if (symbol / 2 > max_decimal_scale) fail_corrupt("a number is too long");
    return {in_.get_integer(tables.digits(role, symbol / 2)), symbol / 2, symbol % 2 != 0};
}

Decimal TypedReader::read_item(const ValueRule& rule, std::size_t index, std::array<std::uint64_t, 2>& before) {
    const ItemTables tables = item_tables(rule);
    if (rule.kind == ValueKind::real) return read_decimal(tables, 0);
    const bool fixed = in_.is_plain() && rule.bits != 0;
    const std::uint64_t item = fixed ? in_.bits().get_wide(rule.bits) : in_.get_integer(tables.integer(index % 2));
    if (rule.kind == ValueKind::unsigned_integer) return {item, 0, false};
    const std::uint64_t value = before[0] + static_cast<std::uint64_t>(unzigzag(item));
    if (rule.kind == ValueKind::coordinates) before = {before[1], value};
    return Decimal::scaled(static_cast<std::int64_t>(value), rule.point);
}

Value TypedReader::read_list(const ValueRule& rule) {
    decimals_.resize(read_count(rule));
    std::array<std::uint64_t, 2> before{};
    for (std::size_t i = 0; i < decimals_.size(); ++i) decimals_[i] = read_item(rule, i, before);
    if (form_ == ValueForm::numbers) {
        spelling_.pass_over(rule);
        doubles_.clear();
        for (const Decimal& number : decimals_) doubles_.push_back(number.value());
        return number_value(type_of(rule), doubles_);
    }
    spelling_.start(rule, set_->style);
    for (std::size_t i = 0; i < decimals_.size(); ++i) {
        spelling_.number(decimals_[i], i % 2 == 0 ? TokenKind::number : TokenKind::second_number);
    }
    return spelled_value(rule);
}

Value TypedReader::read_length(const ValueRule& rule) {
    const unsigned unit = in_.get(item_tables(rule).word());
    if (unit >= length_units.size()) fail_corrupt("a length's unit is unknown");
    const Decimal number = read_decimal(item_tables(rule), 0);
    if (form_ == ValueForm::numbers) {
        spelling_.pass_over(rule);
        return number_value(ValueType::numbers, std::array{number.value()}, length_units[unit]);
    }
    spelling_.start(rule, set_->style);
    spelling_.number(number);
    if (unit != 0) spelling_.word(length_units[unit]);
    if (form_ == ValueForm::text) return spelled_value(rule);
    return with_numbers(spelled_value(rule), ValueType::numbers, std::array{number.value()}, length_units[unit]);
}

Value TypedReader::read_transform(const ValueRule& rule) {
    const ItemTables tables = item_tables(rule);
    functions_.clear();
    decimals_.clear();
    Matrix matrix{1, 0, 0, 1, 0, 0};
    for (unsigned symbol = in_.get(tables.word()); symbol != 0; symbol = in_.get(tables.word())) {
        if (symbol > transform_functions.size() || functions_.size() == max_transforms)
            fail_corrupt("a transform is unknown");
        const TransformFunction& function = transform_functions[functions_.emplace_back(symbol - 1)];
        Matrix arguments{};
        for (unsigned i = 0; i < function.arguments; ++i) {
            arguments[i] = decimals_.emplace_back(read_decimal(tables, function.offsets >> i & 1)).value();
        }
        if (form_ != ValueForm::text) matrix = transformed(matrix, symbol - 1, arguments);
    }
    if (form_ == ValueForm::numbers) {
        spelling_.pass_over(rule);
        budget_.spend(functions_.size() + decimals_.size());
        return number_value(ValueType::numbers, matrix);
    }
    spelling_.start(rule, set_->style);
    const Decimal* number = decimals_.data();
    for (const unsigned function : functions_) {
        spelling_.word(transform_functions[function].opening);
        for (unsigned i = 0; i < transform_functions[function].arguments; ++i) spelling_.number(*number++);
        spelling_.word(")");
    }
    return with_numbers(spelled_value(rule), ValueType::numbers, matrix);
}

Value TypedReader::read_colour(const ValueRule& rule) {
    Colour colour{in_.get(item_tables(rule).word()), {}};
    if (colour.form >= Colour::forms) fail_corrupt("a colour's form is unknown");
    std::array<double, 3> values{};
    for (std::size_t i = 0; i < values.size(); ++i) {
        colour.channels[i] = static_cast<unsigned>(in_.bits().get(colour.channel_width()));
        values[i] = colour.channels[i] * (colour.channel_width() == 4 ? 17 : 1);
    }
    if (form_ == ValueForm::numbers) return number_value(ValueType::numbers, values);
    std::array<char, max_colour_size> text{};
    return with_numbers(text_value(format_colour(colour, text.data())), ValueType::numbers, values);
}

DateStyle TypedReader::read_date_style(std::size_t number) {
    if (number > set_->date_style_count) fail_corrupt("a date's style is unknown");
    if (number != 0) return set_->date_styles[number - 1];
    DateStyle style;
    style.layout = static_cast<unsigned>(in_.bits().get(4));
    if (style.layout == 0) style.fraction_digits = static_cast<unsigned>(in_.bits().get(4));
    style.suffix = in_.get_markup();
    if (style.layout / 2 == 3 || style.fraction_digits > 9 || style.suffix.size() > max_date_suffix) {
        fail_corrupt("a date's style is unknown");
    }
    set_->add_date_style(style);
    return style;
}

Value TypedReader::read_date(const Slot& slot) {
    constexpr std::int64_t farthest = 9'000'000'000;  // in seconds; beyond it, nanoseconds overflow
    const unsigned symbol = in_.get(date_table(slot.field));
    const std::size_t unit = symbol % date_units.size();
    const bool on_set = symbol / date_units.size() % 2 != 0 || in_.is_plain();
    Date date{on_set ? set_->last_date : last_dates_[slot.field], 0, read_date_style(symbol / date_units.size() / 2)};
    const std::uint64_t count = unit == 0 ? 0 : in_.get_integer(item_tables(*slot.rule).date_step(unit));
    date.seconds += unzigzag(std::min<std::uint64_t>(count, 1ULL << 42)) * date_units[unit];
    if (day_of(date.seconds) < first_day || day_of(date.seconds) > last_day) fail_corrupt("a date is out of range");
    date.fraction = static_cast<std::uint32_t>(get_below(in_.bits(), powers_of_ten[date.style.fraction_digits]));
    set_->last_date = last_dates_[slot.field] = date.seconds;
    has_dates_ = true;
    const bool as_number = form_ != ValueForm::text && date.fraction == 0 && std::abs(date.seconds) < farthest;
    const auto offset = as_number ? zone_offset(date.style.suffix) : std::nullopt;
    const std::array time{static_cast<double>(date.seconds - offset.value_or(0)) * 1e9};
    if (offset && form_ == ValueForm::numbers) return number_value(ValueType::time, time);
    std::array<char, max_date_size> text{};
    if (date.style.layout < digits_layout) return text_value(format_date(date, text.data()), ValueType::time);
    const Value value = text_value(format_date(date, text.data()));
    return offset ? with_numbers(value, ValueType::time, time) : value;
}

}  // namespace bimxml::xeus
