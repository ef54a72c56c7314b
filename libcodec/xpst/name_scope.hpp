// The prefixes in scope, which give qualified names their namespaces.
#pragma once

#include <array>

#include "bimxml/events.hpp"
#include "bits/arena.hpp"
#include "bits/hash_index.hpp"

namespace bimxml::xpst {

// Each string is stored once, so a long URI costs nothing for each name that uses it. An unbound prefix has no URI.
class NameScope {
public:
    NameScope() { clear(); }

    // Starts a document. Names and bindings handed out before become invalid.
    void clear();

    void open() { marks_.push_back(undo_.size()); }
    void close();
    // Throws Error (corrupt) if `prefix` is not one, or if the innermost element has bound it already.
    Binding bind(std::string_view prefix, std::string_view uri);
    std::string_view uri_of(std::string_view prefix, bool attribute);

    // Throws Error (corrupt) if `qualified` is not a name.
    const Name& resolve(std::string_view qualified, bool attribute);
    // Throws Error (corrupt) if the tag has had this attribute already, or if it spells a declaration.
    void claim_attribute(std::string_view qualified);
    // Ends the tag within which nothing may occur twice.
    void end_tag() { ++tag_; }

private:
    using Id = std::uint32_t;

    struct String {
        std::string_view text;
        Id uri = 0;                    // as a prefix
        std::uint64_t bound_in = 0;    // the last tag that declared it as a prefix
        std::uint64_t claimed_in = 0;  // the last tag that had it as an attribute's name
    };
    struct Resolved {
        const Name* name = nullptr;
        std::array<Id, 3> parts{};  // prefix, local name, URI
    };

    Id intern(std::string_view text);

    Arena arena_;
    std::vector<String> strings_;
    HashIndex string_index_;
    std::vector<Resolved> names_;
    HashIndex name_index_;
    std::vector<std::pair<Id, Id>> undo_;  // a prefix, and the URI it had
    std::vector<std::size_t> marks_;
    std::uint64_t tag_ = 1;
};

}  // namespace bimxml::xpst
