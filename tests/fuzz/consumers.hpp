// The ways in which programs read units, each with what it may count on.
#pragma once

#include "fuzz/samples.hpp"

namespace bimxml::fuzz {

// The choices of consume() below this one differ in kind. Higher bits vary each.
inline constexpr unsigned consumer_count = 8;

// Decodes to text, to a tree or to typed values, or filters, or searches. It goes on after an Error, as a player does.
// Text that comes out must be well-formed. Returns whether every unit was accepted.
bool consume(unsigned choice, const DecoderSettings& settings, const std::vector<Bytes>& units);

// If the encoder takes the feed, the decoder must give it back; in the iso format, give some document for each.
// Returns whether the encoder took it.
bool round_trip(const EncoderSettings& settings, const Feed& feed);

}  // namespace bimxml::fuzz
