// Names, each made once and kept from one payload to the next, so that coding compares only addresses.
#pragma once

#include "bimxml/direct.hpp"
#include "bits/arena.hpp"
#include "schema/tables.hpp"

namespace bimxml::bim {

struct ElementUse;

// A local name, a prefix or a URI.
struct Word {
    static constexpr xsd::Index unknown = xsd::none - 1;

    std::string_view text;
    // As a URI: the prefix of its innermost binding, and of the innermost that is not the default. Scope sets them.
    Word* prefix = nullptr;
    Word* attribute_prefix = nullptr;
    DirectCalls::Text direct = nullptr;
    std::uint32_t hash = 0;      // name_hash()
    xsd::Index known = unknown;  // among known_namespaces()
    bool is_name = false;        // it is known to be an NCName
    bool has_ampersand = false;
};

// What a writer has found out about a name.
struct LabelFacts {
    std::uint64_t alias = 0;            // under which `as_element` holds
    xsd::Index as_element = xsd::none;  // in the schema's names
    xsd::Index as_attribute = Word::unknown;
    xsd::Index type = xsd::none;  // the last that it was looked up in as an attribute,
    xsd::Index use = xsd::none;   // and what it is there
    std::uint64_t stamp = 0;      // that of the last tag that had it as an attribute
    std::uint32_t place = 0;      // among that tag's attributes
    std::uint32_t met = 0;        // where it may be among the attributes met
};

// An element's or attribute's name.
struct Label {
    std::array<DirectCalls::Text, 3> direct{};  // local name, prefix, URI
    Word* local = nullptr;
    Word* prefix = nullptr;
    Word* uri = nullptr;
    std::uint32_t size = 0;  // at least what it adds to a document as text
    bool odd = false;        // see DirectSink
    Name name;
    ElementUse* undeclared = nullptr;  // in a label without a prefix: the element of this name without a declaration
    LabelFacts facts;
};

class Labels {
public:
    explicit Labels(Arena& home) : home_(home) {}

    // Call it first, and after clearing the arena.
    void clear();
    // Whether it is time to: ids should stay small.
    bool is_crowded() const { return words_.size() + labels_.size() > 8192; }

    Word& word(std::string_view text);
    Word& empty() const { return *empty_; }
    Label& label(Word& local, Word& prefix, Word& uri);

    // Gives every name its `direct` strings, and those that follow until stop_interning().
    void intern_with(DirectSink& sink, std::uint64_t dictionary);
    void stop_interning() { interner_ = nullptr; }

private:
    void point(Label& label) const;

    Arena& home_;
    std::vector<Word*> words_;
    std::vector<Label*> labels_;
    HashIndex word_index_;
    HashIndex label_index_;
    Word* empty_ = nullptr;
    DirectSink* interner_ = nullptr;
    std::uint64_t dictionary_ = 0;  // that all names are in, or 0
};

}  // namespace bimxml::bim
