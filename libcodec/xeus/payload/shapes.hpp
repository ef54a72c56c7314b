// The node codes of the compact layout. A shape is a node without its values: for an element, its name, bindings,
// attribute set and kind of content together. A document describes each shape once and then names it by number.
// The numbers and lists here are part of the format (docs/format/xeus.md).
#pragma once

#include <array>
#include <vector>

#include "xeus/sheet/rules.hpp"

namespace bimxml::xeus {

// Up to end_of_block there is one shape of each kind, whose number this is.
enum class ShapeKind : std::uint8_t {
    end,
    text,
    cdata,
    comment,
    instruction,
    doctype,
    entity,
    end_of_block,
    text_element,  // holds one value
    empty_element,
    parent_element,
    cdata_element,  // holds one CDATA section
    indent,         // the white space before this and the later nodes at its depth
    gap,            // the white space before the next node alone
};

inline constexpr Index fixed_shapes = 8;
inline constexpr unsigned described_kinds = 6;

// Shapes beyond either bound are described at each use.
inline constexpr Index max_shapes = 1U << 14;
inline constexpr std::uint64_t max_shape_entries = 1U << 18;

// A node's symbol is one of two guesses, or one of these.
inline constexpr unsigned new_shape = 2;
inline constexpr unsigned far_shape = 3;   // the number follows
inline constexpr unsigned near_shape = 4;  // plus the number
inline constexpr Index near_shapes = 124;

// Guesses a node's shape: the last two that came after the same sibling, or first in the same parent.
class Guesses {
public:
    void start() {
        pairs_.assign(std::size_t{2} * fixed_shapes, Pair{});
        context_ = 1;
    }

    Index guess(unsigned which) const { return pairs_[context_][which]; }

    // `shape` is max_shapes for one that has no number.
    void learn(Index shape) {
        Pair& pair = pairs_[context_];
        if (pair[0] != shape && shape != max_shapes) pair = {shape, pair[0]};
        after(shape);
    }

    void after(Index shape) { move_to(shape, 0); }
    void inside(Index shape) { move_to(shape, 1); }

private:
    using Pair = std::array<Index, 2>;

    void move_to(Index shape, unsigned side) {
        context_ = shape == max_shapes ? side : 2 * shape + side;
        if (context_ >= pairs_.size()) pairs_.resize(context_ + std::size_t{64});
    }

    std::vector<Pair> pairs_;
    std::uint32_t context_ = 0;
};

// The fixed shapes from text to entity are in the order of NodeKind.
constexpr Index leaf_number(NodeKind kind) { return static_cast<Index>(kind) - 1; }
constexpr NodeKind leaf_kind(Index number) { return static_cast<NodeKind>(number + 1); }
static_assert(leaf_number(NodeKind::text) == static_cast<Index>(ShapeKind::text));
static_assert(leaf_number(NodeKind::entity) == static_cast<Index>(ShapeKind::entity));

}  // namespace bimxml::xeus
