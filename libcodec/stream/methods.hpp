// The one place that knows every coding method.
#pragma once

#include "method/method.hpp"

namespace bimxml {

std::unique_ptr<MethodEncoder> make_encoder(const EncoderSettings& settings);
std::unique_ptr<MethodDecoder> make_decoder(Format format, const DecoderSettings& settings);

}  // namespace bimxml
