// What TextWriter and TextReader share. docs/format/text.md has the layout of a text block.
#pragma once

#include <functional>
#include <memory>

#include "values/lexicon.hpp"
#include "values/text_model.hpp"

namespace bimxml {

// The strings of one place in a document, such as one attribute. A large block keeps each lane's strings together.
// Both ends must use their lanes alike.
struct TextLane {
    TextContext context;
    std::uint32_t block = 0;  // the block in which it got its number
    std::uint32_t number = 0;
};

// Called when the predictive back end is first needed.
using TextModelMaker = std::function<std::unique_ptr<TextModel>()>;

enum class TextCoding : std::uint8_t { none, short_text, model, zstd, zlib };

// What zstd and zlib start from.
inline std::string text_dictionary(std::string_view primer) {
    constexpr std::size_t most = 1 << 17;
    return std::string(lexicon()).append(primer.substr(0, most));
}

}  // namespace bimxml
