// The XPST method, as the stream front ends see it.
#pragma once

#include "method/method.hpp"

namespace bimxml {

std::unique_ptr<MethodEncoder> make_xpst_encoder(const EncoderSettings& settings);
std::unique_ptr<MethodDecoder> make_xpst_decoder(const DecoderSettings& settings);

// A TextModelFactory.
std::unique_ptr<TextModel> make_text_model(const std::shared_ptr<const Resource>& model, const XpstSettings& settings,
                                           const Limits& limits);

}  // namespace bimxml
