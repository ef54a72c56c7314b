// The base of elements that turn one stream into another, with any number of buffers out for each buffer in.
#pragma once

#include "base/element.hpp"
#include "base/output.hpp"

namespace bimxml::gst {

// Its pads are `sink` and `src`. The output is always timed, even if the input is plain bytes.
class Converter : public Element {
public:
    explicit Converter(const Host& host) : Element(host), sink_(pad("sink")), output_(pad("src")) {}

    GstFlowReturn chain(GstPad* pad, BufferPtr buffer) override;
    bool event(GstPad* pad, EventPtr event) override;

protected:
    // Takes note of the input's caps. Some sources send none.
    virtual void set_input_caps(const GstCaps* /*caps*/) {}
    // The caps to give, or null if they are not known yet.
    virtual CapsPtr output_caps() = 0;
    virtual void convert(BufferPtr buffer) = 0;
    // Nothing comes in for this stretch of time.
    virtual void idle(const Stamp& stamp) { output_.gap(stamp); }
    // The input has ended: gives what is held back.
    virtual void drain() {}
    // Forgets what is held back, as after a seek.
    virtual void flush() {}
    // May change a copy of the stream-start event.
    virtual void describe_stream(GstEvent* /*stream_start*/) {}

    void negotiate() { output_.set_caps(output_caps()); }
    GstPad* sink() const { return sink_; }
    Output& output() { return output_; }
    // Whether the input has a time segment, as opposed to being a run of bytes.
    bool is_input_timed() const { return input_timed_; }

private:
    bool take_serialized(EventPtr event);
    void take_segment(GstEvent* event);
    void finish();

    GstPad* sink_;
    Output output_;
    bool input_timed_ = false;
    bool unfinished_ = false;
};

}  // namespace bimxml::gst
