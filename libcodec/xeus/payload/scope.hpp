// The namespace bindings in scope, from which both ends tell a name's prefix and URI.
#pragma once

#include "xeus/sheet/rules.hpp"
#include "xml/name_table.hpp"

namespace bimxml::xeus {

class Scope {
public:
    // A binding, ready to be entered. Its strings last until start().
    struct Declared {
        Binding binding;
        Index prefix = 0;
        Index space = none;
    };

    void start(const Rules& rules);

    Declared declare(std::string_view prefix, std::string_view uri);
    void enter(const Declared& declared);
    std::size_t mark() const { return undo_.size(); }
    // Takes back what was entered since mark().
    void leave(std::size_t mark) {
        while (undo_.size() > mark) undo();
    }

    // The prefix that was last bound to one of the sheet's namespaces, or else the empty one.
    std::string_view usual_prefix(Index space) const { return prefix_of_space_[space]; }
    // Empty if the prefix is not bound.
    std::string_view uri_of(std::string_view prefix, bool of_attribute);

private:
    struct Undo {
        Declared declared;
        std::string_view uri;
        std::string_view prefix;
    };

    Index number(std::string_view prefix);
    void undo();

    const Rules* rules_ = nullptr;
    NameTable prefixes_;
    NameTable uris_;
    std::vector<std::string_view> uri_of_prefix_;
    std::vector<std::string_view> prefix_of_space_;
    std::vector<Undo> undo_;
};

}  // namespace bimxml::xeus
