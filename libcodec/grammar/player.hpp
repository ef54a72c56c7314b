// Turning the tokens of blocks back into events.
#pragma once

#include "grammar/block.hpp"
#include "xml/name_table.hpp"
#include "xml/outline.hpp"
#include "xml/size_budget.hpp"

namespace bimxml::grammar {

// Keeps its place from one block to the next. Every function throws Error (corrupt or limit).
class Player {
public:
    enum class Extent : std::uint8_t { documents, element, start_tag };

    explicit Player(const Limits& limits) : budget_(limits) {}

    // An element gets those of `inherited` that it does not declare itself. They must stay valid.
    void start(EventSink& sink, Extent extent, std::span<const Binding> inherited = {});
    // Plays a block whose structure has been read. Returns whether the element or start tag is complete.
    bool play(Block& block, std::uint32_t first = 0);
    // Whether no document is open.
    bool at_rest() const { return !in_document_; }

private:
    void play_token(Block& block, std::uint32_t token);
    std::uint32_t pass_over(const Block& block, std::uint32_t token);
    void start_document();
    void close();
    void open_tag(const Shape& shape);
    void add_to_tag(Block& block, std::uint32_t token);
    bool send_tag();
    void send_string(Token kind, std::string_view piece);
    const Name& own(const Name& name);

    SizeBudget budget_;
    Outline outline_;
    EventSink* sink_ = nullptr;
    Extent extent_ = Extent::documents;
    std::span<const Binding> inherited_;
    std::optional<DocumentReader> documents_;
    NameTable names_;
    std::vector<const Name*> known_;  // by number in the current block

    std::vector<const Name*> open_;
    bool in_document_ = false;
    bool in_tag_ = false;
    bool done_ = false;
    std::size_t unwanted_ = 0;  // open elements whose content the sink declined
    Arena tag_strings_;
    std::vector<Binding> bindings_;
    std::vector<Attribute> attributes_;
    std::string parts_;  // the start of the next string
};

}  // namespace bimxml::grammar
