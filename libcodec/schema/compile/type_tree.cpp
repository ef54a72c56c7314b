#include "schema/compile/type_tree.hpp"

#include "schema/compile/built_in.hpp"
#include "schema/lexical.hpp"

namespace bimxml::xsd {

XsdNode derivation_of(XsdNode type) {
    XsdNode content = type.child("complexContent");
    if (!content) content = type.child("simpleContent");
    for (const XsdNode child : (content ? content : type).children()) {
        const std::string_view kind = child.kind();
        if (kind == "restriction" || kind == "extension" || kind == "list" || kind == "union") return child;
    }
    return {};
}

TypeTree::TypeTree(Workspace work) : work_(work) {
    struct Named {
        std::string_view name;
        XsdNode definition;
        Index base = none;
    };
    const Sources::Definitions& named = work_.sources.definitions(Kind::type);
    for (const auto& [name, definition] : named) numbers_[definition] = none;
    std::map<XsdNode, std::vector<Named>> derived;  // by the nearest named ancestor, which is null for xs:anyType
    for (const auto& [name, definition] : named) {
        XsdNode ancestor = base_of(definition);
        while (ancestor && !numbers_.contains(ancestor)) ancestor = base_of(ancestor);
        derived[ancestor].push_back({name, definition});
    }
    std::vector<Type>& types = work_.out.types;
    for (std::vector<Named> pending = derived[{}]; !pending.empty();) {
        const Named next = pending.back();
        pending.pop_back();
        const Index index = numbers_[next.definition] = size_of(types);
        definitions_.push_back(next.definition);
        types.emplace_back().name = work_.out.name(next.name);
        types.back().base = next.base;
        const std::vector<Named>& below = derived[next.definition];
        for (auto at = below.rbegin(); at != below.rend(); ++at) pending.push_back({at->name, at->definition, index});
    }
    for (Index type = size_of(types) - 1; type != any_type; --type) {
        types[types[type].base].derived_count += types[type].derived_count + 1;
    }
}

XsdNode TypeTree::built_in(std::string_view local) const {
    return work_.sources.definitions(Kind::type).at(expanded_name(schema_namespace, local));
}

XsdNode TypeTree::default_base(XsdNode type) const {
    const std::string_view name = built_in_name(type);
    if (name == "anyType") return {};
    return built_in(type.kind() == "simpleType" && name != "anySimpleType" ? "anySimpleType" : "anyType");
}

XsdNode TypeTree::written_base(XsdNode type) {
    const XsdNode derivation = derivation_of(type);
    XsdNode base;
    if (derivation && derivation.raw("base")) {
        base = work_.sources.resolve(Kind::type, derivation.get("base"), derivation);
    } else if (derivation && derivation.kind() == "restriction") {
        base = derivation.child("simpleType");
    }
    if (base && type.kind() == "simpleType" && base.kind() != "simpleType") {
        work_.diagnostics.warn(derivation, "a simple type cannot derive from the complex type ", base.get("name"));
        base = {};
    }
    return base ? base : default_base(type);
}

XsdNode TypeTree::base_of(XsdNode type) {
    std::set<XsdNode> chain;
    for (XsdNode at = type; at && !bases_.contains(at); at = bases_[at]) {
        chain.insert(at);
        XsdNode base = written_base(at);
        if (chain.contains(base)) {
            work_.diagnostics.warn(at, "the type ", base.get("name"), " derives from itself; its base is ignored");
            base = default_base(at);
        }
        bases_[at] = base;
    }
    return bases_[type];
}

Index TypeTree::nearest_named(XsdNode type) {
    for (;; type = base_of(type)) {
        const auto found = numbers_.find(type);
        if (found != numbers_.end() && work_.out.types[found->second].name != none) return found->second;
    }
}

Index TypeTree::number(XsdNode type) {
    if (const auto found = numbers_.find(type); found != numbers_.end()) return found->second;
    const Index base = nearest_named(type);
    work_.out.types.emplace_back().base = base;
    definitions_.push_back(type);
    return numbers_[type] = size_of(definitions_) - 1;
}

}  // namespace bimxml::xsd
