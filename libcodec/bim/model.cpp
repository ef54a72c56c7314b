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

Model::Model(Vocabulary& given, ValueModel& value_model)
    : vocabulary(given), schema(given.tables()), values(value_model) {}

// What comes from the schema is kept, unless a stream has made ever so many casts.
void Model::reset() {
    static constexpr StructureOdds initial;
    if (states_.empty() || lasting_.memory() > 16 << 20) {
        lasting_.clear();
        uses_.assign(schema.elements.size(), nullptr);
        states_.clear();
        for (const xsd::State& state : schema.states) states_.push_back({&state});
    }
    ++payload_;
    odds = initial;
    arena.clear();
    values.reset(schema);
    lead_text.reset();
    last_had_lead = true;
    name_lane = {};
    met_elements.clear();
    met_attributes.clear();
    other_slots_ = {};
    name_count_ = 0;
    indent_step_ = usual_indent_step;
}

void Model::open_top(ElementUse& use, Indent child_indent) {
    unbind(0);
    bind({"xml", xml_namespace});
    frame_ = frames_.data();
    *frame_ = {nullptr, &use, &use.own_state, arena.make<Token*>(), 0, child_indent, 0, false, false};
}

void Model::open_document() {
    in_document_ = true;
    open_top(make_use("", ""), 0);
}

// The strings are copied, since the reader's tree grows while they are in use.
void Model::open_inside(const Surroundings& surroundings) {
    in_document_ = false;
    open_top(make_use(arena.keep(surroundings.uri), arena.keep(surroundings.local), surroundings.type),
             surroundings.child_indent);
    for (const Binding& binding : surroundings.scope) bind({arena.keep(binding.prefix), arena.keep(binding.uri)});
}

void Model::grow_frames() {
    const std::size_t open = depth();
    frames_.resize(frames_.size() * 2);
    frame_ = &frames_[open];
}

ElementUse* Model::make_use_in(Arena& home, std::string_view local, Index element, Index type) {
    constexpr std::array<Form, 4> usual_forms{Form::empty, Form::value, Form::children, Form::value};
    const xsd::Type& definition = schema.types[type];
    auto* use = home.make<ElementUse>();
    use->local = local;
    use->element = element;
    use->type = type;
    use->hash = name_hash(local);
    use->home = &home;
    use->start = type == any_type ? &use->own_state : state_at(definition.start);
    use->first_form = usual_forms[static_cast<unsigned>(definition.content)];
    use->uses = schema.attribute_uses.subspan(definition.attributes.first,
                                              std::min(definition.attributes.count, most_declared));
    use->declared = home.allocate<DeclaredAttribute*>(use->uses.size());
    for (std::size_t i = 0; i < use->uses.size(); ++i) {
        use->declared[i] = nullptr;
        use->required |= AttributeSet{use->uses[i].required != 0} << i;
        use->has_optional |= use->uses[i].required == 0;
    }
    return use;
}

ElementUse* Model::make_declared_use(Index element) {
    const xsd::Element& declaration = schema.elements[element];
    return uses_[element] = make_use_in(lasting_, schema.local(declaration.name), element, declaration.type);
}

ElementUse& Model::make_use(std::string_view uri, std::string_view local, Index type) {
    ElementUse& use = *make_use_in(arena, local, none, type);
    open(use, uri);
    return use;
}

// The latest cast goes first, which keeps the search short.
ElementUse& Model::cast_use(ElementUse& head, Index type) {
    if (type == head.type) return head;
    ElementUse** link = &head.next_cast;
    while (*link != nullptr && (*link)->type != type) link = &(*link)->next_cast;
    ElementUse* use = *link != nullptr ? *link : make_use_in(*head.home, head.local, head.element, type);
    *link = use->next_cast;
    use->next_cast = head.next_cast;
    head.next_cast = use;
    if (use->payload != payload_) open(*use, head.uri);
    return *use;
}

ValueSlot& Model::make_content_slot(ElementUse& use) const {
    const xsd::Type& type = schema.types[use.type];
    const Index simple = type.content == xsd::Content::simple ? type.value : none;
    const Index preset = use.element == none ? none : schema.elements[use.element].preset;
    use.content = use.home->make<ValueSlot>(schema, TextContext{use.hash, 0}, simple, preset);
    return *use.content;
}

DeclaredAttribute& Model::make_declared(ElementUse& use, unsigned index) const {
    const xsd::AttributeUse& declaration = use.uses[index];
    const std::string_view local = schema.local(declaration.name);
    const ValueSlot slot(schema, {use.hash, name_hash(local)}, declaration.value, declaration.preset);
    use.declared[index] = use.home->make<DeclaredAttribute>(Name{local, "", schema.uri(declaration.name)}, slot);
    return *use.declared[index];
}

ValueSlot* Model::make_attribute_slot(const ElementUse& use, std::string_view local,
                                      const xsd::AttributeUse* declaration) {
    const bool typed = declaration != nullptr;
    const TextContext context{use.hash, name_hash(local)};
    return values.open(
        *arena.make<ValueSlot>(schema, context, typed ? declaration->value : none, typed ? declaration->preset : none));
}

ValueSlot& Model::other_slot(TokenKind kind) {
    const unsigned which = kind == TokenKind::comment ? 0 : 1;
    if (other_slots_[which] == nullptr)
        other_slots_[which] = values.open(*arena.make<ValueSlot>(schema, TextContext{0, 1 + which}, none, none));
    return *other_slots_[which];
}

void Model::bind(const Binding& binding) {
    if (scope_.size() > 1 << 20) fail(ErrorCode::limit, "more than a million namespace declarations are in scope");
    scope_.push_back(binding);
    last_prefixes_.fill({"", {}});
}

void Model::unbind(std::size_t outer_scope) {
    scope_.erase(scope_.begin() + static_cast<std::ptrdiff_t>(outer_scope), scope_.end());
    last_prefixes_.fill({"", {}});
}

std::string_view Model::find_prefix(std::string_view uri, bool attribute) const {
    const std::size_t outermost = scope_.size() - std::min<std::size_t>(scope_.size(), longest_search);
    for (std::size_t i = scope_.size(); i-- > outermost;) {
        const Binding& binding = scope_[i];
        if (binding.uri.size() != uri.size() || (attribute && binding.prefix.empty())) continue;
        if (binding.uri.data() == uri.data() || binding.uri == uri) return binding.prefix;
    }
    return "";
}

void Model::note_indent(Indent indent) {
    Frame& parent = frame();
    const bool deeper = indent >> 16 >= parent.indent >> 16 && (indent & 255) >= (parent.indent & 255);
    if (!parent.has_lines && deeper && parent.shape != nullptr) indent_step_ = indent - parent.indent;
    parent.child_indent = indent;
}

}  // namespace bimxml::bim
