// GST_DEBUG=bimxml:5 shows the events that each element takes and the caps that it gives, and 6 the buffers too.
#pragma once

#include <gst/gst.h>

namespace bimxml::gst {

inline GstDebugCategory* log_category() {
    static GstDebugCategory* const category = [] {
        GstDebugCategory* made = nullptr;
        GST_DEBUG_CATEGORY_INIT(made, "bimxml", 0, "The bimxml elements");
        return made;
    }();
    return category;
}

// `subject` is a buffer, an event or caps.
inline void log(GstDebugLevel level, GstPad* pad, const char* verb, const void* subject) {
    GST_CAT_LEVEL_LOG(log_category(), level, pad, "%s %" GST_PTR_FORMAT, verb, subject);
}

}  // namespace bimxml::gst
