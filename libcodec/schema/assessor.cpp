#include "schema/assessor.hpp"

#include "bits/fail.hpp"
#include "schema/lexical.hpp"
#include "xml/characters.hpp"

namespace bimxml::xsd {
namespace {

constexpr std::size_t most_listed = 20;

// "a, b or c".
std::string listing(std::vector<std::string> names) {
    if (names.size() > most_listed) {
        names[most_listed - 1] = concat(names.size() - most_listed + 1, " more");
        names.resize(most_listed);
    }
    std::string out;
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (i != 0) out += i + 1 == names.size() ? " or " : ", ";
        out += names[i];
    }
    return out;
}

std::string describe_wildcard(const SchemaTables& tables, Index index) {
    const Wildcard& wildcard = tables.wildcards[index];
    std::vector<std::string> uris;
    for (const Index space : slice(tables.indices, wildcard.spaces)) {
        uris.push_back(concat("{", tables.string(tables.namespaces[space]), "}"));
    }
    if (uris.empty()) return wildcard.negated != 0 ? "any element" : "nothing";
    return concat(wildcard.negated != 0 ? "any element not in " : "any element in ", listing(uris));
}

bool is_instance_control(const Name& name) {
    return name.uri == xsi_namespace && (name.local == "type" || name.local == "nil" ||
                                         name.local == "schemaLocation" || name.local == "noNamespaceSchemaLocation");
}

// Whether a step on the way from `type` up to `ancestor` is of a kind that `blocks` has.
bool is_blocked(const SchemaTables& tables, Index type, Index ancestor, std::uint32_t blocks) {
    blocks |= tables.types[ancestor].flags;
    if ((blocks & (flag::blocks_extension | flag::blocks_restriction)) == 0 || !tables.derives(type, ancestor)) {
        return false;
    }
    for (; type != ancestor && type != any_type; type = tables.types[type].base) {
        const bool extends = (tables.types[type].flags & flag::extension) != 0;
        if ((blocks & (extends ? flag::blocks_extension : flag::blocks_restriction)) != 0) return true;
    }
    return false;
}

// Recursive; loading bounds the depth of simple types.
bool derives_from_member(const SchemaTables& tables, Index type, Index simple) {
    for (const Index member : slice(tables.indices, tables.simples[simple].members)) {
        if (tables.derives(type, tables.simples[member].type) || derives_from_member(tables, type, member)) return true;
    }
    return false;
}

}  // namespace

Assessor::Assessor(const SchemaTables& tables, const Tree& document, bool partial)
    : tables_(tables), tree_(document), partial_(partial), symbols_(document.name_count()), walk_(tables) {
    std::vector<bool> known(symbols_.size());
    for (NodeId node = 0; node < document.id_count(); ++node) {
        const Name& name = document.name(node);
        if (known[name.id]) continue;
        known[name.id] = true;
        if (name.uri.empty() && !name.prefix.empty()) check_absent(name.id);
        const Index space = tables.find_namespace(name.uri);
        symbols_[name.id] = {space, tables.find_name(space, name.local)};
    }
}

// Refuses a name whose prefix is not declared, unless only removed nodes have it.
void Assessor::check_absent(std::uint32_t name) const {
    for (NodeId node = tree_.root(); node != no_node; node = tree_.following(node, Tree::document)) {
        for (NodeId at = node; at != no_node; at = at == node ? tree_[node].first_attribute : tree_[at].next) {
            if (tree_[at].name == name) refuse(at, concat("the prefix of ", written_name(at), " is not declared"));
        }
    }
}

std::string Assessor::written_name(NodeId node) const {
    const Name& name = tree_.name(node);
    return qualified_name(name.prefix, name.local);
}

// Says the namespace only where it is not that of `node`.
std::string Assessor::name_near(Index name, NodeId node) const {
    if (tables_.uri(name) == tree_.name(node).uri) return std::string(tables_.local(name));
    return concat("{", tables_.uri(name), "}", tables_.local(name));
}

void Assessor::refuse(NodeId node, const std::string& cause, ErrorCode code) const {
    const NodeId element = tree_[node].kind == NodeKind::element ? node : tree_[node].parent;
    const std::uint32_t line = tree_[element].line;
    throw Error(code, line == 0 ? concat(cause, " (at ", tree_.path_of(element), ")") : cause, {"", line, {}});
}

