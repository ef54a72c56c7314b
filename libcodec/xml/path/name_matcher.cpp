#include "xml/path/name_matcher.hpp"

#include <bit>

#include "xml/path/program.hpp"

namespace bimxml {

NameMatcher::NameMatcher(const Path& path)
    : path_(path), goal_(path.program().goal()), open_(path.program().element_steps() | path.program().inherited) {}

bool NameMatcher::exact() const { return !path_.program().has_predicates && !path_.selects_attributes(); }

NameMatcher::State NameMatcher::step(State parent, std::string_view uri, std::string_view local) const {
    const PathProgram& program = path_.program();
    State state = parent & program.inherited;
    for (State open = parent & program.element_steps(); open != 0; open &= open - 1) {
        const auto index = static_cast<std::size_t>(std::countr_zero(open));
        if (program.steps[index].name.matches(uri, local)) state |= State{2} << index;
    }
    return state;
}

std::string_view NameMatcher::last_local() const { return path_.program().steps.back().name.local; }

}  // namespace bimxml
