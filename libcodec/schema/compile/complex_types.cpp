#include "schema/compile/complex_types.hpp"

#include <utility>

#include "schema/compile/wildcards.hpp"

namespace bimxml::xsd {
namespace {

bool is_mixed(XsdNode definition) {
    const XsdNode content = definition.child("complexContent");
    return (content && content.raw("mixed") ? content : definition).is_true("mixed");
}

Model sequence_of(Model first, Model second) {
    if (first.is_nothing()) return second;
    if (second.is_nothing()) return first;
    Model both;
    both.members.push_back(std::move(first));
    both.members.push_back(std::move(second));
    return both;
}

// XML Schema 1.1 joins an all group with the one that extends it.
Model extended(Model base, Model own) {
    if (base.term != Term::all || own.term != Term::all) return sequence_of(std::move(base), std::move(own));
    std::move(own.members.begin(), own.members.end(), std::back_inserter(base.members));
    return base;
}

// The xs:openContent or xs:defaultOpenContent of XML Schema 1.1 that applies, or null.
XsdNode open_content_of(XsdNode body, bool empty) {
    XsdNode open = body.child("openContent");
    if (!open && body.document->open_content != no_node) open = {body.document, body.document->open_content};
    if (!open || open.get("mode") == "none" || !open.child("any")) return {};
    return empty && open.kind() != "openContent" && !open.is_true("appliesToEmpty") ? XsdNode{} : open;
}

}  // namespace

// Recursive; Nesting bounds the depth.
const ComplexTypes::Effective& ComplexTypes::effective(XsdNode definition) {
    if (const auto found = known_.find(definition); found != known_.end()) return found->second;
    const Diagnostics::Nesting nesting(work_.diagnostics, definition);
    Effective made;
    if (definition.kind() == "simpleType") {
        made.content = Content::simple;
        made.value = simples_.of(definition);
    } else {
        made = derive(definition);
    }
    return known_[definition] = std::move(made);
}

ComplexTypes::Effective ComplexTypes::derive(XsdNode definition) {
    const XsdNode derivation = derivation_of(definition);
    const XsdNode body = derivation ? derivation : definition;
    const XsdNode base_definition = tree_.base_of(definition);
    const Effective nothing;
    const Effective& base = base_definition ? effective(base_definition) : nothing;
    // In place of a base that is not defined, xs:anyType is extended even by a restriction, to keep its wildcards.
    const bool unknown_base =
        derivation && base_definition == tree_.built_in("anyType") && !derivation.get("base").ends_with("anyType");
    const bool extension = body.kind() == "extension";
    if (const XsdNode test = body.child("assert"))
        work_.diagnostics.warn(test, "xs:assert is XML Schema 1.1 and is ignored");

    Effective made;
    made.flags = flag::complex | block_flags(definition) | (definition.is_true("abstract") ? flag::abstract : 0);
    // Type::base skips what a redefinition replaced, so that step must have been an extension too.
    const bool skips = base_definition && tree_.definition(tree_.nearest_named(base_definition)) != base_definition;
    if (extension && (!skips || (base.flags & flag::extension) != 0)) made.flags |= flag::extension;
    made.attributes = attributes_of(definition, body);
    made.attributes.inherit(base.attributes, extension || unknown_base);
    work_.diagnostics.spend(made.attributes.uses.size());
    if (!definition.child("simpleContent")) made.children = children_of(body, extension ? base.children : nullptr);
    if (definition.child("simpleContent") || (extension && base.content == Content::simple && !made.children)) {
        made.content = Content::simple;
        made.value = simple_content(definition, body, base);
    } else if (is_mixed(definition) ||
               (extension && (base.content == Content::mixed || base.content == Content::simple))) {
        made.content = Content::mixed;
    } else if (made.children) {
        made.content = Content::elements;
    }
    return made;
}

AttributeSet ComplexTypes::attributes_of(XsdNode definition, XsdNode body) {
    AttributeSet set = attributes_.read(body);
    const XsdNode root = definition.root();
    if (root.raw("defaultAttributes") && definition.get("defaultAttributesApply") != "false") {
        work_.diagnostics.warn(root, "defaultAttributes is XML Schema 1.1");
        attributes_.add_group(root.get("defaultAttributes"), root, set);
    }
    return set;
}

Index ComplexTypes::simple_content(XsdNode definition, XsdNode derivation, const Effective& base) {
    Index value = base.value;
    if (const XsdNode inner = derivation.child("simpleType")) value = simples_.of(inner);
    if (value == none) value = simples_.untyped();
    return derivation.kind() == "restriction" ? simples_.restricted(value, derivation, definition) : value;
}

std::shared_ptr<ComplexTypes::Children> ComplexTypes::children_of(XsdNode body,
                                                                  const std::shared_ptr<Children>& inherited) {
    Model own = models_.content_of(body);
    const XsdNode open = open_content_of(body, own.is_nothing());
    if (open) {
        work_.diagnostics.warn(open, "xs:", open.kind(),
                               " is XML Schema 1.1; elements may come in any order and number");
        own = any_order(
            sequence_of(std::move(own), models_.wildcard(read_wildcard(open.child("any"), work_.diagnostics))));
    }
    if (own.most_children() == 0) return inherited;
    auto children = std::make_shared<Children>(inherited ? *inherited : Children{});
    children->written.reset();
    children->most = bounded_sum(children->most, own.most_children());
    children->global_positions |= own.needs_global_positions();
    number_leaves(own, children->listed);
    children->model = extended(std::move(children->model), std::move(own));
    if (open) children->model = any_order(children->model);
    if (models_.bound(children->model, body)) {
        *children = {std::move(children->model), {}, unbounded, true, {}};
        number_leaves(children->model, children->listed);
    }
    normalise(children->model);
    return children;
}

void ComplexTypes::write_children(Children& children, Type& type) {
    if (!children.written) writer_.write(children.model, children.listed, children.written.emplace());
    type.particle = children.written->particle;
    type.start = children.written->start;
    type.children = children.written->children;
    type.most_children = children.most;
    if (children.global_positions) type.flags |= flag::global_positions;
}

void ComplexTypes::complete(Index index) {
    const Effective& made = effective(tree_.definition(index));
    Type& type = work_.out.types[index];
    type.content = made.content;
    type.value = made.value;
    type.flags = made.flags | (made.content == Content::mixed ? flag::global_positions : 0);
    type.attributes = work_.out.attribute_list(made.attributes.list());
    if (made.attributes.wildcard) type.attribute_wildcard = work_.out.wildcard(*made.attributes.wildcard);
    if (made.children) write_children(*made.children, type);
}

}  // namespace bimxml::xsd
