#include "xml/path/name_matcher.hpp"

#include "xml/path/program.hpp"

namespace bimxml {

NameMatcher::NameMatcher(const Path& path)
    : path_(path), goal_(path.program().goal()), open_(path.program().element_steps() | path.program().inherited) {}

bool NameMatcher::exact() const { return !path_.program().has_predicates && !path_.selects_attributes(); }

NameMatcher::State NameMatcher::step(State parent, std::string_view uri, std::string_view local) const {
    const PathProgram& program = path_.program();
    State state = parent & program.inherited;
    program.visit_steps(parent, uri, local, [&state](const PathStep&, State next) { state |= next; });
    return state;
}

std::string_view NameMatcher::last_local() const { return path_.program().steps.back().name.local; }

}  // namespace bimxml
