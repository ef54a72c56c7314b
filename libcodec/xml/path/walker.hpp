// Following a PATH, predicates included, down through a document that need not be in memory all at once.
#pragma once

#include "xml/path/predicates.hpp"

namespace bimxml {

// Starts at the document node. It must be shown every child element of the elements that it enters.
class PathWalker {
public:
    explicit PathWalker(Path path) : path_(std::move(path)) { reset(); }

    // Back to the document node.
    void reset();
    // Whether enter() needs a child of this name whole. If not, its start tag is enough.
    bool needs_content(const Name& name) const;
    void enter(PredicateTester& tester, NodeId element);
    void leave();

    // Whether something below the current element could be selected.
    bool alive() const;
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
