// What bimseiinject and bimseiextract need to know about H.264 and H.265 streams.
#pragma once

#include <algorithm>
#include <deque>

#include "base/caps.hpp"
#include "carrier/sei.hpp"

namespace bimxml::gst {

inline constexpr const char* coded_video_caps =
    "video/x-h264, alignment=au, stream-format={avc, avc3, byte-stream}; "
    "video/x-h265, alignment=au, stream-format={hvc1, hev1, byte-stream}";

inline NalSyntax syntax_of(const GstCaps* caps) {
    const bool h265 = media_type(caps) == "video/x-h265";
    if (g_strcmp0(gst_structure_get_string(gst_caps_get_structure(caps, 0), "stream-format"), "byte-stream") == 0) {
        return {h265, 0};
    }
    const Bytes record = codec_data(caps);
    const std::size_t length_size_at = h265 ? 21 : 4;
    return {h265, record.size() > length_size_at ? (record[length_size_at] & 3U) + 1 : 4};
}

// Follows frames in decoding order, and tells before which time no more of them can be shown.
class ReorderWindow {
public:
    static constexpr std::size_t depth = 16;  // the most frames that either standard lets a frame overtake

    // no_time while that is not known.
    GstClockTime settle(const GstBuffer* frame) {
        if (!is_valid(frame->pts)) return no_time;
        if (is_valid(frame->dts)) return std::min(frame->dts, frame->pts);
        waiting_.insert(std::upper_bound(waiting_.begin(), waiting_.end(), frame->pts), frame->pts);
        if (waiting_.size() <= depth) return no_time;
        const GstClockTime shown = waiting_.front();
        waiting_.pop_front();
        return shown;
    }

private:
    std::deque<GstClockTime> waiting_;
};

}  // namespace bimxml::gst
