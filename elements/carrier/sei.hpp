// Packets as unregistered user data in the SEI of H.264 and H.265.
#pragma once

#include "carrier/packet.hpp"

namespace bimxml::gst {

// How the NAL units of an access unit are written.
struct NalSyntax {
    bool h265 = false;
    std::size_t length_size = 0;  // of the length before each; 0 for start codes
};

struct SeiPacket {
    Packet packet;
    std::uint16_t sequence = 0;  // counts up, so that the order survives the reordering of frames
    std::int64_t offset = 0;     // of its time from the frame's, in nanoseconds

    bool operator==(const SeiPacket&) const = default;
};

struct SeiInsertion {
    std::size_t position = 0;
    Bytes bytes;
};

// The NAL units to put into `frame`, and where: before its first slice. Nothing if it has no slice.
// Throws Error (limit) if one is too long for the syntax.
std::optional<SeiInsertion> to_sei(std::span<const SeiPacket> packets, ByteView frame, const NalSyntax& syntax);

// Ours among the SEI messages of an access unit. Those that are cut short are left out. Throws Error (unsupported).
std::vector<SeiPacket> from_sei(ByteView frame, const NalSyntax& syntax);

}  // namespace bimxml::gst
