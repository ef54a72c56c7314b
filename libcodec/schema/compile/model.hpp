// A content model as a tree, and the transformations that BiM prescribes for it.
#pragma once

#include "schema/tables.hpp"

namespace bimxml::xsd {

// Recursive; ModelReader bounds the depth.
struct Model {
    Term term = Term::sequence;
    std::uint32_t min = 1;
    std::uint32_t max = 1;
    std::vector<Model> members;
    // For a leaf:
    Transition child;            // without its `next`
    std::string_view signature;  // the element's expanded name, or the wildcard's signature
    Index number = 0;            // its place among the type's children

    bool is_nothing() const { return term != Term::leaf && members.empty(); }
    // Whether one occurrence can be without elements.
    bool is_hollow() const;
    std::size_t size() const;
    std::uint32_t depth() const;
    // The greatest number of elements, or unbounded.
    std::uint32_t most_children() const;
    // Whether it has an all group, or a group that can occur more than once.
    bool needs_global_positions() const;
};

// The sum, or unbounded if that is less.
std::uint32_t bounded_sum(std::uint32_t a, std::uint32_t b);

// Appends the leaves to `children` in the order of the path tables, and gives each its number there.
void number_leaves(Model& model, std::vector<Transition>& children);

// Simplifies the model, and sorts the members of choice and all groups.
void normalise(Model& model);

// A model that takes the leaves of `model` in any order and number.
Model any_order(const Model& model);

}  // namespace bimxml::xsd
