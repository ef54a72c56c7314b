// Packets as the blocks of a Matroska subtitle track of type USF, which must be text.
#pragma once

#include "bimxml/unit.hpp"
#include "carrier/packet.hpp"

namespace bimxml::gst {

// The track's codec private data.
std::string usf_marker(Format format);
// What the marker says, bim or xeus, or nothing if the track is someone else's.
std::optional<Format> read_usf_marker(std::string_view codec_data);

std::string to_usf(const Packet& packet);
// Nothing if the block is empty. Throws Error (unsupported).
std::optional<Packet> from_usf(std::string_view block);

}  // namespace bimxml::gst
