// Spelling a start tag: its bindings, prefix, type code and set of attributes.
#pragma once

#include "bim/given.hpp"
#include "bim/name_syntax.hpp"

namespace bimxml::bim {

template <class Io>
class ShapeSyntax {
public:
    ShapeSyntax(Io& io, Model& model, ValueModel& values, const Given& given)
        : io_(io), model_(model), values_(values), given_(given) {}

    // `head` is the element with its declared type.
    Shape* code(ElementUse& head) {
        if (head.shapes == nullptr) return spell(head);
        std::uint32_t rank = 0;
        for (const Shape* at = head.shapes; Io::writing && at != nullptr && !given_.has(*at); at = at->next) ++rank;
        if (!io_.flag(model_.odds.is_met_shape, rank < head.shape_count)) return spell(head);
        Shape** link = &head.shapes;
        for (rank = code_rank(io_, model_.odds.shape_rank, head.shape_count, rank); rank > 0; --rank)
            link = &(*link)->next;
        Shape* shape = *link;
        *link = shape->next;
        shape->next = head.shapes;
        return head.shapes = shape;
    }

private:
    Shape* spell(ElementUse& head) {
        const std::size_t outer_scope = model_.scope.size();
        model_.attributes.clear();
        model_.sources.clear();
        code_bindings(io_, model_, head.uri, given_.tag.bindings);
        const Name* name = code_name(given_.tag.name, head.local, head.uri, false);
        ElementUse& use = code_cast(head);
        code_declared(use);
        code_foreign(use);
        Shape* shape = make_shape(name, use, std::span(model_.scope).subspan(outer_scope));
        model_.scope.resize(outer_scope);
        use.last_shape = shape;
        if (head.shape_count < Model::longest_list) {
            shape->next = head.shapes;
            head.shapes = shape;
            ++head.shape_count;
        }
        return shape;
    }

    template <class T>
    T* lasting_copy(std::span<const T> items) {
        T* copy = model_.arena.template allocate<T>(items.size());
        for (std::size_t i = 0; i < items.size(); ++i) new (copy + i) T(items[i]);
        return copy;
    }

    Shape* make_shape(const Name* name, ElementUse& use, std::span<const Binding> bindings) {
        auto* shape = model_.arena.template make<Shape>();
        shape->attributes = lasting_copy<Attribute>(model_.attributes);
        shape->sources = lasting_copy<AttributeSource>(model_.sources);
        shape->tag = {
            name, {lasting_copy<Binding>(bindings), bindings.size()}, {shape->attributes, model_.attributes.size()}};
        shape->use = &use;
        shape->text_size = name->prefix.size() + name->local.size() + 3;
        for (const Binding& binding : bindings) shape->text_size += binding.prefix.size() + binding.uri.size() + 9;
        for (const Attribute& each : model_.attributes) {
            shape->text_size += each.name->prefix.size() + each.name->local.size() + each.value.text.size() + 4;
        }
        return shape;
    }

    // Codes the prefix. A writer goes on using the name of its tree.
    const Name* code_name(const Name* given, std::string_view local, std::string_view uri, bool attribute) {
        const std::string_view prefix = code_prefix(io_, model_, uri, attribute, Io::writing ? given->prefix : "");
        return Io::writing ? given : model_.make_name(local, prefix, uri);
    }

    const Name* code_declared_name(const Name* given, Index name) {
        const std::string_view local = model_.schema.local(name);
        if (model_.schema.names[name].space != 0) return code_name(given, local, model_.schema.uri(name), true);
        return Io::writing ? given : model_.make_name(local, "", "");
    }

    void add(const Name* name, ValueSlot* slot, Index use) {
        model_.attributes.push_back({name, {{}, slot->type}});
        model_.sources.push_back({slot, use});
    }

    Index given_cast(Index declared) {
        for (const Attribute& attribute : given_.tag.attributes) {
            if (attribute.name->local != "type" || attribute.name->uri != xsi_namespace) continue;
            const auto [prefix, local] = split_qname(attribute.value.text);
            const auto binds = [wanted = prefix](const Binding& binding) { return binding.prefix == wanted; };
            const auto binding = std::find_if(model_.scope.rbegin(), model_.scope.rend(), binds);
            if (binding == model_.scope.rend() && !prefix.empty()) return none;
            const Index type =
                model_.vocabulary.find_cast(declared, binding == model_.scope.rend() ? "" : binding->uri, local);
            if (type != none) cast_ = &attribute;
            return type;
        }
        return none;
    }

