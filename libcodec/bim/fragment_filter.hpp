// Filtering by path bits: fragments are kept or dropped by their paths, and their payloads are copied unread.
#pragma once

#include "bim/update_writer.hpp"
#include "xml/path/name_matcher.hpp"

namespace bimxml::bim {

class FragmentFilter {
public:
    // The settings name the stream's schema and model.
    FragmentFilter(const EncoderSettings& settings, TextModelFactory text_model);

    // Takes in a unit. False if the path cannot be decided without decoding; then only a key unit can follow.
    bool read(const DecodeRequest& request, const NameMatcher& matcher, bool invert);
    // Whether the last unit read has anything to keep.
    bool has_content() const { return has_content_; }
    // What is kept of that unit, or nothing where read() would have been false had it known.
    // A unit that has content must be written. `key` is needed first, and after a key unit that was not written.
    std::optional<Payload> write(bool key);

private:
    bool select(const NameMatcher& matcher);
    std::span<const FragmentUpdate> updates_of(NodeId kept) const;
    bool mirror(const Payload& payload);

    Receiver input_;
    Receiver output_;  // what a decoder of the output holds
    UpdateWriter writer_;
    Difference difference_;
    Tree kept_;
    std::vector<NodeId> selected_;
    std::vector<FragmentUpdate> updates_;  // by the serial number of their node
    std::uint32_t serial_ = 0;
    bool has_content_ = false;
};

}  // namespace bimxml::bim
