// The standard BiM method, as the stream front ends see it.
#pragma once

#include "method/method.hpp"

namespace bimxml {

std::unique_ptr<MethodEncoder> make_iso_encoder(const EncoderSettings& settings);
std::unique_ptr<MethodDecoder> make_iso_decoder(const DecoderSettings& settings);

// The size of the DecoderInit (if `first`) or access unit at the start of `bytes`, or nothing if they end within it.
// The decoder's first request holds the DecoderInit, and each later one an access unit.
std::optional<std::uint64_t> iso_unit_size(ByteView bytes, bool first, const Limits& limits);

}  // namespace bimxml
