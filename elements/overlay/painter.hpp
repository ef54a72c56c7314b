// Draws boxes and their labels on a video frame of any format.
#pragma once

#include <gst/video/video.h>

#include "overlay/scene.hpp"

namespace bimxml::gst {

struct Area {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;
};

// The pixels of the picture that a box covers, if any.
std::optional<Area> area_of(const Box& box, bool in_pixels, const GstVideoInfo& picture);

struct Style {
    int line_width = 0;  // 0 goes by the picture's height
    bool labels = true;
};

// Each label has its own colour.
void paint(GstVideoFrame& frame, const Box& box, const Area& area, const Style& style);

}  // namespace bimxml::gst
