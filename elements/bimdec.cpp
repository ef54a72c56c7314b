#include "bimdec.hpp"

#include "base/decoder_element.hpp"

namespace bimxml::gst {

ElementInfo bimdec_info() {
    return {
        .name = "bimdec",
        .type_name = "GstBimDec",
        .title = "BiM decoder",
        .klass = "Codec/Decoder/Metadata",
        .description = "Decodes BiM units to one XML document a buffer, or to timed text for a player",
        .rank = GST_RANK_MARGINAL,
        .pads = {{"sink", GST_PAD_SINK, "application/x-bim; subtitle/x-bim"}, DecoderElement::source_pad()},
        .properties = [] { return schema_specs() + DecoderElement::specs(); },
        .make = make<DecoderElement>,
    };
}

}  // namespace bimxml::gst
