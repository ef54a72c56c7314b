#include "schema/compile/automaton.hpp"

#include <numeric>

namespace bimxml::xsd {
namespace {

constexpr std::size_t max_exact_children = 1024;

using Leaves = std::vector<Index>;  // numbers among the type's children

struct Follow {
    Leaves leaves;
    bool accepts = true;
};

// Finds what may come at the start and after each leaf, nearest first. Counters above one count as unbounded.
class FollowSets {
public:
    FollowSets(const Model& model, std::size_t leaves) : sets_(leaves + 1), stamps_(leaves) {
        sets_[0] = preceded_by(model, {});
        visit(model, {});
    }

    // The start, then one for each leaf.
    const std::vector<Follow>& sets() const { return sets_; }
    std::size_t work() const { return work_; }

private:
    // Recursive; ModelReader bounds the depth.
    // Returns whether the model can be without elements.
    bool add_first(const Model& model, Leaves& out) {
        ++work_;
        if (model.term == Term::leaf) add(model.number, out);
        bool hollow = model.term == Term::sequence || model.term == Term::all;
        for (const Model& member : model.members) {
            const bool emptiable = add_first(member, out);
            hollow = model.term == Term::choice ? hollow || emptiable : hollow && emptiable;
            if (model.term == Term::sequence && !hollow) break;
        }
        return hollow || model.min == 0;
    }

    void visit(const Model& model, Follow after) {
        if (model.max > 1 || model.term == Term::all) after = preceded_by(model, after, true);
        if (model.term == Term::leaf) sets_[model.number + 1] = after;
        for (auto member = model.members.rbegin(); member != model.members.rend(); ++member) {
            visit(*member, after);
            if (model.term == Term::sequence) after = preceded_by(*member, after);
        }
        work_ += after.leaves.size();
    }

    Follow preceded_by(const Model& model, const Follow& after, bool optional = false) {
        ++stamp_;
        Follow before{{}, false};
        if (!add_first(model, before.leaves) && !optional) return before;
        for (const Index leaf : after.leaves) add(leaf, before.leaves);
        before.accepts = after.accepts;
        return before;
    }

    void add(Index leaf, Leaves& out) {
        if (stamps_[leaf] != stamp_) out.push_back(leaf);
        stamps_[leaf] = stamp_;
    }

    std::vector<Follow> sets_;
    std::vector<std::uint32_t> stamps_;
    std::uint32_t stamp_ = 0;
    std::size_t work_ = 0;
};

// Stores lists so that one which is the tail of an earlier one takes no room. In a run of optional elements, all are.
class TailSharing {
public:
    Range add(const Leaves& list) {
        if (list.empty()) return {};
        std::vector<std::uint64_t> hashes(list.size() + 1);
        for (std::size_t at = list.size(); at-- > 0;) hashes[at] = hash_mix(hashes[at + 1], list[at]);
        Index first = find(hashes[0], list);
        if (first != none) return {first, size_of(list)};
        first = size_of(entries_);
        entries_.insert(entries_.end(), list.begin(), list.end());
        ends_.resize(entries_.size(), size_of(entries_));
        for (Index at = 0; at < list.size() && find(hashes[at], std::span(list).subspan(at)) == none; ++at) {
            index_.add(hashes[at], first + at);
        }
        return {first, size_of(list)};
    }

    const Leaves& entries() const { return entries_; }

private:
    Index find(std::uint64_t hash, std::span<const Index> list) const {
        return index_.find(hash, [&](Index at) {
            return std::equal(list.begin(), list.end(), entries_.begin() + at, entries_.begin() + ends_[at]);
        });
    }

    Leaves entries_;
    std::vector<Index> ends_;  // by entry: where its list ends
    HashIndex index_;
};

}  // namespace

void ModelWriter::write(const Model& model, const std::vector<Transition>& children, Type& type) {
    type.start = size_of(out_.states);
    type.children = {size_of(out_.transitions), size_of(children)};
    Index next = type.start;
    for (const Transition& child : children) out_.transitions.push_back({child.element, child.wildcard, ++next});
    type.particle = write_particles(model, type.children.first);
    // The coarse automaton takes any child at any point.
    if (!write_exact_states(model, type)) out_.states.resize(next + std::size_t{1}, {type.children, 1});
}

// Breadth first, so that the members of a group are neighbours.
Index ModelWriter::write_particles(const Model& model, Index first_child) {
    const Index root = size_of(out_.particles);
    std::vector<std::pair<const Model*, Index>> queue{{&model, none}};
    for (Index at = 0; at < queue.size(); ++at) {
        const auto [node, parent] = queue[at];
        const Index first = node->term == Term::leaf ? first_child + node->number : root + size_of(queue);
        const Range members{first, size_of(node->members)};
        out_.particles.push_back({node->term, node->min, node->max, parent, members, node->is_hollow() ? 1U : 0U});
        for (const Model& member : node->members) queue.emplace_back(&member, root + at);
    }
    return root;
}

bool ModelWriter::write_exact_states(const Model& model, const Type& type) {
    const Index count = type.children.count;
    if (count > max_exact_children || budget_ == 0) return false;
    const FollowSets follow(model, count);
    budget_ -= std::min(budget_, follow.work());
    TailSharing lists;
    Leaves every(count);
    std::iota(every.begin(), every.end(), 0);
    lists.add(every);  // these are in the table already, as the type's children
    std::vector<State> states;
    for (const Follow& set : follow.sets()) {
        const Range list = lists.add(set.leaves);
        states.push_back({{type.children.first + list.first, list.count}, set.accepts ? 1U : 0U});
    }
    if (lists.entries().size() > 4096 + std::size_t{32} * count) return false;
    for (const Index leaf : std::span(lists.entries()).subspan(count)) {
        const Transition child = out_.transitions[type.children.first + leaf];
        out_.transitions.push_back(child);
    }
    out_.states.insert(out_.states.end(), states.begin(), states.end());
    return true;
}

}  // namespace bimxml::xsd
