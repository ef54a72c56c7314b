// What every wrapping carries: a unit, and what its envelope cannot say. See docs/format/carriers.md.
#pragma once

#include "bimxml/error.hpp"

namespace bimxml::gst {

// Standard BiM has no envelope, so its flags and its DecoderInit need a place here.
enum class Content : std::uint8_t { native_unit, iso_key_unit, iso_delta_unit, decoder_init };

struct Packet {
    Content content = Content::native_unit;
    Bytes bytes;

    bool operator==(const Packet&) const = default;
};

// Throws Error (unsupported).
inline Content content_of(unsigned code) {
    if (code > static_cast<unsigned>(Content::decoder_init)) {
        throw Error(ErrorCode::unsupported,
                    std::string("packet type ").append(std::to_string(code)).append(" is not known to this release"));
    }
    return static_cast<Content>(code);
}

inline void append(Bytes& out, ByteView bytes) { out.insert(out.end(), bytes.begin(), bytes.end()); }

inline void append_big_endian(Bytes& out, std::uint64_t value, std::size_t size) {
    while (size-- > 0) out.push_back(static_cast<std::uint8_t>(value >> (8 * size)));
}

inline std::uint64_t big_endian(ByteView bytes) {
    std::uint64_t value = 0;
    for (const std::uint8_t byte : bytes) value = value << 8 | byte;
    return value;
}

}  // namespace bimxml::gst
