#include "bimseiextract.hpp"

#include <utility>

#include "base/settings.hpp"
#include "carrier/coded_video.hpp"
#include "carrier/packet_stream.hpp"

namespace bimxml::gst {
namespace {

// Frames come in decoding order, so a unit is held until those before it have come, or can come no more.
class BimSeiExtract final : public Element {
public:
    explicit BimSeiExtract(const Host& host)
        : Element(host), sink_(pad("sink")), video_(pad("video")), meta_(pad("meta")), unwrapper_(*this, meta_) {}

    GstFlowReturn chain(GstPad* /*pad*/, BufferPtr frame) override {
        ++frames_;
        run_or_skip(*this, [&] { hold(from_sei(Mapped(frame.get()).bytes(), syntax_), frame->pts); });
        const GstClockTime settled = window_.settle(frame.get());
        while (!held_.empty() && is_ready(held_.front(), settled)) release();
        const GstClockTime silent_until = held_.empty() ? settled : std::min(settled, held_.front().time);
        if (is_valid(settled) && silent_until > meta_.position()) {
            meta_.gap({meta_.position(), silent_until - meta_.position()});
        }
        const GstFlowReturn meta_flow = meta_.take_flow();
        const GstFlowReturn video_flow = gst_pad_push(video_, frame.release());
        return combine(video_flow, meta_flow);
    }

    bool event(GstPad* pad, EventPtr event) override {
        if (pad != sink_) return pass_upstream(std::move(event));
        const GstEventType type = GST_EVENT_TYPE(event.get());
        follow(event.get());
        const bool done = gst_pad_push_event(video_, event.release()) != FALSE;
        return done || gst_pad_is_linked(video_) == FALSE || type == GST_EVENT_EOS;
    }

private:
    struct Held {
        SeiPacket sei;
        GstClockTime time;
        GstClockTime frame_time;
        std::uint64_t frame;
    };

    static GstFlowReturn combine(GstFlowReturn a, GstFlowReturn b) {
        const auto is_harmless = [](GstFlowReturn flow) { return flow == GST_FLOW_NOT_LINKED || flow == GST_FLOW_EOS; };
        if (is_harmless(a)) return b == GST_FLOW_NOT_LINKED ? a : b;
        return is_harmless(b) ? a : std::min(a, b);
    }

    static bool comes_before(std::uint16_t a, std::uint16_t b) { return static_cast<std::int16_t>(a - b) < 0; }

    void hold(std::vector<SeiPacket> packets, GstClockTime frame_time) {
        had_units_ = had_units_ || !packets.empty();
        for (SeiPacket& packet : packets) {
            const auto shifted = static_cast<GstClockTimeDiff>(frame_time + static_cast<GstClockTime>(packet.offset));
            const GstClockTime time =
                is_valid(frame_time) ? static_cast<GstClockTime>(std::max<gint64>(shifted, 0)) : no_time;
            auto place = held_.end();
            const auto overtakes = [&](const Held& other) {
                const bool is_later = is_valid(time) && is_valid(other.time) && time > other.time + time_tolerance &&
                                      frame_time > other.frame_time;
                return !is_later && comes_before(packet.sequence, other.sei.sequence);
            };
            for (std::size_t steps = 0; steps < max_overtaken && place != held_.begin() && overtakes(place[-1]);
                 ++steps) {
                --place;
            }
            held_.insert(place, {std::move(packet), time, frame_time, frames_});
        }
    }

    bool is_ready(const Held& unit, GstClockTime settled) const {
        if (frames_ - unit.frame > 2 * ReorderWindow::depth) return true;
        if (expected_) return unit.sei.sequence == *expected_;
        return unit.sei.sequence == 0 || (is_valid(settled) && settled >= unit.frame_time);
    }

    void release() {
        const Held unit = std::move(held_.front());
        held_.pop_front();
        const bool skips = expected_ && unit.sei.sequence != *expected_ && unit.sei.sequence != 0;
        if (skips && unit.time >= meta_.segment().start) unwrapper_.note_loss();  // tsdemux jumps about before it
        expected_ = static_cast<std::uint16_t>(unit.sei.sequence + 1);
        run_or_skip(*this, [&] { unwrapper_.deliver(unit.sei.packet, {unit.time}); });
    }

