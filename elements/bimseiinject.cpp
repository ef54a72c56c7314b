#include "bimseiinject.hpp"

#include <map>
#include <utility>

#include "base/joiner.hpp"
#include "carrier/coded_video.hpp"
#include "carrier/packet_stream.hpp"

namespace bimxml::gst {
namespace {

// A unit goes into the frame that is on show at its time. If there is none, it goes into the next frame that passes,
// and its offset says where it belongs.
class BimSeiInject final : public Joiner {
public:
    using Joiner::Joiner;

private:
    using Pending = std::multimap<RunningTime, SeiPacket>;  // by when they are due; the offset is from then

    void set_video_caps(const GstCaps* caps) override {
        syntax_ = syntax_of(caps);
        Rate rate{0, 1};
        gst_structure_get_fraction(gst_caps_get_structure(caps, 0), "framerate", &rate.numerator, &rate.denominator);
        frame_duration_ = rate.numerator > 0 ? rate.time_of(1) : 0;
    }

    // Unless live, a frame stays until the next comes, so that the last can take the units that are left.
    GstFlowReturn join(BufferPtr frame) override {
        const GstFlowReturn flow = release();
        if (flow != GST_FLOW_OK) return flow;
        if (!had_units_ && carries_units(frame.get())) {
            had_units_ = true;
            warn("the video already carries units, and bimseiextract cannot tell those from the new ones");
        }
        if (const std::optional<RunningTime> start = running_time(frame->pts)) {
            const GstClockTime duration = is_valid(frame->duration) ? frame->duration : frame_duration_;
            const RunningTime end =
                std::max(running_time(frame->pts + duration).value_or(*start) - tolerance, *start + tolerance);
            take(collect(*start, end));
            const RunningTime settled = running_time(window_.settle(frame.get())).value_or(G_MININT64 / 2);
            frame = attach(std::move(frame), pending_.begin(), pending_.lower_bound(settled - tolerance));
            frame = attach(std::move(frame), pending_.lower_bound(*start - tolerance), pending_.lower_bound(end));
        }
        held_ = std::move(frame);
        return live_delay() ? release() : GST_FLOW_OK;
    }

    bool carries_units(GstBuffer* frame) const {
        try {
            return !from_sei(Mapped(frame).bytes(), syntax_).empty();
        } catch (const Error&) {
            return true;  // of a later release
        }
    }

    GstFlowReturn release() { return held_ ? gst_pad_push(source(), held_.release()) : GST_FLOW_OK; }

    void take(const std::vector<Item>& items) {
        for (const Item& item : items) {
            if (item.after_flush) {
                input_.flush();
                last_time_ = last_document_time_ = G_MININT64;
            }
            input_.set_caps(item.caps.get());
            last_time_ = std::max(last_time_, item.time);
            input_.push(item.buffer.get(), true, [&](const InputUnit& unit) {
                if (unit.heartbeat || unit.decode_only) return;
                // A late document may lie before the repeats that were sent while it was awaited.
                const RunningTime time = std::max(last_document_time_, item.time);
                if (!unit.filler) last_document_time_ = time;
                for (Packet& packet : packets_of(unit, input_.kind())) {
                    pending_.emplace(last_time_, SeiPacket{std::move(packet), sequence_++, time - last_time_});
                }
            });
        }
    }

    BufferPtr attach(BufferPtr frame, Pending::iterator first, Pending::iterator last) {
        const std::optional<RunningTime> start = running_time(frame->pts);
        if (first == last || !start) return frame;
        std::vector<SeiPacket> packets;
        for (auto each = first; each != last; ++each) {
            packets.push_back(each->second);
            packets.back().offset += each->first - *start;
        }
        const std::optional<SeiInsertion> sei = to_sei(packets, Mapped(frame.get()).bytes(), syntax_);
        if (!sei) return frame;
        pending_.erase(first, last);
        BufferPtr out(gst_buffer_new());
        gst_buffer_copy_into(out.get(), frame.get(), GST_BUFFER_COPY_METADATA, 0, G_MAXSIZE);
        if (sei->position != 0) gst_buffer_copy_into(out.get(), frame.get(), GST_BUFFER_COPY_MEMORY, 0, sei->position);
        out.reset(gst_buffer_append(out.release(), make_buffer(sei->bytes).release()));
        gst_buffer_copy_into(out.get(), frame.get(), GST_BUFFER_COPY_MEMORY, sei->position, G_MAXSIZE);
        return out;
    }

    void before_event(GstEventType type) override {
        if (type == GST_EVENT_TAG) return;
        if (type == GST_EVENT_EOS && held_) {
            take(collect(0, the_end));
            held_ = attach(std::move(held_), pending_.begin(), pending_.end());
        }
        if (type == GST_EVENT_EOS && !pending_.empty())
            warn("the video has ended with no frame left for the last units");
        const GstFlowReturn flow = release();
        if (type == GST_EVENT_EOS) report(flow);
    }

    void flush_video() override {
        held_.reset();
        pending_.clear();
        window_ = {};
        last_time_ = last_document_time_ = G_MININT64;
    }

    NalSyntax syntax_;
    GstClockTime frame_duration_ = 0;
    ReorderWindow window_;
    UnitInput input_;
    Pending pending_;
    RunningTime last_time_ = G_MININT64;  // units must keep their order
    RunningTime last_document_time_ = G_MININT64;
    std::uint16_t sequence_ = 0;
    bool had_units_ = false;
    BufferPtr held_;
};

}  // namespace

ElementInfo bimseiinject_info() {
    return {
        .name = "bimseiinject",
        .type_name = "GstBimSeiInject",
        .title = "BiM SEI injector",
        .klass = "Filter/Video/Metadata",
        .description =
            "Carries BiM or XEUS units inside the H.264 or H.265 frames of their time, through any container",
        .pads = {{"video", GST_PAD_SINK, coded_video_caps, true},
                 {"meta", GST_PAD_SINK, unit_caps},
                 {"src", GST_PAD_SRC, coded_video_caps, true}},
        .properties = [] { return Joiner::specs(0); },
        .make = make<BimSeiInject>,
    };
}

}  // namespace bimxml::gst
