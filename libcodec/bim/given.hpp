// What a writer knows about the token that it is about to code. A reader passes an empty one.
#pragma once

#include "bim/model.hpp"

namespace bimxml::bim {

struct GivenAttribute {
    Label* label = nullptr;
    std::string_view value;
    bool as_bound = false;  // its prefix is the one bound to its namespace, so it can be in a set
};

struct Given {
    TokenKind kind = TokenKind::end;
    LeadKind lead = LeadKind::none;
    Form form = Form::children;
    const Model* model = nullptr;
    Label* label = nullptr;
    std::span<const BoundWords> bindings;
    std::span<const GivenAttribute> attributes;
    std::uint64_t stamp = 0;

    const GivenAttribute* find(const Label& name) const {
        return name.facts.stamp == stamp ? &attributes[name.facts.place] : nullptr;
    }

    // For one that is there.
    std::string_view value_of(const Label& name) const { return attributes[name.facts.place].value; }

    // In the schema's names.
    Index element_name() const;
    Index attribute_name(Label& name) const;
    // Which of the type's uses an attribute is, if it can be in a set. Else none.
    Index place_in(const ElementUse& use, const GivenAttribute& attribute) const;
    AttributeSet set_in(const ElementUse& use) const;

    bool is_plain(const ElementUse& head) const;
    bool has(const Extras& extras) const;

    bool is(const Token& token) const {
        return token.kind == kind && token.lead == lead &&
               (kind != TokenKind::element || (token.label == label && token.form == form && has_tag_of(token)));
    }

private:
    bool has_tag_of(const Token& token) const;
};

}  // namespace bimxml::bim
