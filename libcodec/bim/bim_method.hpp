// The native BiM method, as the stream front ends see it.
#pragma once

#include "method/method.hpp"

namespace bimxml {

std::unique_ptr<MethodEncoder> make_bim_encoder(const EncoderSettings& settings, TextModelFactory text_model);
std::unique_ptr<MethodDecoder> make_bim_decoder(const DecoderSettings& settings, TextModelFactory text_model);

}  // namespace bimxml
