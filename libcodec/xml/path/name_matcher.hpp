// Following a PATH by names alone, from a parent to its children.
#pragma once

#include "bimxml/path.hpp"

namespace bimxml {

// Predicates count as true, so a matcher that is not exact() selects more than its path does, never less.
class NameMatcher {
public:
    using State = std::uint64_t;

    explicit NameMatcher(const Path& path);

    // Whether the path has no predicates and selects elements.
    bool exact() const;
    // At the document node.
    State start() const { return start_; }
    // At a child element.
    State step(State parent, std::string_view uri, std::string_view local) const;
    // Whether the element is selected or, where the path ends in @name, is one whose attributes it tests.
    bool selects(State state) const { return (state & goal_) != 0; }
    // Whether something deeper could still be selected.
    bool alive(State state) const { return (state & open_) != 0; }
    // The last step's local name, empty for *.
    std::string_view last_local() const;

private:
    Path path_;
    State start_ = 1;
    State goal_;
    State open_;
};

}  // namespace bimxml
