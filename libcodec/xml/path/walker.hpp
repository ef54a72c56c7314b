// Following a PATH, predicates included, down through a document that need not be in memory all at once.
#pragma once

#include "xml/path/predicates.hpp"

namespace bimxml {

// Starts at the document node. Children must be entered in order.
class PathWalker {
public:
    explicit PathWalker(Path path) : path_(std::move(path)) { reset(); }

    // Back to the document node.
    void reset();
    // Whether a child of this name must be entered even if it is of no interest, for the positions of later ones.
    bool counts(const Name& name) const;
    // How much of a child of this name enter() looks at.
    PathNeed need(const Name& name) const;
    // `element` may be no_node if the name is all it needs.
    void enter(const Name& name, PredicateTester& tester, NodeId element);
    void leave();

    // Whether something below the current element could be selected.
    bool alive() const;
    // Whether the current element is selected or, where the path ends in @name, has its attributes tested.
    bool at_goal() const { return (states_.back() & path_.program().goal()) != 0; }
    // Appends the current element, or those of its attributes, that the path selects.
    void collect(PredicateTester& tester, NodeId element, std::vector<NodeId>& out);
    // Enters and leaves a child and everything in it, appending what is selected.
    void walk(PredicateTester& tester, NodeId top, std::vector<NodeId>& out);

private:
    std::uint64_t* counters() { return counters_.data() + (states_.size() - 1) * path_.program().counter_count; }

    Path path_;
    std::vector<PathState> states_;        // of the document and each open element
    std::vector<std::uint64_t> counters_;  // a row for each of those
};

}  // namespace bimxml
