// The namespace bindings in scope, from which both ends tell a name's prefix and URI.
#pragma once

#include "xeus/sheet/rules.hpp"
#include "xml/prefix_scope.hpp"

namespace bimxml::xeus {

class Scope {
public:
    // Its strings last until start().
    struct Declared : PrefixScope::Declared {
        Index space = none;
    };

    void start(const Rules& rules);
    Declared declare(std::string_view prefix, std::string_view uri);
    void enter(const Declared& declared);
    std::size_t mark() const { return undo_.size(); }

    // Takes back what was entered since mark().
    void leave(std::size_t mark) {
        if (undo_.size() > mark) undo(mark);
    }

    // The prefix that was last bound to one of the sheet's namespaces, or else the empty one.
    std::string_view usual_prefix(Index space) const { return prefix_of_space_[space]; }
    // Empty if the prefix is not bound.
    std::string_view uri_of(std::string_view prefix, bool of_attribute) {
        return prefixes_.uri_of(prefix, of_attribute);
    }

private:
    struct Undo {
        Index space = none;
        std::string_view prefix;
    };

    void undo(std::size_t mark);

    const Rules* rules_ = nullptr;
    PrefixScope prefixes_;
    std::vector<std::string_view> prefix_of_space_;
    std::vector<Undo> undo_;  // one for each binding in prefixes_
};

}  // namespace bimxml::xeus
