// The suffix tree of path contexts. A node stands for the innermost few of the open elements.
#pragma once

#include "bits/hash_index.hpp"
#include "xpst/context_table.hpp"

namespace bimxml::xpst {

// A node's statistics, for its tags and its text, lie in the ContextTable under the node's key. The key depends on
// the path alone, so the tree may be dropped and grown again without loss.
class PathTree {
public:
    using Id = std::uint32_t;
    static constexpr Id root = 0;

    struct Node {
        std::uint32_t key = 0;
        std::uint32_t depth = 0;
        Id suffix = root;  // the same path without its outermost element
        Id parent = root;
        std::uint32_t name = 0;
    };

    explicit PathTree(std::uint32_t max_depth) : max_depth_(max_depth) {}

    const Node& operator[](Id id) const { return nodes_[id]; }
    std::size_t size() const { return nodes_.size(); }

    // The longest context inside an element called `name` that is opened in the context `from`.
    Id descend(Id from, std::uint32_t name) {
        while (from != root && !extensible(from)) from = nodes_[from].suffix;
        return extensible(from) ? child(from, name) : root;
    }

    void clear() {
        nodes_.resize(1);
        children_.clear();
    }

private:
    bool extensible(Id id) const { return nodes_[id].depth < max_depth_; }

    // Adds the child if need be, after its suffixes. The recursion is as deep as the setting, not as the input.
    Id child(Id parent, std::uint32_t name) {
        const std::uint64_t hash = hash_mix(hash_mix(0, parent), name);
        const Id known =
            children_.find(hash, [&](Id id) { return nodes_[id].parent == parent && nodes_[id].name == name; });
        if (known != HashIndex::missing) return known;
        const Id suffix = parent == root ? root : child(nodes_[parent].suffix, name);
        const auto id = static_cast<Id>(nodes_.size());
        nodes_.push_back({join(nodes_[parent].key, name), nodes_[parent].depth + 1, suffix, parent, name});
        children_.add(hash, id);
        return id;
    }

    std::uint32_t max_depth_;
    std::vector<Node> nodes_{1};
    HashIndex children_;
};

}  // namespace bimxml::xpst
