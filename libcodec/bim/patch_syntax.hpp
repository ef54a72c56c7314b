// What the writer and the reader of patches share. A patch codes a subtree against its previous version and depends
// on nothing else but the tags of its ancestors.
#pragma once

#include "bim/model.hpp"
#include "values/value_change.hpp"

namespace bimxml::bim {

// What happens next among the children of a patched node. `finish` keeps all the rest.
enum class PatchStep : std::uint8_t { finish, change, keep, insert, remove };

class PatchModel {
public:
    static constexpr std::size_t context_count = 32;

    void reset() {
        values.reset();
        contexts.fill({});
        lane = {};
    }

    // Chosen by the name alone, so that it is the same in a tree that a filter has cut down.
    static std::uint32_t context_of(std::string_view local) {
        const auto byte = [local](std::size_t at) { return local.empty() ? 0U : static_cast<std::uint8_t>(local[at]); };
        return static_cast<std::uint32_t>((byte(0) * 5 + byte(local.size() - 1) * 3 + local.size() * 11) %
                                          context_count);
    }

    // The name that a value goes by: an attribute's own, or else that of the element around it.
    static NodeId owner_of(const Tree& tree, NodeId node) {
        return tree[node].kind == NodeKind::attribute ? node : tree[node].parent;
    }

    // Once the old children are used up, only insertions can follow.
    template <class Io>
    static PatchStep code_step(Io& io, bool children_left, PatchStep step) {
        if (children_left) return io.steps(4, step);
        return io.bit(step == PatchStep::insert) ? PatchStep::insert : PatchStep::finish;
    }

    ValueChanges values;
    TextLane lane;  // for names and white space

    std::array<ChangeContext, context_count> contexts;
};

// The line that inserted children are expected to have: that of the old first child, or no_line.
inline Line line_of_children(const Tree& tree, NodeId parent) {
    const NodeId first = tree[parent].first_child;
    return first == no_node || tree[first].fragment ? no_line : Lead(tree.lead(first)).line;
}

}  // namespace bimxml::bim
