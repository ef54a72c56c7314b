// Owning handles for GStreamer's objects, and conversions between its types and the library's.
#pragma once

#include <gst/gst.h>

#include <memory>

#include "bimxml/error.hpp"

namespace bimxml::gst {

struct Unref {
    void operator()(GstBuffer* buffer) const { gst_buffer_unref(buffer); }
    void operator()(GstCaps* caps) const { gst_caps_unref(caps); }
    void operator()(GstEvent* event) const { gst_event_unref(event); }
    void operator()(GstQuery* query) const { gst_query_unref(query); }
    void operator()(GstMessage* message) const { gst_message_unref(message); }
    void operator()(GstSample* sample) const { gst_sample_unref(sample); }
    void operator()(GstIterator* iterator) const { gst_iterator_free(iterator); }
    void operator()(gchar* text) const { g_free(text); }
    void operator()(void* object) const { gst_object_unref(object); }
};

template <class T>
using Owned = std::unique_ptr<T, Unref>;

using BufferPtr = Owned<GstBuffer>;
using CapsPtr = Owned<GstCaps>;
using EventPtr = Owned<GstEvent>;
using QueryPtr = Owned<GstQuery>;

inline CapsPtr share(GstCaps* caps) { return CapsPtr(caps != nullptr ? gst_caps_ref(caps) : nullptr); }

// A buffer's bytes, for as long as this object and the buffer live.
class Mapped {
public:
    explicit Mapped(GstBuffer* buffer) : buffer_(buffer) {
        if (gst_buffer_map(buffer, &info_, GST_MAP_READ) == FALSE) throw Error(ErrorCode::io, "cannot read a buffer");
    }
    Mapped(const Mapped&) = delete;
    Mapped& operator=(const Mapped&) = delete;
    ~Mapped() { gst_buffer_unmap(buffer_, &info_); }

    ByteView bytes() const { return {info_.data, info_.size}; }
    std::string_view text() const { return as_text(bytes()); }

private:
    GstBuffer* buffer_;
    GstMapInfo info_{};
};

// Holds a pad's stream lock, which orders its buffers and events.
class StreamLock {
public:
    explicit StreamLock(GstPad* pad) : pad_(pad) {}

    void lock() { GST_PAD_STREAM_LOCK(pad_); }
    bool try_lock() { return GST_PAD_STREAM_TRYLOCK(pad_) != FALSE; }
    void unlock() { GST_PAD_STREAM_UNLOCK(pad_); }

private:
    GstPad* pad_;
};

inline constexpr GstClockTime no_time = GST_CLOCK_TIME_NONE;
// Matroska keeps whole milliseconds, so times this close are the same time.
inline constexpr GstClockTime time_tolerance = GST_MSECOND;

inline bool is_valid(GstClockTime time) { return time != no_time; }
inline GstClockTime or_zero(GstClockTime time) { return is_valid(time) ? time : 0; }

inline GstClockTime to_clock(std::optional<Time> time) {
    return time ? static_cast<GstClockTime>(time->count()) : no_time;
}

inline std::optional<Time> from_clock(GstClockTime time) {
    return time <= G_MAXINT64 ? std::optional(Time(static_cast<Time::rep>(time))) : std::nullopt;
}

// A buffer's time and duration. Either may be no_time.
struct Stamp {
    GstClockTime time = no_time;
    GstClockTime duration = no_time;

    GstClockTime end() const { return is_valid(time) ? time + or_zero(duration) : no_time; }
};

inline Stamp stamp_of(const GstBuffer* buffer) { return {buffer->pts, buffer->duration}; }

inline BufferPtr make_buffer(ByteView bytes, const Stamp& stamp = {}, bool key = true) {
    BufferPtr buffer(gst_buffer_new_allocate(nullptr, bytes.size(), nullptr));
    if (!bytes.empty()) gst_buffer_fill(buffer.get(), 0, bytes.data(), bytes.size());
    buffer->pts = stamp.time;
    buffer->duration = stamp.duration;
    if (!key) GST_BUFFER_FLAG_SET(buffer.get(), GST_BUFFER_FLAG_DELTA_UNIT);
    return buffer;
}

inline bool has_flag(const GstBuffer* buffer, GstBufferFlags flag) { return (buffer->mini_object.flags & flag) != 0; }

}  // namespace bimxml::gst
