// Spelling a start tag: its bindings, prefix, type code and set of attributes.
#pragma once

#include "bim/given.hpp"
#include "bim/name_syntax.hpp"

namespace bimxml::bim {

// A tag is plain if it has no bindings, cast or foreign attributes, lacks no required attribute, and every prefix is
// the one bound to its namespace. In each call, `head` is the element with its declared type.
template <class Io>
class ShapeSyntax {
public:
    ShapeSyntax(Io& io, Model& model, const Given& given) : io_(io), model_(model), given_(given) {}

    // For a writer, before code(). A tag that the element has had before counts as plain.
    bool is_plain(ElementUse& head) {
        for (met_ = head.shapes; met_ != nullptr && !given_.has(*met_); met_ = met_->next) ++met_rank_;
        if (met_ != nullptr) return true;
        if (!given_.tag.bindings.empty() || given_.tag.name->prefix != model_.prefix_of(head.uri, false)) return false;
        for (const Attribute& attribute : given_.tag.attributes) {
            const Name& name = *attribute.name;
            if (declared_use(head, attribute) == none ||
                (!name.uri.empty() && name.prefix != model_.prefix_of(name.uri, true)))
                return false;
        }
        return (find_declared(head) & head.required) == head.required;
    }

    // For a writer, after is_plain(): the form expected of a plain tag.
    Form form_of(const ElementUse& head) const { return met_ != nullptr ? met_->use->form : head.form; }

    // With `known_plain` the reader knows already.
    [[gnu::always_inline]] Shape* code(ElementUse& head, bool known_plain, bool plain) {
        if (head.shapes != nullptr && io_.choice(met_ != nullptr))
            return take_met(head, io_.pick_early(0, head.shape_count, met_rank_));
        Shape* shape = known_plain || io_.choice(plain) ? spell_plain(head) : spell(head);
        if (head.shape_count < Model::longest_list) {
            shape->next = head.shapes;
            head.shapes = shape;
            ++head.shape_count;
        }
        return shape;
    }

private:
    static Shape* take_met(ElementUse& head, std::uint32_t rank) {
        Shape** link = &head.shapes;
        for (; rank > 0; --rank) link = &(*link)->next;
        Shape* shape = *link;
        *link = shape->next;
        shape->next = head.shapes;
        return head.shapes = shape;
    }

    [[gnu::always_inline]] Shape* spell_plain(ElementUse& use) {
        Shape* shape = make_shape(use, model_.prefix_of(use.uri, false));
        const AttributeSet set = use.has_optional ? code_set(use) : use.required;
        if (set == 0) return shape;
        make_room(*shape, static_cast<std::size_t>(std::popcount(set)));
        add_declared<true>(*shape, set);
        return shape;
    }

    [[gnu::noinline]] Shape* spell(ElementUse& head) {
        const std::size_t outer_scope = model_.scope().size();
        code_bindings(io_, model_, head.uri, given_.tag.bindings);
        Shape* shape =
            make_shape(head, code_prefix(io_, model_, head.uri, false, Io::writing ? given_.tag.name->prefix : ""));
        const Attribute cast = code_cast(*shape);
        ElementUse& use = *shape->use;
        const AttributeSet set = use.uses.empty() ? 0 : code_set(use);
        model_.foreign.clear();
        if (io_.choice(Io::writing && has_foreign(use))) code_foreign(use);
        make_room(*shape, static_cast<std::size_t>(std::popcount(set)) + model_.foreign.size() + 1);
        if (cast.name != nullptr) add(*shape, cast.name, nullptr, cast.value.text);
        add_declared<false>(*shape, set);
        for (const auto& [name, slot] : model_.foreign) add(*shape, name, slot);
        if (model_.scope().size() != outer_scope) take_bindings(*shape, outer_scope);
        return shape;
    }

    // A writer goes on using the names of its tree.
    [[gnu::always_inline]] Shape* make_shape(ElementUse& use, std::string_view prefix) {
        auto* shape = model_.arena.template allocate<Shape>(1);
        return new (shape) Shape{{Io::writing ? given_.tag.name : &shape->name, {}, {}},
                                 nullptr,
                                 nullptr,
                                 &use,
                                 nullptr,
                                 nullptr,
                                 prefix.size() + use.local.size() + 3,
                                 {use.local, prefix, use.uri, model_.new_name_id()}};
    }

    [[gnu::always_inline]] void make_room(Shape& shape, std::size_t count) {
        shape.attributes = model_.arena.template allocate<Attribute>(count);
        shape.slots = model_.arena.template allocate<ValueSlot*>(count);
    }

