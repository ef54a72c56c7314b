// How one version of a document becomes the next.
#pragma once

#include "bim/align.hpp"
#include "bimxml/tree.hpp"

namespace bimxml::bim {

// What happens to the next child. A new fragment is `later`: it gets an update unit of its own.
struct ChildEdit {
    enum class Kind : std::uint8_t { keep, change, remove, insert, later };

    Kind kind = Kind::keep;
    NodeId before = no_node;
    NodeId after = no_node;
    std::uint32_t change = 0;
};

// A node that stays, and differs or has something inside it that does.
struct Change {
    NodeId before = no_node;
    NodeId after = no_node;
    std::uint32_t first_edit = 0;
    std::uint32_t edit_count = 0;
    bool own = false;         // its lead, value or attributes differ
    bool visible = false;     // something differs in or below it, not counting what is inside fragments below it
    bool values_only = true;  // nothing differs but the values of attributes and text
    std::uint32_t changed_values = 0;
};

class Difference {
public:
    enum class Identity : std::uint8_t {
        by_content,  // nodes are paired by their content, their identifying attributes and their names
        by_line,     // Node::line numbers the nodes, and fragments are empty stand-ins
    };

    // False if the documents have too little in common: another root element or declaration.
    bool find(const Tree& before, const Tree& after, Identity identity);

    // The first is the document's.
    const Change& change(std::uint32_t index) const { return changes_[index]; }
    std::span<const ChildEdit> edits(const Change& change) const {
        return std::span(edits_).subspan(change.first_edit, change.edit_count);
    }
    // Of a subtree of the new document.
    std::uint32_t value_count(NodeId after) const { return after_.values[after]; }

private:
    struct Side {
        const Tree* tree = nullptr;
        std::vector<std::uint64_t> names;   // by name id
        std::vector<std::uint64_t> hashes;  // of each subtree with its lead
        std::vector<std::uint32_t> values;
        std::vector<NodeId> children;
        std::vector<std::uint64_t> keys;

        void measure(const Tree& given);
        std::uint64_t key(NodeId node, unsigned pass) const;
    };

    // A stretch of both child lists that is yet to be paired.
    struct Stretch {
        Pairing first;
        Pairing end;
        unsigned pass = 0;
    };

    void compare(std::uint32_t index);
    void compare_own(Change& change) const;
    void pair_children();
    void pair_stretch(const Stretch& stretch);
    bool can_become(NodeId before, NodeId after) const;
    bool is_same(NodeId before, NodeId after) const;
    void summarise(Change& change);

    Identity identity_ = Identity::by_content;
    Side before_;
    Side after_;
    std::vector<Change> changes_;
    std::vector<ChildEdit> edits_;
    Aligner aligner_;
    std::vector<Stretch> stretches_;
    std::vector<Pairing> found_;
    std::vector<std::uint32_t> partners_;  // for each new child, the old one
};

// The attribute of `element` with the same name as `attribute` of another tree, or no_node. The search starts at
// `hint`, which it moves on, so that lists in the same order take linear time.
NodeId find_namesake(const Tree& tree, NodeId element, const Tree& other, NodeId attribute, NodeId& hint);

}  // namespace bimxml::bim
