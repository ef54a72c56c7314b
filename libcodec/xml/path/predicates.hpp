// Testing predicates on the nodes of a tree.
#pragma once

#include "xml/path/program.hpp"

namespace bimxml {

// Must not outlive a change to the tree.
class PredicateTester {
public:
    explicit PredicateTester(const Tree& tree) : tree_(tree) {}

    const Tree& tree() const { return tree_; }
    // Whether a node with the step's name passes its predicates. `counters` holds, for each [N] of the path, how many
    // earlier siblings came as far as that predicate.
    bool passes(const PathStep& step, NodeId node, std::uint64_t* counters);

private:
    struct Extent {
        std::size_t start = 0;
        std::size_t end = 0;
    };

    bool holds(const PathExpression& expression, NodeId node);
    bool compare(const PathExpression& expression, NodeId node);
    void gather(const PathOperand& operand, NodeId node, std::vector<NodeId>& out);
    std::string_view string_value(NodeId node);
    void index_text();

    const Tree& tree_;
    std::vector<NodeId> left_;
    std::vector<NodeId> right_;
    std::vector<NodeId> next_;
    // All the document's text and each element's share of it, made when mixed content is first compared.
    std::string text_;
    std::vector<Extent> extents_;
};

}  // namespace bimxml
