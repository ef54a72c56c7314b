// The compiled schema: flat arrays of integers that refer to each other by index. Loading verifies every index, so
// code that walks the tables checks none.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "bimxml/events.hpp"

namespace bimxml {
namespace xsd {

using Index = std::uint32_t;
inline constexpr Index none = 0xFFFFFFFF;
inline constexpr std::uint32_t unbounded = 0xFFFFFFFF;

// Consecutive entries of one table.
struct Range {
    Index first = 0;
    std::uint32_t count = 0;
};

// A NUL-terminated string in the pool.
struct String {
    std::uint32_t offset = 0;
    std::uint32_t size = 0;
};

struct QName {
    Index space = 0;  // namespaces
    Index local = 0;  // strings
};

enum class Content : std::uint32_t { empty, simple, elements, mixed };

// Types are numbered depth first from xs:anyType (0), siblings by name, so the named types derived from type t are
// t + 1 to t + derived_count. Anonymous types come after all named ones.
struct Type {
    Index name = none;  // names
    Index base = none;
    std::uint32_t derived_count = 0;
    Content content = Content::empty;
    Index value = none;               // simples, if the content is simple
    Range attributes;                 // attribute_uses, by expanded name, inherited ones included
    Index attribute_wildcard = none;  // wildcards
    Index particle = none;            // the normalised content model
    Index start = 0;                  // states; a type without child elements has a state that only accepts
    Range children;                   // transitions: the elements and wildcards in the order of the path tables
};

struct Element {
    Index name = 0;
    Index type = 0;
    Index preset = none;  // strings: the default or fixed value
    Range substitutes;    // indices: the elements that may stand for it, direct or not, by expanded name
};

struct AttributeUse {
    Index name = 0;
    Index value = 0;      // simples
    Index preset = none;  // strings: the default or fixed value
    std::uint32_t required = 0;
};

// The content model as an automaton without counters: a state stands for the particle matched last.
struct State {
    Range transitions;  // nearest in the model first
    std::uint32_t accepts = 0;
};

struct Transition {
    Index element = none;   // elements, or none for a wildcard
    Index wildcard = none;  // wildcards
    Index next = 0;         // states
};

enum class Primitive : std::uint32_t {
    string,
    boolean,
    integer,
    decimal,
    float32,
    float64,
    date_time,
    date,
    time,
    duration,
    hex_binary,
    base64_binary,
    qname,
    list,
    union_of,
};

struct Simple {
    Primitive primitive = Primitive::string;
    Range enumeration;  // indices: strings, sorted
    Index item = none;  // list: simples, with a lower index than this one
    Range members;      // union: indices: simples, each with a lower index than this one
    // Integers: inclusive bounds, those of built-in types too. Meaningful where has_minimum and has_maximum are set.
    std::uint32_t has_minimum = 0;
    std::uint32_t has_maximum = 0;
    std::int64_t minimum = 0;
    std::int64_t maximum = 0;
};

}  // namespace xsd

struct SchemaTables {
    std::string_view pool;  // every string once, with at least 32 readable bytes after the last
    std::span<const xsd::String> strings;
    std::span<const xsd::Index> namespaces;  // strings; 0 is no namespace, 1 is xml: and 2 is xsi:
    std::span<const xsd::QName> names;
    std::span<const xsd::Type> types;
    std::span<const xsd::Element> elements;  // the global ones first, by expanded name
    std::span<const xsd::AttributeUse> attribute_uses;
    std::span<const xsd::State> states;
    std::span<const xsd::Transition> transitions;
    std::span<const xsd::Simple> simples;
    std::span<const xsd::Index> indices;
    std::uint32_t global_elements = 0;
    xsd::Range global_attributes;  // attribute_uses, by expanded name; those of xml: and xsi: are always there

    std::string_view string(xsd::Index index) const {
        return {pool.data() + strings[index].offset, strings[index].size};
    }
    std::string_view uri(xsd::Index name) const { return string(namespaces[names[name].space]); }
    std::string_view local(xsd::Index name) const { return string(names[name].local); }

    // Each gives xsd::none for what the schema does not have.
    xsd::Index find_namespace(std::string_view uri) const;
    xsd::Index find_name(xsd::Index space, std::string_view local) const;
    xsd::Index find_global_element(xsd::Index name) const;
    xsd::Index find_global_attribute(xsd::Index name) const;
    xsd::Index find_type(xsd::Index name) const;
};

}  // namespace bimxml
