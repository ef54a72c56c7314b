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

bool claims(GstPad* sink, const GstCaps* caps) {
    if (!is_klv(caps)) return read_usf_marker(as_text(codec_data(caps))).has_value();
    const Owned<GstPad> peer(gst_pad_get_peer(sink));
    const Owned<gchar> id(peer ? gst_pad_get_stream_id(peer.get()) : nullptr);
    return id && std::string_view(id.get()).ends_with(our_pid);
}

class BimUnpack final : public Converter {
public:
    explicit BimUnpack(const Host& host) : Converter(host), unwrapper_(*this, output()) {}

    void configure() override { flush(); }

private:
    void set_input_caps(const GstCaps* caps) override {
        from_klv_ = is_klv(caps);
        if (from_klv_) return;
        const std::optional<Format> format = read_usf_marker(as_text(codec_data(caps)));
        if (!format) throw Error(ErrorCode::unsupported, "this subtitle track was not written by bimpack");
        unwrapper_.expect(*format);
    }

    CapsPtr output_caps() override { return unwrapper_.caps(); }

    void describe_stream(GstEvent* stream_start) override { describe_as_text(stream_start); }

    void convert(BufferPtr buffer) override {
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
        .pads = {{"sink", GST_PAD_SINK, "meta/x-klv; application/x-usf"}, {"src", GST_PAD_SRC, parsed_unit_caps}},
        .properties = [] { return Specs{on_error_spec()} + limit_specs(); },
        .make = make<BimUnpack>,
        .claims = claims,
    };
}

}  // namespace bimxml::gst
