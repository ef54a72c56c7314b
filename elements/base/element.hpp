// The C++ side of an element. registration.hpp ties it to GObject.
#pragma once

#include "base/properties.hpp"

namespace bimxml::gst {

// The GstElement that an Element works for. Both members outlive it.
struct Host {
    GstElement* element;
    Properties& properties;
};

// Made on the way to PAUSED and destroyed on the way back to READY, so that every run starts afresh.
// Whatever a method throws becomes an error on the bus.
class Element {
public:
    explicit Element(const Host& host) : host_(host) {}
    Element(const Element&) = delete;
    Element& operator=(const Element&) = delete;
    virtual ~Element() = default;

    // Reads the properties: at the start, and again before the first buffer if they have changed.
    virtual void configure() {}
    // Reads those that may change while playing. Called after configure(), and between buffers after a change.
    virtual void adjust() {}
    // The pads are active.
    virtual void start() {}
    // The pads are about to be shut down, so no thread may stay blocked in here.
    virtual void interrupt() {}

    virtual GstFlowReturn chain(GstPad* pad, BufferPtr buffer) = 0;
    virtual bool event(GstPad* pad, EventPtr event);
    virtual bool query(GstPad* pad, GstQuery* query);
    // Whether the sink pad should pull. Asked as it is activated.
    virtual bool wants_to_pull() { return false; }

    // Calls adjust(), and configure() if need be, when properties have changed.
    void apply_changes();

    GstElement* element() const { return host_.element; }
    const Properties& properties() const { return host_.properties; }
    GstPad* pad(const char* name) const;

    void warn(const std::string& text) const;
    // The same, for the library's settings.
    WarningHandler warning_handler() const;
    // Posts an element message with the fields of `structure`, which it takes over, and the usual ones for times.
    void post(GstStructure* structure, const Stamp& stamp, const GstSegment& segment) const;
    // For what happens outside a chain function, where no source learns of the flow.
    void report(GstFlowReturn flow) const;

private:
    Host host_;
    bool streaming_ = false;
};

// Posts the exception that is being handled as an error.
void post_current_exception(GstElement* element) noexcept;

// Runs `action`, and returns false after posting an error if it throws.
template <class Action>
bool guarded(GstElement* element, const Action& action) noexcept {
    try {
        action();
        return true;
    } catch (...) {
        post_current_exception(element);
        return false;
    }
}

// Whether decodebin or one of its kin chose this element, and not the author of the pipeline.
bool is_autoplugged(GstElement* element);

// Whether any source of the pipeline is live, be it upstream of this element or not.
bool is_in_live_pipeline(GstElement* element);

// The running time on the pipeline's clock, or no_time unless playing.
GstClockTime running_time_now(GstElement* element);

// The least latency upstream of a sink pad, or nothing if it is not live there.
std::optional<GstClockTime> live_latency(GstPad* sink);

}  // namespace bimxml::gst
