#include "xeus/sheet/view.hpp"

#include <utility>

#include "bits/fail.hpp"

namespace bimxml::xeus {

namespace {

bool is_unbound(const Name& name) { return name.uri.empty() && !name.prefix.empty(); }

// Without the DOCTYPE, a reference would be ill-formed.
bool refers_to_entity(const Attribute& attribute) {
    return attribute.value.text.find(entity_marker) != std::string_view::npos;
}

}  // namespace

View::View(const SheetParts& sheet, Use use, EventSink& to)
    : rules_(sheet.rules),
      renames_(use == Use::read),
      keeps_others_(renames_ && sheet.keeps_others),
      to_(to),
      element_by_source_(rules_.names.size(), none) {
    for (Index element = 0; element < rules_.elements.size(); ++element) {
        const ElementRule& rule = rules_.elements[element];
        Index& entry = element_by_source_[renames_ ? rule.was : rule.name];
        if (entry == none || rule.was != rule.name) entry = element;
    }
}

void View::start_document(const DocumentInfo& info) {
    sources_.clear();
    names_.clear();
    open_.assign(1, {nullptr, &rules_.document, 0});
    dropped_ = 0;
    scope_.clear();
    to_.start_document(info);
}

Index View::source_name(const Name& name) {
    if (name.id >= sources_.size()) sources_.resize(name.id + std::size_t{1});
    std::optional<Index>& source = sources_[name.id];
    if (!source) source = is_unbound(name) ? none : rules_.find_name(name);
    return *source;
}

const ElementRule* View::rule_for(Index source) const {
    if (const ElementRule* parent = open_.back().rule) {
        for (const Index child : parent->children) {
            const ElementRule& rule = rules_.elements[child];
            if ((renames_ ? rule.was : rule.name) == source) return &rule;
        }
    }
    const Index anywhere = keeps_others_ && source != none ? element_by_source_[source] : none;
    return anywhere == none ? nullptr : &rules_.elements[anywhere];
}

void View::bind(std::string_view prefix, std::string_view uri) {
    const PrefixScope::Declared declared = scope_.declare(prefix, uri);
    scope_.enter(declared);
    bindings_.push_back(declared.binding);
}

// Whether the current tag relies on what the prefix means now.
bool View::is_taken(std::string_view prefix) const {
    return std::any_of(bindings_.begin(), bindings_.end(), [&](const Binding& it) { return it.prefix == prefix; }) ||
           open_.back().name->prefix == prefix ||
           std::any_of(attributes_.begin(), attributes_.end(),
                       [&](const Attribute& it) { return it.name->prefix == prefix; });
}

// Declares the name's namespace where the output lacks it.
const Name& View::bound(std::string_view uri, std::string_view prefix, std::string_view local, bool of_attribute) {
    if (uri.empty()) prefix = "";
    const auto means_uri = [&](std::string_view candidate) { return scope_.uri_of(candidate, false) == uri; };
    if (of_attribute && uri.empty()) return names_.intern("", "", local);
    std::string chosen(prefix);
    for (unsigned i = 1; of_attribute && (chosen.empty() || (!means_uri(chosen) && is_taken(chosen))); ++i)
        chosen = concat("ns", i);
    if (!means_uri(chosen)) {
        std::erase_if(bindings_, [&](const Binding& it) { return it.prefix == chosen; });
        bind(chosen, uri);
    }
    return names_.intern(uri, chosen, local);
}

const Name& View::renamed(const Name& name, Index source, Index target, bool of_attribute) {
    if (is_unbound(name)) return names_.intern("", name.prefix, name.local);
    if (source == target) return bound(name.uri, name.prefix, name.local, of_attribute);
    const RuleName& wanted = rules_.names[target];
    if (wanted.space == rules_.names[source].space) return bound(name.uri, name.prefix, wanted.local, of_attribute);
    const Space& space = rules_.spaces[wanted.space];
    return bound(space.uris.front(), space.prefix, wanted.local, of_attribute);
}

void View::add_attribute(const Attribute& attribute, const ElementRule* rule) {
    const Index source = source_name(*attribute.name);
    Index target = none;
    if (rule != nullptr) {
        for (const AttributeRule& listed : rule->attributes) {
            if ((renames_ ? listed.was : listed.name) == source) target = listed.name;
        }
    }
    if (!keeps_others_ && (target == none || refers_to_entity(attribute))) return;
    const Name& name = renamed(*attribute.name, source, target == none ? source : target, true);
    const auto is_same = [&](const Attribute& it) { return it.name->local == name.local && it.name->uri == name.uri; };
    if (renames_ && rule != nullptr && rule->find_attribute(rules_.find_name(name)) != none &&
        std::any_of(attributes_.begin(), attributes_.end(), is_same)) {
        fail(ErrorCode::bad_resource, "the sheet gives <", open_.back().name->local, "> the attribute '", name.local,
             "' twice");
    }
    attributes_.push_back({&name, attribute.value});
}

void View::start_element(const StartTag& tag) {
    const Index source = dropped_ == 0 ? source_name(*tag.name) : none;
    const ElementRule* rule = dropped_ == 0 ? rule_for(source) : nullptr;
    if (rule == nullptr && !keeps_others_) {
        if (open_.size() == 1) {
            fail(renames_ ? ErrorCode::bad_resource : ErrorCode::invalid_document, "the sheet does not list <",
                 printable(tag.name->local), "> as a root, so nothing of the document would be left");
        }
        ++dropped_;
        return;
    }
    open_.push_back({nullptr, rule, scope_.mark()});
    bindings_.clear();
    attributes_.clear();
    for (const Binding& binding : tag.bindings) {
        if (keeps_others_ || rules_.find_space(binding.uri) != none) bind(binding.prefix, binding.uri);
    }
    open_.back().name = &renamed(*tag.name, source, rule == nullptr ? source : rule->name, false);
    for (const Attribute& attribute : tag.attributes) add_attribute(attribute, rule);
    to_.start_element({open_.back().name, bindings_, attributes_, tag.line});
}

void View::end_element(const Name& /*name*/) {
    if (dropped_ != 0) {
        --dropped_;
        return;
    }
    const Open element = open_.back();
    open_.pop_back();
    scope_.leave(element.scope_mark);
    to_.end_element(*element.name);
}

void View::text(std::string_view text) {
    if (passes_text()) to_.text(text);
}

void View::value(const Value& value) {
    if (passes_text()) to_.value(value);
}

void View::cdata(std::string_view content) {
    if (passes_text()) to_.cdata(content);
}

void View::comment(std::string_view text) {
    if (passes_others()) to_.comment(text);
}

void View::processing_instruction(std::string_view target, std::string_view data) {
    if (passes_others()) to_.processing_instruction(target, data);
}

void View::doctype(std::string_view text) {
    if (passes_others()) to_.doctype(text);
}

void View::entity_reference(std::string_view name) {
    if (passes_others()) to_.entity_reference(name);
}

}  // namespace bimxml::xeus
