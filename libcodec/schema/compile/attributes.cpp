#include "schema/compile/attributes.hpp"

#include "schema/compile/wildcards.hpp"
#include "schema/lexical.hpp"
#include "xml/characters.hpp"

namespace bimxml::xsd {

void AttributeSet::inherit(const AttributeSet& base, bool extension) {
    for (const auto& use : base.uses) {
        if (extension || !prohibited.contains(use.first)) uses.insert(use);
    }
    if (extension && base.wildcard) wildcard = wildcard ? union_of(*wildcard, *base.wildcard) : base.wildcard;
}

std::vector<AttributeUse> AttributeSet::list() const {
    std::vector<AttributeUse> sorted;
    sorted.reserve(uses.size());
    for (const auto& use : uses) sorted.push_back(use.second);
    return sorted;
}

std::string local_name_of(XsdNode declaration, std::string_view form_default) {
    const std::string_view form =
        declaration.raw("form") ? declaration.get("form") : declaration.root().get(form_default);
    const std::string_view usual = form == "qualified" ? std::string_view(declaration.document->target) : "";
    return expanded_name(declaration.raw("targetNamespace").value_or(usual), declaration.get("name"));
}

// Recursive; Nesting bounds the depth.
AttributeSet Attributes::read(XsdNode owner) {
    const Diagnostics::Nesting nesting(work_.diagnostics, owner);
    AttributeSet set;
    if (const XsdNode wildcard = owner.child("anyAttribute")) set.wildcard = read_wildcard(wildcard, work_.diagnostics);
    const std::vector<XsdNode> children = owner.children();
    std::multimap<std::string_view, XsdNode> attributes;  // sorted, so that the written order leaves no trace
    for (const XsdNode child : children) {
        if (child.kind() == "attribute")
            attributes.emplace(split_name(child.get(child.raw("ref") ? "ref" : "name")).local, child);
    }
    for (const auto& attribute : attributes) add_use(attribute.second, set);
    for (const XsdNode child : children) {
        if (child.kind() == "attributeGroup") add_group(child.get("ref"), child, set);
    }
    return set;
}

void Attributes::add_group(std::string_view qname, XsdNode from, AttributeSet& set) {
    const XsdNode definition = work_.sources.resolve(Kind::attribute_group, qname, from);
    if (!definition) {
        set.wildcard.emplace();
        return;
    }
    const auto [entry, added] = groups_.try_emplace(definition);
    std::optional<AttributeSet>& group = entry->second;
    if (added) group = read(definition);
    if (!group) {
        work_.diagnostics.warn(from, "the attributeGroup ", qname, " contains itself");
        return;
    }
    work_.diagnostics.spend(group->uses.size());
    set.uses.insert(group->uses.begin(), group->uses.end());
    if (group->wildcard)
        set.wildcard = set.wildcard ? intersection_of(*set.wildcard, *group->wildcard) : group->wildcard;
}

AttributeUse Attributes::declare(const std::string& name, XsdNode declaration) {
    AttributeUse use;
    use.name = work_.out.name(name);
    use.value = simples_.used_by(declaration, "type");
    const Preset preset = simples_.preset_of(declaration, use.value);
    use.preset = preset.value;
    use.flags = preset.flags;
    return use;
}

void Attributes::add_use(XsdNode attribute, AttributeSet& set) {
    XsdNode declaration = attribute;
    std::string name = local_name_of(attribute, "attributeFormDefault");
    if (attribute.raw("ref")) {
        declaration = work_.sources.resolve(Kind::attribute, attribute.get("ref"), attribute);
        name = declaration ? expanded_name(declaration.document->target, declaration.get("name"))
                           : attribute.expand(attribute.get("ref")).value_or("");
    }
    if (!is_ncname(split_name(name).local) || name == "xmlns") {
        work_.diagnostics.warn(attribute, "'", name, "' cannot be the name of an attribute; treated as open content");
        set.wildcard.emplace();
    } else if (attribute.get("use") == "prohibited") {
        set.prohibited.insert(name);
    } else {
        AttributeUse use = declare(name, declaration ? declaration : attribute);
        if (const Preset own = simples_.preset_of(attribute, use.value); own.value != none) {
            use.preset = own.value;
            use.flags = own.flags;
        }
        use.required = attribute.get("use") == "required" ? 1 : 0;
        set.uses.emplace(name, use);
    }
}

Range Attributes::globals() {
    std::vector<AttributeUse> uses;
    for (const auto& [name, declaration] : work_.sources.definitions(Kind::attribute)) {
        uses.push_back(declare(name, declaration));
    }
    return work_.out.attribute_list(uses);
}

}  // namespace bimxml::xsd
