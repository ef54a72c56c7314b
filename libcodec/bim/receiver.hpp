// The current document of a stream, and applying access units to it. Decoders have one, and so do encoders, which
// thereby compare each document with exactly what the decoder holds.
#pragma once

#include "bim/patch_reader.hpp"
#include "bim/path_follower.hpp"
#include "bim/update_unit.hpp"

namespace bimxml::bim {

// An update unit for a fragment that was left undecoded.
struct FragmentUpdate {
    Command command = Command::add_fragment;
    NodeId node = no_node;
    ByteView payload;
};

class Receiver {
public:
    // With `opaque`, fragments stay empty elements that have only their name.
    Receiver(const std::shared_ptr<const Schema>& schema, const Limits& limits, TextModelMaker text_model,
             bool opaque = false);

    // Sends a key unit's document straight to `sink` and leaves tree() as it is. See is_whole_document().
    void stream(const DecodeRequest& request, EventSink& sink);
    // After an exception, only a key unit can follow.
    void apply(ByteView payload, bool key, UnitDetails* details = nullptr);

    Tree& tree() { return tree_; }
    const SealedNames& sealed_names() const { return sealed_; }
    // Those of the last unit, if fragments are opaque.
    std::span<const FragmentUpdate> fragment_updates() const { return fragment_updates_; }
    // Whether an update in the last unit needed the inside of an opaque fragment, or changed its surroundings
    // after it.
    bool was_hindered() const { return hindered_; }

private:
    struct Patch {
        NodeId node = no_node;
        std::ptrdiff_t size = 0;  // of its payload
    };

    void tidy();
    void forget_paths();
    void load(ByteView payload);
    bool apply_as_last(ByteView payload);
    void apply_unit(ByteView unit, UnitDetails* details);

    void apply_to_node(Command command, const Address& address, NodeId parent, ByteView payload, std::string* path);
    NodeId insert(const Address& address, NodeId parent, NodeId before, ByteView payload, bool fragment);
    std::uint32_t stub_name(const Address& address);
    void apply_to_attribute(Command command, const Address& address, NodeId element, ByteView payload,
                            std::string* path);

    void add_parts(std::size_t size, UnitDetails& details);

    Limits limits_;
    bool opaque_;
    Vocabulary vocabulary_;
    Tree tree_;
    TreeBuilder builder_;
    PayloadReader reader_;
    PatchReader patches_;
    AddressCoder addresses_;
    PathFollower paths_;
    Surroundings surroundings_;

    Bytes last_head_;   // if the last unit was one patch: all before its payload
    Patch last_patch_;  // if the last update unit was one, for a node other than the document
    SealedNames sealed_;
    std::vector<FragmentUpdate> fragment_updates_;
    Index stub_element_ = none;
    std::uint32_t stub_name_ = 0;
    bool hindered_ = false;
    bool usable_ = false;
    std::uint64_t room_ = 0;  // what the budget had left after the last key unit or tidy()
    std::size_t tidy_memory_ = 0;
};

}  // namespace bimxml::bim
