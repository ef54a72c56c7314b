// The namespace bindings in scope.
#pragma once

#include "bimxml/events.hpp"
#include "bits/arena.hpp"
#include "bits/hash_index.hpp"

namespace bimxml {

// Each string is stored once, NUL-terminated, and lasts until clear(). So a long URI costs nothing for each use.
class PrefixScope {
public:
    // Of a string. 0 is the empty one.
    using Id = std::uint32_t;

    // A binding, ready to be entered any number of times.
    struct Declared {
        Binding binding;
        Id prefix = 0;
        Id uri = 0;
    };

    PrefixScope() { clear(); }

    // Starts a document, in which only `xml` is bound.
    void clear();

    Id intern(std::string_view text);
    std::string_view text(Id id) const { return strings_[id].text; }

    Declared declare(std::string_view prefix, std::string_view uri);
    void enter(const Declared& declared);
    // How many bindings are entered.
    std::size_t mark() const { return undo_.size(); }
    // Takes back what was entered since mark().
    void leave(std::size_t mark);

    // The namespace of a name with this prefix. Empty if the prefix is not bound.
    Id uri_of(Id prefix, bool of_attribute) const { return of_attribute && prefix == 0 ? 0 : strings_[prefix].uri; }
    std::string_view uri_of(std::string_view prefix, bool of_attribute) {
        return text(uri_of(intern(prefix), of_attribute));
    }

private:
    struct String {
        std::string_view text = "";
        Id uri = 0;  // as a prefix
    };

    Arena arena_;
    std::vector<String> strings_;
    HashIndex index_;
    std::vector<std::pair<Id, Id>> undo_;  // a prefix, and the URI it had
};

}  // namespace bimxml
