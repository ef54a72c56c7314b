// Describes an element's bindings, name and set of attributes.
#pragma once

#include "xeus/payload/tag.hpp"
#include "xeus/value/symbol_writer.hpp"

namespace bimxml::xeus {

class TagWriter {
public:
    TagWriter(SymbolWriter& out, Fields& fields, Scope& scope) : out_(out), fields_(fields), scope_(scope) {}

    void start(const Rules& rules, const Tree& tree);
    // Also enters the element's bindings.
    Tag write(NodeId element, const ElementRule* parent, Arena& arena);

private:
    void write_bindings(NodeId element);
    const ElementRule* write_name(const Name& name, const ElementRule* parent);
    void write_prefix(const Name& name, Index space, bool of_attribute);
    void write_spelled(const Name& name, bool of_attribute);
    Index place_of(const Name& attribute, const ElementRule* rule) const;
    void add_attribute(const Tag& tag, Index position, Index place);
    void write_attribute_list(const Tag& tag);
    void write_attribute_flags(const Tag& tag);

    SymbolWriter& out_;
    Fields& fields_;
    Scope& scope_;
    const Rules* rules_ = nullptr;
    const Tree* tree_ = nullptr;
    std::vector<Scope::Declared> declared_;
    std::vector<const Name*> names_;
    std::vector<TagAttribute> attributes_;
    std::vector<Index> positions_;
};

}  // namespace bimxml::xeus
