// Where XML lets nodes stand, for decoders whose syntax could put them anywhere. Every check throws Error (corrupt).
#pragma once

#include "bimxml/tree.hpp"

namespace bimxml {

// Follows one document.
class Outline {
public:
    bool has_root() const { return has_root_; }
    void start_root();
    // A node from text to entity, with `depth` elements around it. Also calls check_leaf_name().
    void add_leaf(NodeKind kind, std::string_view value, std::size_t depth) {
        const bool is_content = depth != 0 && (kind == NodeKind::text || kind == NodeKind::cdata);
        if (!is_content) add_markup(kind, value, depth);
    }
    void finish() const;

private:
    void add_markup(NodeKind kind, std::string_view value, std::size_t depth);
    bool has_root_ = false;
    bool has_doctype_ = false;
};

// Checks the name in an instruction or an entity reference. Other nodes pass.
void check_leaf_name(NodeKind kind, std::string_view value);

// Checks the children of the document node after a unit's edits.
void check_top_level(const Tree& tree);

}  // namespace bimxml
