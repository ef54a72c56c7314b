#include "base/joiner.hpp"

#include <gst/video/video-event.h>

#include <utility>

namespace bimxml::gst {
namespace {

constexpr std::size_t max_queued = 1024;
constexpr std::size_t max_queued_bytes = 16 << 20;
constexpr std::chrono::milliseconds clock_check_period(5);

std::optional<GstClockTimeDiff> signed_running_time(const GstSegment& segment, GstClockTime time) {
    if (segment.format != GST_FORMAT_TIME || !is_valid(time)) return std::nullopt;
    guint64 size = 0;
    const gint sign = gst_segment_to_running_time_full(&segment, GST_FORMAT_TIME, time, &size);
    if (sign == 0) return std::nullopt;
    return sign * static_cast<GstClockTimeDiff>(std::min<guint64>(size, G_MAXINT64 / 4));
}

}  // namespace

Joiner::Joiner(const Host& host) : Element(host), video_(pad("video")), meta_(pad("meta")), source_(pad("src")) {
    gst_segment_init(&video_segment_, GST_FORMAT_TIME);
    gst_segment_init(&meta_segment_, GST_FORMAT_TIME);
}

Specs Joiner::specs(GstClockTime timeout) {
    return {
        amount_spec("latency", "Live: how many nanoseconds a frame waits for its metadata", 50 * GST_MSECOND),
        amount_spec("timeout",
                    "Not live: after waiting this many nanoseconds, pass frames until metadata comes; 0 waits for ever",
                    timeout),
    };
}

void Joiner::configure() { timeout_ = properties().amount("timeout"); }

void Joiner::interrupt() {
    const std::lock_guard lock(mutex_);
    video_flushing_ = true;
    meta_flushing_ = true;
    changed_.notify_all();
}

std::optional<Joiner::RunningTime> Joiner::running_time(GstClockTime time) const {
    return signed_running_time(video_segment_, time);
}

std::optional<GstClockTime> Joiner::live_delay() {
    if (latency_changed_.exchange(false)) {
        const std::optional<GstClockTime> upstream = std::max(live_latency(video_), live_latency(meta_));
        live_delay_.reset();
        if (upstream || is_in_live_pipeline(element()))
            live_delay_ = upstream.value_or(0) + properties().amount("latency");
    }
    return live_delay_;
}

GstFlowReturn Joiner::chain(GstPad* pad, BufferPtr buffer) {
    return pad == video_ ? join(std::move(buffer)) : enqueue(std::move(buffer));
}

GstFlowReturn Joiner::enqueue(BufferPtr buffer) {
    std::unique_lock lock(mutex_);
    if (!meta_caps_) {
        throw Error(ErrorCode::usage, "the meta pad needs timed input with caps: put bimenc or bimparse before it");
    }
    changed_.wait(lock, [this] {
        const bool has_room = queue_.size() < max_queued && queued_bytes_ < max_queued_bytes;
        return meta_flushing_ || video_ended_ || has_room || reached_ < wanted_;
    });
    if (meta_flushing_) return GST_FLOW_FLUSHING;
    if (video_ended_) return GST_FLOW_EOS;
    const RunningTime time =
        signed_running_time(meta_segment_, buffer->pts).value_or(std::max<RunningTime>(reached_, 0));
    reached_ = std::max(reached_, time);
    given_up_ = false;
    queued_bytes_ += gst_buffer_get_size(buffer.get());
    queue_.push_back({time, std::move(buffer), share(meta_caps_.get()), std::exchange(after_flush_, false)});
    changed_.notify_all();
    return GST_FLOW_OK;
}

bool Joiner::is_overdue(RunningTime start, std::optional<GstClockTime> delay, gint64 waiting_since) {
    if (delay) {
        const GstClockTime now = running_time_now(element());
        return is_valid(now) && now >= *delay && static_cast<RunningTime>(now - *delay) >= start;
    }
    const auto waited = static_cast<GstClockTime>(g_get_monotonic_time() - waiting_since) * GST_USECOND;
    given_up_ = given_up_ || (timeout_ != 0 && waited >= timeout_);
    return given_up_;
}

std::vector<Joiner::Item> Joiner::collect(RunningTime start, RunningTime end) {
    const std::optional<GstClockTime> delay = live_delay();
    const bool linked = gst_pad_is_linked(meta_) != FALSE;
    const gint64 since = g_get_monotonic_time();
    std::unique_lock lock(mutex_);
    wanted_ = end;
    changed_.notify_all();
    while (!video_flushing_ && (seeking_ || (linked && reached_ < end && !is_overdue(start, delay, since)))) {
        changed_.wait_for(lock, clock_check_period);
    }
    std::vector<Item> items;
    for (; !video_flushing_ && !queue_.empty() && queue_.front().time < end; queue_.pop_front()) {
        queued_bytes_ -= gst_buffer_get_size(queue_.front().buffer.get());
        items.push_back(std::move(queue_.front()));
    }
    changed_.notify_all();
    return items;
}

bool Joiner::event(GstPad* pad, EventPtr event) {
    if (pad == video_) return take_video_event(std::move(event));
    if (pad == meta_) {
        take_meta_event(event.get());
        return true;
    }
    const GstEventType type = GST_EVENT_TYPE(event.get());
    if (type == GST_EVENT_SEEK) return seek(std::move(event));
    if (type == GST_EVENT_LATENCY) latency_changed_ = true;
    if (type == GST_EVENT_LATENCY || gst_video_event_is_force_key_unit(event.get()) != FALSE) {
        gst_pad_push_event(meta_, gst_event_ref(event.get()));
    }
    return Element::event(pad, std::move(event));
}

bool Joiner::take_video_event(EventPtr event) {
    const GstEventType type = GST_EVENT_TYPE(event.get());
    if (type == GST_EVENT_FLUSH_STOP) {
        flush_video();
    } else if (GST_EVENT_IS_SERIALIZED(event.get())) {
        guarded(element(), [&] { before_event(type); });
    }
    if (type == GST_EVENT_CAPS) {
        GstCaps* caps = nullptr;
        gst_event_parse_caps(event.get(), &caps);
        set_video_caps(caps);
    } else if (type == GST_EVENT_SEGMENT) {
        gst_event_copy_segment(event.get(), &video_segment_);
    } else {
        const std::lock_guard lock(mutex_);
        if (type == GST_EVENT_FLUSH_START || type == GST_EVENT_FLUSH_STOP) {
            video_flushing_ = type == GST_EVENT_FLUSH_START;
            wanted_ = G_MININT64;
        }
        if (type == GST_EVENT_EOS || type == GST_EVENT_FLUSH_STOP || type == GST_EVENT_STREAM_START) {
            video_ended_ = type == GST_EVENT_EOS;
        }
        changed_.notify_all();
    }
    return Element::event(video_, std::move(event));
}

void Joiner::take_meta_event(GstEvent* event) {
    const std::lock_guard lock(mutex_);
    GstCaps* caps = nullptr;
    Stamp gap;
    switch (GST_EVENT_TYPE(event)) {
    case GST_EVENT_CAPS:
        gst_event_parse_caps(event, &caps);
        meta_caps_ = share(caps);
        break;
    case GST_EVENT_SEGMENT:
        gst_event_copy_segment(event, &meta_segment_);
        if (meta_segment_.format != GST_FORMAT_TIME) gst_segment_init(&meta_segment_, GST_FORMAT_TIME);
        if (reached_ == the_end) reached_ = G_MININT64;
        break;
    case GST_EVENT_GAP:
        gst_event_parse_gap(event, &gap.time, &gap.duration);
        reached_ = std::max(reached_, signed_running_time(meta_segment_, gap.end()).value_or(reached_));
        break;
    case GST_EVENT_EOS:
    case GST_EVENT_SEGMENT_DONE:
        reached_ = the_end;
        break;
    case GST_EVENT_FLUSH_START:
    case GST_EVENT_FLUSH_STOP:
        meta_flushing_ = GST_EVENT_TYPE(event) == GST_EVENT_FLUSH_START;
        ++meta_flushes_;
        queue_.clear();
        queued_bytes_ = 0;
        reached_ = G_MININT64;
        after_flush_ = true;
        given_up_ = false;
        break;
    default:
        break;
    }
    changed_.notify_all();
}

// One demuxer may feed both pads, and is then asked only once. Otherwise frames wait until both inputs have moved.
bool Joiner::seek(EventPtr event) {
    GstSeekFlags flags = GST_SEEK_FLAG_NONE;
    gst_event_parse_seek(event.get(), nullptr, nullptr, &flags, nullptr, nullptr, nullptr, nullptr);
    const auto set_seeking = [this](bool seeking) {
        const std::lock_guard lock(mutex_);
        seeking_ = seeking;
        changed_.notify_all();
        return meta_flushes_;
    };
    const bool flushing = (flags & GST_SEEK_FLAG_FLUSH) != 0;
    const unsigned flushes = set_seeking(flushing);
    const bool done = gst_pad_push_event(video_, gst_event_ref(event.get())) != FALSE;
    if (done && set_seeking(flushing) == flushes) gst_pad_push_event(meta_, event.release());
    set_seeking(false);
    return done;
}

bool Joiner::query(GstPad* pad, GstQuery* query) {
    if (pad == source_ && GST_QUERY_TYPE(query) == GST_QUERY_LATENCY) return answer_latency(query);
    if (pad == meta_ && GST_QUERY_IS_SERIALIZED(query)) return false;
    return Element::query(pad, query);
}

bool Joiner::answer_latency(GstQuery* query) {
    if (gst_pad_peer_query(video_, query) == FALSE) return false;
    gboolean live = FALSE;
    GstClockTime least = 0;
    GstClockTime most = no_time;
    gst_query_parse_latency(query, &live, &least, &most);
    const std::optional<GstClockTime> meta = live_latency(meta_);
    if (live == FALSE && !meta) return true;
    const GstClockTime total = std::max(live != FALSE ? least : 0, meta.value_or(0)) + properties().amount("latency");
    gst_query_set_latency(query, TRUE, total, live != FALSE && is_valid(most) ? most + (total - least) : no_time);
    return true;
}

}  // namespace bimxml::gst
