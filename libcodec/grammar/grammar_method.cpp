#include "grammar/grammar_method.hpp"

#include "bits/fail.hpp"

namespace bimxml {

std::unique_ptr<MethodEncoder> make_grammar_encoder(const EncoderSettings&) {
    fail(ErrorCode::unsupported, "the grammar format is not in this release");
}
std::unique_ptr<MethodDecoder> make_grammar_decoder(const DecoderSettings&) {
    fail(ErrorCode::unsupported, "the grammar format is not in this release");
}
std::shared_ptr<const ArchiveKey> read_key_file(const std::filesystem::path&) {
    fail(ErrorCode::unsupported, "not in this release");
}
}  // namespace bimxml