    ElementUse& code_cast(ElementUse& head) {
        const xsd::Type& declared = model_.schema.types[head.type];
        if (declared.derived_count == 0) return head;
        Index type = Io::writing ? given_cast(head.type) : none;
        const bool is_rare = declared.content == xsd::Content::simple || head.type == any_type;
        if (!io_.flag(model_.odds.is_cast[is_rare], type != none)) return head;
        type = head.type + io_.below(declared.derived_count + 1, type - head.type);
        const Name* name = code_name(Io::writing ? cast_->name : nullptr, "type", xsi_namespace, true);
        const Index type_name = model_.schema.types[type].name;
        std::string_view text = Io::writing ? cast_->value.text : model_.schema.local(type_name);
        const std::string_view prefix = code_prefix(io_, model_, model_.vocabulary.element_uri(type_name), false,
                                                    Io::writing ? split_qname(text).first : "");
        if (!Io::writing && !prefix.empty()) text = model_.arena.keep(concat(prefix, ":", text));
        model_.attributes.push_back({name, {text}});
        model_.sources.emplace_back();
        return *model_.cast_use(&head, type);
    }

    // The use that a given attribute has in a type, or none.
    Index declared_use(const ElementUse& use, const Attribute& attribute) const {
        if (&attribute == cast_) return none;
        return model_.vocabulary.find_attribute(use.type, given_.attribute_name(model_.vocabulary, *attribute.name));
    }

    // The set of declared attributes, as its differences from the last set, or at first from the required ones.
    void code_declared(ElementUse& use) {
        const xsd::Range range = model_.schema.types[use.type].attributes;
        if (range.count == 0) return;
        const auto uses = model_.schema.attribute_uses.subspan(range.first, range.count);
        auto* present = model_.arena.template allocate<bool>(uses.size());
        std::uint32_t optional = 0;
        for (std::size_t i = 0; i < uses.size(); ++i) {
            present[i] = uses[i].required != 0 && use.last_shape == nullptr;
            optional += uses[i].required != 0 ? 0 : 1;
        }
        for (std::size_t i = 0; use.last_shape != nullptr && i < use.last_shape->tag.attributes.size(); ++i) {
            if (use.last_shape->sources[i].use != none) present[use.last_shape->sources[i].use] = true;
        }
        const Name** names = nullptr;
        if constexpr (Io::writing) names = find_toggles(use, {present, uses.size()});
        const unsigned bucket = unsigned{optional > 0} + unsigned{optional > 2} + unsigned{optional > 7};
        code_toggles(model_.odds.toggles[(use.last_shape == nullptr ? 0 : 4) + bucket], {present, uses.size()});
        for (Index i = 0; i < uses.size(); ++i) {
            if (present[i])
                add(code_declared_name(Io::writing ? names[i] : nullptr, uses[i].name), declared_slot(use, uses, i), i);
        }
    }

    // Returns the given names by use.
    const Name** find_toggles(const ElementUse& use, std::span<const bool> present) {
        auto** names = model_.arena.template allocate<const Name*>(present.size());
        std::fill_n(names, present.size(), nullptr);
        for (const Attribute& attribute : given_.tag.attributes) {
            if (const Index at = declared_use(use, attribute); at != none) names[at] = attribute.name;
        }
        model_.toggled.clear();
        for (Index i = 0; i < present.size(); ++i) {
            if (present[i] != (names[i] != nullptr)) model_.toggled.push_back(i);
        }
        return names;
    }

    void code_toggles(std::array<Odds, 3>& odds, std::span<bool> present) {
        const auto size = static_cast<unsigned>(present.size());
        const unsigned count = code_steps(io_, odds, size, static_cast<unsigned>(model_.toggled.size()));
        for (unsigned done = 0, next = 0; done < count; ++done) {
            const unsigned left = count - done;
            const unsigned room = size - next - left + 1;
            const unsigned gap = Io::writing ? model_.toggled[done] - next : 0;
            next += left <= 2 || room <= 4 ? io_.below(room, gap)
                                           : code_bounded(io_, width_of(room / left / 2), room - 1, gap);
            present[next] = !present[next];
            ++next;
        }
    }

