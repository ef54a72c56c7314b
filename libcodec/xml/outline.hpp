// Where XML lets nodes stand, for decoders whose syntax could put them anywhere.
#pragma once

#include <utility>

#include "bimxml/tree.hpp"
#include "bits/fail.hpp"
#include "xml/characters.hpp"

namespace bimxml {

// Follows one document. Every function throws Error (corrupt).
class Outline {
public:
    void start_root() {
        if (std::exchange(has_root_, true)) fail_corrupt("the document has two root elements");
    }

    // A node from text to entity, with `depth` elements around it. Also checks the name that it may hold.
    void add_leaf(NodeKind kind, std::string_view value, std::size_t depth) {
        bool fits = depth != 0 || kind == NodeKind::comment || kind == NodeKind::instruction;
        if (kind == NodeKind::doctype) fits = !has_root_ && !std::exchange(has_doctype_, true);
        if (!fits) fail_corrupt("a node stands where XML allows none");
        if (kind != NodeKind::instruction && kind != NodeKind::entity) return;
        const std::string_view name = kind == NodeKind::entity ? value : value.substr(0, value.find(' '));
        if (!is_ncname(name)) fail_corrupt("a name is not an XML name");
    }

    void finish() const {
        if (!has_root_) fail_corrupt("the document has no root element");
    }

private:
    bool has_root_ = false;
    bool has_doctype_ = false;
};

}  // namespace bimxml
