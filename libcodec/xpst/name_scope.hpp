// Checking the qualified names of a document, and giving them their namespaces.
#pragma once

#include <array>

#include "xml/prefix_scope.hpp"

namespace bimxml::xpst {

class NameScope {
public:
    // Starts a document. Names and bindings handed out before become invalid.
    void clear();

    void open() { marks_.push_back(prefixes_.mark()); }
    void close();
    // Throws Error (corrupt) if `prefix` is not one, or if the innermost element has bound it already.
    Binding bind(std::string_view prefix, std::string_view uri);
    // An unbound prefix has no URI.
    std::string_view uri_of(std::string_view prefix, bool attribute) { return prefixes_.uri_of(prefix, attribute); }

    // Throws Error (corrupt) if `qualified` is not a name.
    const Name& resolve(std::string_view qualified, bool attribute);
    // Throws Error (corrupt) if the tag has had this attribute already, or if it spells a declaration.
    void claim_attribute(std::string_view qualified);
    // Ends the tag within which nothing may occur twice.
    void end_tag() { ++tag_; }

private:
    using Id = PrefixScope::Id;

    // The last tags that had a string as a declared prefix, and as an attribute's name.
    struct Uses {
        std::uint64_t bound_in = 0;
        std::uint64_t claimed_in = 0;
    };

    struct Resolved {
        const Name* name = nullptr;
        std::array<Id, 3> parts{};  // prefix, local name, URI
    };

    Uses& uses_of(Id id);

    PrefixScope prefixes_;
    std::vector<Uses> uses_;  // by string
    Arena arena_;
    std::vector<Resolved> names_;
    HashIndex name_index_;
    std::vector<std::size_t> marks_;
    std::uint64_t tag_ = 1;
};

}  // namespace bimxml::xpst
