// Codes a value as the type that its rule names.
#pragma once

#include "xeus/value/charset.hpp"
#include "xeus/value/fields.hpp"
#include "xeus/value/graphics.hpp"
#include "xeus/value/path_writer.hpp"
#include "xeus/value/spelling_writer.hpp"

namespace bimxml::xeus {

class TypedWriter {
public:
    TypedWriter(SymbolWriter& out, Fields& fields, Level level) : out_(out), fields_(fields), paths_(out, level) {}

    void start_block();
    bool is_full() const { return paths_.is_full(); }

    // False if the text is not of the type. It must stay until the block ends.
    bool parse(const ValueRule& rule, std::string_view text);
    // Writes what was parsed last.
    void write(const Slot& slot);

private:
    bool parse_encoded(const ValueRule& rule, std::string_view text);
    bool parse_choices(const ValueRule& rule, std::string_view text);
    bool parse_digits(const ValueRule& rule, std::string_view text);
    bool parse_list(const ValueRule& rule);
    bool scale_list(const ValueRule& rule);
    bool parse_length();
    bool parse_transform();

    void write_items(const ValueRule& rule);
    void write_numbers(const ValueRule& rule);
    void write_transform(const ItemTables& tables);
    void write_decimal(const ItemTables& tables, unsigned role, const Decimal& number);
    void write_date(const Slot& slot, SetState& set);

    SymbolWriter& out_;
    Fields& fields_;
    PathWriter paths_;
    SpellingWriter spelling_;
    Charsets charsets_;
    std::vector<SetState> sets_{max_table_sets};
    std::vector<std::int64_t> last_dates_;  // by field

    Scanner scanner_;
    std::vector<std::uint64_t> items_;  // choices, integers, the unit or the functions
    std::vector<std::string_view> parts_;
    Colour colour_;
    Date date_;
};

}  // namespace bimxml::xeus
