#include "bim/iso/iso_method.hpp"

#include "bits/fail.hpp"

namespace bimxml {

std::unique_ptr<MethodEncoder> make_iso_encoder(const EncoderSettings&) {
    fail(ErrorCode::unsupported, "the iso format is not in this release");
}
std::unique_ptr<MethodDecoder> make_iso_decoder(const DecoderSettings&) {
    fail(ErrorCode::unsupported, "the iso format is not in this release");
}
std::optional<std::uint64_t> iso_unit_size(ByteView, bool, const Limits&) {
    fail(ErrorCode::unsupported, "not in this release");
}
}  // namespace bimxml
