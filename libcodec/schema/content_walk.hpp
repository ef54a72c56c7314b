// Matching a sequence of child elements against a content model, with counters.
#pragma once

#include "schema/tables.hpp"

namespace bimxml::xsd {

// An element's name in the schema's terms. Either part may be none.
struct Symbol {
    Index space = none;
    Index name = none;
};

// Where one child lies in the model.
struct Step {
    Index leaf = none;  // particles
    // How much it shares with the child before it. Of the particle at depth d above the leaf (the root is at 0), the
    // two are in the same run of occurrences if bond > 2d, and in the same occurrence if bond > 2d + 1.
    std::uint32_t bond = 0;
};

// The element that `symbol` is where `head` is expected: the head, one of its substitutes, or none.
Index element_for(const SchemaTables& tables, Index head, Symbol symbol);

// Follows every reading of the children at once, so ambiguous models need no backtracking. A reading that can do
// nothing which another cannot is dropped, which leaves one or two for all but contrived models.
class ContentWalk {
public:
    explicit ContentWalk(const SchemaTables& tables) : tables_(tables) {}

    // With `gaps`, required elements may be missing.
    void start(Index type, bool gaps = false);
    // False if the child cannot come next; the walk then stays where it was. Throws Error (limit) if the model is too
    // ambiguous to follow.
    bool advance(Symbol symbol);
    // Whether the content may end here.
    bool can_end() { return ending() != nullptr; }
    // The entries of Type::children that may come next.
    std::vector<Index> expected();
    // Once can_end(): a step for each child. Declarations win over wildcards, and longer runs over shorter ones.
    const std::vector<Step>& steps();

private:
    struct Level {
        Index particle = none;
        std::uint32_t count = 0;  // occurrences begun
    };

    struct Reading {
        std::vector<Level> levels;  // from the root to the leaf matched last
        std::vector<Index> used;    // sorted: the members of the open all groups that have occurred
        Index trail = none;
    };

    struct Trail {
        Step step;
        Index before = none;
    };

    // Offers each leaf that can follow `from` to take(). Returns whether the content can end instead.
    bool explore(const Reading& from);
    bool continue_occurrence(Index group, Index member);
    void enter(Index particle);
    void begin_occurrence(Index particle);
    void take(Index leaf);
    bool covers(const Reading& a, const Reading& b) const;
    const Reading* ending();

    bool can_skip(Index particle) const { return gaps_ || tables_.particles[particle].emptiable(); }
    std::uint32_t least(const Particle& particle) const { return gaps_ || particle.hollow != 0 ? 0 : particle.min; }
    bool is_used(Index member) const { return std::binary_search(path_.used.begin(), path_.used.end(), member); }

    const SchemaTables& tables_;
    Index root_ = none;
    bool gaps_ = false;
    std::vector<Reading> readings_, next_;  // only the first few are live; the others keep their memory
    std::size_t live_ = 0;
    std::size_t next_live_ = 0;
    std::vector<Trail> trails_;
    std::vector<Step> steps_;

    // What explore() works on:
    Reading path_;
    std::uint32_t bond_ = 0;
    const Symbol* wanted_ = nullptr;
    std::vector<Index>* offered_ = nullptr;
};

}  // namespace bimxml::xsd
