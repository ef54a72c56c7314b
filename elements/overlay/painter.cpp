#include "overlay/painter.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/handles.hpp"
#include "overlay/digest.hpp"
#include "overlay/font.hpp"

namespace bimxml::gst {
namespace {

using Colour = std::uint32_t;  // ARGB

constexpr Colour ink = 0xFF101010;
constexpr std::array<Colour, 7> palette{0xFF4CE07A, 0xFFFFD23F, 0xFF4FC3FF, 0xFFFF8A50,
                                        0xFFE896FF, 0xFF5CF0E0, 0xFFFF8FA8};
constexpr std::size_t max_label_size = 40;

// A transparent image to be blended over the frame.
class Sprite {
public:
    explicit Sprite(const Area& area)
        : area_(area), pixels_(static_cast<std::size_t>(area.width) * static_cast<std::size_t>(area.height)) {}

    void fill(const Area& part, Colour colour) {
        for (int y = part.y; y < part.y + part.height; ++y) {
            std::fill_n(pixels_.begin() + std::ptrdiff_t{y} * area_.width + part.x, part.width, colour);
        }
    }

    void blend(GstVideoFrame& frame) {
        const std::size_t size = pixels_.size() * sizeof(Colour);
        const BufferPtr buffer(
            gst_buffer_new_wrapped_full(GstMemoryFlags{}, pixels_.data(), size, 0, size, nullptr, nullptr));
        const auto width = static_cast<guint>(area_.width);
        const auto height = static_cast<guint>(area_.height);
        gst_buffer_add_video_meta(buffer.get(), GST_VIDEO_FRAME_FLAG_NONE, GST_VIDEO_OVERLAY_COMPOSITION_FORMAT_RGB,
                                  width, height);
        GstVideoOverlayRectangle* rectangle = gst_video_overlay_rectangle_new_raw(
            buffer.get(), area_.x, area_.y, width, height, GST_VIDEO_OVERLAY_FORMAT_FLAG_NONE);
        GstVideoOverlayComposition* composition = gst_video_overlay_composition_new(rectangle);
        gst_video_overlay_composition_blend(composition, &frame);
        gst_video_overlay_composition_unref(composition);
        gst_video_overlay_rectangle_unref(rectangle);
    }

private:
    Area area_;
    std::vector<Colour> pixels_;
};

void paint_outline(GstVideoFrame& frame, const Area& area, int line_width, Colour colour) {
    Sprite sprite(area);
    const int across = std::min(line_width, area.width);
    const int down = std::min(line_width, area.height);
    sprite.fill({0, 0, area.width, down}, colour);
    sprite.fill({0, area.height - down, area.width, down}, colour);
    sprite.fill({0, 0, across, area.height}, colour);
    sprite.fill({area.width - across, 0, across, area.height}, colour);
    sprite.blend(frame);
}

// Above the box, or inside it where the picture ends.
void paint_label(GstVideoFrame& frame, const Area& box, std::string_view text, Colour colour) {
    const int scale = std::max(1, (frame.info.height + 180) / 360);
    const int width = (static_cast<int>(text.size()) * (glyph_width + 1) + 3) * scale;
    const int height = (glyph_height + 4) * scale;
    Sprite sprite({std::max(0, std::min(box.x, frame.info.width - width)), box.y >= height ? box.y - height : box.y,
                   width, height});
    sprite.fill({0, 0, width, height}, colour);
    int left = 2;
    for (const char character : text) {
        for (int y = 0; y < glyph_height; ++y) {
            for (int x = 0; x < glyph_width; ++x) {
                if (glyph_has_pixel(character, x, y))
                    sprite.fill({(left + x) * scale, (2 + y) * scale, scale, scale}, ink);
            }
        }
        left += glyph_width + 1;
    }
    sprite.blend(frame);
}

// The start and the size.
std::pair<int, int> pixel_span(double a, double b, double scale, int size) {
    const auto pixel = [&](double value) {
        return std::isnan(value) ? 0 : static_cast<int>(std::lround(std::clamp<double>(value * scale, 0, size)));
    };
    return {std::min(pixel(a), pixel(b)), std::abs(pixel(a) - pixel(b))};
}

}  // namespace

std::optional<Area> area_of(const Box& box, bool in_pixels, const GstVideoInfo& picture) {
    const auto [x, width] = pixel_span(box.left, box.right, in_pixels ? 1 : picture.width, picture.width);
    const auto [y, height] = pixel_span(box.top, box.bottom, in_pixels ? 1 : picture.height, picture.height);
    return width > 0 && height > 0 ? std::optional(Area{x, y, width, height}) : std::nullopt;
}

void paint(GstVideoFrame& frame, const Box& box, const Area& area, const Style& style) {
    const Colour colour = palette[g_str_hash((box.label.empty() ? box.id : box.label).c_str()) % palette.size()];
    paint_outline(frame, area, style.line_width != 0 ? style.line_width : std::max(2, frame.info.height / 270), colour);
    if (!style.labels) return;
    const Owned<gchar> text(g_str_to_ascii(one_line(box.title(), max_label_size).c_str(), "C"));
    if (*text != 0) paint_label(frame, area, text.get(), colour);
}

}  // namespace bimxml::gst
