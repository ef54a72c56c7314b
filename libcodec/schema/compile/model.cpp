#include "schema/compile/model.hpp"

#include <iterator>

// Recursive; ModelReader bounds the depth.
namespace bimxml::xsd {
namespace {

std::uint32_t bounded_product(std::uint32_t a, std::uint32_t b) {
    return static_cast<std::uint32_t>(std::min<std::uint64_t>(std::uint64_t{a} * b, unbounded));
}

template <class Tree, class Visit>
void for_each_leaf(Tree& model, const Visit& visit) {
    if (model.term == Term::leaf) visit(model);
    for (Tree& member : model.members) for_each_leaf(member, visit);
}

void append_signature(const Model& model, std::string& out) {
    if (model.term == Term::leaf) {
        out += model.signature;
    } else if (model.term == Term::sequence) {
        out += ":sequence";
    } else {
        out += model.term == Term::choice ? ":choice" : ":all";
    }
    for (const Model& member : model.members) append_signature(member, out += ' ');
}

void sort_members(Model& group) {
    if (group.term != Term::choice && group.term != Term::all) return;
    std::vector<std::pair<std::string, std::size_t>> order(group.members.size());
    for (std::size_t i = 0; i < order.size(); ++i) {
        append_signature(group.members[i], order[i].first);
        order[i].second = i;
    }
    std::sort(order.begin(), order.end());
    std::vector<Model> sorted;
    sorted.reserve(order.size());
    for (const auto& entry : order) sorted.push_back(std::move(group.members[entry.second]));
    group.members = std::move(sorted);
}

// Dissolves the choices directly inside a choice: all of them, or those that occur exactly once.
void merge_choices(Model& group, bool all) {
    if (group.term != Term::choice) return;
    std::vector<Model> merged;
    for (Model& member : group.members) {
        if (member.term == Term::choice && (all || (member.min == 1 && member.max == 1))) {
            std::move(member.members.begin(), member.members.end(), std::back_inserter(merged));
        } else {
            merged.push_back(std::move(member));
        }
    }
    group.members = std::move(merged);
}

void order_for_paths(Model& model) {
    for (Model& member : model.members) order_for_paths(member);
    merge_choices(model, true);
    sort_members(model);
}

// The members are normalised already.
void simplify(Model& group) {
    if (group.term == Term::choice) {
        for (Model& member : group.members) {
            if (member.min == 0) group.min = 0;
            member.min = std::max(member.min, 1U);
        }
        merge_choices(group, false);
    }
    if (group.members.size() == 1 && group.members.front().min <= 1) {
        Model only = std::move(group.members.front());
        only.min = bounded_product(only.min, group.min);
        only.max = bounded_product(only.max, group.max);
        group = std::move(only);
    }
}

}  // namespace

std::uint32_t bounded_sum(std::uint32_t a, std::uint32_t b) { return a > unbounded - b ? unbounded : a + b; }

bool Model::is_hollow() const {
    const auto emptiable = [](const Model& member) { return member.min == 0 || member.is_hollow(); };
    if (term == Term::choice) return std::any_of(members.begin(), members.end(), emptiable);
    return term != Term::leaf && std::all_of(members.begin(), members.end(), emptiable);
}

std::size_t Model::size() const {
    std::size_t total = 1;
    for (const Model& member : members) total += member.size();
    return total;
}

std::uint32_t Model::depth() const {
    std::uint32_t deepest = 0;
    for (const Model& member : members) deepest = std::max(deepest, member.depth());
    return deepest + 1;
}

std::uint32_t Model::most_children() const {
    std::uint32_t once = term == Term::leaf ? 1 : 0;
    for (const Model& member : members) {
        const std::uint32_t most = member.most_children();
        once = term == Term::choice ? std::max(once, most) : bounded_sum(once, most);
    }
    return bounded_product(once, max);
}

bool Model::needs_global_positions() const {
    if (term == Term::all || (term != Term::leaf && max > 1)) return true;
    return std::any_of(members.begin(), members.end(),
                       [](const Model& member) { return member.needs_global_positions(); });
}

void number_leaves(Model& model, std::vector<Transition>& children) {
    std::vector<Model*> leaves;
    for_each_leaf(model, [&](Model& leaf) {
        leaf.number = static_cast<Index>(leaves.size());
        leaves.push_back(&leaf);
    });
    Model ordered = model;
    order_for_paths(ordered);
    for_each_leaf(ordered, [&](const Model& leaf) {
        leaves[leaf.number]->number = static_cast<Index>(children.size());
        children.push_back(leaf.child);
    });
}

void normalise(Model& model) {
    for (Model& member : model.members) normalise(member);
    simplify(model);
    sort_members(model);
}

Model any_order(const Model& model) {
    Model choice;
    for_each_leaf(model, [&](Model leaf) {
        leaf.min = leaf.max = 1;
        choice.members.push_back(std::move(leaf));
    });
    if (choice.members.empty()) return choice;
    choice.term = Term::choice;
    choice.min = 0;
    choice.max = unbounded;
    return choice;
}

}  // namespace bimxml::xsd
