#include "base/element.hpp"

#include <utility>

#include "base/advice.hpp"

namespace bimxml::gst {
namespace {

struct Category {
    GQuark domain;
    int code;
};

Category category_of(ErrorCode code) {
    switch (code) {
    case ErrorCode::usage:
        return {GST_LIBRARY_ERROR, GST_LIBRARY_ERROR_SETTINGS};
    case ErrorCode::io:
    case ErrorCode::bad_resource:
        return {GST_RESOURCE_ERROR, GST_RESOURCE_ERROR_OPEN_READ};
    case ErrorCode::missing_resource:
        return {GST_RESOURCE_ERROR, GST_RESOURCE_ERROR_NOT_FOUND};
    case ErrorCode::malformed_xml:
    case ErrorCode::invalid_document:
    case ErrorCode::unsupported:
        return {GST_STREAM_ERROR, GST_STREAM_ERROR_FORMAT};
    case ErrorCode::corrupt:
        return {GST_STREAM_ERROR, GST_STREAM_ERROR_DECODE};
    default:
        return {GST_STREAM_ERROR, GST_STREAM_ERROR_FAILED};
    }
}

void post_text(GstElement* element, GstMessageType type, const Category& category, const char* text) {
    gst_element_message_full(element, type, category.domain, category.code, g_strdup(text), nullptr, __FILE__,
                             GST_FUNCTION, __LINE__);
}

gint compare_to_live(gconstpointer item, gconstpointer /*unused*/) {
    auto* source = static_cast<GstElement*>(g_value_get_object(static_cast<const GValue*>(item)));
    const QueryPtr query(gst_query_new_latency());
    gboolean live = FALSE;
    if (gst_element_query(source, query.get()) != FALSE) gst_query_parse_latency(query.get(), &live, nullptr, nullptr);
    return live != FALSE ? 0 : 1;
}

}  // namespace

bool Element::event(GstPad* pad, EventPtr event) {
    return gst_pad_event_default(pad, &element()->object, event.release()) != FALSE;
}

bool Element::query(GstPad* pad, GstQuery* query) {
    return gst_pad_query_default(pad, &element()->object, query) != FALSE;
}

void Element::apply_changes() {
    const bool was_streaming = std::exchange(streaming_, true);
    if (!host_.properties.take_change()) return;
    if (!was_streaming) configure();
    adjust();
}

GstPad* Element::pad(const char* name) const {
    GstPad* found = gst_element_get_static_pad(element(), name);
    gst_object_unref(found);  // the element keeps it for good
    return found;
}

void Element::warn(const std::string& text) const {
    post_text(element(), GST_MESSAGE_WARNING, {GST_STREAM_ERROR, GST_STREAM_ERROR_FAILED},
              in_element_terms(printable(text)).c_str());
}

WarningHandler Element::warning_handler() const {
    return [this](const std::string& text) { warn(text); };
}

void Element::post(GstStructure* structure, const Stamp& stamp, const GstSegment& segment) const {
    const bool timed = segment.format == GST_FORMAT_TIME && is_valid(stamp.time);
    const GstClockTime time = std::max<GstClockTime>(stamp.time, segment.start);
    gst_structure_set(
        structure, "timestamp", G_TYPE_UINT64, stamp.time, "duration", G_TYPE_UINT64, stamp.duration, "stream-time",
        G_TYPE_UINT64, timed ? gst_segment_to_stream_time(&segment, GST_FORMAT_TIME, time) : no_time, "running-time",
        G_TYPE_UINT64, timed ? gst_segment_to_running_time(&segment, GST_FORMAT_TIME, time) : no_time, nullptr);
    gst_element_post_message(element(), gst_message_new_element(&element()->object, structure));
}

void Element::report(GstFlowReturn flow) const {
    if (flow != GST_FLOW_NOT_NEGOTIATED && flow != GST_FLOW_NOT_LINKED) return;
    const std::string text = std::string("streaming stopped: ") + gst_flow_get_name(flow);
    post_text(element(), GST_MESSAGE_ERROR, {GST_STREAM_ERROR, GST_STREAM_ERROR_FAILED}, text.c_str());
}

void post_current_exception(GstElement* element) noexcept {
    try {
        throw;
    } catch (const Error& error) {
        post_text(element, GST_MESSAGE_ERROR, category_of(error.code()), in_element_terms(error.what()).c_str());
    } catch (const std::exception& error) {
        post_text(element, GST_MESSAGE_ERROR, {GST_CORE_ERROR, GST_CORE_ERROR_FAILED}, error.what());
    }
}

bool is_autoplugged(GstElement* element) {
    const Owned<GstObject> parent(gst_object_get_parent(&element->object));
    if (!parent || !GST_IS_ELEMENT(parent.get())) return false;
    const char* klass = gst_element_get_metadata(GST_ELEMENT_CAST(parent.get()), GST_ELEMENT_METADATA_KLASS);
    const std::string_view kind = klass != nullptr ? klass : "";
    return kind.starts_with("Generic/Bin/Decoder") || kind.starts_with("Generic/Bin/Parser");
}

bool is_in_live_pipeline(GstElement* element) {
    Owned<GstObject> top(gst_object_get_parent(&element->object));
    if (!top) return false;
    while (GstObject* parent = gst_object_get_parent(top.get())) top.reset(parent);
    if (!GST_IS_BIN(top.get())) return false;
    const Owned<GstIterator> sources(gst_bin_iterate_sources(GST_BIN_CAST(top.get())));
    GValue found = G_VALUE_INIT;
    if (gst_iterator_find_custom(sources.get(), compare_to_live, &found, nullptr) == FALSE) return false;
    g_value_unset(&found);
    return true;
}

GstClockTime running_time_now(GstElement* element) {
    GST_OBJECT_LOCK(element);
    const bool playing = GST_STATE(element) == GST_STATE_PLAYING;
    GST_OBJECT_UNLOCK(element);
    return playing ? gst_element_get_current_running_time(element) : no_time;
}

std::optional<GstClockTime> live_latency(GstPad* sink) {
    const QueryPtr query(gst_query_new_latency());
    gboolean live = FALSE;
    GstClockTime least = 0;
    if (gst_pad_peer_query(sink, query.get()) != FALSE) gst_query_parse_latency(query.get(), &live, &least, nullptr);
    return live != FALSE ? std::optional(least) : std::nullopt;
}

}  // namespace bimxml::gst
