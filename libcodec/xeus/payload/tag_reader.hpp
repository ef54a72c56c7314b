// Reads what TagWriter wrote.
#pragma once

#include "xeus/payload/tag.hpp"
#include "xeus/value/symbol_reader.hpp"
#include "xml/name_table.hpp"
#include "xml/size_budget.hpp"

namespace bimxml::xeus {

class TagReader {
public:
    TagReader(SymbolReader& in, Fields& fields, Scope& scope, SizeBudget& budget)
        : in_(in), fields_(fields), scope_(scope), budget_(budget) {}

    void start(const Rules& rules);
    // Also enters the element's bindings, and spends its size.
    Tag read(const ElementRule* parent, Arena& arena);

private:
    // What is known of one Name.
    struct Seen {
        Index text_field = none;
        Index attribute_field = none;
        std::uint64_t tag = 0;  // the last that had it as an attribute
    };

    void read_bindings(Tag& tag);
    const ElementRule* read_rule(const ElementRule* parent);
    std::string_view read_word();
    const Name& read_name(Index listed, bool of_attribute);
    void add_attribute(Tag& tag, Index place);
    void read_attribute_list(Tag& tag);
    void read_attribute_flags(Tag& tag);
    void grow(Tag& tag, std::size_t size);

    SymbolReader& in_;
    Fields& fields_;
    Scope& scope_;
    SizeBudget& budget_;
    const Rules* rules_ = nullptr;
    NameTable names_;
    std::vector<const Name*> last_names_;     // by the sheet's names
    std::vector<Seen> seen_;                  // by Name::id
    std::vector<std::uint64_t> declared_by_;  // by prefix: the last tag that bound it
    std::uint64_t tag_number_ = 0;
    std::vector<Scope::Declared> declared_;
    std::vector<Binding> bindings_;
    std::vector<TagAttribute> attributes_;
};

}  // namespace bimxml::xeus
