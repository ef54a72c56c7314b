// A source pad with a timed stream of its own making.
#pragma once

#include "base/handles.hpp"

namespace bimxml::gst {

// Sends stream-start, caps and segment in the order that GStreamer demands, whatever order they become known in, and
// keeps track of how far in time the stream has come. For the streaming thread only.
class Output {
public:
    explicit Output(GstPad* pad);

    GstPad* pad() const { return pad_; }
    GstCaps* caps() const { return caps_.get(); }
    const GstSegment& segment() const { return segment_; }
    // Up to where buffers and gaps have been sent.
    GstClockTime position() const { return position_; }
    // The worst that has happened to a buffer since the last call.
    GstFlowReturn take_flow();
    // Whether pushing more is pointless.
    bool is_stopped() const;

    void start_stream(EventPtr event);
    void set_caps(CapsPtr caps);
    void set_segment(const GstSegment& segment, guint32 seqnum);
    // Sends a serialized event, or holds it back until there are caps.
    bool send(EventPtr event);
    void push(BufferPtr buffer);
    void gap(const Stamp& stamp);
    // After a flush.
    void reset();

private:
    void ensure_started();
    bool open();
    void pass(const Stamp& stamp);

    GstPad* pad_;
    CapsPtr caps_;
    GstSegment segment_{};
    guint32 seqnum_ = GST_SEQNUM_INVALID;
    std::vector<EventPtr> held_;
    GstClockTime position_ = 0;
    GstFlowReturn flow_ = GST_FLOW_OK;
    bool started_ = false;
    bool started_alone_ = false;  // before upstream did
    bool segment_due_ = true;
    bool discont_ = true;
};

// How long the steps are in which to cross a silence: `interval`, unless that would take practically for ever.
GstClockTime step_across(GstClockTime from, GstClockTime to, GstClockTime interval);

}  // namespace bimxml::gst
