#include "base/caps.hpp"

#include "base/element.hpp"

namespace bimxml::gst {

std::string_view media_type(const GstCaps* caps) {
    return gst_caps_get_size(caps) != 0 ? gst_structure_get_name(gst_caps_get_structure(caps, 0)) : "";
}

Bytes codec_data(const GstCaps* caps) {
    if (gst_caps_get_size(caps) == 0) return {};
    const GValue* value = gst_structure_get_value(gst_caps_get_structure(caps, 0), "codec_data");
    if (value == nullptr || !GST_VALUE_HOLDS_BUFFER(value)) return {};
    const Mapped data(gst_value_get_buffer(value));
    return {data.bytes().begin(), data.bytes().end()};
}

void set_codec_data(GstCaps* caps, ByteView bytes) {
    gst_caps_set_simple(caps, "codec_data", GST_TYPE_BUFFER, make_buffer(bytes).get(), nullptr);
}

bool peer_takes(GstPad* source, GstCaps* caps) {
    const CapsPtr common(gst_pad_peer_query_caps(source, caps));
    return gst_caps_is_empty(common.get()) == FALSE;
}

StreamKind kind_of(const GstCaps* caps) {
    if (media_type(caps).ends_with("/x-xeus")) return {Format::xeus, {}};
    Bytes decoder_init = codec_data(caps);
    return {decoder_init.empty() ? Format::bim : Format::iso, std::move(decoder_init)};
}

CapsPtr caps_of(const StreamKind& kind, bool as_subtitle) {
    std::string name = as_subtitle ? "subtitle" : "application";
    name += kind.format == Format::xeus ? "/x-xeus" : "/x-bim";
    CapsPtr caps(gst_caps_new_simple(name.c_str(), "parsed", G_TYPE_BOOLEAN, TRUE, nullptr));
    if (!kind.decoder_init.empty()) set_codec_data(caps.get(), kind.decoder_init);
    return caps;
}

CapsPtr negotiate_units(GstPad* source, const StreamKind& kind) {
    if (is_autoplugged(GST_PAD_PARENT(source))) return caps_of(kind, true);
    const StreamKind other{kind.format == Format::xeus ? Format::bim : Format::xeus, {}};
    for (const StreamKind* each : {&kind, kind.format == Format::iso ? &kind : &other}) {
        for (const bool as_subtitle : {false, true}) {
            CapsPtr caps = caps_of(*each, as_subtitle);
            if (peer_takes(source, caps.get())) return caps;
        }
    }
    return caps_of(kind);
}

void announce_decoder_init(Output& output, const Bytes& decoder_init) {
    output.set_caps(negotiate_units(output.pad(), {Format::iso, decoder_init}));
    const CapsPtr wanted(gst_pad_peer_query_caps(output.pad(), nullptr));
    if (gst_caps_is_any(wanted.get()) == FALSE) return;
    BufferPtr header = make_buffer(decoder_init);
    GST_BUFFER_FLAG_SET(header.get(), GST_BUFFER_FLAG_HEADER);
    output.push(std::move(header));
}

void describe_as_text(GstEvent* stream_start) {
    GstStreamFlags flags = GST_STREAM_FLAG_NONE;
    gst_event_parse_stream_flags(stream_start, &flags);
    gst_event_set_stream_flags(stream_start, static_cast<GstStreamFlags>(flags | GST_STREAM_FLAG_SPARSE));
    GstStream* found = nullptr;
    gst_event_parse_stream(stream_start, &found);
    const Owned<GstStream> stream(found);
    if (stream) gst_stream_set_stream_type(stream.get(), GST_STREAM_TYPE_TEXT);
}

}  // namespace bimxml::gst
