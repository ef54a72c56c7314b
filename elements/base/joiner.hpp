// The base of elements that bring metadata to the video frames of the same time.
#pragma once

#include <condition_variable>
#include <deque>

#include "base/element.hpp"

namespace bimxml::gst {

// Its pads are `video`, `meta` and `src`. Video passes in its own thread, with its events, caps and buffer pools, and
// waits there until the metadata has caught up. Metadata is only queued, so subclasses work in one thread.
class Joiner : public Element {
public:
    explicit Joiner(const Host& host);

    static Specs specs(GstClockTime timeout);

    void configure() override;
    void interrupt() override;
    GstFlowReturn chain(GstPad* pad, BufferPtr buffer) override;
    bool event(GstPad* pad, EventPtr event) override;
    bool query(GstPad* pad, GstQuery* query) override;

protected:
    // May be negative, for what comes before the segment.
    using RunningTime = GstClockTimeDiff;
    static constexpr RunningTime the_end = G_MAXINT64;
    static constexpr auto tolerance = static_cast<RunningTime>(time_tolerance);

    struct Item {
        RunningTime time = 0;
        BufferPtr buffer;
        CapsPtr caps;
        bool after_flush = false;
    };

    virtual void set_video_caps(const GstCaps* caps) = 0;
    virtual GstFlowReturn join(BufferPtr frame) = 0;
    // A serialized event is about to follow the frames so far.
    virtual void before_event(GstEventType /*type*/) {}
    virtual void flush_video() = 0;

    // Waits until all metadata before `end` has come, or is too late, and takes it out of the queue.
    // The wait is for a frame that begins at `start`.
    std::vector<Item> collect(RunningTime start, RunningTime end);
    // Of a time in the video. Nothing for no_time.
    std::optional<RunningTime> running_time(GstClockTime time) const;
    // What the pipeline's latency adds to a frame's time before it has to go. Nothing unless live.
    std::optional<GstClockTime> live_delay();
    GstPad* source() const { return source_; }

private:
    GstFlowReturn enqueue(BufferPtr buffer);
    bool take_video_event(EventPtr event);
    void take_meta_event(GstEvent* event);
    bool seek(EventPtr event);
    bool answer_latency(GstQuery* query);
    bool is_overdue(RunningTime start, std::optional<GstClockTime> delay, gint64 waiting_since);

    GstPad* video_;
    GstPad* meta_;
    GstPad* source_;
    GstSegment video_segment_{};
    GstClockTime timeout_ = 0;
    std::optional<GstClockTime> live_delay_;
    std::atomic<bool> latency_changed_ = true;

    std::mutex mutex_;  // guards the rest
    std::condition_variable changed_;
    std::deque<Item> queue_;
    std::size_t queued_bytes_ = 0;
    GstSegment meta_segment_{};
    CapsPtr meta_caps_;
    RunningTime reached_ = G_MININT64;  // no metadata will come before this
    RunningTime wanted_ = G_MININT64;
    unsigned meta_flushes_ = 0;
    bool after_flush_ = false;
    bool meta_flushing_ = false;
    bool video_flushing_ = false;
    bool video_ended_ = false;
    bool seeking_ = false;
    bool given_up_ = false;  // on waiting, until metadata comes again
};

}  // namespace bimxml::gst
