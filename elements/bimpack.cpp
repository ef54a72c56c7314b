#include "bimpack.hpp"

#include "base/converter.hpp"
#include "base/settings.hpp"
#include "carrier/klv.hpp"
#include "carrier/opening.hpp"
#include "carrier/packet_stream.hpp"
#include "carrier/usf.hpp"

namespace bimxml::gst {
namespace {

constexpr const char* klv_caps = "meta/x-klv, parsed=true";
constexpr const char* usf_caps = "application/x-usf";

Specs specs() {
    const Specs own{amount_spec("heartbeat-interval", "While no units come, send a heartbeat every so many nanoseconds",
                                400 * GST_MSECOND, GST_MSECOND)};
    return own + limit_specs();
}

class BimPack final : public Converter {
public:
    using Converter::Converter;

    void configure() override {
        interval_ = properties().amount("heartbeat-interval");
        input_ = UnitInput(limits_of(properties()));
        if (const CapsPtr caps{gst_pad_get_current_caps(sink())}) input_.set_caps(caps.get());
    }

    bool event(GstPad* pad, EventPtr event) override {
        return Opening::is_answer(event.get()) || Converter::event(pad, std::move(event));
    }

private:
    void set_input_caps(const GstCaps* caps) override { input_.set_caps(caps); }

    CapsPtr output_caps() override {
        CapsPtr klv(gst_caps_from_string(klv_caps));
        CapsPtr usf(gst_caps_from_string(usf_caps));
        as_klv_ = peer_takes(output().pad(), klv.get()) || !peer_takes(output().pad(), usf.get());
        if (as_klv_) return klv;
        set_codec_data(usf.get(), as_bytes(usf_marker(input_.kind().format)));
        return usf;
    }

    // A muxer would not wait for a sparse pad, and would then write its blocks far from their frames.
    void describe_stream(GstEvent* stream_start) override {
        gst_event_set_stream_flags(stream_start, GST_STREAM_FLAG_NONE);
    }

    void convert(BufferPtr buffer) override {
        input_.push(buffer.get(), is_input_timed(), [this](const InputUnit& unit) {
            if (unit.heartbeat) {
                idle(unit.stamp);
            } else if (!unit.decode_only) {
                const GstClockTime quiet_since = as_klv_ && is_valid(last_packet_) ? last_packet_ : output().position();
                if (unit.stamp.time > quiet_since + interval_) cross_silence(unit.stamp.time);
                for (const Packet& packet : packets_of(unit, input_.kind())) send(packet, unit.stamp, unit.key);
                if (input_.kind().format != Format::iso)
                    opening_.follow(gst_segment_to_running_time(&output().segment(), GST_FORMAT_TIME, unit.stamp.time));
            }
        });
    }

    void send(const Packet& packet, const Stamp& stamp, bool key) {
        last_packet_ = stamp.time;
        if (!as_klv_) {
            output().push(make_buffer(as_bytes(to_usf(packet)), stamp));
            return;
        }
        for (const Bytes& triplet : to_klv(packet)) output().push(make_buffer(triplet, stamp, key));
    }

    void idle(const Stamp& stamp) override {
        if (is_valid(stamp.time) && stamp.end() > output().position()) {
            cross_silence(stamp.end());
        } else {
            output().gap(stamp);
        }
    }

    // GAP events end at the muxer. Heartbeats get through, to keep the demuxer's clock and its listeners going.
    // matroskamux gets no gaps, since after one it may finish with the video and lose the units still to come.
    // tsdemux loses count of time after half a second without a packet, so KLV has them while a long unit lasts too.
    void cross_silence(GstClockTime until) {
        GstClockTime time = output().position();
        if (as_klv_ && is_valid(last_packet_)) time = std::min(time, last_packet_ + interval_);
        const GstClockTime step = step_across(time, until, interval_);
        while (time < until && !output().is_stopped()) {
            const bool is_due = !is_valid(last_packet_) || time >= last_packet_ + step;
            const Stamp stamp{time, std::min(until, (is_due ? time : last_packet_) + step) - time};
            if (is_due) {
                send_heartbeat(stamp);
            } else if (as_klv_) {
                output().gap(stamp);
            }
            time = stamp.end();
        }
    }

    void send_heartbeat(const Stamp& stamp) {
        const GstClockTime written = gst_segment_to_stream_time(&output().segment(), GST_FORMAT_TIME, stamp.time);
        const Unit beat = heartbeat(Format::bim, {from_clock(written), from_clock(stamp.duration)});
        send({Content::native_unit, beat.bytes}, stamp, false);
    }

    void drain() override { input_.finish(); }

    void flush() override {
        input_.flush();
        last_packet_ = no_time;
    }

    UnitInput input_;
    Opening opening_{*this, sink(), output().pad()};
    GstClockTime interval_ = 0;
    GstClockTime last_packet_ = no_time;
    bool as_klv_ = true;
};

}  // namespace

ElementInfo bimpack_info() {
    return {
        .name = "bimpack",
        .type_name = "GstBimPack",
        .title = "BiM wrapper",
        .klass = "Codec/Converter/Metadata",
        .description = "Wraps BiM or XEUS units as KLV for MPEG-TS and RTP, or as a subtitle track for Matroska",
        .pads = {{"sink", GST_PAD_SINK, unit_caps}, {"src", GST_PAD_SRC, std::string(klv_caps) + "; " + usf_caps}},
        .properties = specs,
        .make = make<BimPack>,
    };
}

}  // namespace bimxml::gst
