// What the encoder and the decoder of the skip layout share.
// The numbers and lists here are part of the format (docs/format/xeus.md).
#pragma once

#include <string>

#include "bits/bytes.hpp"

namespace bimxml::xeus {

// A place in a document: how many bytes of codes and of text lie before it.
struct SkipPlace {
    std::uint64_t codes = 0;
    std::uint64_t text = 0;
};

// After a clear bit, a node that is no element gives its kind in this many bits.
inline constexpr unsigned leaf_kind_width = 3;

// The text back ends take no NUL, so a block's codes pass through them with 00 as FD, FD as FE 01 and FE as FE 02.
inline constexpr std::uint8_t stuffed_zero = 0xFD;
inline constexpr std::uint8_t stuffed_escape = 0xFE;

inline std::string stuffed(ByteView codes) {
    std::string text;
    for (const std::uint8_t byte : codes) {
        const bool escaped = byte == stuffed_zero || byte == stuffed_escape;
        if (escaped) text += static_cast<char>(stuffed_escape);
        text += static_cast<char>(escaped ? byte - stuffed_zero + 1 : byte == 0 ? stuffed_zero : byte);
    }
    return text;
}

inline void unstuff(ByteView text, Bytes& codes) {
    codes.resize(text.size());
    std::uint8_t* out = codes.data();
    for (const std::uint8_t *at = text.data(), *end = at + text.size(); at != end; ++at) {
        const bool escaped = *at == stuffed_escape && at + 1 != end;
        *out++ = escaped ? static_cast<std::uint8_t>(*++at + stuffed_zero - 1) : *at == stuffed_zero ? 0 : *at;
    }
    codes.resize(static_cast<std::size_t>(out - codes.data()));
}

}  // namespace bimxml::xeus
