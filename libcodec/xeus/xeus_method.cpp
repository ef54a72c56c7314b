#include "xeus/xeus_method.hpp"

#include "bits/fail.hpp"

namespace bimxml {

std::unique_ptr<MethodEncoder> make_xeus_encoder(const EncoderSettings&, TextModelFactory) {
    fail(ErrorCode::unsupported, "the xeus format is not in this release");
}
std::unique_ptr<MethodDecoder> make_xeus_decoder(const DecoderSettings&, TextModelFactory) {
    fail(ErrorCode::unsupported, "the xeus format is not in this release");
}
std::shared_ptr<const Sheet> Sheet::open(const std::filesystem::path&) {
    fail(ErrorCode::unsupported, "not in this release");
}
std::shared_ptr<const Sheet> Sheet::from_bytes(ByteView) { fail(ErrorCode::unsupported, "not in this release"); }
}  // namespace bimxml