    void follow(GstEvent* event) {
        GstCaps* caps = nullptr;
        switch (GST_EVENT_TYPE(event)) {
        case GST_EVENT_STREAM_START:
            start_meta_stream(event);
            break;
        case GST_EVENT_CAPS:
            gst_event_parse_caps(event, &caps);
            syntax_ = syntax_of(caps);
            if (meta_.caps() == nullptr) meta_.set_caps(unwrapper_.caps());
            break;
        case GST_EVENT_SEGMENT:
            start_meta_segment(event);
            break;
        case GST_EVENT_FLUSH_STOP:
            flush();
            [[fallthrough]];
        case GST_EVENT_FLUSH_START:
            gst_pad_push_event(meta_.pad(), gst_event_ref(event));
            break;
        case GST_EVENT_EOS:
        case GST_EVENT_SEGMENT_DONE:
            guarded(element(), [&] {
                while (!held_.empty()) release();
                if (frames_ != 0 && !had_units_ && GST_EVENT_TYPE(event) == GST_EVENT_EOS)
                    warn("the video carries no units; bimseiinject writes them, and transcoding drops them");
            });
            meta_.send(EventPtr(gst_event_ref(event)));
            break;
        default:
            break;
        }
    }

    void start_meta_stream(GstEvent* video_start) {
        const gchar* video_id = nullptr;
        gst_event_parse_stream_start(video_start, &video_id);
        EventPtr start(gst_event_new_stream_start(std::string(video_id).append("/meta").c_str()));
        guint group = GST_GROUP_ID_INVALID;
        if (gst_event_parse_group_id(video_start, &group) != FALSE) gst_event_set_group_id(start.get(), group);
        describe_as_text(start.get());
        meta_.start_stream(std::move(start));
    }

    // The last frame may carry units from after the end of the video.
    void start_meta_segment(GstEvent* event) {
        GstSegment segment;
        gst_event_copy_segment(event, &segment);
        if (segment.format != GST_FORMAT_TIME) gst_segment_init(&segment, GST_FORMAT_TIME);
        if (!has_stop_ && segment.rate > 0) segment.stop = no_time;
        meta_.set_segment(segment, gst_event_get_seqnum(event));
    }

    void flush() {
        held_.clear();
        expected_.reset();
        window_ = {};
        unwrapper_.flush();
        meta_.reset();
    }

    // A seek comes from each sink, and must be done once.
    bool pass_upstream(EventPtr event) {
        if (GST_EVENT_TYPE(event.get()) != GST_EVENT_SEEK) return gst_pad_push_event(sink_, event.release()) != FALSE;
        const guint32 seqnum = gst_event_get_seqnum(event.get());
        if (last_seek_.exchange(seqnum) == seqnum) return sought_;
        GstSeekType stop_type = GST_SEEK_TYPE_NONE;
        gint64 stop = -1;
        gst_event_parse_seek(event.get(), nullptr, nullptr, nullptr, nullptr, nullptr, &stop_type, &stop);
        if (stop_type != GST_SEEK_TYPE_NONE) has_stop_ = stop != -1;
        sought_ = gst_pad_push_event(sink_, event.release()) != FALSE;
        return sought_;
    }

    static constexpr std::size_t max_overtaken = 4096;

    GstPad* sink_;
    GstPad* video_;
    Output meta_;
    Unwrapper unwrapper_;
    NalSyntax syntax_;
    ReorderWindow window_;
    std::deque<Held> held_;
    std::optional<std::uint16_t> expected_;
    std::uint64_t frames_ = 0;
    bool had_units_ = false;
    std::atomic<guint32> last_seek_ = GST_SEQNUM_INVALID;
    std::atomic<bool> sought_ = false;
    std::atomic<bool> has_stop_ = false;
};

}  // namespace

ElementInfo bimseiextract_info() {
    return {
        .name = "bimseiextract",
        .type_name = "GstBimSeiExtract",
        .title = "BiM SEI extractor",
        .klass = "Filter/Video/Metadata",
        .description = "Gives the units that bimseiinject put into H.264 or H.265, in order, and passes the video on",
        .pads = {{"sink", GST_PAD_SINK, coded_video_caps, true},
                 {"meta", GST_PAD_SRC, parsed_unit_caps},
                 {"video", GST_PAD_SRC, coded_video_caps, true}},
        .properties = [] { return Specs{on_error_spec()}; },
        .make = make<BimSeiExtract>,
    };
}

}  // namespace bimxml::gst
