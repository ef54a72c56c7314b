// Writing a Change as a patch.
#pragma once

#include "bim/difference.hpp"
#include "bim/patch_syntax.hpp"
#include "bim/payload_writer.hpp"

namespace bimxml::bim {

class PatchWriter {
public:
    // The tree of `payload` is the new version.
    PatchWriter(const Vocabulary& vocabulary, PayloadWriter& payload)
        : vocabulary_(vocabulary), payload_(payload), out_(payload.fields()) {}

    // Appends the payload.
    void write(const Tree& before, const Tree& after, const Difference& difference, const Change& top, Bytes& out);

private:
    struct Open {
        const Change* change = nullptr;
        std::span<const ChildEdit> edits;  // those still to come
        std::size_t old_left = 0;
        std::size_t kept_at_end = 0;  // how many of the edits need no step
    };

    bool needs_step(const ChildEdit& edit) const;
    void write_node(const Change& change);
    void write_dense(const Change& change);
    void write_own(const Change& change);
    void write_attributes(const Change& change);
    void write_new_attribute(const Change& change, NodeId attribute);
    void write_value(NodeId before, NodeId after);
    void write_step(Open& open);
    void enter(const Change& parent);

    const Vocabulary& vocabulary_;
    PayloadWriter& payload_;
    FieldWriter& out_;
    const Tree* before_ = nullptr;
    const Tree* after_ = nullptr;
    const Difference* difference_ = nullptr;
    PatchModel model_;
    std::vector<Open> open_;
    Surroundings surroundings_;
    const Change* entered_ = nullptr;
};

}  // namespace bimxml::bim