    ValueSlot* declared_slot(ElementUse& use, std::span<const xsd::AttributeUse> uses, Index i) {
        if (use.declared == nullptr) {
            use.declared = model_.arena.template allocate<ValueSlot*>(uses.size());
            std::fill_n(use.declared, uses.size(), nullptr);
        }
        if (use.declared[i] == nullptr)
            use.declared[i] = model_.make_attribute_slot(values_, use, model_.schema.local(uses[i].name), &uses[i]);
        return use.declared[i];
    }

    // Those that the element has had before take a flag each. Then come the new ones.
    void code_foreign(ElementUse& use) {
        ForeignAttribute** end = &use.foreign;
        std::uint32_t known = 0;
        for (; *end != nullptr; end = &(*end)->next, ++known) {
            ForeignAttribute& each = **end;
            const Attribute* given = Io::writing ? given_.find(*each.name) : nullptr;
            each.was_present =
                io_.flag(model_.odds.foreign_present[each.was_present], given != nullptr && given != cast_);
            if (each.was_present) add(each.name, each.slot, none);
        }
        const unsigned context = model_.at_document() ? 4 : (use.type == any_type ? 2 : 0);
        std::size_t next = 0;
        for (unsigned later = 0;
             io_.flag(model_.odds.more_foreign[context + later], Io::writing && find_new(use, next)); later = 1) {
            const xsd::AttributeUse* global = nullptr;
            const Name* name = code_foreign_name(Io::writing ? given_.tag.attributes[next++].name : nullptr, global);
            add(name, model_.make_attribute_slot(values_, use, name->local, global), none);
            if (model_.attributes.size() > 1 << 20)
                fail(ErrorCode::limit, "an element has more than a million attributes");
            if (known++ >= Model::longest_search) continue;
            *end = model_.arena.template make<ForeignAttribute>(name, model_.sources.back().slot, nullptr, true);
            end = &(*end)->next;
        }
    }

    // Moves `next` to a given attribute that is not coded yet.
    bool find_new(const ElementUse& use, std::size_t& next) const {
        for (; next < given_.tag.attributes.size(); ++next) {
            const Attribute& attribute = given_.tag.attributes[next];
            const ForeignAttribute* known = use.foreign;
            while (known != nullptr && known->name != attribute.name) known = known->next;
            if (known == nullptr && &attribute != cast_ && declared_use(use, attribute) == none) return true;
        }
        return false;
    }

    const Name* code_foreign_name(const Name* given, const xsd::AttributeUse*& global) {
        const SchemaTables& schema = model_.schema;
        const Index name = Io::writing ? given_.attribute_name(model_.vocabulary, *given) : none;
        Index use = name == none ? none : schema.find_global_attribute(name);
        if (io_.flag(model_.odds.is_global_attribute[model_.at_document()], use != none)) {
            const bool locates = model_.at_document() &&
                                 io_.flag(model_.odds.is_schema_location, use == model_.vocabulary.schema_location());
            use = locates ? model_.vocabulary.schema_location()
                          : schema.global_attributes.first +
                                io_.below(schema.global_attributes.count, use - schema.global_attributes.first);
            global = &schema.attribute_uses[use];
            return code_declared_name(given, global->name);
        }
        std::vector<const Name*>& met = model_.met_attributes;
        const std::uint32_t index = Io::writing ? given_.facts[given->id].met_attribute : none;
        if (!met.empty() && io_.flag(model_.odds.is_met_attribute, index < met.size() && met[index] == given))
            return met[io_.below(met.size(), index)];
        if (Io::writing) given_.facts[given->id].met_attribute = static_cast<std::uint32_t>(met.size());
        const Name spelled = Io::writing ? *given : Name{};
        const bool unqualified = io_.flag(model_.odds.is_unqualified, spelled.uri.empty());
        const std::string_view uri = unqualified ? "" : code_namespace(io_, model_, spelled.uri);
        return met.emplace_back(code_name(given, code_ncname(io_, model_, spelled.local), uri, true));
    }

    Io& io_;
    Model& model_;
    ValueModel& values_;
    const Given& given_;
    const Attribute* cast_ = nullptr;
};

}  // namespace bimxml::bim
