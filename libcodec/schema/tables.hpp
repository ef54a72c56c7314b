// The compiled schema: flat arrays of integers that refer to each other by index. Loading verifies every index, so
// code that walks the tables checks none.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "bimxml/events.hpp"
#include "bits/hash_index.hpp"

namespace bimxml {
namespace xsd {

using Index = std::uint32_t;
inline constexpr Index none = 0xFFFFFFFF;
inline constexpr std::uint32_t unbounded = 0xFFFFFFFF;

inline constexpr std::string_view schema_namespace = "http://www.w3.org/2001/XMLSchema";
inline constexpr Index no_space = 0, xml_space = 1, xsi_space = 2;  // namespaces
inline constexpr Index any_type = 0;

// Bounds that loading enforces, so that code may recurse over particles and simple types.
inline constexpr std::uint32_t max_particle_depth = 256;
inline constexpr std::uint32_t max_simple_depth = 32;
inline constexpr std::uint32_t max_simple_parts = 1024;  // items and members, direct or not

// The bits of the `flags` fields.
namespace flag {
inline constexpr std::uint32_t abstract = 1U << 0;             // Type, Element
inline constexpr std::uint32_t blocks_extension = 1U << 1;     // Type, Element
inline constexpr std::uint32_t blocks_restriction = 1U << 2;   // Type, Element
inline constexpr std::uint32_t blocks_substitution = 1U << 3;  // Element
inline constexpr std::uint32_t nillable = 1U << 4;             // Element
inline constexpr std::uint32_t fixed = 1U << 5;                // Element, AttributeUse: the preset is the only value
inline constexpr std::uint32_t complex = 1U << 6;              // Type
inline constexpr std::uint32_t extension = 1U << 7;            // Type: it extends its base
inline constexpr std::uint32_t global_positions = 1U << 8;     // Type: a position in a path counts all children
inline constexpr std::uint32_t patterned = 1U << 9;            // Simple: it has a pattern, which is not kept
inline constexpr std::uint32_t far_minimum = 1U << 10;         // Simple: it has a lower bound beyond 64 bits
inline constexpr std::uint32_t far_maximum = 1U << 11;         // Simple: the same for the upper bound
inline constexpr std::uint32_t untyped = 1U << 12;             // Simple: xs:anySimpleType or xs:NOTATION
}  // namespace flag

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
    Index base = none;  // the nearest named ancestor, which has a lower index
    std::uint32_t derived_count = 0;
    Content content = Content::empty;
    Index value = none;               // simples, if the content is simple
    Range attributes;                 // attribute_uses, by expanded name, inherited ones included
    Index attribute_wildcard = none;  // wildcards
    Index particle = none;            // the normalised content model
    Index start = 0;                  // states; a type without child elements has a state that only accepts
    Range children;                   // transitions: the elements and wildcards in the order of the path tables
    std::uint32_t flags = 0;
    std::uint32_t most_children = 0;  // how many child elements it can have, or unbounded
};

struct Element {
    Index name = 0;
    Index type = 0;
    Index preset = none;  // strings: the default or fixed value
    Range substitutes;    // indices: the elements that may stand for it, direct or not, by expanded name
    std::uint32_t flags = 0;
};

struct AttributeUse {
    Index name = 0;
    Index value = 0;      // simples
    Index preset = none;  // strings: the default or fixed value
    std::uint32_t required = 0;
    std::uint32_t flags = 0;
};

enum class Process : std::uint32_t { strict, lax, skip };

struct Wildcard {
    Range spaces;               // indices: namespaces
    std::uint32_t negated = 0;  // it allows all namespaces but those
    Process process = Process::lax;
};

enum class Term : std::uint32_t { leaf, sequence, choice, all };

// A node of a content model, simplified and with the members of choice and all sorted by signature.
struct Particle {
    Term term = Term::leaf;
    std::uint32_t min = 1;
    std::uint32_t max = 1;     // at least 1 and at least min, or unbounded
    Index parent = none;       // particles, with a lower index than this one
    Range members;             // particles; a leaf has none, and `first` is its child()
    std::uint32_t hollow = 0;  // one occurrence can be without elements

    // transitions: a leaf's entry in Type::children.
    Index child() const { return members.first; }
    bool emptiable() const { return min == 0 || hollow != 0; }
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

enum class WhiteSpace : std::uint32_t { preserve, replace, collapse };

// Enumerations and presets that are QNames are kept as expanded names: namespace:local, or local alone.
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
    Index type = 0;                // types: this one if it has a name, else its nearest named ancestor
    std::uint32_t min_length = 0;  // in characters, bytes or items
    std::uint32_t max_length = unbounded;
    WhiteSpace white_space = WhiteSpace::preserve;
    std::uint32_t flags = 0;
    std::uint32_t reserved = 0;
};

// The schema documents of one namespace import another.
struct Import {
    Index from = 0;  // namespaces
    Index to = 0;
};

// What a name stands for at the top level of the schema.
struct Globals {
    Index element = none;
    Index attribute = none;
    Index type = none;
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
    std::span<const xsd::Particle> particles;
    std::span<const xsd::Wildcard> wildcards;
    std::span<const xsd::Import> imports;
    xsd::Index target_namespace = 0;  // that of the file which was compiled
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
    xsd::Index find_global_element(xsd::Index name) const { return globals_of(name).element; }
    xsd::Index find_global_attribute(xsd::Index name) const { return globals_of(name).attribute; }
    xsd::Index find_type(xsd::Index name) const { return globals_of(name).type; }

    // Whether a wildcard takes a namespace, which is xsd::none for one that the schema does not have.
    bool allows(xsd::Index wildcard, xsd::Index space) const;
    // Whether `type` is `ancestor` or derived from it.
    bool derives(xsd::Index type, xsd::Index ancestor) const;
    // For messages: {uri}local, or local alone.
    std::string display_name(xsd::Index name) const;

    // Prepares the find functions. False if a namespace or a name is listed twice.
    bool build_index();

private:
    xsd::Globals globals_of(xsd::Index name) const { return name < globals_.size() ? globals_[name] : xsd::Globals{}; }

    HashIndex namespace_index_;
    HashIndex name_index_;
    std::vector<xsd::Globals> globals_;  // by name
};

// The entries of `table` that `range` covers.
template <class T>
std::span<const T> slice(std::span<const T> table, xsd::Range range) {
    return table.subspan(range.first, range.count);
}

}  // namespace bimxml
