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

enum class TextCoding : std::uint8_t { none, short_text, quick_text, model, zstd, zlib };

// As much of a primer as quick text, zstd and zlib use.
inline std::string_view dictionary_part(std::string_view primer) { return primer.substr(0, 1 << 17); }

// What those start from.
inline std::string text_dictionary(std::string_view primer) {
    return std::string(lexicon()).append(dictionary_part(primer));
}

}  // namespace bimxml
