// A start tag without its values, as both layouts describe it.
// The numbers and lists here are part of the format (docs/format/xeus.md).
#pragma once

#include "xeus/payload/scope.hpp"
#include "xeus/value/fields.hpp"

namespace bimxml::xeus {

// How an element's name is given.
enum class Naming : std::uint8_t { child, elsewhere_in_sheet, spelled };

// In the compact layout, attributes are listed by these, and by `first_listed` plus a place in the sheet's list.
inline constexpr unsigned no_more_attributes = 0;
inline constexpr unsigned spelled_attribute = 1;
inline constexpr unsigned first_listed = 2;

struct TagAttribute {
    const Name* name = nullptr;
    Slot slot;
    Index position = 0;  // encoders: among the element's attributes
};

// Its lists live in an arena.
struct Tag {
    const Name* name = nullptr;
    const ElementRule* rule = nullptr;  // null if the sheet lacks the element
    Slot content;
    std::span<const Scope::Declared> declared;
    std::span<const Binding> bindings;
    std::span<const TagAttribute> attributes;
    std::uint64_t size = 0;  // as text, at least
};

template <class Items, class Item = typename Items::value_type>
std::span<const Item> kept(const Items& items, Arena& arena) {
    if (items.empty()) return {};
    Item* copy = arena.allocate<Item>(items.size());
    std::uninitialized_copy(items.begin(), items.end(), copy);
    return {copy, items.size()};
}

inline const ValueRule* content_rule(const Rules& rules, const ElementRule* element) {
    return &rules.values[element != nullptr && element->value != none ? element->value : 0];
}

}  // namespace bimxml::xeus
