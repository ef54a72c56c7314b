#include "base/output.hpp"

#include <utility>

#include "base/log.hpp"

namespace bimxml::gst {

Output::Output(GstPad* pad) : pad_(pad) { gst_segment_init(&segment_, GST_FORMAT_TIME); }

GstFlowReturn Output::take_flow() { return std::exchange(flow_, GST_FLOW_OK); }

bool Output::is_stopped() const { return flow_ < GST_FLOW_NOT_LINKED || GST_PAD_IS_FLUSHING(pad_); }

void Output::start_stream(EventPtr event) {
    if (std::exchange(started_alone_, false)) return;
    started_ = true;
    gst_pad_push_event(pad_, event.release());
}

void Output::ensure_started() {
    if (started_) return;
    const Owned<gchar> id(g_strdup_printf("bimxml-%08x", g_random_int()));
    EventPtr event(gst_event_new_stream_start(id.get()));
    gst_event_set_group_id(event.get(), gst_util_group_id_next());
    start_stream(std::move(event));
    started_alone_ = true;
}

void Output::set_caps(CapsPtr caps) {
    if (!caps || (caps_ && gst_caps_is_equal(caps.get(), caps_.get()) != FALSE)) return;
    ensure_started();
    caps_ = std::move(caps);
    log(GST_LEVEL_DEBUG, pad_, "gives", caps_.get());
    gst_pad_push_event(pad_, gst_event_new_caps(caps_.get()));
}

void Output::set_segment(const GstSegment& segment, guint32 seqnum) {
    if (gst_segment_is_equal(&segment, &segment_) == FALSE) position_ = segment.start;
    segment_ = segment;
    seqnum_ = seqnum;
    segment_due_ = true;
    open();
}

bool Output::open() {
    if (!caps_) return false;
    if (std::exchange(segment_due_, false)) {
        EventPtr event(gst_event_new_segment(&segment_));
        if (seqnum_ != GST_SEQNUM_INVALID) gst_event_set_seqnum(event.get(), seqnum_);
        gst_pad_push_event(pad_, event.release());
    }
    for (EventPtr& event : std::exchange(held_, {})) gst_pad_push_event(pad_, event.release());
    return true;
}

bool Output::send(EventPtr event) {
    const GstEventType type = GST_EVENT_TYPE(event.get());
    if (type == GST_EVENT_EOS || type == GST_EVENT_SEGMENT_DONE) {
        ensure_started();
        open();
    } else if (GST_EVENT_IS_STICKY(event.get()) && type > GST_EVENT_SEGMENT && (!caps_ || segment_due_)) {
        held_.push_back(std::move(event));
        return true;
    }
    return gst_pad_push_event(pad_, event.release()) != FALSE;
}

void Output::pass(const Stamp& stamp) {
    if (is_valid(stamp.time)) position_ = std::max(position_, stamp.end());
}

void Output::push(BufferPtr buffer) {
    if (!open()) {
        flow_ = GST_FLOW_NOT_NEGOTIATED;
        return;
    }
    pass(stamp_of(buffer.get()));
    if (std::exchange(discont_, false)) {
        buffer.reset(gst_buffer_make_writable(buffer.release()));
        GST_BUFFER_FLAG_SET(buffer.get(), GST_BUFFER_FLAG_DISCONT);
    }
    log(GST_LEVEL_LOG, pad_, "gives", buffer.get());
    flow_ = std::min(flow_, gst_pad_push(pad_, buffer.release()));
}

void Output::gap(const Stamp& stamp) {
    if (!is_valid(stamp.time) || !open()) return;
    pass(stamp);
    gst_pad_push_event(pad_, gst_event_new_gap(stamp.time, stamp.duration));
}

void Output::reset() {
    gst_segment_init(&segment_, GST_FORMAT_TIME);
    position_ = 0;
    flow_ = GST_FLOW_OK;
    segment_due_ = true;
    discont_ = true;
}

GstClockTime step_across(GstClockTime from, GstClockTime to, GstClockTime interval) {
    constexpr GstClockTime max_steps = 100'000;
    return to > from ? std::max(interval, (to - from) / max_steps) : interval;
}

}  // namespace bimxml::gst
