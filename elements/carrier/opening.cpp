#include "carrier/opening.hpp"

#include <gst/video/video-event.h>

#include <algorithm>
#include <array>

namespace bimxml::gst {
namespace {

constexpr std::array<GstClockTime, 4> fresh_starts{40 * GST_MSECOND, 160 * GST_MSECOND, 640 * GST_MSECOND,
                                                   2560 * GST_MSECOND};
constexpr guint our_count = 0xB1B1B1B1;  // the answer repeats it

// Of all that takes KLV, only a transport stream's muxer names video too.
bool feeds_transport_stream(GstPad* source) {
    const CapsPtr taken(gst_pad_peer_query_caps(source, nullptr));
    const CapsPtr video(gst_caps_new_empty_simple("video/mpeg"));
    return gst_caps_is_any(taken.get()) == FALSE && gst_caps_can_intersect(taken.get(), video.get()) != FALSE;
}

}  // namespace

void Opening::follow(GstClockTime running_time) {
    if (!is_valid(running_time) || running_time < asked_for_) return;
    const auto next = std::upper_bound(fresh_starts.begin(), fresh_starts.end(), running_time);
    const bool asks =
        next != fresh_starts.end() && feeds_transport_stream(source_) && is_in_live_pipeline(element_.element());
    asked_for_ = asks ? *next : no_time;
    if (asks) gst_pad_push_event(sink_, gst_video_event_new_upstream_force_key_unit(asked_for_, TRUE, our_count));
}

bool Opening::is_answer(GstEvent* event) {
    guint count = 0;
    return GST_EVENT_TYPE(event) == GST_EVENT_CUSTOM_DOWNSTREAM &&
           gst_video_event_parse_downstream_force_key_unit(event, nullptr, nullptr, nullptr, nullptr, &count) !=
               FALSE &&
           count == our_count;
}

}  // namespace bimxml::gst