TypedElement Assessor::root() {
    const NodeId node = tree_.root();
    if (node == no_node) fail(ErrorCode::invalid_document, "the document has no root element");
    const TypedElement root = declare(node, tables_.find_global_element(symbol(node).name));
    if (root.type != none) return root;
    std::vector<std::string> names;
    for (const Element& element : tables_.elements.first(tables_.global_elements)) {
        if ((element.flags & flag::abstract) == 0) names.push_back(name_near(element.name, node));
    }
    refuse(node, concat("the schema has no root element <", written_name(node), ">", names.empty() ? "" : "; expected ",
                        listing(names)));
}

TypedElement Assessor::declare(NodeId node, Index element) {
    TypedElement typed{node, element, element == none ? none : tables_.elements[element].type, false, {}};
    const std::uint32_t flags = element == none ? flag::nillable : tables_.elements[element].flags;
    if ((flags & flag::abstract) != 0) refuse(node, concat("<", written_name(node), "> is abstract"));
    for (NodeId at = tree_[node].first_attribute; at != no_node; at = tree_[at].next) {
        if (symbol(at).space != xsi_space) continue;
        if (tree_.name(at).local == "type") typed.type = cast(typed, at);
        if (tree_.name(at).local != "nil") continue;
        if ((flags & flag::nillable) == 0) refuse(node, concat("<", written_name(node), "> cannot have xsi:nil"));
        const std::optional<bool> nil = parse_boolean(tree_.value(at));
        if (!nil) refuse(node, concat("xsi:nil is '", tree_.value(at), "'; expected true or false"));
        typed.nil = *nil;
    }
    if (typed.type != none && (tables_.types[typed.type].flags & flag::abstract) != 0) {
        refuse(node, concat("the type of <", written_name(node), "> is abstract", alternatives(typed.type, node)));
    }
    return typed;
}

std::string Assessor::alternatives(Index type, NodeId node) const {
    std::vector<std::string> names;
    for (const Type& derived : tables_.types.subspan(type, tables_.types[type].derived_count + std::size_t{1})) {
        if (derived.name != none && (derived.flags & flag::abstract) == 0)
            names.push_back(name_near(derived.name, node));
    }
    return names.empty() ? "" : concat("; expected the xsi:type ", listing(names));
}

Index Assessor::cast(const TypedElement& element, NodeId attribute) {
    const std::string_view qname = trimmed(tree_.value(attribute));
    const auto [prefix, local] = split_name(qname);
    const std::optional<std::string_view> uri = tree_.namespace_of(element.node, prefix);
    if (!uri && !prefix.empty()) refuse(attribute, concat("the prefix of xsi:type '", qname, "' is not bound"));
    const Index type = tables_.find_type(tables_.find_name(tables_.find_namespace(uri.value_or("")), local));
    if (element.type == none) return type;
    const Type& declared = tables_.types[element.type];
    const bool is_simple = (declared.flags & flag::complex) == 0;
    std::string_view fault;
    if (type == none) {
        fault = "is not in the schema";
    } else if (!tables_.derives(type, element.type) &&
               !(is_simple && derives_from_member(tables_, type, declared.value))) {
        fault = "does not derive from the declared type";
    } else if (is_blocked(tables_, type, element.type, tables_.elements[element.element].flags)) {
        refuse(attribute, concat("the schema blocks xsi:type '", qname, "' on <", written_name(element.node), ">"));
    } else {
        return type;
    }
    refuse(attribute, concat("xsi:type '", qname, "' of <", written_name(element.node), "> ", fault,
                             alternatives(element.type, element.node)));
}

TypedElement Assessor::as_global(const TypedElement& skipped) {
    TypedElement typed = declare(skipped.node, tables_.find_global_element(symbol(skipped.node).name));
    typed.step = skipped.step;
    return typed;
}

TypedElement Assessor::place(NodeId node, Step step) {
    const Transition& child = tables_.transitions[tables_.particles[step.leaf].child()];
    TypedElement typed{node, none, none, false, {}};
    if (child.element != none) {
        const Element& head = tables_.elements[child.element];
        const Index element = element_for(tables_, child.element, symbol(node));
        if (element != child.element && ((head.flags & flag::blocks_substitution) != 0 ||
                                         is_blocked(tables_, tables_.elements[element].type, head.type, head.flags))) {
            refuse(node,
                   concat("the schema blocks <", written_name(node), "> in place of ", name_near(head.name, node)));
        }
        typed = declare(node, element);
    } else if (tables_.wildcards[child.wildcard].process != Process::skip) {
        typed = declare(node, tables_.find_global_element(symbol(node).name));
    }
    typed.step = step;
    return typed;
}