    [[gnu::always_inline]] static void add(Shape& shape, const Name* name, ValueSlot* slot,
                                           std::string_view constant = {}) {
        const std::size_t count = shape.tag.attributes.size();
        new (shape.attributes + count) Attribute{name, {constant, slot != nullptr ? slot->type : ValueType::text}};
        shape.slots[count] = slot;
        shape.tag.attributes = {shape.attributes, count + 1};
        shape.text_size += name->prefix.size() + name->local.size() + constant.size() + 4;
    }

    void take_bindings(Shape& shape, std::size_t outer_scope) {
        const auto bindings = std::span(model_.scope()).subspan(outer_scope);
        auto* copy = model_.arena.template allocate<Binding>(bindings.size());
        std::uninitialized_copy(bindings.begin(), bindings.end(), copy);
        shape.tag.bindings = {copy, bindings.size()};
        for (const Binding& binding : bindings) shape.text_size += binding.prefix.size() + binding.uri.size() + 9;
        model_.unbind(outer_scope);
    }

    const Name* make_name(const Name* given, std::string_view local, std::string_view prefix, std::string_view uri) {
        return Io::writing ? given : model_.arena.template make<Name>(local, prefix, uri, model_.new_name_id());
    }

    const Name* code_attribute_prefix(const Name* given, std::string_view local, std::string_view uri) {
        return make_name(given, local, code_prefix(io_, model_, uri, true, Io::writing ? given->prefix : ""), uri);
    }

    template <bool plain>
    [[gnu::always_inline]] void add_declared(Shape& shape, AttributeSet set) {
        for (; set != 0; set &= set - 1) {
            const auto index = static_cast<unsigned>(std::countr_zero(set));
            DeclaredAttribute& declared = model_.declared(*shape.use, index);
            const Name* name = Io::writing ? given_names_[index] : &declared.name;
            if (const std::string_view uri = declared.name.uri; !uri.empty()) {
                name = plain ? make_name(name, name->local, model_.prefix_of(uri, true), uri)
                             : code_attribute_prefix(name, name->local, uri);
            }
            add(shape, name, &declared.slot);
        }
    }

    Index find_cast(Index declared) {
        for (const Attribute& attribute : given_.tag.attributes) {
            if (attribute.name->local != "type" || attribute.name->uri != xsi_namespace) continue;
            const auto [prefix, local] = split_qname(attribute.value.text);
            const auto binds = [wanted = prefix](const Binding& binding) { return binding.prefix == wanted; };
            const auto binding = std::find_if(model_.scope().rbegin(), model_.scope().rend(), binds);
            if (binding == model_.scope().rend() && !prefix.empty()) return none;
            const Index type =
                model_.vocabulary.find_cast(declared, binding == model_.scope().rend() ? "" : binding->uri, local);
            if (type != none) cast_ = &attribute;
            return type;
        }
        return none;
    }

    // The type code. Gives the shape its type, and returns the xsi:type attribute if there is one.
    Attribute code_cast(Shape& shape) {
        const Index declared = shape.use->type;
        const std::uint32_t derived_count = model_.schema.types[declared].derived_count;
        Index type = Io::writing && derived_count != 0 ? find_cast(declared) : none;
        if (derived_count == 0 || !io_.choice(type != none)) return {};
        type = declared + io_.pick(derived_count + 1, type - declared);
        shape.use = &model_.cast_use(*shape.use, type);
        const Name* name = code_attribute_prefix(Io::writing ? cast_->name : nullptr, "type",
                                                 model_.schema.string(model_.schema.namespaces[2]));
        const Index type_name = model_.schema.types[type].name;
        const std::string_view text = Io::writing ? cast_->value.text : model_.schema.local(type_name);
        const std::string_view prefix = code_prefix(io_, model_, model_.vocabulary.element_uri(type_name), false,
                                                    Io::writing ? split_qname(text).first : "");
        return {name, {Io::writing || prefix.empty() ? text : model_.arena.keep(concat(prefix, ":", text))}};
    }

    // The use that a given attribute has in a type, or none.
    Index declared_use(const ElementUse& use, const Attribute& attribute) const {
        if (&attribute == cast_) return none;
        const Index index =
            model_.vocabulary.find_attribute(use.type, given_.attribute_name(model_.vocabulary, *attribute.name));
        return index < most_declared ? index : none;
    }

    AttributeSet find_declared(const ElementUse& use) {
        AttributeSet set = 0;
        for (const Attribute& attribute : given_.tag.attributes) {
            const Index index = declared_use(use, attribute);
            if (index == none) continue;
            set |= AttributeSet{1} << index;
            given_names_[index] = attribute.name;
        }
        return set;
    }

