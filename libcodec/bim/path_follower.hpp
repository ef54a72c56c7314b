// Finding the nodes that the paths of one access unit lead to.
#pragma once

#include "bim/address.hpp"
#include "xml/size_budget.hpp"

namespace bimxml::bim {

// It keeps a cursor at each depth of the last path, so neighbouring updates take a step or two each.
// Every function throws Error (corrupt) if the path does not fit the tree.
class PathFollower {
public:
    PathFollower(const Tree& tree, const SchemaTables& schema, const Limits& limits)
        : tree_(tree), schema_(schema), steps_(limits) {}

    // Starts an access unit, which may take as many steps as a document has bytes.
    void refill() { steps_.refill(); }
    // Throws Error (limit).
    void spend(std::uint64_t steps) { steps_.spend(steps); }
    void forget() { cursors_.clear(); }

    // The first `shared` steps are those of the last address. With `stop_at_fragment`, one on the way gives no_node.
    NodeId find_parent(const Address& address, std::size_t shared, bool stop_at_fragment);
    // The cursor at a child of `parent`, or no_node at their end. After an edit there, set it to what has its position.
    NodeId& find_child(NodeId parent, std::size_t depth, std::uint32_t position);
    void expect_name(NodeId node, const Step& step) const;

private:
    struct Cursor {
        NodeId node = no_node;
        std::uint32_t position = 0;
    };

    const Tree& tree_;
    const SchemaTables& schema_;
    SizeBudget steps_;
    std::vector<Cursor> cursors_;
};

}  // namespace bimxml::bim
