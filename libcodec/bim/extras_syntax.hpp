// Coding what a start tag has beyond a set of attributes: bindings, an odd prefix, a type code, foreign attributes.
#pragma once

#include <utility>

#include "bim/given.hpp"
#include "bim/name_syntax.hpp"

namespace bimxml::bim {

// `head` is the element with its declared type.
template <class Io>
class ExtrasSyntax {
public:
    ExtrasSyntax(Io& io, Model& model, const Given& given, ElementUse& head)
        : io_(io), model_(model), given_(given), head_(head) {}

    // For a tag that is not as the element's last. Null stands for a plain one.
    [[gnu::noinline]] Extras* code() {
        if (head_.last_extras != nullptr && io_.choice(Io::writing && given_.is_plain(head_))) return nullptr;
        if (const std::uint32_t count = head_.extras_count; count != 0) {
            std::uint32_t rank = 0;
            for (const Extras* at = head_.extras; Io::writing && at != nullptr && !given_.has(*at); at = at->next)
                ++rank;
            if (io_.choice(rank < count)) return take_met(io_.pick_early(0, count, rank));
        }
        Extras& extras = *model_.arena.template make<Extras>();
        extras.use = &head_;
        const bool castable = model_.schema.types[head_.type].derived_count != 0;
        if (castable && io_.choice(Io::writing && is_only_cast())) {
            extras.label = &model_.bound_label(head_);
            code_cast(extras, true);
        } else {
            spell(extras, castable);
        }
        if (head_.extras_count < Model::longest_list) {
            extras.next = std::exchange(head_.extras, &extras);
            ++head_.extras_count;
        }
        return &extras;
    }

private:
    Extras* take_met(std::uint32_t rank) {
        Extras** link = &head_.extras;
        for (; rank > 0; --rank) link = &(*link)->next;
        Extras* extras = *link;
        *link = extras->next;
        extras->next = head_.extras;
        return head_.extras = extras;
    }

    void spell(Extras& extras, bool castable) {
        Scope& scope = model_.scope;
        Word& uri = **head_.uri;
        const std::size_t outer = scope.size();
        code_bindings(io_, model_, uri, given_.bindings);
        Word& prefix = code_prefix(io_, model_, *uri.prefix, Io::writing ? given_.label->prefix : nullptr);
        extras.label =
            &prefix == uri.prefix ? &model_.bound_label(head_) : &model_.labels.label(*head_.label->local, prefix, uri);
        if (castable && io_.choice(Io::writing && find_cast())) code_cast(extras, false);
        if (io_.choice(Io::writing && has_foreign(*extras.use))) extras.foreign = code_foreign(*extras.use);
        const std::size_t count = scope.size() - outer;
        auto* bindings = model_.arena.template allocate<BoundWords>(count);
        for (std::size_t i = 0; i < count; ++i) new (bindings + i) BoundWords(scope[outer + i]);
        extras.bindings = {bindings, count};
        scope.unbind(count);
    }

    // Looks for an xsi:type that names a type which the element can have.
    bool find_cast() {
        for (const GivenAttribute& attribute : given_.attributes) {
            if (attribute.label->name.local != "type" || attribute.label->name.uri != xsi_namespace) continue;
            const auto [prefix, local] = split_name(attribute.value);
            const std::vector<Binding>& scope = model_.scope.bindings();
            const auto binds = [wanted = prefix](const Binding& binding) { return binding.prefix == wanted; };
            const auto binding = std::find_if(scope.rbegin(), scope.rend(), binds);
            if (binding == scope.rend() && !prefix.empty()) break;
            cast_type_ = model_.vocabulary.find_cast(head_.type, binding == scope.rend() ? "" : binding->uri, local);
            if (cast_type_ == none) break;
            cast_ = &attribute;
            cast_prefix_ = &model_.labels.word(prefix);
            return true;
        }
        cast_ = nullptr;
        return false;
    }

    Word& bound_prefix_of(Index type) const { return *model_.element_space(model_.schema.types[type].name).prefix; }

    bool is_only_cast() {
        return given_.bindings.empty() && given_.label->prefix == given_.label->uri->prefix && find_cast() &&
               cast_->as_bound && cast_prefix_ == &bound_prefix_of(cast_type_) &&
               !has_foreign(model_.cast_use(head_, cast_type_));
    }

