#include "bim/surroundings.hpp"

namespace bimxml::bim {

void Surroundings::find(const Vocabulary& vocabulary, const Tree& tree, NodeId parent) {
    ancestors_.clear();
    for (NodeId at = parent; at != Tree::document; at = tree[at].parent) ancestors_.push_back(at);
    type = any_type;
    uri = tree.name(parent).uri;
    local = tree.name(parent).local;
    scope.clear();
    for (auto element = ancestors_.rbegin(); element != ancestors_.rend(); ++element) {
        type = vocabulary.type_of(tree, *element, type);
        for (NodeId at = tree[*element].first_attribute; at != no_node; at = tree[at].next) {
            if (tree[at].kind == NodeKind::binding) scope.push_back({tree.name(at).local, tree.value(at)});
        }
    }
    const auto line_at = [&tree](NodeId node) { return Lead(tree.lead(node)).line_or(unindented); };
    const Line own = line_at(parent);
    child_line = (own + (ancestors_.size() > 1 ? own - line_at(tree[parent].parent) : usual_indent_step)) & line_mask;
}

}  // namespace bimxml::bim
