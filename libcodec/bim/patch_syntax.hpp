// What the writer and the reader of patches share. A patch codes a subtree against its previous version and depends
// on nothing else but the tags of its ancestors.
#pragma once

#include "bim/model.hpp"
#include "values/value_change.hpp"

namespace bimxml::bim {

// What happens next among the children of a patched node. `finish` keeps all the rest.
enum class PatchStep : std::uint8_t { finish, change, keep, insert, remove };

struct PatchOdds {
    Odds is_dense{55};  // only values differ, and each has a flag in the order of the subtree
    Odds own{50};
    Odds new_lead{4, 4};
    Odds new_tail{4, 4};
    Odds new_list{15};
    Odds stays{70};
    Odds more_attributes{50};
    Odds is_declared{85};
    std::array<Odds, 4> step{Odds(80), Odds(50), Odds(45), Odds(50)};
    Odds appends{15};
};

class PatchModel {
public:
    void reset() {
        odds = {};
        values.reset();
        contexts_.fill({});
        lane = {};
    }

    // Chosen by the name alone, so that it is the same in a tree that a filter has cut down.
    ChangeContext& context_of(std::string_view local) {
        const auto byte = [local](std::size_t at) { return local.empty() ? 0U : static_cast<std::uint8_t>(local[at]); };
        return contexts_[(byte(0) * 5 + byte(local.size() - 1) * 3 + local.size() * 11) % contexts_.size()];
    }

    // The name that a value goes by: an attribute's own, or else that of the element around it.
    static NodeId owner_of(const Tree& tree, NodeId node) {
        return tree[node].kind == NodeKind::attribute ? node : tree[node].parent;
    }

    // Once the old children are used up, only insertions can follow.
    template <class Io>
    PatchStep code_step(Io& io, bool children_left, PatchStep step) {
        if (children_left) return static_cast<PatchStep>(code_steps(io, odds.step, 4, static_cast<unsigned>(step)));
        return io.flag(odds.appends, step == PatchStep::insert) ? PatchStep::insert : PatchStep::finish;
    }

    PatchOdds odds;
    ValueChanges values;
    TextLane lane;  // for names and white space

private:
    std::array<ChangeContext, 32> contexts_;
};

// The indentation that inserted children are expected to have: that of the old first child, or no_line.
inline Indent indent_of_children(const Tree& tree, NodeId parent) {
    const NodeId first = tree[parent].first_child;
    return first == no_node || tree[first].fragment ? no_line : Lead(tree.lead(first)).indent;
}

}  // namespace bimxml::bim
