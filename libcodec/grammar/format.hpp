// The constants of the grammar format. docs/format/grammar.md has the layout.
#pragma once

#include <cstddef>
#include <cstdint>

namespace bimxml::grammar {

// Every string of a block is a piece, closed by one of two bytes that UTF-8 never uses.
inline constexpr std::uint8_t piece_end = 0xFF;
inline constexpr std::uint8_t piece_goes_on = 0xFE;  // the next piece belongs to the same text node or value

enum class Coding : std::uint8_t { stored, repair, context };

inline constexpr std::size_t max_generations = 64;  // bounds all recursion over rules
inline constexpr std::size_t max_rule_length = 0xFFFF;
inline constexpr std::size_t max_symbols = 1 << 16;
inline constexpr std::size_t max_inner_nodes = 256;
inline constexpr std::size_t lane_size = 512;  // the context coding restates its context this often

inline constexpr std::size_t max_section_size = 1 << 21;
inline constexpr std::size_t max_markup_size = 1 << 24;
inline constexpr std::size_t max_block_size = max_markup_size + 5 * max_section_size;
inline constexpr std::size_t max_tokens = 1 << 17;
inline constexpr std::size_t max_table_size = 1 << 14;  // URIs, names and shapes, each
inline constexpr std::size_t max_shape_list = 64;       // attributes and bindings, each
inline constexpr std::size_t max_lead_size = 255;

// The leaves of a byte-oriented Huffman tree.
constexpr std::size_t symbols_for(std::size_t inner_nodes) { return 255 * inner_nodes + 1; }
constexpr std::size_t inner_nodes_for(std::size_t symbols) { return symbols <= 256 ? 1 : (symbols + 253) / 255; }
// How many of them hang from the root, and so take one byte.
constexpr std::size_t short_codes_for(std::size_t inner_nodes) { return 257 - inner_nodes; }

// The first byte of each entry in the documents section.
namespace document_flags {
inline constexpr unsigned declared = 1;
inline constexpr unsigned version_1_1 = 2;
inline constexpr unsigned standalone_shift = 2;
inline constexpr unsigned has_time = 16;
inline constexpr unsigned has_duration = 32;
}  // namespace document_flags

inline constexpr std::uint64_t time_bound = 1ULL << 62;

enum class Token : std::uint8_t {
    document,
    close,     // of an element or a document
    open,      // a start tag
    empty,     // an element with nothing in it
    leaf,      // an element with one piece of text in it
    long_tag,  // a start tag whose bindings and attributes follow, up to tag_end
    tag_part,
    tag_end,
    text,
    cdata,
    comment,
    instruction,
    doctype,
    entity,
    text_part,   // the start of the next cdata
    value_part,  // the start of the next value
};

constexpr bool starts_element(Token kind) { return kind >= Token::open && kind <= Token::long_tag; }
constexpr bool has_lists(Token kind) { return (kind >= Token::open && kind <= Token::leaf) || kind == Token::tag_part; }

constexpr bool takes_text(Token kind) {
    return kind == Token::leaf || kind == Token::text || kind == Token::cdata || kind == Token::text_part;
}

// Apart from those of its attributes.
constexpr bool takes_value(Token kind) {
    return (kind >= Token::comment && kind <= Token::entity) || kind == Token::value_part;
}

}  // namespace bimxml::grammar
