#include "stream/methods.hpp"

#include "bim/bim_method.hpp"
#include "bim/iso/iso_method.hpp"
#include "bits/fail.hpp"
#include "grammar/grammar_method.hpp"
#include "stream/sheets.hpp"
#include "xeus/xeus_method.hpp"
#include "xpst/xpst_method.hpp"

namespace bimxml {

std::unique_ptr<MethodEncoder> make_encoder(const EncoderSettings& settings) {
    switch (settings.format) {
    case Format::bim:
        return make_bim_encoder(settings, make_text_model);
    case Format::xeus:
        return make_xeus_encoder(settings, make_text_model, sheet_for_root);
    case Format::xpst:
        return make_xpst_encoder(settings);
    case Format::grammar:
        return make_grammar_encoder(settings);
    case Format::iso:
        return make_iso_encoder(settings);
    }
    fail(ErrorCode::usage, "unknown format");
}

std::unique_ptr<MethodDecoder> make_decoder(Format format, const DecoderSettings& settings) {
    switch (format) {
    case Format::bim:
        return make_bim_decoder(settings, make_text_model);
    case Format::xeus:
        return make_xeus_decoder(settings, make_text_model);
    case Format::xpst:
        return make_xpst_decoder(settings);
    case Format::grammar:
        return make_grammar_decoder(settings);
    case Format::iso:
        return make_iso_decoder(settings);
    }
    fail(ErrorCode::usage, "unknown format");
}

}  // namespace bimxml
