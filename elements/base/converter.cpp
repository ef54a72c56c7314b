#include "base/converter.hpp"

#include <utility>

namespace bimxml::gst {

GstFlowReturn Converter::chain(GstPad* /*pad*/, BufferPtr buffer) {
    const bool relinked = gst_pad_check_reconfigure(output_.pad()) != FALSE;
    if (output_.caps() == nullptr || (relinked && gst_pad_peer_query_accept_caps(output_.pad(), output_.caps()) == 0)) {
        negotiate();
    }
    unfinished_ = false;  // stays so if converting fails, so that the error is not followed by others
    if (has_flag(buffer.get(), GST_BUFFER_FLAG_GAP) && gst_buffer_get_size(buffer.get()) == 0) {
        idle(stamp_of(buffer.get()));
    } else {
        convert(std::move(buffer));
    }
    unfinished_ = true;
    return output_.take_flow();
}

bool Converter::event(GstPad* pad, EventPtr event) {
    if (pad != sink_ || !GST_EVENT_IS_SERIALIZED(event.get())) return Element::event(pad, std::move(event));
    switch (GST_EVENT_TYPE(event.get())) {
    case GST_EVENT_FLUSH_STOP:
        flush();
        output_.reset();
        unfinished_ = false;
        return Element::event(pad, std::move(event));
    case GST_EVENT_EOS:
    case GST_EVENT_SEGMENT_DONE:
        if (output_.caps() == nullptr) negotiate();
        finish();
        return output_.send(std::move(event));
    default:
        return take_serialized(std::move(event));
    }
}

bool Converter::take_serialized(EventPtr event) {
    GstCaps* caps = nullptr;
    Stamp stamp;
    switch (GST_EVENT_TYPE(event.get())) {
    case GST_EVENT_STREAM_START:
        unfinished_ = true;
        event.reset(gst_event_make_writable(event.release()));
        describe_stream(event.get());
        output_.start_stream(std::move(event));
        return true;
    case GST_EVENT_CAPS:
        gst_event_parse_caps(event.get(), &caps);
        set_input_caps(caps);
        negotiate();
        return true;
    case GST_EVENT_SEGMENT:
        take_segment(event.get());
        return true;
    case GST_EVENT_GAP:
        gst_event_parse_gap(event.get(), &stamp.time, &stamp.duration);
        if (output_.caps() == nullptr) negotiate();
        idle(stamp);
        return true;
    default:
        return output_.send(std::move(event));
    }
}

void Converter::take_segment(GstEvent* event) {
    GstSegment segment;
    gst_event_copy_segment(event, &segment);
    input_timed_ = segment.format == GST_FORMAT_TIME;
    if (!input_timed_) gst_segment_init(&segment, GST_FORMAT_TIME);
    output_.set_segment(segment, gst_event_get_seqnum(event));
}

void Converter::finish() {
    if (!std::exchange(unfinished_, false)) return;
    guarded(element(), [this] { drain(); });
    report(output_.take_flow());
}

}  // namespace bimxml::gst
