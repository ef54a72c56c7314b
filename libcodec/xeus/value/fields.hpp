// A field is the values of one attribute name, or the text of one element name. It has its own tables and text lane.
// The numbers and lists here are part of the format (docs/format/xeus.md).
#pragma once

#include "bits/hash_index.hpp"
#include "values/text_block.hpp"
#include "xeus/value/date.hpp"
#include "xeus/value/path.hpp"

namespace bimxml::xeus {

// Where a value stands.
struct Slot {
    const ValueRule* rule = nullptr;
    Index field = 0;
};

// Numbers the fields of a document in the order of their first mention. The last takes all that come too late.
class Fields {
public:
    Fields() { lanes_.reserve(max_fields); }

    // `attribute` is empty for the element's text.
    Index number(std::string_view element, std::string_view attribute) {
        const TextContext context{name_hash(element), attribute.empty() ? 0 : name_hash(attribute)};
        const std::uint64_t key = key_of(context);
        const Index known = index_.find(hash_mix(key, 0), [&](Index it) { return key_of(lanes_[it].context) == key; });
        if (known != HashIndex::missing) return known;
        if (lanes_.size() < max_fields) {
            index_.add(hash_mix(key, 0), count());
            lanes_.push_back({context});
        }
        return count() - 1;
    }

    Index count() const { return static_cast<Index>(lanes_.size()); }
    // Stays where it is until clear().
    TextLane& lane(Index field) { return lanes_[field]; }

    void clear() {
        lanes_.clear();
        index_.clear();
    }

private:
    static std::uint64_t key_of(const TextContext& context) {
        return context.attribute != 0 ? std::uint64_t{context.attribute} << 32 : context.element;
    }

    std::vector<TextLane> lanes_;
    HashIndex index_;
};

// The first symbol of a value in the compact layout. Add `remembered` to one of the first three if the value recurs
// in its field; `repeat + n` then gives the field's nth remembered value.
namespace head {
inline constexpr unsigned text = 0;
inline constexpr unsigned remembered = 1;
inline constexpr unsigned typed = 2;
inline constexpr unsigned echo = 4;  // a string that came as text earlier in the block, in any field
inline constexpr unsigned repeat = 6;
}  // namespace head

inline constexpr std::size_t max_remembered = 1000;
inline constexpr std::size_t least_echo_size = 8;
// The most items of a list of numbers or choices.
inline constexpr std::size_t max_items = 1U << 20;

constexpr Table head_table(Index field) { return field_tables(field)(0, 0); }
constexpr Table echo_table(Index field) { return field_tables(field)(1, 1); }
constexpr Table date_table(Index field) { return field_tables(field)(2, 4); }

// The tables of a set whose values are no paths.
struct ItemTables {
    TableRange tables;

    Table count() const { return tables(1, 1); }
    // A choice, a unit, a function or a colour's form.
    Table word() const { return tables(2, 1); }
    Table integer(unsigned axis) const { return tables(3 + axis, 4); }
    Table scale(unsigned role) const { return tables(5 + role, 0); }
    Table digits(unsigned role, unsigned scale) const { return tables(8 + 8 * role + std::min(scale, 7U), 4); }
    Table date_step(std::size_t unit) const { return tables(24 + static_cast<unsigned>(unit), 4); }
};

inline ItemTables item_tables(const ValueRule& rule) { return {set_tables(rule.table_set)}; }

// What the values of one table set have left behind in this block. In the skip layout each value starts afresh.
struct SetState {
    Style style;
    PathState path;
    std::int64_t last_date = 0;
    std::size_t date_style_count = 0;
    std::array<DateStyle, max_date_styles> date_styles;

    void clear() {
        style = {};
        path = {};
        last_date = 0;
        date_style_count = 0;
    }

    void add_date_style(const DateStyle& added) {
        if (date_style_count < max_date_styles) date_styles[date_style_count++] = added;
    }
};

// Whether the rule asks for nothing but a string in the automatic encoding.
inline bool is_plain_text(const ValueRule& rule) {
    return rule.kind == ValueKind::text && rule.count == 0 && rule.encoding.empty();
}

// Ends a run of BCD digits whose length the sheet leaves open.
inline constexpr unsigned bcd_end = 15;

}  // namespace bimxml::xeus
