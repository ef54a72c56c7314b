// Putting a type together from its base and what it declares itself.
#pragma once

#include "schema/compile/attributes.hpp"
#include "schema/compile/automaton.hpp"
#include "schema/compile/model_reader.hpp"

namespace bimxml::xsd {

class ComplexTypes {
public:
    ComplexTypes(Workspace work, TypeTree& tree, SimpleTypes& simples, Attributes& attributes, Elements& elements)
        : work_(work),
          tree_(tree),
          simples_(simples),
          attributes_(attributes),
          models_(work, elements),
          writer_(work.out) {}

    // Completes an entry of the types, simple or complex. That may add anonymous types, to be completed in turn.
    void complete(Index type);

private:
    struct Children {
        Model model;  // normalised
        std::vector<Transition> listed;
        std::uint32_t most = 0;
        bool global_positions = false;
        std::optional<Type> written;  // a type that has them in the tables
    };

    struct Effective {
        Content content = Content::empty;
        Index value = none;
        std::uint32_t flags = 0;
        AttributeSet attributes;
        std::shared_ptr<Children> children;  // null without child elements; shared with the base if none are added
    };

    const Effective& effective(XsdNode definition);
    Effective derive(XsdNode definition);
    Index simple_content(XsdNode definition, XsdNode derivation, const Effective& base);
    std::shared_ptr<Children> children_of(XsdNode body, const std::shared_ptr<Children>& inherited);
    AttributeSet attributes_of(XsdNode definition, XsdNode body);
    void write_children(Children& children, Type& type);

    Workspace work_;
    TypeTree& tree_;
    SimpleTypes& simples_;
    Attributes& attributes_;
    ModelReader models_;
    ModelWriter writer_;
    std::map<XsdNode, Effective> known_;
};

}  // namespace bimxml::xsd
