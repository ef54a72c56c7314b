// Getting a live feed into the start of a transport stream.
#pragma once

#include "base/element.hpp"

namespace bimxml::gst {

// mpegtsmux writes its tables with the first video frame, and tsdemux drops the units before them, which hold the first
// key unit and the schema. Nothing tells when that frame comes, so the encoder is asked to start afresh a few times.
class Opening {
public:
    Opening(const Element& element, GstPad* sink, GstPad* source) : element_(element), sink_(sink), source_(source) {}

    // A unit with this running time has gone out.
    void follow(GstClockTime running_time);
    // Whether `event` is the encoder's answer. Downstream it would cut a file or a segment.
    static bool is_answer(GstEvent* event);

private:
    const Element& element_;
    GstPad* sink_;
    GstPad* source_;
    GstClockTime asked_for_ = 0;
};

}  // namespace bimxml::gst
