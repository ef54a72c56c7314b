#include "bimunpack.hpp"

#include "base/converter.hpp"
#include "base/settings.hpp"
#include "carrier/klv.hpp"
#include "carrier/packet_stream.hpp"
#include "carrier/usf.hpp"

namespace bimxml::gst {
namespace {

// How tsdemux ends the id of the stream with PID 2842. All KLV has the same caps, so this alone tells ours.
constexpr std::string_view our_pid = "00000b1a";

bool is_klv(const GstCaps* caps) { return media_type(caps) == "meta/x-klv"; }

bool has_our_pid(const char* stream_id) {
    return stream_id != nullptr && std::string_view(stream_id).ends_with(our_pid);
}

bool is_in_parsebin(GstElement* element) {
    const Owned<GstObject> parent(gst_object_get_parent(&element->object));
    return parent && std::string_view(G_OBJECT_TYPE_NAME(parent.get())) == "GstParseBin";
}

// parsebin offers a stream that no parser matches, but drops one that a parser refuses. So there, other people's KLV
// is accepted and passed through.
bool claims(GstPad* sink, const GstCaps* caps) {
    if (!is_klv(caps) || is_in_parsebin(GST_PAD_PARENT(sink))) return true;
    const Owned<GstPad> peer(gst_pad_get_peer(sink));
    return peer && has_our_pid(Owned<gchar>(gst_pad_get_stream_id(peer.get())).get());
}

// Tells parsebin that what comes out of `source` needs no further parser, and posts what it would have posted.
void offer_as_it_is(GstPad* source, const GstCaps* caps) {
    const auto on_continue = +[](GstElement* /*bin*/, GstPad* pad, GstCaps* /*caps*/, GstPad* ours) -> gboolean {
        const Owned<GstPad> target(GST_IS_GHOST_PAD(pad) ? gst_ghost_pad_get_target(GST_GHOST_PAD_CAST(pad)) : nullptr);
        return static_cast<gboolean>(pad != ours && target.get() != ours);
    };
    const Owned<GstObject> bin(gst_object_get_parent(GST_OBJECT_PARENT(source)));
    g_signal_connect_object(bin.get(), "autoplug-continue", G_CALLBACK(on_continue), source, GConnectFlags{});
    GstStructure* missing =
        gst_structure_new("missing-plugin", "type", G_TYPE_STRING, "decoder", "detail", GST_TYPE_CAPS, caps, "name",
                          G_TYPE_STRING, "KLV Metadata decoder", nullptr);
    gst_element_post_message(GST_ELEMENT_CAST(bin.get()), gst_message_new_element(bin.get(), missing));
}

// Subtitle tracks match only with our marker, so autopluggers never try this element on other people's.
std::string sink_caps() {
    const CapsPtr caps(gst_caps_new_empty_simple("meta/x-klv"));
    for (const Format format : {Format::bim, Format::xeus}) {
        CapsPtr usf(gst_caps_new_empty_simple("application/x-usf"));
        set_codec_data(usf.get(), as_bytes(usf_marker(format)));
        gst_caps_append(caps.get(), usf.release());
    }
    return Owned<gchar>(gst_caps_to_string(caps.get())).get();
}

class BimUnpack final : public Converter {
public:
    explicit BimUnpack(const Host& host) : Converter(host), unwrapper_(*this, output()) {}

    void configure() override { flush(); }

private:
    void set_input_caps(const GstCaps* caps) override {
        from_klv_ = is_klv(caps);
        if (from_klv_ && may_be_foreign_) {
            if (!passed_caps_) offer_as_it_is(output().pad(), caps);
            passed_caps_.reset(gst_caps_copy(caps));
        }
        if (!from_klv_) unwrapper_.expect(read_usf_marker(as_text(codec_data(caps))).value_or(Format::bim));
    }

    CapsPtr output_caps() override { return passed_caps_ ? share(passed_caps_.get()) : unwrapper_.caps(); }

    void describe_stream(GstEvent* stream_start) override {
        const gchar* id = nullptr;
        gst_event_parse_stream_start(stream_start, &id);
        may_be_foreign_ = is_in_parsebin(element()) && !has_our_pid(id);
        const CapsPtr offered(gst_pad_peer_query_caps(sink(), nullptr));
        if (!may_be_foreign_ || !is_klv(offered.get())) describe_as_text(stream_start);
    }

    // tsdemux opens with a gap. If sinks prerolled on that, a seek could come before the unit with the schema.
    void idle(const Stamp& stamp) override {
        const bool is_opening = !saw_ours_ && !saw_foreign_ && stamp.end() < output().segment().start + GST_SECOND;
        if (!from_klv_ || passed_caps_ || !is_opening) output().gap(stamp);
    }

    void convert(BufferPtr buffer) override {
        if (passed_caps_) {
            output().push(std::move(buffer));
            return;
        }
        const Mapped mapped(buffer.get());
        const Stamp stamp = is_input_timed() ? stamp_of(buffer.get()) : Stamp{};
        run_or_skip(*this, [&] {
            if (from_klv_) {
                take_klv(mapped.bytes(), stamp);
            } else if (const std::optional<Packet> packet = from_usf(mapped.text())) {
                unwrapper_.deliver(*packet, stamp);
            }
        });
    }

    void take_klv(ByteView bytes, const Stamp& stamp) {
        const KlvReader::Result result = klv_.push(bytes, is_input_timed());
        if (result.lost) unwrapper_.note_loss();
        for (const Packet& packet : result.packets) unwrapper_.deliver(packet, stamp);
        saw_ours_ = saw_ours_ || !result.packets.empty();
        if (!result.foreign) return;
        saw_foreign_ = true;
        if (result.packets.empty()) output().gap(stamp);
    }

    void drain() override {
        if (klv_.is_within_packet()) warn("the stream ends within a unit");
        if (saw_foreign_ && !saw_ours_ && !is_autoplugged(element())) warn("none of this KLV was written by bimpack");
    }

    void flush() override {
        klv_ = KlvReader(limits_of(properties()));
        unwrapper_.flush();
    }

    Unwrapper unwrapper_;
    KlvReader klv_;
    CapsPtr passed_caps_;
    bool may_be_foreign_ = false;
    bool from_klv_ = true;
    bool saw_ours_ = false;
    bool saw_foreign_ = false;
};

}  // namespace

ElementInfo bimunpack_info() {
    return {
        .name = "bimunpack",
        .type_name = "GstBimUnpack",
        .title = "BiM unwrapper",
        .klass = "Codec/Parser/Metadata",
        .description =
            "Takes BiM or XEUS units out of KLV or a Matroska subtitle track, with their flags and durations",
        .rank = GST_RANK_PRIMARY + 1,
        .pads = {{"sink", GST_PAD_SINK, sink_caps()}, {"src", GST_PAD_SRC, parsed_unit_caps}},
        .properties = [] { return Specs{on_error_spec()} + limit_specs(); },
        .make = make<BimUnpack>,
        .claims = claims,
    };
}

}  // namespace bimxml::gst
