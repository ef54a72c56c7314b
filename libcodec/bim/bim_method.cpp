#include "bim/bim_method.hpp"

#include "bits/fail.hpp"

namespace bimxml {

std::unique_ptr<MethodEncoder> make_bim_encoder(const EncoderSettings&, TextModelFactory) {
    fail(ErrorCode::unsupported, "the bim format is not in this release");
}
std::unique_ptr<MethodDecoder> make_bim_decoder(const DecoderSettings&, TextModelFactory) {
    fail(ErrorCode::unsupported, "the bim format is not in this release");
}

}  // namespace bimxml
