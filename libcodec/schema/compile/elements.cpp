#include "schema/compile/elements.hpp"

#include "schema/compile/attributes.hpp"
#include "schema/lexical.hpp"
#include "xml/characters.hpp"

namespace bimxml::xsd {

std::uint32_t block_flags(XsdNode definition) {
    std::uint32_t flags = 0;
    for (const std::string_view word :
         words_of(definition.raw("block").value_or(definition.root().get("blockDefault")))) {
        if (word == "#all" || word == "extension") flags |= flag::blocks_extension;
        if (word == "#all" || word == "restriction") flags |= flag::blocks_restriction;
        if ((word == "#all" || word == "substitution") && definition.kind() == "element") {
            flags |= flag::blocks_substitution;
        }
    }
    return flags;
}

Elements::Elements(Workspace work, TypeTree& tree) : work_(work), tree_(tree) {
    for (const auto& [name, declaration] : work_.sources.definitions(Kind::element)) declare(name, declaration);
    add_substitutes();
}

Index Elements::used_by(XsdNode particle) {
    if (particle.raw("ref")) {
        const XsdNode declaration = work_.sources.resolve(Kind::element, particle.get("ref"), particle);
        return declaration ? numbers_.at(declaration) : none;
    }
    if (is_ncname(particle.get("name"))) return declare(local_name_of(particle, "elementFormDefault"), particle);
    work_.diagnostics.warn(particle, "'", particle.get("name"),
                           "' cannot be the name of an element; treated as open content");
    return none;
}

Index Elements::declare(std::string_view name, XsdNode declaration) {
    const auto [entry, added] = numbers_.try_emplace(declaration, size_of(declarations_));
    if (!added) return entry->second;
    Element element;
    element.name = work_.out.name(name);
    element.type = tree_.number(type_of(declaration));
    element.flags = block_flags(declaration) | (declaration.is_true("abstract") ? flag::abstract : 0) |
                    (declaration.is_true("nillable") ? flag::nillable : 0);
    declarations_.push_back(declaration);
    work_.out.elements.push_back(element);
    return entry->second;
}

XsdNode Elements::written_type(XsdNode declaration) {
    if (const XsdNode alternative = declaration.child("alternative")) {
        work_.diagnostics.warn(alternative, "xs:alternative is XML Schema 1.1; the element is treated as open content");
        return tree_.built_in("anyType");
    }
    for (const std::string_view kind : {"complexType", "simpleType"}) {
        if (const XsdNode inner = declaration.child(kind)) return inner;
    }
    if (!declaration.raw("type")) return {};
    const XsdNode named = work_.sources.resolve(Kind::type, declaration.get("type"), declaration);
    return named ? named : tree_.built_in("anyType");
}

// A member of a substitution group has its head's type unless it names another.
XsdNode Elements::type_of(XsdNode declaration) {
    for (std::set<XsdNode> seen; seen.insert(declaration).second;) {
        work_.diagnostics.spend(1);
        if (const XsdNode type = written_type(declaration)) return type;
        const std::vector<XsdNode> heads = heads_of(declaration);
        if (!heads.empty()) declaration = heads.front();
    }
    return tree_.built_in("anyType");
}

std::vector<XsdNode> Elements::heads_of(XsdNode declaration) {
    std::vector<XsdNode> heads;
    for (const std::string_view qname : words_of(declaration.get("substitutionGroup"))) {
        if (const XsdNode head = work_.sources.resolve(Kind::element, qname, declaration)) heads.push_back(head);
    }
    return heads;
}

void Elements::add_substitutes() {
    const Index count = size_of(declarations_);
    std::vector<std::vector<Index>> heads(count);
    for (Index member = 0; member < count; ++member) {
        for (const XsdNode head : heads_of(declarations_[member])) heads[member].push_back(numbers_.at(head));
    }
    std::vector<std::vector<Index>> members(count);
    for (Index member = 0; member < count; ++member) {
        for (std::vector<Index> pending = heads[member]; !pending.empty();) {
            const Index head = pending.back();
            pending.pop_back();
            work_.diagnostics.spend(1);
            if (head == member || (!members[head].empty() && members[head].back() == member)) continue;
            members[head].push_back(member);
            pending.insert(pending.end(), heads[head].begin(), heads[head].end());
        }
    }
    for (Index head = 0; head < count; ++head) work_.out.elements[head].substitutes = work_.out.list(members[head]);
}

void Elements::add_presets(SimpleTypes& simples) {
    for (Index index = 0; index < declarations_.size(); ++index) {
        Element& element = work_.out.elements[index];
        const Preset preset = simples.preset_of(declarations_[index], work_.out.types[element.type].value);
        element.preset = preset.value;
        element.flags |= preset.flags;
    }
}

}  // namespace bimxml::xsd
