#include "bim/fragments.hpp"

#include <algorithm>

#include "values/text_model.hpp"
#include "xml/path/name_matcher.hpp"

namespace bimxml::bim {
namespace {

constexpr std::size_t most_sealed_names = 24;

bool has_text(const Tree& tree, NodeId element) {
    NodeId at = tree[element].first_child;
    while (at != no_node && tree[at].kind != NodeKind::text) at = tree[at].next;
    return at != no_node;
}

}  // namespace

void mark_fragments(Tree& document, std::span<const Path> paths) {
    for (const Path& path : paths) {
        for (const NodeId node : path.select(document)) document.set_fragment(node, true);
    }
    const NodeId root = document.root();
    document.set_fragment(root, false);
    for (NodeId at = root; at != no_node;) {
        if (!document[at].fragment && !has_text(document, at)) {
            at = document.following(at, root);
            continue;
        }
        for (NodeId inside = document.following(at, at); inside != no_node; inside = document.following(inside, at)) {
            document.set_fragment(inside, false);
        }
        at = document.following_outside(at, root);
    }
}

bool has_fragments(const Tree& document) {
    for (NodeId node = 0; node < document.id_count(); ++node) {
        if (document[node].fragment) return true;
    }
    return false;
}

SealedNames find_sealed_names(const Tree& document, std::span<const Path> paths) {
    SealedNames tops;
    SealedNames outside;
    SealedNames inside;
    for (const Path& path : paths) tops.push_back(name_hash(NameMatcher(path).last_local()));
    std::vector<std::uint8_t> seen(document.name_count());
    const auto note = [&](NodeId node, SealedNames& list, std::uint8_t mark) {
        if (document[node].kind != NodeKind::element || (seen[document[node].name] & mark) != 0) return;
        seen[document[node].name] |= mark;
        list.push_back(name_hash(document.name(node).local));
    };
    const NodeId root = document.root();
    for (NodeId at = root; at != no_node;) {
        if (!document[at].fragment) {
            note(at, outside, 1);
            at = document.following(at, root);
            continue;
        }
        note(at, tops, 2);
        for (NodeId below = document.following(at, at); below != no_node; below = document.following(below, at))
            note(below, inside, 4);
        at = document.following_outside(at, root);
    }
    std::sort(inside.begin(), inside.end());
    tops.insert(tops.end(), outside.begin(), outside.end());
    SealedNames sealed;
    for (const std::uint32_t name : tops) {
        if (sealed.size() == most_sealed_names) break;
        if (!std::binary_search(inside.begin(), inside.end(), name) &&
            std::count(sealed.begin(), sealed.end(), name) == 0)
            sealed.push_back(name);
    }
    std::sort(sealed.begin(), sealed.end());
    return sealed;
}

}  // namespace bimxml::bim
