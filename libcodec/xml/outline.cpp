#include "xml/outline.hpp"

#include <utility>

#include "bits/fail.hpp"
#include "xml/characters.hpp"

namespace bimxml {

void Outline::start_root() {
    if (std::exchange(has_root_, true)) fail_corrupt("the document has two root elements");
}

void Outline::add_markup(NodeKind kind, std::string_view value, std::size_t depth) {
    bool fits = depth != 0 || kind == NodeKind::comment || kind == NodeKind::instruction;
    if (kind == NodeKind::doctype) fits = depth == 0 && !has_root_ && !std::exchange(has_doctype_, true);
    if (!fits) fail_corrupt("a node stands where XML allows none");
    check_leaf_name(kind, value);
}

void Outline::finish() const {
    if (!has_root_) fail_corrupt("the document has no root element");
}

void check_leaf_name(NodeKind kind, std::string_view value) {
    if (kind != NodeKind::instruction && kind != NodeKind::entity) return;
    const std::string_view name = kind == NodeKind::entity ? value : value.substr(0, value.find(' '));
    if (!is_ncname(name)) fail_corrupt("a name is not an XML name");
}

void check_top_level(const Tree& tree) {
    Outline outline;
    for (NodeId at = tree[Tree::document].first_child; at != no_node; at = tree[at].next) {
        if (tree[at].kind == NodeKind::element) {
            outline.start_root();
        } else {
            outline.add_leaf(tree[at].kind, tree.value(at), 0);
        }
    }
    if (!outline.has_root()) fail_corrupt("it leaves the document without exactly one root element");
}

}  // namespace bimxml