    // The set of declared attributes, as its differences from the last one, or at first from the required ones.
    AttributeSet code_set(ElementUse& use) {
        AttributeSet toggles = Io::writing ? find_declared(use) ^ use.last_set : 0;
        const auto size = static_cast<unsigned>(use.uses.size());
        const auto count = static_cast<unsigned>(std::popcount(toggles));
        if (!io_.choice(count != 0)) return use.last_set;
        unsigned next = 0;
        for (unsigned left = 1 + io_.pick_early(size > 8 ? 1 : 0, size, count - 1); left > 0;
             --left, ++next, toggles &= toggles - 1) {
            const unsigned room = size - next - left + 1;
            const unsigned gap = Io::writing ? static_cast<unsigned>(std::countr_zero(toggles)) - next : 0;
            next += left <= 2 ? io_.pick(room, gap) : io_.pick_early(width_of(room / left / 2), room, gap);
            use.last_set ^= AttributeSet{1} << next;
        }
        return use.last_set;
    }

    bool is_foreign(const ElementUse& use, const Attribute& attribute) const {
        return &attribute != cast_ && declared_use(use, attribute) == none;
    }

    bool has_foreign(const ElementUse& use) const {
        return std::any_of(given_.tag.attributes.begin(), given_.tag.attributes.end(),
                           [&](const Attribute& each) { return is_foreign(use, each); });
    }

    // Those that the element has had before take a bit each. Then come the new ones.
    void code_foreign(ElementUse& use) {
        ForeignAttribute** end = &use.foreign;
        std::uint32_t known = 0;
        for (; *end != nullptr; end = &(*end)->next, ++known) {
            const Attribute* given = Io::writing ? given_.find(*(*end)->name) : nullptr;
            if (io_.choice(given != nullptr && given != cast_)) model_.foreign.emplace_back((*end)->name, (*end)->slot);
        }
        for (std::size_t next = 0; io_.choice(Io::writing && find_new(use, next));) {
            const xsd::AttributeUse* global = nullptr;
            const Name* name = code_foreign_name(Io::writing ? given_.tag.attributes[next++].name : nullptr, global);
            model_.foreign.emplace_back(name, model_.make_attribute_slot(use, name->local, global));
            if (model_.foreign.size() > 1 << 20)
                fail(ErrorCode::limit, "an element has more than a million attributes");
            if (known++ >= Model::longest_search) continue;
            *end = model_.arena.template make<ForeignAttribute>(name, model_.foreign.back().second);
            end = &(*end)->next;
        }
    }

    // Moves `next` to a given attribute that is not coded yet.
    bool find_new(const ElementUse& use, std::size_t& next) const {
        for (; next < given_.tag.attributes.size(); ++next) {
            const Attribute& attribute = given_.tag.attributes[next];
            const ForeignAttribute* known = use.foreign;
            while (known != nullptr && known->name != attribute.name) known = known->next;
            if (known == nullptr && is_foreign(use, attribute)) return true;
        }
        return false;
    }

    const Name* code_foreign_name(const Name* given, const xsd::AttributeUse*& global) {
        const SchemaTables& schema = model_.schema;
        const Index name = Io::writing ? given_.attribute_name(model_.vocabulary, *given) : none;
        Index use = name == none ? none : schema.find_global_attribute(name);
        if (io_.flag(model_.odds.is_global_attribute[model_.at_document()], use != none)) {
            const Index location = model_.vocabulary.schema_location();
            const bool locates = model_.at_document() && io_.flag(model_.odds.is_schema_location, use == location);
            use = locates ? location
                          : schema.global_attributes.first +
                                io_.pick(schema.global_attributes.count, use - schema.global_attributes.first);
            global = &schema.attribute_uses[use];
            return code_attribute_prefix(given, schema.local(global->name), schema.uri(global->name));
        }
        std::vector<const Name*>& met = model_.met_attributes;
        const std::uint32_t index = Io::writing ? given_.facts[given->id].met_attribute : none;
        if (!met.empty() && io_.flag(model_.odds.is_met_attribute, index < met.size() && met[index] == given))
            return met[io_.pick(met.size(), index)];
        if (Io::writing) given_.facts[given->id].met_attribute = static_cast<std::uint32_t>(met.size());
        const Name spelled = Io::writing ? *given : Name{};
        const bool unqualified = io_.flag(model_.odds.is_unqualified, spelled.uri.empty());
        const std::string_view uri = unqualified ? "" : code_namespace(io_, model_, spelled.uri);
        return met.emplace_back(code_attribute_prefix(given, code_ncname(io_, model_, spelled.local), uri));
    }

    Io& io_;
    Model& model_;
    const Given& given_;
    // A writer's
    const Attribute* cast_ = nullptr;
    const Shape* met_ = nullptr;
    std::uint32_t met_rank_ = 0;
    std::array<const Name*, Io::writing ? most_declared : 1> given_names_;
};

}  // namespace bimxml::bim
