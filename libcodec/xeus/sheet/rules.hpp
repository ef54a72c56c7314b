// A compiled sheet: tables that refer to each other by index.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "bimxml/xeus.hpp"

namespace bimxml::xeus {

using Index = std::uint32_t;
inline constexpr Index none = 0xFFFFFFFF;

// The most attributes of one element, children of one element and items of one choice.
inline constexpr std::size_t max_list_size = 4000;
// The most pairs of a type and a Huffman table ID in one sheet.
inline constexpr std::size_t max_table_sets = 64;

// The numbers enter the fingerprint.
enum class ValueKind : std::uint8_t {
    text,
    choice,
    unsigned_integer,
    integer,
    fixed_point,
    real,
    bcd,
    coordinates,
    path,
    points,
    transform,
    colour,
    length,
    date,
};

// Fixed-width codes for the entries of a list.
struct Codes {
    unsigned bits = 0;
    std::vector<std::uint32_t> of_entry;
    std::vector<Index> by_code;  // the entries, sorted by their codes

    // The entry with this code, or none.
    Index find(std::uint64_t code) const;
};

struct ValueRule {
    ValueKind kind = ValueKind::text;
    unsigned bits = 0;        // numbers: the width of each, or 0
    unsigned point = 0;       // fixed point and coordinates: digits after the point
    std::uint32_t count = 1;  // items, or the bytes of a text; 0 for any number
    std::string separator = " ";
    std::string encoding;  // text: empty for the automatic one
    std::vector<std::string> choices;
    Codes codes;
    Index table_set = 0;  // shared by the rules with the same kind and Huffman table ID
};

struct Space {
    std::string prefix;
    std::vector<std::string> uris;  // the first is the usual one
};

struct RuleName {
    Index space = 0;
    std::string local;
};

struct AttributeRule {
    Index name = 0;
    Index value = 0;
    Index was = 0;  // its name in the sheet that this one reads
};

struct ElementRule {
    Index name = 0;
    Index was = 0;
    Index value = none;  // none if it holds no text
    std::vector<AttributeRule> attributes;
    std::vector<Index> children;
    Codes codes;

    // Positions in `attributes` and `children`, or none.
    Index find_attribute(Index attribute_name) const;
    Index find_child(Index element) const;
};

struct Rules {
    std::vector<Space> spaces;  // 0 is no namespace and 1 is xml:
    std::vector<RuleName> names;
    std::vector<ValueRule> values;  // 0 is plain text
    std::vector<ElementRule> elements;
    ElementRule document;  // its children are the roots
    std::size_t table_sets = 1;
    std::string words;  // each followed by NUL

    std::map<std::string, Index, std::less<>> space_by_uri;
    std::vector<std::map<std::string, Index, std::less<>>> name_by_local;  // for each space
    std::vector<Index> element_by_name;

    // Each gives none for what the sheet does not have.
    Index find_space(std::string_view uri) const;
    Index find_name(const Name& name) const;
    Index find_element(Index name) const { return name == none ? none : element_by_name[name]; }
    // An element that lacks its namespace is taken for one of the sheet's default namespace.
    Index match_element(const Name& name) const;
    bool has_root(const Name& name) const { return document.find_child(match_element(name)) != none; }
};

// Covers all that coding depends on.
Fingerprint fingerprint_of(const Rules& rules);

struct ChildEntry {
    Index element = 0;
    std::optional<std::uint32_t> code;
};

// What a sheet names for its own use, and hands on to those that extend it.
struct Definitions {
    std::map<std::string, Index, std::less<>> prefixes;
    std::map<std::string, Index, std::less<>> types;
    std::map<std::string, std::vector<AttributeRule>, std::less<>> attribute_lists;
    std::map<std::string, std::vector<ChildEntry>, std::less<>> child_lists;
    std::vector<std::pair<ValueKind, std::string>> table_sets;
};

struct SheetParts {
    Rules rules;
    Definitions definitions;
    Fingerprint fingerprint = 0;
    std::string text;
    std::shared_ptr<const Sheet> extends;
    std::shared_ptr<const Sheet> reads;
    bool keeps_others = false;  // what it does not list stays in the documents that it reads
};

}  // namespace bimxml::xeus
