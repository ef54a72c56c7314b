// Giving the elements and attributes of a document their declarations. Values are not looked at.
#pragma once

#include "bimxml/error.hpp"
#include "bimxml/tree.hpp"
#include "schema/content_walk.hpp"

namespace bimxml::xsd {

struct TypedElement {
    NodeId node = no_node;
    Index element = none;  // none if only a wildcard or xsi:type accounts for it
    Index type = none;     // after xsi:type; none if nothing is known about the content
    bool nil = false;
    Step step;  // in its parent's content model
};

struct TypedAttribute {
    NodeId node = no_node;
    Index use = none;   // attribute_uses: one of the type's own, a global one, or none if it is not declared
    bool wild = false;  // the type's wildcard lets it in
};

// Each function throws Error (invalid_document) with the line, and the names that were expected.
class Assessor {
public:
    // In a `partial` document, required elements and attributes may be missing.
    Assessor(const SchemaTables& tables, const Tree& document, bool partial = false);

    TypedElement root();
    // Without xsi:type, xsi:nil and the schema locations. The element must have a type.
    const std::vector<TypedAttribute>& attributes(const TypedElement& element);
    // The child elements. The element must have a type.
    const std::vector<TypedElement>& children(const TypedElement& element);
    // A child that a wildcard skips, with its global declaration after all, if it has one.
    TypedElement as_global(const TypedElement& skipped);

    // The name of an element or attribute as the document writes it.
    std::string written_name(NodeId node) const;
    [[noreturn]] void refuse(NodeId node, const std::string& cause, ErrorCode code = ErrorCode::invalid_document) const;

private:
    Symbol symbol(NodeId node) const { return symbols_[tree_[node].name]; }
    void check_absent(std::uint32_t name) const;
    TypedElement declare(NodeId node, Index element);
    TypedElement place(NodeId node, Step step);
    Index cast(const TypedElement& element, NodeId attribute);
    TypedAttribute declare_attribute(const TypedElement& element, NodeId node) const;
    void check_text(const TypedElement& element) const;
    NodeId find_misfit(const TypedElement& element, bool gaps);
    std::string expectation(NodeId parent, NodeId near);
    std::string alternatives(Index type, NodeId node) const;
    std::string name_near(Index name, NodeId node) const;

    const SchemaTables& tables_;
    const Tree& tree_;
    bool partial_;
    std::vector<Symbol> symbols_;  // by the tree's name id
    ContentWalk walk_;
    std::vector<TypedAttribute> attributes_;
    std::vector<TypedElement> children_;
};

}  // namespace bimxml::xsd
