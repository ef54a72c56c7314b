// Packets as SMPTE 336 key-length-value triplets, for MPEG-TS and RTP.
#pragma once

#include "carrier/packet.hpp"

namespace bimxml::gst {

// One triplet, or several where one would not fit in a PES packet.
std::vector<Bytes> to_klv(const Packet& packet);

// Puts packets together again, and passes over other people's triplets.
class KlvReader {
public:
    struct Result {
        std::vector<Packet> packets;
        bool lost = false;     // part of a packet was missing
        bool foreign = false;  // there was something that is not ours
    };

    explicit KlvReader(const Limits& limits = {}) : limits_(limits) {}

    // With `framed`, no triplet goes on in the next call. Throws Error (unsupported or limit), and can then go on.
    Result push(ByteView bytes, bool framed);
    // Whether a packet has begun and not ended.
    bool is_within_packet() const { return partial_.has_value() || !rest_.empty(); }

private:
    void take_value(ByteView value, Result& result);
    void check_size(std::uint64_t size) const;

    Limits limits_;
    Bytes rest_;
    std::optional<Packet> partial_;
};

}  // namespace bimxml::gst