TypedAttribute Assessor::declare_attribute(const TypedElement& element, NodeId node) const {
    const Type& type = tables_.types[element.type];
    const auto uses = slice(tables_.attribute_uses, type.attributes);
    for (Index use = 0; use < uses.size(); ++use) {
        if (uses[use].name == symbol(node).name) return {node, type.attributes.first + use, false};
    }
    if (type.attribute_wildcard != none && tables_.allows(type.attribute_wildcard, symbol(node).space)) {
        return {node, tables_.find_global_attribute(symbol(node).name), true};
    }
    std::vector<std::string> names;
    for (const AttributeUse& use : uses) names.push_back(name_near(use.name, node));
    refuse(node, concat("<", written_name(element.node), "> cannot have the attribute ", written_name(node),
                        "; expected ", names.empty() ? "none" : listing(names)));
}

const std::vector<TypedAttribute>& Assessor::attributes(const TypedElement& element) {
    attributes_.clear();
    for (NodeId at = tree_[element.node].first_attribute; at != no_node; at = tree_[at].next) {
        if (tree_[at].kind == NodeKind::attribute && !is_instance_control(tree_.name(at))) {
            attributes_.push_back(declare_attribute(element, at));
        }
    }
    if (partial_) return attributes_;
    for (const AttributeUse& use : slice(tables_.attribute_uses, tables_.types[element.type].attributes)) {
        if (use.required != 0 &&
            tree_.attribute(element.node, tables_.local(use.name), tables_.uri(use.name)) == no_node) {
            refuse(element.node, concat("<", written_name(element.node), "> lacks the required attribute ",
                                        tables_.display_name(use.name)));
        }
    }
    return attributes_;
}

void Assessor::check_text(const TypedElement& element) const {
    const Content content = tables_.types[element.type].content;
    if (!element.nil && (content == Content::simple || content == Content::mixed)) return;
    for (NodeId at = tree_[element.node].first_child; at != no_node; at = tree_[at].next) {
        const NodeKind kind = tree_[at].kind;
        const bool text = (kind == NodeKind::text || kind == NodeKind::cdata) && !is_blank(tree_.value(at));
        if (text || (element.nil && kind == NodeKind::element)) {
            refuse(element.node, concat("<", written_name(element.node), "> ",
                                        element.nil ? "is nil and cannot have content" : "cannot have text"));
        }
    }
}

// The child that does not fit, or the element itself if it ends too early, or no_node.
NodeId Assessor::find_misfit(const TypedElement& element, bool gaps) {
    walk_.start(element.type, gaps);
    for (NodeId at = tree_[element.node].first_child; at != no_node; at = tree_[at].next) {
        try {
            if (tree_[at].kind == NodeKind::element && !walk_.advance(symbol(at))) return at;
        } catch (const Error& error) {
            refuse(at, error.cause(), error.code());
        }
    }
    return walk_.can_end() ? no_node : element.node;
}

std::string Assessor::expectation(NodeId parent, NodeId near) {
    std::vector<std::string> names;
    const auto add = [&](Index element) {
        if ((tables_.elements[element].flags & flag::abstract) == 0) {
            names.push_back(name_near(tables_.elements[element].name, near));
        }
    };
    for (const Index child : walk_.expected()) {
        const Transition& move = tables_.transitions[child];
        if (move.element == none) {
            names.push_back(describe_wildcard(tables_, move.wildcard));
            continue;
        }
        add(move.element);
        for (const Index member : slice(tables_.indices, tables_.elements[move.element].substitutes)) add(member);
    }
    if (walk_.can_end()) names.push_back(concat("</", written_name(parent), ">"));
    return concat("; expected ", names.empty() ? "an element that the schema lacks" : listing(names));
}

const std::vector<TypedElement>& Assessor::children(const TypedElement& element) {
    children_.clear();
    check_text(element);
    if (element.nil) return children_;
    NodeId misfit = find_misfit(element, false);
    if (misfit != no_node && partial_) misfit = find_misfit(element, true);
    if (misfit != no_node) {
        const std::string fault =
            misfit == element.node ? "ends too early" : concat("cannot have <", written_name(misfit), "> here");
        refuse(misfit, concat("<", written_name(element.node), "> ", fault, expectation(element.node, misfit)));
    }
    auto step = walk_.steps().begin();
    for (NodeId at = tree_[element.node].first_child; at != no_node; at = tree_[at].next) {
        if (tree_[at].kind == NodeKind::element) children_.push_back(place(at, *step++));
    }
    return children_;
}

}  // namespace bimxml::xsd
