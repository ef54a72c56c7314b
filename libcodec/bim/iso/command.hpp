// Fragment update commands and the nodes that they address.
#pragma once

#include "bim/iso/description.hpp"
#include "schema/path_tables.hpp"

namespace bimxml::iso {

enum class Verb : std::uint8_t { add = 1, replace, remove, reset };

enum class Operand : std::uint8_t { item, value, attribute };

// A command that the encoder has decided on.
struct Command {
    Verb verb = Verb::add;
    const Description* description = nullptr;  // the earlier one for a removal, else the new one
    ItemId item = none;
    Operand operand = Operand::item;
    Index use = none;  // attribute_uses
};

// One step of a path, down from the parent.
struct PathStep {
    Index branch = none;   // in the parent's PathTable::operands; none for the root and for text
    Index element = none;  // after substitution; none for text, a value or an attribute
    Index type = none;     // after a cast
    std::uint64_t position = 0;

    bool operator==(const PathStep&) const = default;
};

// How a step gives its position.
struct PositionCode {
    bool present = false;
    bool fixed_width = false;
    std::uint64_t count = 1;  // of positions

    // `branch` is null for text.
    PositionCode(const xsd::Type& parent, const xsd::Branch* branch) {
        constexpr std::uint64_t any = all_ones(63);
        if (branch != nullptr && branch->kind != xsd::Branch::Kind::element) return;
        if (branch == nullptr || (parent.flags & xsd::flag::global_positions) != 0) {
            const std::uint64_t most = parent.most_children;
            count = most == xsd::unbounded ? any : parent.content == xsd::Content::mixed ? 2 * most + 1 : most;
            present = true;
            fixed_width = count <= max_fixed_range;
        } else {
            count = branch->max == xsd::unbounded ? any : branch->max;
            present = count > 1;
            fixed_width = choice_width(count) <= 4;
        }
    }
};

// The operand codes before those of a type's list: user data, and text in a mixed type.
inline Index first_operand_code(const xsd::Type& type) { return type.content == xsd::Content::mixed ? 2 : 1; }

inline unsigned context_width(const xsd::PathTable& table) { return choice_width(table.contexts.size() + 2); }

}  // namespace bimxml::iso
