// The XEUS method, as the stream front ends see it.
#pragma once

#include "method/method.hpp"

namespace bimxml {

// Gives the sheet for a document, where the settings name none.
using SheetPicker = std::shared_ptr<const Sheet> (*)(const Name& root);

std::unique_ptr<MethodEncoder> make_xeus_encoder(const EncoderSettings& settings, TextModelFactory text_model,
                                                 SheetPicker pick_sheet);
std::unique_ptr<MethodDecoder> make_xeus_decoder(const DecoderSettings& settings, TextModelFactory text_model);

}  // namespace bimxml
