#include "bim/model.hpp"

namespace bimxml::bim {

Model::Model(const Vocabulary& given, const Limits& limits)
    : vocabulary(given),
      schema(given.tables()),
      other_slots_{ValueSlot(schema, {0, 1}, none, none), ValueSlot(schema, {0, 2}, none, none)} {
    lasting.set_limits(limits);
    arena.set_limits(limits);
    for (const LeadKind lead : {LeadKind::none, LeadKind::expected, LeadKind::other}) end_token(lead).lead = lead;
}

void Model::start_afresh() {
    document_use_ = nullptr;
    ++generation_;
    scope.clear();
    lasting.clear();
    labels.clear();
    uses_.assign(schema.elements.size(), nullptr);
    states_.clear();
    for (const xsd::State& state : schema.states)
        states_.push_back({0, nullptr, 0, state.accepts != 0, true, state.transitions});
    spaces_.clear();
    for (const Index uri : schema.namespaces) spaces_.push_back(&labels.word(schema.string(uri)));
    element_spaces_ = spaces_;
    alias_space_ = none;
    known_.assign(known_namespaces().size(), {});
    global_attributes_.assign(schema.global_attributes.count, nullptr);
    cast_label_ = &labels.label(labels.word("type"), labels.empty(), labels.word(xsi_namespace));
    scope.bind({&labels.word("xml"), &labels.word(xml_namespace)});
    document_use_ = &undeclared_use(labels.empty(), labels.empty());
}

// What lasts is kept, unless a stream has made ever so many names or casts.
void Model::reset() {
    ++payload_;
    if (document_use_ == nullptr || labels.is_crowded() || lasting.memory() > 16 << 20) start_afresh();
    labels.stop_interning();
    arena.clear();
    leads.reset();
    last_had_lead = true;
    name_lane = {};
    met_elements.clear();
    met_attributes.clear();
    indent_step_ = usual_indent_step;
}

void Model::set_alias(Index space, Word* uri) {
    if (space == alias_space_ && (space == none || element_spaces_[space] == uri)) return;
    if (alias_space_ != none) element_spaces_[alias_space_] = spaces_[alias_space_];
    if (space != none) element_spaces_[space] = uri;
    alias_space_ = space;
    ++alias_version_;
}

void Model::open_top(ElementUse& use, Line child_line) {
    scope.unbind(scope.size() - 1);
    top_token_.use = &open(use);
    at = &use.inside;
    frame_ = frames_.data();
    *frame_ = {&top_token_, unindented, child_line, false};
}

void Model::open_document() {
    in_document_ = true;
    open_top(*document_use_, unindented);
}

void Model::open_inside(const Surroundings& surroundings) {
    in_document_ = false;
    const Alias& alias = vocabulary.alias();
    set_alias(alias.space, alias.space == none ? nullptr : &labels.word(alias.uri));
    Label& label = labels.label(labels.word(surroundings.local), labels.empty(), labels.word(surroundings.uri));
    ElementUse& use = make_use(arena, label, &label.uri, none, surroundings.type);
    use.inside.state = &use.own_state;
    open_top(use, surroundings.child_line);
    for (const Binding& binding : surroundings.scope)
        scope.bind({&labels.word(binding.prefix), &labels.word(binding.uri)});
}

void Model::set_max_depth(std::size_t depth) {
    max_depth_ = depth;
    last_frame_ = &frames_[std::min(depth, frames_.size() - 1)];
}

bool Model::grow_frames() {
    const std::size_t open = depth();
    if (open == max_depth_) return false;
    frames_.resize(frames_.size() * 2);
    frame_ = &frames_[open];
    set_max_depth(max_depth_);
    return true;
}

void Model::make_edges(State& state) {
    const std::size_t count = state.transitions.count + std::size_t{1};
    state.edges = lasting.allocate<Edge>(count);
    std::uninitialized_fill_n(state.edges, count, Edge{});
}

ElementUse& Model::make_use(Arena& home, Label& label, Word* const* uri, Index element, Index type) {
    constexpr std::array<Form, 4> usual_forms{Form::empty, Form::value, Form::children, Form::value};
    const xsd::Type& definition = schema.types[type];
    ElementUse& use = *home.make<ElementUse>();
    use.label = &label;
    use.uri = uri;
    use.element = element;
    use.type = type;
    use.home = &home;
    use.own_state.edges = &escape_;
    use.inside.state = type == any_type ? &use.own_state : state_at(definition.start);
    use.first_form = usual_forms[static_cast<unsigned>(definition.content)];
    use.uses = schema.attribute_uses.subspan(definition.attributes.first,
                                             std::min(definition.attributes.count, most_declared));
    use.declared = home.allocate<DeclaredAttribute*>(use.uses.size());
    for (std::size_t i = 0; i < use.uses.size(); ++i) {
        use.required |= AttributeSet{use.uses[i].required != 0} << i;
        use.has_optional |= use.uses[i].required == 0;
    }
    const Index simple = definition.content == xsd::Content::simple ? definition.value : none;
    const Index preset = element == none ? none : schema.elements[element].preset;
    use.content = home.make<ValueSlot>(schema, TextContext{label.local->hash, 0}, simple, preset);
    return use;
}

ElementUse& Model::use_of(Index element) {
    if (uses_[element] == nullptr) {
        const xsd::Element& declaration = schema.elements[element];
        Word* const& uri = element_spaces_[schema.names[declaration.name].space];
        Label& label = labels.label(labels.word(schema.local(declaration.name)), *uri->prefix, *uri);
        uses_[element] = &make_use(lasting, label, &uri, element, declaration.type);
    }
    return open(*uses_[element]);
}

ElementUse& Model::undeclared_use(Word& uri, Word& local) {
    Label& label = labels.label(local, labels.empty(), uri);
    if (label.undeclared == nullptr) label.undeclared = &make_use(lasting, label, &label.uri, none, any_type);
    return open(*label.undeclared);
}

// The latest cast goes first, which keeps the search short.
ElementUse& Model::cast_use(ElementUse& head, Index type) {
    if (type == head.type) return head;
    ElementUse** link = &head.next_cast;
    while (*link != nullptr && (*link)->type != type) link = &(*link)->next_cast;
    ElementUse& use = *link != nullptr ? **link : make_use(lasting, *head.label, head.uri, head.element, type);
    *link = use.next_cast;
    use.next_cast = head.next_cast;
    head.next_cast = &use;
    return open(use);
}

Label& Model::cast_label(Word& prefix) {
    if (cast_label_->prefix != &prefix) cast_label_ = &labels.label(*cast_label_->local, prefix, *cast_label_->uri);
    return *cast_label_;
}

std::string_view Model::cast_value(ElementUse& use, Word& prefix) {
    if (use.cast_prefix != &prefix) {
        const std::string_view local = schema.local(schema.types[use.type].name);
        use.cast_value = prefix.text.empty() ? local : labels.word(concat(prefix.text, ":", local)).text;
        use.cast_prefix = &prefix;
    }
    return use.cast_value;
}

BoundWords Model::known_namespace(Index index) {
    if (known_[index].uri == nullptr) {
        const KnownNamespace& known = known_namespaces()[index];
        known_[index] = {&labels.word(known.prefix), &labels.word(known.uri)};
    }
    return known_[index];
}

Label& Model::global_attribute(Index use, Word& prefix) {
    Label*& last = global_attributes_[use - schema.global_attributes.first];
    if (last == nullptr || last->prefix != &prefix) {
        const Index name = schema.attribute_uses[use].name;
        last = &labels.label(labels.word(schema.local(name)), prefix, space(schema.names[name].space));
    }
    return *last;
}

void Model::make_declared(ElementUse& use, AttributeSet set) {
    for (AttributeSet missing = set & ~use.made; missing != 0; missing &= missing - 1) {
        const auto index = static_cast<unsigned>(std::countr_zero(missing));
        const xsd::AttributeUse& declaration = use.uses[index];
        Word& local = labels.word(schema.local(declaration.name));
        Word& uri = space(schema.names[declaration.name].space);
        const ValueSlot slot(schema, {use.label->local->hash, local.hash}, declaration.value, declaration.preset);
        use.declared[index] = use.home->make<DeclaredAttribute>(&labels.label(local, labels.empty(), uri),
                                                                uri.text.empty() ? nullptr : &uri, slot);
    }
    use.made |= set;
}

ValueSlot* Model::make_attribute_slot(const ElementUse& use, const Word& local, const xsd::AttributeUse* declaration) {
    const bool typed = declaration != nullptr;
    return arena.make<ValueSlot>(schema, TextContext{use.label->local->hash, local.hash},
                                 typed ? declaration->value : none, typed ? declaration->preset : none);
}

void Model::note_line(Line line) {
    Frame& parent = frame();
    const bool deeper = tabs_of(line) >= tabs_of(parent.line) && spaces_of(line) >= spaces_of(parent.line);
    if (!parent.has_lines && deeper && !is_at_top()) indent_step_ = line - parent.line;
    parent.child_line = line;
}

}  // namespace bimxml::bim
