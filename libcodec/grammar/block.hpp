// Reading a block: its markup as a row of tokens, and its strings on demand.
#pragma once

#include "bimxml/events.hpp"
#include "bits/arena.hpp"
#include "grammar/pieces.hpp"

namespace bimxml::grammar {

[[noreturn]] inline void fail_order() { fail_corrupt("a block's tokens are in an order that no document has"); }

// What a token stands for. The ids of its names are their numbers in the block.
struct Shape {
    Token kind = Token::document;
    std::string_view lead;  // white space before it
    const Name* name = nullptr;
    std::span<const Binding> bindings;
    std::span<const Name* const> attributes;
};

// Reads the entries of a block's documents section, one for each document token.
class DocumentReader {
public:
    explicit DocumentReader(ByteView entries) : in_(entries) {}

    bool empty() const { return in_.empty(); }
    DocumentInfo next();

private:
    ByteReader in_;
    std::uint64_t time_ = 0;
};

// Keeps its memory from one open() to the next. Every function throws Error (corrupt) on bytes that no encoder writes.
class Block {
public:
    static constexpr std::uint32_t unclosed = 0xFFFFFFFF;
    static constexpr std::array<std::string_view, 5> section_names{"markup", "documents", "structure", "text",
                                                                   "values"};

    // Finds the sections and reads none. `bytes` must stay valid.
    void open(ByteView bytes);
    std::size_t coded_size(std::size_t section) const { return sections_[section].size(); }
    // Adds what the block expands to to its unit's `total`. Throws Error (limit) if one document cannot explain that.
    void count_expansion(std::uint64_t& total, const Limits& limits) const;

    Pieces& text() { return text_; }
    Pieces& values() { return values_; }
    // Valid until the next open() or documents().
    DocumentReader documents();

    // Makes the functions below usable.
    void read_structure(const Limits& limits);
    std::uint32_t size() const { return static_cast<std::uint32_t>(tokens_.size()); }
    std::size_t name_count() const { return names_.size(); }
    const Shape& shape(std::uint32_t token) const { return shapes_[tokens_[token]]; }
    // The token that closes this one, itself if it needs none, or `unclosed` if that is in a later block.
    std::uint32_t end(std::uint32_t token) const { return ends_[token]; }
    // How many pieces the tokens before this one take. It may be size().
    std::uint32_t texts_before(std::uint32_t token) const { return static_cast<std::uint32_t>(taken_[token]); }
    std::uint32_t values_before(std::uint32_t token) const { return static_cast<std::uint32_t>(taken_[token] >> 32); }

private:
    // The part of a shape that indexing needs.
    struct Effect {
        std::uint64_t takes = 0;  // pieces of text, plus 2^32 times those of values
        std::int32_t depth = 0;
        std::int32_t opens = 0;
    };

    void expand(std::size_t section, std::size_t max_size, Bytes& out);
    void read_markup();
    void read_shape(ByteReader& in);
    void read_tokens();
    void match_ends(const Limits& limits);

    std::array<ByteView, 5> sections_;
    Pieces text_;
    Pieces values_;
    Section scratch_;
    Bytes markup_;
    Bytes documents_;
    Bytes structure_;

    Arena lists_;
    std::vector<std::string_view> uris_;
    std::vector<Name> names_;
    std::vector<Shape> shapes_;
    std::vector<Effect> effects_;

    std::vector<std::uint16_t> tokens_;
    std::vector<std::uint32_t> ends_;
    std::vector<std::uint64_t> taken_;
    std::vector<std::uint32_t> closers_;
};

}  // namespace bimxml::grammar
