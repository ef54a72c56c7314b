// What a writer knows about the token that it is about to code. A reader passes an empty one.
#pragma once

#include "bim/model.hpp"

namespace bimxml::bim {

// What is known about one name of the writer's tree.
struct NameFacts {
    static constexpr Index unknown = none - 1;

    Index as_element = unknown;  // in the schema's names
    Index as_attribute = unknown;
    std::uint32_t met_element = none;  // where it may be in the model's lists
    std::uint32_t met_attribute = none;
    std::uint32_t stamp = 0;  // that of the last tag that had it as an attribute
    std::uint32_t place = 0;  // among that tag's attributes
};

struct Given {
    TokenKind kind = TokenKind::end;
    LeadKind lead = LeadKind::none;
    Form form = Form::children;
    StartTag tag;
    std::span<NameFacts> facts;  // by Name::id
    std::uint32_t stamp = 0;

    // The tag's attribute with this name, which must come from the same tree.
    const Attribute* find(const Name& name) const {
        return facts[name.id].stamp == stamp ? &tag.attributes[facts[name.id].place] : nullptr;
    }

    Index element_name(const Vocabulary& vocabulary) const {
        Index& index = facts[tag.name->id].as_element;
        if (index == NameFacts::unknown) index = vocabulary.element_name(tag.name->uri, tag.name->local);
        return index;
    }

    // An attribute with a prefix and no namespace is none of the schema's.
    Index attribute_name(const Vocabulary& vocabulary, const Name& name) const {
        Index& index = facts[name.id].as_attribute;
        if (index == NameFacts::unknown)
            index = name.uri.empty() != name.prefix.empty() ? none : vocabulary.attribute_name(name.uri, name.local);
        return index;
    }

    bool has(const Shape& shape) const {
        if (shape.tag.name != tag.name || shape.tag.attributes.size() != tag.attributes.size()) return false;
        for (std::size_t i = 0; i < tag.attributes.size(); ++i) {
            const Attribute* attribute = find(*shape.attributes[i].name);
            if (attribute == nullptr) return false;
            if (shape.slots[i] == nullptr && attribute->value.text != shape.attributes[i].value.text) return false;
        }
        const auto same = [](const Binding& a, const Binding& b) { return a.prefix == b.prefix && a.uri == b.uri; };
        return std::equal(tag.bindings.begin(), tag.bindings.end(), shape.tag.bindings.begin(),
                          shape.tag.bindings.end(), same);
    }

    bool is(const Token& token) const {
        return token.kind == kind && token.lead == lead &&
               (kind != TokenKind::element || (token.form == form && has(*token.shape)));
    }
};

}  // namespace bimxml::bim
