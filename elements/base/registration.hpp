// Describing an element, and making a GObject type of the description.
#pragma once

#include "base/element.hpp"

namespace bimxml::gst {

// Every pad is always there.
struct PadInfo {
    const char* name;
    GstPadDirection direction;
    std::string caps;
    bool passes = false;  // one of a pair that hands its stream, caps and queries straight on
};

struct ElementInfo {
    const char* name;
    const char* type_name;
    const char* title;
    const char* klass;
    const char* description;
    guint rank = GST_RANK_NONE;
    std::vector<PadInfo> pads;  // changed properties take effect between the buffers of the first
    Specs (*properties)();
    std::shared_ptr<Element> (*make)(const Host& host);
    // Narrows the sink pad's template when an autoplugger asks.
    bool (*claims)(GstPad* sink, const GstCaps* caps) = nullptr;
};

template <class Kind>
std::shared_ptr<Element> make(const Host& host) {
    return std::make_shared<Kind>(host);
}

bool register_element(GstPlugin* plugin, ElementInfo info);

}  // namespace bimxml::gst
