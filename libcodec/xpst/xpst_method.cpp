#include "xpst/xpst_method.hpp"

#include "bits/fail.hpp"

namespace bimxml {

std::unique_ptr<MethodEncoder> make_xpst_encoder(const EncoderSettings&) {
    fail(ErrorCode::unsupported, "the xpst format is not in this release");
}
std::unique_ptr<MethodDecoder> make_xpst_decoder(const DecoderSettings&) {
    fail(ErrorCode::unsupported, "the xpst format is not in this release");
}
std::unique_ptr<TextModel> make_text_model(const std::shared_ptr<const Resource>&, const XpstSettings&, const Limits&) {
    fail(ErrorCode::unsupported, "not in this release");
}
std::shared_ptr<const Model> Model::open(const std::filesystem::path&) {
    fail(ErrorCode::unsupported, "not in this release");
}
std::shared_ptr<const Model> Model::from_bytes(ByteView) { fail(ErrorCode::unsupported, "not in this release"); }
}  // namespace bimxml
