// Cutting documents into blocks, each with its text, its other values and its markup apart.
#pragma once

#include <unordered_map>

#include "bimxml/encoder.hpp"
#include "grammar/format.hpp"

namespace bimxml::grammar {

class BlockWriter {
public:
    explicit BlockWriter(const EncoderSettings& settings);

    // Throws Error (usage or limit) before it changes anything.
    void add(const Tree& document, const Timing& timing);
    // Whether the documents so far fill a block, or nearly.
    bool has_enough() const { return !blocks_.empty() || is_filled(7); }
    std::size_t block_size() const { return block_size_; }
    // Ends the last block and hands all of them over.
    std::vector<Bytes> take();

private:
    // Strings that are numbered in order of arrival, and written once.
    struct Table {
        std::unordered_map<std::string, std::uint32_t> numbers;
        Bytes bytes;

        std::uint32_t number(const Bytes& entry);
    };

    // What the block in the making holds.
    struct Content {
        Table uris;
        Table names;
        Table shapes;
        Bytes documents;
        Bytes tokens;
        Bytes text;
        Bytes values;
        std::size_t token_count = 0;
        std::size_t value_count = 0;
        std::size_t list_count = 0;  // attributes and bindings in all shapes
        std::int64_t last_time = 0;
    };

    void put_document(const Timing& timing);
    bool put_node(NodeId id);
    bool put_element(NodeId id);
    void put_long_tag(NodeId id, std::string_view lead);
    void put_close(NodeId id);
    std::string_view lead_or_text(std::string_view blank, bool before_text);
    void put_text(Token kind, std::string_view text);
    std::string_view put_value_parts(std::string_view value, std::string_view& lead);
    void put_value(std::string_view piece, std::uint8_t end);
    void put_token(Token kind, std::string_view lead = {}, NodeId element = no_node, std::span<const NodeId> list = {});
    void put_lists(std::span<const NodeId> list);
    std::uint32_t uri_number(std::string_view uri);
    std::uint32_t name_number(NodeId id);
    bool is_filled(std::size_t eighths) const;
    void end_block();

    GrammarSettings settings_;
    Level level_;
    std::size_t block_size_;
    std::size_t piece_size_;
    std::vector<Bytes> blocks_;
    Content content_;

    const Tree* tree_ = nullptr;
    std::vector<std::uint32_t> name_numbers_;  // by the tree's name id: the block's number plus one, or 0
    std::vector<NodeId> list_;
    Bytes shape_;
    bool in_text_ = false;  // the last token was character data, which more may join
};

}  // namespace bimxml::grammar
