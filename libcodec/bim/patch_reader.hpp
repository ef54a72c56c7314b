// Applying what PatchWriter writes.
#pragma once

#include "bim/patch_syntax.hpp"
#include "bim/payload_reader.hpp"

namespace bimxml::bim {

class PatchReader {
public:
    // `builder` builds into `tree`.
    PatchReader(const Vocabulary& vocabulary, PayloadReader& payload, Tree& tree, TreeBuilder& builder)
        : vocabulary_(vocabulary), payload_(payload), in_(payload.fields()), tree_(tree), builder_(builder) {}

    void apply(ByteView payload, NodeId top);

private:
    struct Open {
        NodeId node = no_node;
        NodeId next = no_node;  // the first old child that no step has passed
        Indent child_indent = no_line;
    };

    void read_node(NodeId node);
    void read_dense(NodeId top);
    void read_own(const Open& open);
    void read_new_attribute(const Open& open);
    void read_value(NodeId node, NodeId owner);
    std::string_view read_space();
    void read_step(Open& open);
    void enter(const Open& parent);

    const Vocabulary& vocabulary_;
    PayloadReader& payload_;
    FieldReader& in_;
    Tree& tree_;
    TreeBuilder& builder_;
    PatchModel model_;
    std::vector<Open> open_;
    Surroundings surroundings_;
    NodeId entered_ = no_node;
};

}  // namespace bimxml::bim
