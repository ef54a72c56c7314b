// The grammar method, as the stream front ends see it.
#pragma once

#include "method/method.hpp"

namespace bimxml {

std::unique_ptr<MethodEncoder> make_grammar_encoder(const EncoderSettings& settings);
std::unique_ptr<MethodDecoder> make_grammar_decoder(const DecoderSettings& settings);

}  // namespace bimxml