    // The type code, and unless they are known to be `as_bound` the prefixes of xsi:type and of its value.
    void code_cast(Extras& extras, bool as_bound) {
        const Index type =
            head_.type + io_.pick(model_.schema.types[head_.type].derived_count + 1, cast_type_ - head_.type);
        extras.use = &model_.cast_use(head_, type);
        Word* name_prefix = model_.space(xsd::xsi_space).attribute_prefix;
        Word* value_prefix = &bound_prefix_of(type);
        if (!as_bound) {
            name_prefix = &code_prefix(io_, model_, *name_prefix, Io::writing ? cast_->label->prefix : nullptr);
            value_prefix = &code_prefix(io_, model_, *value_prefix, cast_prefix_);
        }
        extras.cast = &model_.cast_label(*name_prefix);
        extras.cast_value = model_.cast_value(*extras.use, *value_prefix);
    }

    bool is_foreign(const ElementUse& use, const GivenAttribute* attribute) const {
        return attribute != nullptr && attribute != cast_ && given_.place_in(use, *attribute) == none;
    }

    bool has_foreign(const ElementUse& use) const {
        return std::any_of(given_.attributes.begin(), given_.attributes.end(),
                           [&](const GivenAttribute& each) { return is_foreign(use, &each); });
    }

    // Those that the element has had before take a bit each. Then come the new ones.
    std::span<const ForeignAttribute> code_foreign(ElementUse& use) {
        std::vector<ForeignAttribute>& all = model_.foreign;
        all.clear();
        ForeignAttribute** end = &use.foreign;
        std::uint32_t known = 0;
        for (; *end != nullptr; end = &(*end)->next, ++known) {
            if (io_.choice(Io::writing && is_foreign(use, given_.find(*(*end)->label)))) all.push_back(**end);
        }
        for (std::size_t next = 0; io_.choice(Io::writing && find_new(use, next));) {
            const xsd::AttributeUse* global = nullptr;
            Label& label = code_foreign_name(Io::writing ? given_.attributes[next++].label : nullptr, global);
            all.push_back({&label, model_.make_attribute_slot(use, *label.local, global)});
            if (all.size() > 1 << 20) fail(ErrorCode::limit, "an element has more than a million attributes");
            if (known++ >= Model::longest_search) continue;
            *end = model_.arena.template make<ForeignAttribute>(all.back());
            end = &(*end)->next;
        }
        auto* copy = model_.arena.template allocate<ForeignAttribute>(all.size());
        return {copy, std::uninitialized_copy(all.begin(), all.end(), copy)};
    }

    // Moves `next` to a given attribute that is not coded yet.
    bool find_new(const ElementUse& use, std::size_t& next) const {
        for (; next < given_.attributes.size(); ++next) {
            const GivenAttribute& attribute = given_.attributes[next];
            const ForeignAttribute* known = use.foreign;
            while (known != nullptr && known->label != attribute.label) known = known->next;
            if (known == nullptr && is_foreign(use, &attribute)) return true;
        }
        return false;
    }

    Label& code_foreign_name(Label* given, const xsd::AttributeUse*& global) {
        const SchemaTables& schema = model_.schema;
        Word* const given_prefix = Io::writing ? given->prefix : nullptr;
        const Index name = Io::writing ? given_.attribute_name(*given) : none;
        Index use = name == none ? none : schema.find_global_attribute(name);
        if (io_.choice(use != none)) {
            const Index location = model_.vocabulary.schema_location();
            const xsd::Range globals = schema.global_attributes;
            use = model_.at_document() && io_.choice(use == location)
                      ? location
                      : globals.first + io_.pick(globals.count, use - globals.first);
            global = &schema.attribute_uses[use];
            const Word& uri = model_.space(schema.names[global->name].space);
            return model_.global_attribute(use, code_prefix(io_, model_, *uri.attribute_prefix, given_prefix));
        }
        std::vector<Label*>& met = model_.met_attributes;
        const std::uint32_t index = Io::writing ? given->facts.met : none;
        if (!met.empty() && io_.choice(index < met.size() && met[index] == given))
            return *met[io_.pick(met.size(), index)];
        if (Io::writing) given->facts.met = static_cast<std::uint32_t>(met.size());
        Word* uri = &model_.labels.empty();
        Word* prefix = uri;
        if (!io_.choice(Io::writing && given->uri == uri && given_prefix == prefix)) {
            uri = &code_namespace(io_, model_, Io::writing ? given->uri : nullptr);
            prefix = &code_prefix(io_, model_, *uri->attribute_prefix, given_prefix);
        }
        Word& local = code_ncname(io_, model_, Io::writing ? given->local : nullptr);
        return *met.emplace_back(&model_.labels.label(local, *prefix, *uri));
    }

    Io& io_;
    Model& model_;
    const Given& given_;
    ElementUse& head_;
    // What find_cast() found.
    const GivenAttribute* cast_ = nullptr;
    Index cast_type_ = none;
    Word* cast_prefix_ = nullptr;
};

}  // namespace bimxml::bim
