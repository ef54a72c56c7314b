// Applying what PatchWriter writes.
#pragma once

#include "bim/patch_syntax.hpp"
#include "bim/payload_reader.hpp"
#include "values/short_number.hpp"

namespace bimxml::bim {

class PatchReader {
public:
    // `builder` builds into `tree`.
    PatchReader(const Vocabulary& vocabulary, PayloadReader& payload, Tree& tree, TreeBuilder& builder)
        : vocabulary_(vocabulary), payload_(payload), in_(payload.fields()), tree_(tree), builder_(builder) {}

    // Returns how many nodes it went through without reading a bit for them.
    std::uint64_t apply(ByteView payload, NodeId top);

    // Feeds mostly change the same numbers over and over, so it remembers where they are and what they say. Call this
    // when anything else has added or removed nodes,
    void forget_shape() { dense_top_ = no_node; }
    // this when it has touched a value as well,
    void forget_value(NodeId node);
    // and this when the ids have changed.
    void forget_values();
    // Whether the last patch was a dense one at `node`, and nothing has changed the tree's shape since.
    bool repeats_at(NodeId node) const { return dense_top_ == node; }

private:
    struct KnownValue {
        static constexpr std::uint32_t unknown = 0xFFFFFFFF;

        ShortNumber number;
        std::uint32_t context = unknown;
    };

    struct Open {
        NodeId node = no_node;
        NodeId next = no_node;  // the first old child that no step has passed
        Line child_line = no_line;
    };

    void read_node(NodeId node);
    void read_dense(NodeId top);
    void read_own(const Open& open);
    void read_new_attribute(const Open& open);
    void list_values(NodeId top);
    void know(NodeId node);
    void read_value(NodeId node);
    void change_value(NodeId node, std::uint64_t change);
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
    std::vector<KnownValue> known_;  // by node
    std::vector<NodeId> dense_;      // the values within dense_top_
    NodeId dense_top_ = no_node;
    std::uint64_t steps_ = 0;
};

}  // namespace bimxml::bim
