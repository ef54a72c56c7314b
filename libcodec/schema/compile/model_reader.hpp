// Reading particles, with their references resolved.
#pragma once

#include "schema/compile/elements.hpp"
#include "schema/compile/model.hpp"

namespace bimxml::xsd {

class ModelReader {
public:
    ModelReader(Workspace work, Elements& elements) : work_(work), elements_(elements) {}

    // The content model among the children of a type, a derivation or a group definition.
    Model content_of(XsdNode owner);
    // A leaf for one element that the wildcard allows.
    Model wildcard(const NamespaceSet& set);
    // Replaces a model that is too large or too deep by open content, with a warning. Returns whether it did.
    bool bound(Model& model, XsdNode at);

private:
    // Nothing if `node` is not a particle or cannot occur.
    std::optional<Model> particle(XsdNode node);
    Model element(XsdNode node);
    Model group(XsdNode node);
    Model referenced_group(XsdNode reference);
    Model open_content();
    std::uint32_t occurrences(XsdNode node, std::string_view attribute);
    std::string_view keep(std::string signature) { return *signatures_.insert(std::move(signature)).first; }

    Workspace work_;
    Elements& elements_;
    std::map<XsdNode, std::optional<Model>> groups_;  // empty while one is being read
    std::set<std::string> signatures_;
};

}  // namespace bimxml::xsd
