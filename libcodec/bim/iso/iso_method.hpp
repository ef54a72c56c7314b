// The standard BiM method, as the stream front ends see it.
#pragma once

#include "method/method.hpp"

namespace bimxml {

// With no envelope to tell key units from others, the method keeps track of that itself.
class IsoDecoder : public MethodDecoder {
public:
    // What the last decode() gave: `nothing` for a DecoderInit or while there is no root element, and `waiting` from
    // an Error or a flush() up to a unit that starts with a reset or sends the root.
    virtual Decoded outcome() const = 0;
    // Forgets the current document, as after a seek.
    virtual void flush() = 0;
};

std::unique_ptr<MethodEncoder> make_iso_encoder(const EncoderSettings& settings);
std::unique_ptr<IsoDecoder> make_iso_decoder(const DecoderSettings& settings);

// The size of the DecoderInit (if `first`) or access unit at the start of `bytes`, or nothing if they end within it.
// The decoder's first request holds the DecoderInit, and each later one an access unit or again a DecoderInit.
std::optional<std::uint64_t> iso_unit_size(ByteView bytes, bool first, const Limits& limits);

}  // namespace bimxml
