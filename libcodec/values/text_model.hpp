// The interface through which a method hands its text to a predictive back end without knowing it.
#pragma once

#include "bimxml/base.hpp"

namespace bimxml {

// A hash of a local name. It is part of the format, since models are trained on it.
constexpr std::uint32_t name_hash(std::string_view local) {
    std::uint32_t hash = 2166136261U;
    for (const char c : local) hash = (hash ^ static_cast<std::uint8_t>(c)) * 16777619U;
    return hash;
}

// Where a string stands in its document.
struct TextContext {
    std::uint32_t element = 0;    // name_hash() of the element; 0 for names, comments and the like
    std::uint32_t attribute = 0;  // name_hash() of the attribute, or 0 for the element's content
};

// One string. It holds no NUL.
struct TextPiece {
    TextContext context;
    std::string_view text;
};

// Each encode() and each start() begins afresh. `primer` is NUL-separated text that both ends know, such as a schema's
// names; it lives as long as the model is used with it.
class TextModel {
public:
    virtual ~TextModel() = default;

    // Appends the coded pieces. The caller stores their length.
    virtual void encode(std::span<const TextPiece> pieces, std::string_view primer, Bytes& out) = 0;

    virtual void start(ByteView coded, std::string_view primer) = 0;
    // Replaces `out` with the next string. Throws Error (corrupt) if the bytes run out or it is longer than `max_size`.
    virtual void next(const TextContext& context, std::uint64_t max_size, std::string& out) = 0;
};

}  // namespace bimxml
