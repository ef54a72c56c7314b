// Searching the blocks of a grammar archive.
#pragma once

#include "grammar/matcher.hpp"
#include "grammar/payload.hpp"
#include "grammar/player.hpp"
#include "stream/search/findings.hpp"
#include "stream/search/pruner.hpp"
#include "xml/path/walker.hpp"

namespace bimxml::search {

// The matcher finds the strings of a block that have a keyword. A walk over the block's tokens then jumps every
// element without one. Two blocks are in memory at most: this one, and one that an element reaches into.
class ArchiveSearch final : ElementSource {
public:
    // The arguments must stay valid.
    ArchiveSearch(const SearchSettings& settings, const grammar::Keywords& keywords, Findings& findings);

    // Searches the payload that `payload` has open, from its first block.
    void search(grammar::PayloadReader& payload, grammar::BlockPlace first);

private:
    struct LoadedBlock {
        grammar::Block block;
        Bytes buffer;
        std::optional<grammar::BlockPlace> place;
        grammar::BlockPlace next;
    };

    struct OpenElement {
        grammar::BlockPlace place;
        std::uint32_t token = 0;
        std::size_t first_binding = 0;
    };

    struct KeptBinding {
        std::string prefix;
        std::string uri;
    };

    void load(LoadedBlock& loaded, grammar::BlockPlace place);
    void search_block();
    std::uint32_t visit(std::uint32_t token, grammar::DocumentReader& documents);
    std::uint32_t visit_document(std::uint32_t token, const Timing& timing);
    std::uint32_t visit_element(std::uint32_t token);
    void enter(std::uint32_t token);
    void enter_path(std::uint32_t token);
    void leave();
    void add_to_tag(std::uint32_t token);
    void match_attributes();
    bool has_hit(std::uint32_t first_token, std::uint32_t last_token);
    bool has_hit_among(std::uint32_t first_piece, std::uint32_t end_piece);
    std::uint32_t name_id(const Name& name);
    const Tree& build(const OpenElement& element, grammar::Player::Extent extent);
    void replay(std::size_t depth, EventSink& sink) override;
    void play_from(const OpenElement& element);

    const Limits& limits_;
    const grammar::Keywords& keywords_;
    Findings& findings_;
    const PathStep* attribute_step_ = nullptr;  // set if values are searched, not text
    bool tests_blanks_ = false;
    std::optional<PathWalker> walker_;
    std::optional<Pruner> pruner_;
    grammar::Matcher matcher_;
    grammar::Player player_;

    grammar::PayloadReader* payload_ = nullptr;
    LoadedBlock current_;
    LoadedBlock other_;
    std::vector<std::uint32_t> hits_;
    std::size_t next_hit_ = 0;
    std::vector<std::uint32_t> name_ids_;  // by number in the current block

    bool in_document_ = false;
    std::vector<OpenElement> open_;
    std::vector<KeptBinding> bindings_;
    SizeBudget bindings_budget_{limits_};
    std::size_t attribute_count_ = 0;          // of the start tag being read
    std::vector<std::size_t> attribute_hits_;  // their numbers in it
    bool part_has_hit_ = false;                // the start of the next value
};

}  // namespace bimxml::search
