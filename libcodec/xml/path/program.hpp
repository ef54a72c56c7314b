// A PATH once it is parsed.
#pragma once

#include <bit>

#include "bimxml/path.hpp"

namespace bimxml {

// Which steps a node is the context of: bit i stands for "the first i steps lead here".
using PathState = std::uint64_t;

inline constexpr std::size_t max_path_steps = 63;

struct PathName {
    bool attribute = false;
    std::string local;               // empty for *
    std::optional<std::string> uri;  // unset for any namespace

    bool matches(std::string_view its_uri, std::string_view its_local) const {
        return (local.empty() || local == its_local) && (!uri || *uri == its_uri);
    }
};

struct PathOperand {
    enum class Kind : std::uint8_t { nodes, string, number };

    Kind kind = Kind::nodes;
    std::vector<PathName> route;  // nodes: from child to child; empty for "."
    std::string text;
    double number = 0;  // of a string too
};

struct PathExpression {
    // `operand` is `left` standing alone.
    enum class Kind : std::uint8_t { operand, any, all, equal, unequal, less, at_most, greater, at_least };

    Kind kind = Kind::operand;
    PathOperand left;
    PathOperand right;
    std::vector<PathExpression> terms;  // any, all

    bool is_position() const { return kind == Kind::operand && left.kind == PathOperand::Kind::number; }
};

// How much of an element it takes to test predicates.
enum class PathNeed : std::uint8_t { name, start_tag, content };

struct PathStep {
    PathName name;
    bool descendant = false;  // written after //
    std::vector<PathExpression> predicates;
    PathNeed need = PathNeed::name;
    bool counts = false;            // it has a predicate [N]
    std::size_t first_counter = 0;  // of its [N] predicates, among those of the whole path
};

struct PathProgram {
    std::string text;
    std::vector<PathStep> steps;  // never empty; only the last can name an attribute
    PathState inherited = 0;      // the steps written after //
    std::size_t counter_count = 0;
    bool has_predicates = false;

    bool selects_attributes() const { return steps.back().name.attribute; }
    // The steps that name elements.
    PathState element_steps() const { return goal() - 1; }
    // Set for a selected element, or for one whose attributes the last step tests.
    PathState goal() const { return PathState{1} << (steps.size() - (selects_attributes() ? 1 : 0)); }

    // Calls `visit(step, the bit that passing it sets)` for each step that a child of this name may take.
    template <class Visit>
    void visit_steps(PathState parent, std::string_view uri, std::string_view local, const Visit& visit) const {
        for (PathState open = parent & element_steps(); open != 0; open &= open - 1) {
            const auto index = static_cast<std::size_t>(std::countr_zero(open));
            if (steps[index].name.matches(uri, local)) visit(steps[index], PathState{2} << index);
        }
    }
};

// Throws Error (usage).
PathProgram parse_path(std::string_view text, const Namespaces& namespaces);

// XPath's number(), with exponents: NaN unless `text` is one number between optional white space.
double path_number(std::string_view text);

}  // namespace bimxml
