// Finding keywords in a section while it stays compressed.
#pragma once

#include "grammar/keywords.hpp"
#include "grammar/section.hpp"

namespace bimxml::grammar {

// For each symbol it works out, from those of its two parts, what the automaton does on it from the start state. That
// holds from any state that the symbol's first byte does not carry on, so nearly every symbol takes one step whatever
// its length. The rest are followed through their first few bytes, or split into their parts, until it holds.
// The tables do not grow with the keywords.
class Matcher {
public:
    explicit Matcher(const Keywords& keywords) : keywords_(keywords) {}

    // Forgets a keyword that had begun at the end of the last section.
    void reset() { state_ = 0; }
    // Replaces `hits` by the ascending numbers of the pieces in which a keyword ends. Throws Error (corrupt).
    void scan(const Section& section, std::vector<std::uint32_t>& hits);

private:
    struct Step {
        Keywords::State state = 0;
        std::uint16_t pieces = 0;
        std::uint8_t gate = Keywords::stop_column;  // that of the first byte, unless a keyword is inside
    };

    void prepare(const Section& section);
    Keywords::State follow(Keywords::State state, std::uint16_t id, bool& found) const;
    void scan_chunk(std::span<const std::uint16_t> ids);
    Keywords::State split(Keywords::State state, std::uint16_t id, std::uint32_t piece);
    bool carries(Keywords::State state, std::uint8_t column) const {
        return (keywords_.table()[state + column] & Keywords::carries) != 0;
    }

    const Keywords& keywords_;
    std::span<const Symbol> symbols_;
    std::vector<Step> steps_;           // by id
    std::vector<std::uint64_t> heads_;  // by id: the columns of the first eight bytes, lowest first
    std::vector<std::uint32_t>* hits_ = nullptr;
    Keywords::State state_ = 0;
    std::uint32_t piece_ = 0;
    std::size_t unsplit_ = 0;  // bytes of the section that split symbols have not accounted for
};

}  // namespace bimxml::grammar
