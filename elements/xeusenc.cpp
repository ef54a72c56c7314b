#include "xeusenc.hpp"

#include <array>

#include "base/encoder_element.hpp"
#include "base/settings.hpp"

namespace bimxml::gst {
namespace {

constexpr std::array<GEnumValue, 3> layouts{{
    {static_cast<int>(XeusSettings::Layout::compact), "The smallest", "compact"},
    {static_cast<int>(XeusSettings::Layout::skip), "With a length on each element, so that readers can jump", "skip"},
    {},
}};

Specs specs() {
    const Specs own{
        sheet_spec(),
        choice_spec("layout", "How a unit is laid out", "GstXeusEncLayout", layouts.data()),
        flag_spec("subset", "Drop what the sheet does not list"),
    };
    return own + EncoderElement::specs();
}

class XeusEnc final : public EncoderElement {
public:
    using EncoderElement::EncoderElement;

private:
    void choose_format(EncoderSettings& settings) override {
        settings.format = Format::xeus;
        settings.sheet = load_sheet(properties());
        settings.xeus.layout = static_cast<XeusSettings::Layout>(properties().choice("layout"));
        settings.xeus.subset = properties().flag("subset");
    }
};

}  // namespace

ElementInfo xeusenc_info() {
    return {
        .name = "xeusenc",
        .type_name = "GstXeusEnc",
        .title = "XEUS encoder",
        .klass = "Codec/Encoder/Metadata",
        .description = "Codes a sequence of XML documents, such as SVG or feeds, by a sheet instead of a schema",
        .pads = {EncoderElement::sink_pad(), {"src", GST_PAD_SRC, "application/x-xeus, parsed=true"}},
        .properties = specs,
        .make = make<XeusEnc>,
    };
}

}  // namespace bimxml::gst
