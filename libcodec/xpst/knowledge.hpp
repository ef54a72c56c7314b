// All that XPST has learned. It grows in layers: built-in text, a trained model, a primer, and the stream at hand.
// A decoder must predict exactly as the encoder did. So every constant, hash and rule of this folder that bears on a
// prediction is part of the format (docs/format/xpst.md), and a change needs a new revision in settings.cpp.
#pragma once

#include "bimxml/xpst.hpp"
#include "xpst/text_predictor.hpp"
#include "xpst/token_predictor.hpp"

namespace bimxml::xpst {

// One layer. Those below it never change, so any number of threads may build on them, and starting afresh costs only
// what the top layer had learned.
struct Knowledge {
    Knowledge(const XpstSettings& chosen, std::shared_ptr<const Knowledge> below);
    Knowledge(const Knowledge&) = delete;
    Knowledge& operator=(const Knowledge&) = delete;

    // Forgets this layer.
    void reset();

    const XpstSettings settings;
    const std::shared_ptr<const Knowledge> base;
    ContextTable table;
    Vocabulary vocabulary;
    TextPredictor text;
    TokenPredictor markup;
    TokenPredictor space;
};

// What every coder knows at the start.
std::shared_ptr<const Knowledge> built_in_knowledge(const XpstSettings& settings);

// The place of an element's text or, if `attribute` is not 0, of that attribute's value. Both are name_hash() values.
constexpr std::uint32_t field_key(std::uint32_t element, std::uint32_t attribute) { return join(element, attribute); }

}  // namespace bimxml::xpst
