#include "schema/compile/simple_types.hpp"

#include <limits>

#include "schema/compile/built_in.hpp"
#include "schema/lexical.hpp"
#include "xml/characters.hpp"

namespace bimxml::xsd {
namespace {

// `step` moves an exclusive bound inwards.
void set_bound(const IntegerText& text, bool lower, std::int64_t step, Simple& simple) {
    using Span = std::numeric_limits<std::int64_t>;
    std::optional<std::int64_t> bound = text.value();
    if (step != 0 && bound == (lower ? Span::max() : Span::min())) bound.reset();
    const std::uint32_t far = lower ? flag::far_minimum : flag::far_maximum;
    simple.flags = bound ? simple.flags & ~far : simple.flags | far;
    (lower ? simple.has_minimum : simple.has_maximum) = bound ? 1 : 0;
    (lower ? simple.minimum : simple.maximum) = bound ? *bound + step : 0;
}

bool is_contradictory(const Simple& simple) {
    return simple.min_length > simple.max_length ||
           (simple.has_minimum != 0 && simple.has_maximum != 0 && simple.minimum > simple.maximum);
}

WhiteSpace white_space_rule(std::string_view name) {
    if (name == "collapse") return WhiteSpace::collapse;
    return name == "replace" ? WhiteSpace::replace : WhiteSpace::preserve;
}

}  // namespace

// Recursive; Nesting bounds the depth.
Index SimpleTypes::of(XsdNode definition) {
    const auto [entry, added] = known_.try_emplace(definition, none);
    if (added) {
        const Diagnostics::Nesting nesting(work_.diagnostics, definition);
        entry->second = add(derive(definition), definition);
    } else if (entry->second == none) {
        work_.diagnostics.warn(definition, "the type ", definition.get("name"), " contains itself; treated as text");
        return untyped();
    }
    return entry->second;
}

Index SimpleTypes::named(std::string_view qname, XsdNode from) {
    const XsdNode definition = work_.sources.resolve(Kind::type, qname, from);
    if (definition && definition.kind() == "simpleType") return of(definition);
    if (definition) work_.diagnostics.warn(from, qname, " is not a simple type; treated as text");
    return untyped();
}

Index SimpleTypes::used_by(XsdNode owner, std::string_view attribute) {
    if (const XsdNode inner = owner.child("simpleType")) return of(inner);
    return owner.raw(attribute) ? named(owner.get(attribute), owner) : untyped();
}

Simple SimpleTypes::derive(XsdNode definition) {
    const XsdNode derivation = derivation_of(definition);
    const XsdNode base = tree_.base_of(definition);
    const std::string_view kind = derivation ? derivation.kind() : "";
    Simple simple;
    if (kind == "list") {
        simple.primitive = Primitive::list;
        simple.item = used_by(derivation, "itemType");
        simple.white_space = WhiteSpace::collapse;
    } else if (kind == "union") {
        simple = union_of(derivation);
    } else if (base.kind() == "simpleType") {
        const Index inherited = of(base);
        simple = work_.out.simples[inherited];
        if (derivation) apply_facets(derivation, simple);
    }
    apply_built_in(built_in_name(definition), simple);
    return simple;
}

Simple SimpleTypes::union_of(XsdNode derivation) {
    std::vector<Index> members;
    for (const std::string_view qname : words_of(derivation.get("memberTypes"))) {
        members.push_back(named(qname, derivation));
    }
    for (const XsdNode child : derivation.children()) {
        if (child.kind() == "simpleType") members.push_back(of(child));
    }
    Simple simple;
    if (!members.empty()) simple.primitive = Primitive::union_of;
    simple.members = work_.out.list(members);
    return simple;
}

Index SimpleTypes::restricted(Index base, XsdNode restriction, XsdNode type) {
    Simple simple = work_.out.simples[base];
    apply_facets(restriction, simple);
    return add(simple, type);
}

void SimpleTypes::apply_facets(XsdNode restriction, Simple& simple) {
    std::vector<XsdNode> values;
    for (const XsdNode facet : restriction.children()) {
        const std::string_view kind = facet.kind();
        if (kind == "enumeration") {
            values.push_back(facet);
        } else if (kind == "pattern") {
            simple.flags |= flag::patterned;
        } else if (kind == "whiteSpace") {
            simple.white_space = white_space_rule(facet.get("value"));
        } else if (kind == "assertion" || kind == "explicitTimezone") {
            work_.diagnostics.warn(facet, "xs:", kind, " is XML Schema 1.1 and is ignored");
        } else {
            apply_limit(facet, simple);
        }
    }
    if (!values.empty()) simple.enumeration = enumeration(values, simple);
}

void SimpleTypes::apply_limit(XsdNode facet, Simple& simple) {
    const std::string_view kind = facet.kind();
    const bool length = kind == "length" || kind == "minLength" || kind == "maxLength";
    if (!length && !(kind.ends_with("clusive") && simple.primitive == Primitive::integer)) return;
    const std::optional<IntegerText> number = parse_integer(facet.get("value"));
    const bool lower = kind.starts_with("min");
    Simple changed = simple;
    if (number && length) {
        const auto size =
            static_cast<std::uint32_t>(std::min<std::uint64_t>(number->magnitude().value_or(unbounded), unbounded));
        if (kind != "maxLength") changed.min_length = size;
        if (!lower) changed.max_length = size;
    } else if (number) {
        const std::int64_t inwards = lower ? 1 : -1;
        set_bound(*number, lower, kind.ends_with("Exclusive") ? inwards : 0, changed);
    }
    if (number && !(length && number->negative) && !is_contradictory(changed)) {
        simple = changed;
    } else {
        work_.diagnostics.warn(facet, "the facet ", kind, "='", facet.get("value"), "' cannot hold and is ignored");
    }
}

Range SimpleTypes::enumeration(const std::vector<XsdNode>& facets, const Simple& simple) {
    std::set<std::string> values;
    for (const XsdNode facet : facets) {
        const std::optional<std::string> value = literal(facet, facet.raw("value").value_or(""), simple);
        if (!value) return {};
        values.insert(*value);
    }
    std::vector<Index> strings;
    strings.reserve(values.size());
    for (const std::string& value : values) strings.push_back(work_.out.string(value));
    return work_.out.list(strings);
}

std::optional<std::string> SimpleTypes::literal(XsdNode at, std::string_view text, const Simple& simple) {
    std::optional<std::string> value =
        simple.primitive == Primitive::qname ? at.expand(text) : normalised(text, simple.white_space);
    if (value && is_xml_text(*value)) return value;
    work_.diagnostics.warn(at, "the value '", text, "' has an unknown prefix or entity and is ignored");
    return std::nullopt;
}

Preset SimpleTypes::preset_of(XsdNode declaration, Index simple) {
    const std::optional<std::string_view> fixed = declaration.raw("fixed");
    const std::optional<std::string_view> text = fixed ? fixed : declaration.raw("default");
    if (!text) return {};
    const auto value = literal(declaration, *text, simple == none ? Simple{} : work_.out.simples[simple]);
    if (!value) return {};
    return {work_.out.string(*value), fixed ? flag::fixed : 0};
}

Index SimpleTypes::add(Simple simple, XsdNode type) {
    SimpleExtent extent = extent_of(simple, work_.out.indices, extents_);
    if (!extent.allowed) {
        work_.diagnostics.warn(type, "a list holds lists, or unions nest too deeply; treated as text");
        simple = {};
        extent = {};
    }
    simple.type = tree_.nearest_named(type);
    extents_.push_back(extent);
    work_.out.simples.push_back(simple);
    return size_of(extents_) - 1;
}

}  // namespace bimxml::xsd
