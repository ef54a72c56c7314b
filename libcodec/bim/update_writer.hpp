// Turning documents, differences and edits into access units.
#pragma once

#include "bim/patch_writer.hpp"
#include "bim/receiver.hpp"
#include "method/edits.hpp"

namespace bimxml::bim {

// Elements with the `fragment` mark get update units of their own.
class UpdateWriter {
public:
    // The ready-made payloads of a filter: the updates of a fragment in the unit at hand.
    using Forwarded = std::function<std::span<const FragmentUpdate>(NodeId fragment)>;

    UpdateWriter(const EncoderSettings& settings, TextModelFactory text_model, Forwarded forwarded = {});

    // Without `sealed`, the document has no fragments.
    Bytes write_key(const Tree& document, const SealedNames* sealed, bool favour_speed = false);
    // `sealed` is set if the names have changed.
    Bytes write_delta(const Tree& before, const Tree& after, const Difference& difference, const SealedNames* sealed);

    void begin_edits();
    // `tree` is the document before this edit.
    void write_edit(const Tree& tree, const Edit& edit);
    Bytes finish_edits() { return list_.finish(); }

private:
    void use_tree(const Tree& tree);
    void write_skeleton(const Tree& before, const Tree& after, const Difference& difference);
    void write_fragments(const Tree& before, const Tree& after, const Difference& difference);
    void add_fragments_within(const Tree& tree, NodeId top);
    bool forward(NodeId fragment);
    void write_node(const Tree& tree, NodeId parent, NodeId node, Bytes& out);

    Vocabulary vocabulary_;
    PayloadWriter payload_;
    PatchWriter patches_;
    Addresser addresser_;
    UpdateList list_;
    Surroundings surroundings_;
    Forwarded forwarded_;
};

}  // namespace bimxml::bim
