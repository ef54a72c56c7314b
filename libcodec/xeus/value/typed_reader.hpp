// Decodes what TypedWriter wrote, to text or to numbers.
#pragma once

#include "xeus/value/charset.hpp"
#include "xeus/value/fields.hpp"
#include "xeus/value/path_reader.hpp"

namespace bimxml::xeus {

// What a sink is told that the text of such a value is.
ValueType type_of(const ValueRule& rule);

// How a sink wants typed values. With `both`, only those that convert() cannot read get numbers beside their text.
enum class ValueForm : std::uint8_t { text, numbers, both };

class TypedReader {
public:
    TypedReader(SymbolReader& in, Fields& fields, SizeBudget& budget)
        : in_(in), fields_(fields), budget_(budget), paths_(in), spelling_(in, budget) {}

    void start_document(const Rules& rules, ValueForm form);
    void start_block();

    // The result lives in `arena`, in the block or in the sheet.
    Value read(const Slot& slot, Arena& arena);

private:
    Value read_encoded(const Slot& slot);
    Value read_items(const ValueRule& rule);
    Value read_path(const ValueRule& rule);
    Value read_list(const ValueRule& rule);
    Value read_length(const ValueRule& rule);
    Value read_transform(const ValueRule& rule);
    Value read_colour(const ValueRule& rule);
    Value read_date(const Slot& slot);

    std::size_t read_count(const ValueRule& rule);
    std::string_view read_choice(const ValueRule& rule);
    void read_digits(const ValueRule& rule);
    Decimal read_decimal(const ItemTables& tables, unsigned role);
    Decimal read_item(const ValueRule& rule, std::size_t index, std::array<std::uint64_t, 2>& before);
    DateStyle read_date_style(std::size_t number);

    Value text_value(std::string_view text, ValueType type = ValueType::text);
    Value spelled_value(const ValueRule& rule);
    Value number_value(ValueType type, std::span<const double> values, std::string_view commands = {});
    Value with_numbers(Value value, ValueType type, std::span<const double> values, std::string_view commands = {});

    SymbolReader& in_;
    Fields& fields_;
    SizeBudget& budget_;
    PathReader paths_;
    SpellingReader spelling_;
    Charsets charsets_;
    ValueForm form_ = ValueForm::text;
    std::size_t set_count_ = 0;
    std::vector<SetState> sets_;
    std::vector<std::int64_t> last_dates_ = std::vector<std::int64_t>(max_fields);
    bool has_dates_ = false;

    // For the current value.
    Arena* arena_ = nullptr;
    SetState* set_ = nullptr;
    std::vector<Decimal> decimals_;
    std::vector<double> doubles_;
    std::vector<unsigned> functions_;
    std::string text_;
};

}  // namespace bimxml::xeus
