#include "bim/model.hpp"

namespace bimxml::bim {

void Surroundings::find(const Vocabulary& vocabulary, const Tree& tree, NodeId parent) {
    ancestors_.clear();
    for (NodeId at = parent; at != Tree::document; at = tree[at].parent) ancestors_.push_back(at);
    type = any_type;
    uri = tree.name(parent).uri;
    local = tree.name(parent).local;
    scope.clear();
    for (auto element = ancestors_.rbegin(); element != ancestors_.rend(); ++element) {
        type = vocabulary.type_of(tree, *element, type);
        for (NodeId at = tree[*element].first_attribute; at != no_node; at = tree[at].next) {
            if (tree[at].kind == NodeKind::binding) scope.push_back({tree.name(at).local, tree.value(at)});
        }
    }
    const Indent own = Lead(tree.lead(parent)).indent_or(0);
    const Indent outer = parent == Tree::document ? 0 : Lead(tree.lead(tree[parent].parent)).indent_or(0);
    child_indent = (own + (ancestors_.size() > 1 ? own - outer : usual_indent_step)) & indent_mask;
}

Model::Model(Vocabulary& given)
    : vocabulary(given), schema(given.tables()), states_(schema.states.size()), uses_(schema.elements.size()) {}

void Model::reset() {
    static constexpr StructureOdds initial;
    odds = initial;
    for (const Index state : used_states_) states_[state] = nullptr;
    for (const Index element : used_elements_) uses_[element] = nullptr;
    used_states_.clear();
    used_elements_.clear();
    arena.clear();
    lead_text.reset();
    last_had_lead = true;
    name_lane = {};
    met_elements.clear();
    met_attributes.clear();
    other_slots_ = {};
    name_count_ = 0;
    indent_step_ = usual_indent_step;
}

void Model::open(ElementUse* use, Indent child_indent) {
    scope.assign(1, {"xml", xml_namespace});
    frames.assign(1, {nullptr, use, arena.make<State>(), arena.make<Link>(), 0, child_indent});
}

void Model::open_document() {
    in_document_ = true;
    open(make_use("", "", none, any_type), 0);
    last_had_lead = true;
}

// The strings are copied, since the reader's tree grows while they are in use.
void Model::open_inside(const Surroundings& surroundings) {
    in_document_ = false;
    open(make_use(arena.keep(surroundings.uri), arena.keep(surroundings.local), none, surroundings.type),
         surroundings.child_indent);
    for (const Binding& binding : surroundings.scope)
        scope.push_back({arena.keep(binding.prefix), arena.keep(binding.uri)});
}

ElementUse* Model::make_use(std::string_view uri, std::string_view local, Index element, Index type) {
    auto* use = arena.make<ElementUse>(uri, local, element, type, name_hash(local));
    use->start = type == any_type ? arena.make<State>() : state_of(schema.types[type].start);
    return use;
}

ElementUse* Model::use_of(Index element) {
    ElementUse*& use = uses_[element];
    if (use == nullptr) {
        const xsd::Element& declaration = schema.elements[element];
        use = make_use(vocabulary.element_uri(declaration.name), schema.local(declaration.name), element,
                       declaration.type);
        used_elements_.push_back(element);
    }
    return use;
}

ElementUse* Model::cast_use(ElementUse* head, Index type) {
    std::uint32_t tries = longest_search;
    for (ElementUse* use = head; use != nullptr && tries-- > 0; use = use->next_cast) {
        if (use->type == type) return use;
    }
    ElementUse* use = make_use(head->uri, head->local, head->element, type);
    use->next_cast = head->next_cast;
    head->next_cast = use;
    return use;
}

ValueSlot* Model::make_content_slot(ValueModel& values, ElementUse& use) {
    const xsd::Type& type = schema.types[use.type];
    const Index simple = type.content == xsd::Content::simple ? type.value : none;
    use.content = values.make_slot(arena, {use.hash, 0}, simple,
                                   use.element == none ? none : schema.elements[use.element].preset);
    return use.content;
}

ValueSlot* Model::make_attribute_slot(ValueModel& values, const ElementUse& use, std::string_view local,
                                      const xsd::AttributeUse* declared) {
    const TextContext context{use.hash, name_hash(local)};
    return declared == nullptr ? values.make_slot(arena, context, none, none)
                               : values.make_slot(arena, context, declared->value, declared->preset);
}

ValueSlot* Model::other_slot(ValueModel& values, TokenKind kind) {
    ValueSlot*& slot = other_slots_[kind == TokenKind::comment ? 0 : 1];
    if (slot == nullptr) slot = values.make_slot(arena, {0, static_cast<std::uint32_t>(kind)}, none, none);
    return slot;
}

std::string_view Model::prefix_of(std::string_view uri, bool attribute) const {
    const std::size_t outermost = scope.size() - std::min<std::size_t>(scope.size(), longest_search);
    for (std::size_t i = scope.size(); i-- > outermost;) {
        const Binding& binding = scope[i];
        if (binding.uri.size() != uri.size() || (attribute && binding.prefix.empty())) continue;
        if (binding.uri.data() == uri.data() || binding.uri == uri) return binding.prefix;
    }
    return "";
}

}  // namespace bimxml::bim
