#include "xeusdec.hpp"

#include "base/decoder_element.hpp"

namespace bimxml::gst {

ElementInfo xeusdec_info() {
    return {
        .name = "xeusdec",
        .type_name = "GstXeusDec",
        .title = "XEUS decoder",
        .klass = "Codec/Decoder/Metadata",
        .description = "Decodes XEUS units to one XML document a buffer, or to timed text for a player",
        .rank = GST_RANK_MARGINAL,
        .pads = {{"sink", GST_PAD_SINK, "application/x-xeus; subtitle/x-xeus"}, DecoderElement::source_pad()},
        .properties = [] { return Specs{sheet_spec()} + DecoderElement::specs(); },
        .make = make<DecoderElement>,
    };
}

}  // namespace bimxml::gst
