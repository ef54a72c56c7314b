#include "xeus/sheet/draft.hpp"

#include "bits/fail.hpp"

namespace bimxml {
namespace xeus {
namespace {

void add_sample(const Tree& tree, NodeId id, Draft& draft, std::vector<Draft::Element*>& by_name) {
    const auto name_of = [&](NodeId node) {
        return draft.name(tree.name(node).uri, tree.name(node).prefix, tree.name(node).local);
    };
    Draft::Element*& element = by_name[tree[id].name];
    if (element == nullptr) element = &draft.element(name_of(id));
    const NodeId parent = tree[id].parent;
    add_once(parent == Tree::document ? draft.roots : by_name[tree[parent].name]->children, element->name);
    for (NodeId at = tree[id].first_attribute; at != no_node; at = tree[at].next) {
        if (tree[at].kind == NodeKind::attribute) element->attribute(name_of(at)).add_sample(tree.value(at));
    }
    for (NodeId at = tree[id].first_child; at != no_node; at = tree[at].next) {
        if (tree[at].kind == NodeKind::text || tree[at].kind == NodeKind::cdata)
            element->value.add_sample(tree.value(at));
    }
}

}  // namespace

void add_once(std::vector<std::string>& names, const std::string& name) {
    if (names.size() < max_list_size && std::find(names.begin(), names.end(), name) == names.end())
        names.push_back(name);
}

TypeGuess& Draft::Element::attribute(const std::string& attribute_name) {
    for (auto& [known, guess] : attributes) {
        if (known == attribute_name) return guess;
    }
    if (attributes.size() == max_list_size)
        fail(ErrorCode::limit, "<", name, "> has more attributes than a sheet can list");
    return attributes.emplace_back(attribute_name, TypeGuess{}).second;
}

// Every namespace gets a prefix here, since attributes need one. text() drops that of the default namespace.
std::string Draft::name(std::string_view uri, std::string_view prefix, std::string_view local) {
    if (uri.empty()) return std::string(local);
    if (uri == xml_namespace) return concat("xml:", local);
    auto found = prefixes.find(uri);
    if (found == prefixes.end()) {
        std::string chosen(prefix);
        for (unsigned i = 1; chosen.empty() || !taken_prefixes.insert(chosen).second; ++i) chosen = concat("ns", i);
        found = prefixes.emplace(uri, chosen).first;
    }
    return concat(found->second, ':', local);
}

Draft::Element& Draft::element(const std::string& element_name) {
    Element*& found = by_name[element_name];
    if (found == nullptr) found = &elements.emplace_back(Element{element_name, {}, {}, {}});
    return *found;
}

}  // namespace xeus

struct SheetDrafter::State : xeus::Draft {};

SheetDrafter::SheetDrafter() : state_(std::make_unique<State>()) {}
SheetDrafter::~SheetDrafter() = default;

void SheetDrafter::add(const Schema& schema) { xeus::draft_from(schema, *state_); }

void SheetDrafter::add(const Tree& document) {
    std::vector<xeus::Draft::Element*> by_name(document.name_count());
    for (NodeId at = document.root(); at != no_node; at = document.following(at, document.root())) {
        if (document[at].kind == NodeKind::element) xeus::add_sample(document, at, *state_, by_name);
    }
}

std::string SheetDrafter::text() const { return state_->text(); }

}  // namespace bimxml
