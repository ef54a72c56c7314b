#include "bim/given.hpp"

namespace bimxml::bim {
namespace {

std::size_t size_of(AttributeSet set) { return static_cast<std::size_t>(std::popcount(set)); }

}  // namespace

Index Given::element_name() const {
    LabelFacts& facts = label->facts;
    if (facts.alias != model->alias_version()) {
        facts.as_element = model->vocabulary.element_name(label->name.uri, label->name.local);
        facts.alias = model->alias_version();
    }
    return facts.as_element;
}

// An attribute with a prefix and no namespace is none of the schema's.
Index Given::attribute_name(Label& name) const {
    Index& index = name.facts.as_attribute;
    if (index == Word::unknown) {
        const Name& spelled = name.name;
        index = spelled.uri.empty() != spelled.prefix.empty()
                    ? none
                    : model->vocabulary.attribute_name(spelled.uri, spelled.local);
    }
    return index;
}

Index Given::place_in(const ElementUse& use, const GivenAttribute& attribute) const {
    LabelFacts& facts = attribute.label->facts;
    if (facts.type != use.type) {
        const Name& name = attribute.label->name;
        const bool is_cast = name.local == "type" && name.uri == xsi_namespace;
        facts.use = is_cast ? none : model->vocabulary.find_attribute(use.type, attribute_name(*attribute.label));
        facts.type = use.type;
    }
    return attribute.as_bound && facts.use < most_declared ? facts.use : none;
}

AttributeSet Given::set_in(const ElementUse& use) const {
    AttributeSet set = 0;
    if (use.uses.empty()) return set;
    for (const GivenAttribute& attribute : attributes) {
        if (const Index place = place_in(use, attribute); place != none) set |= AttributeSet{1} << place;
    }
    return set;
}

bool Given::is_plain(const ElementUse& head) const {
    return bindings.empty() && label->prefix == label->uri->prefix && size_of(set_in(head)) == attributes.size();
}

bool Given::has(const Extras& extras) const {
    if (extras.label != label ||
        !std::equal(bindings.begin(), bindings.end(), extras.bindings.begin(), extras.bindings.end()))
        return false;
    if (extras.cast != nullptr && (find(*extras.cast) == nullptr || find(*extras.cast)->value != extras.cast_value))
        return false;
    for (const ForeignAttribute& foreign : extras.foreign) {
        const GivenAttribute* attribute = find(*foreign.label);
        if (attribute == nullptr || place_in(*extras.use, *attribute) != none) return false;
    }
    return size_of(set_in(*extras.use)) + extras.foreign.size() + (extras.cast != nullptr ? 1 : 0) == attributes.size();
}

bool Given::has_tag_of(const Token& token) const {
    if (token.extras != nullptr) return has(*token.extras) && set_in(*token.use) == token.set;
    if (attributes.empty()) return bindings.empty() && token.set == 0;
    return bindings.empty() && size_of(token.set) == attributes.size() && set_in(*token.use) == token.set;
}

}  // namespace bimxml::bim
