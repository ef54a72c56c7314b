#include "bimenc.hpp"

#include <array>

#include "base/encoder_element.hpp"
#include "base/settings.hpp"

namespace bimxml::gst {
namespace {

constexpr std::array<GEnumValue, 4> formats{{
    {static_cast<int>(Format::bim), "Native BiM: lossless, with delta units", "bim"},
    {static_cast<int>(Format::iso), "Standard BiM, with its DecoderInit as codec_data", "iso"},
    {static_cast<int>(Format::xpst), "XPST: the smallest key units, and the slowest", "xpst"},
    {},
}};

Specs specs() {
    const Specs own{
        choice_spec("format", "The syntax of the units", "GstBimEncFormat", formats.data()),
        flag_spec("strict", "Refuse documents that do not fit the schema"),
        text_spec("fragments", "PATHs, separated by semicolons, to elements that bimfilter can drop without decoding"),
    };
    return schema_specs() + own + EncoderElement::specs();
}

class BimEnc final : public EncoderElement {
public:
    using EncoderElement::EncoderElement;

private:
    void choose_format(EncoderSettings& settings) override {
        settings.format = static_cast<Format>(properties().choice("format"));
        settings.schema = load_schema(*this);
        settings.strict = properties().flag("strict");
        settings.fragments = paths_of(properties(), "fragments");
        if (settings.format == Format::iso) settings.embed_schema = false;
    }
};

}  // namespace

ElementInfo bimenc_info() {
    return {
        .name = "bimenc",
        .type_name = "GstBimEnc",
        .title = "BiM encoder",
        .klass = "Codec/Encoder/Metadata",
        .description = "Codes a sequence of XML documents, in any chunking, as small key units and smaller delta units",
        .pads = {EncoderElement::sink_pad(), {"src", GST_PAD_SRC, "application/x-bim, parsed=true"}},
        .properties = specs,
        .make = make<BimEnc>,
    };
}

}  // namespace bimxml::gst
