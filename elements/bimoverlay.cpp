#include "bimoverlay.hpp"

#include <map>

#include "base/joiner.hpp"
#include "base/settings.hpp"
#include "base/unit_input.hpp"
#include "bimxml/splitter.hpp"
#include "bimxml/xml.hpp"
#include "overlay/painter.hpp"

namespace bimxml::gst {
namespace {

constexpr std::size_t max_boxes = 1000;  // in one frame

Specs specs() {
    const Specs own{
        while_playing(flag_spec("draw", "Draw the boxes; if not, only attach them as region-of-interest meta", true)),
        while_playing(flag_spec("labels", "Draw each box's label and id", true)),
        while_playing(count_spec("line-width", "Of the boxes, in pixels; 0 goes by the picture's size", 0, 0, 1000)),
        while_playing(amount_spec("hold", "How many nanoseconds boxes stay at least, unless a document replaces them",
                                  500 * GST_MSECOND)),
        text_spec("object-path", "PATH to the objects of a vocabulary other than ONVIF's"),
        text_spec("left-path", "PATH to an object's left edge, such as @x or box/@left"),
        text_spec("top-path", "PATH to an object's top edge"),
        text_spec("right-path", "PATH to an object's right edge"),
        text_spec("bottom-path", "PATH to an object's bottom edge"),
        text_spec("width-path", "PATH to an object's width, in place of right-path"),
        text_spec("height-path", "PATH to an object's height, in place of bottom-path"),
        text_spec("label-path", "PATH to an object's label"),
        text_spec("id-path", "PATH to an object's id"),
        real_spec("picture-width", "The picture's width in the coordinates of these paths; 0 if they are pixels", 0),
        real_spec("picture-height", "The picture's height in the coordinates of these paths; 0 if they are pixels", 0),
        namespaces_spec(),
        sheet_spec(),
        model_spec(),
        on_error_spec(),
    };
    return own + schema_specs() + Joiner::specs(2 * GST_SECOND) + limit_specs();
}

std::optional<Vocabulary> vocabulary_of(const Properties& properties) {
    const auto path = [&properties](std::string_view name) -> std::optional<Path> {
        std::string text = properties.text(name);
        if (text.empty()) return std::nullopt;
        return parse_path(properties, name, text.starts_with('/') ? text : std::string("//").append(text));
    };
    const std::optional<Path> object = path("object-path");
    if (!object) return std::nullopt;
    Vocabulary found{*object,
                     path("left-path"),
                     path("top-path"),
                     path("right-path"),
                     path("bottom-path"),
                     path("width-path"),
                     path("height-path"),
                     path("label-path"),
                     path("id-path"),
                     properties.real("picture-width"),
                     properties.real("picture-height")};
    if (!found.left || !found.top || !(found.right || found.width) || !(found.bottom || found.height)) {
        throw Error(ErrorCode::usage,
                    "object-path needs left-path, top-path, right-path or width-path, and bottom-path or height-path");
    }
    if ((found.picture_width == 0) != (found.picture_height == 0)) {
        throw Error(ErrorCode::usage, "picture-width and picture-height go together");
    }
    return found;
}

void attach_region(GstBuffer* frame, const Box& box, const Area& area) {
    GstVideoRegionOfInterestMeta* meta = gst_buffer_add_video_region_of_interest_meta(
        frame, box.label.empty() ? "object" : box.label.c_str(), static_cast<guint>(area.x), static_cast<guint>(area.y),
        static_cast<guint>(area.width), static_cast<guint>(area.height));
    gint64 number = 0;
    if (g_ascii_string_to_signed(box.id.c_str(), 10, 0, G_MAXINT, &number, nullptr) != FALSE) {
        meta->id = static_cast<gint>(number);
    }
    GstStructure* details = gst_structure_new("detection", "id", G_TYPE_STRING, box.id.c_str(), "label", G_TYPE_STRING,
                                              box.label.c_str(), nullptr);
    if (box.confidence) gst_structure_set(details, "confidence", G_TYPE_DOUBLE, *box.confidence, nullptr);
    gst_video_region_of_interest_meta_add_param(meta, details);
}

class BimOverlay final : public Joiner {
public:
    using Joiner::Joiner;

    void configure() override {
        Joiner::configure();
        vocabulary_ = vocabulary_of(properties());
        if (!vocabulary_ && !properties().text("left-path").empty()) {
            warn("without object-path the other paths are not used, and only ONVIF objects are drawn");
        }
        settings_ = decoder_settings(*this);
        reader_ = std::make_unique<XmlReader>(settings_.limits);
        splitter_ = DocumentSplitter(settings_.limits);
        units_ = UnitInput(settings_.limits);
        decoder_ = Decoder(settings_);
    }

    void adjust() override {
        draws_ = properties().flag("draw");
        style_ = {static_cast<int>(properties().count("line-width")), properties().flag("labels")};
        hold_ = properties().amount("hold");
    }

private:
    struct Shown {
        Scene scene;
        RunningTime end = 0;
    };

    void set_video_caps(const GstCaps* caps) override {
        if (gst_video_info_from_caps(&picture_, caps) == FALSE) throw Error(ErrorCode::usage, "bad video caps");
    }

    void flush_video() override { scenes_.clear(); }

    GstFlowReturn join(BufferPtr frame) override {
        if (const std::optional<RunningTime> time = running_time(frame->pts)) {
            const RunningTime now = *time + tolerance;
            for (const Item& item : collect(*time, now)) run_or_skip(*this, [&] { take(item); });
            while (scenes_.size() > 1 && std::next(scenes_.begin())->first < now) scenes_.erase(scenes_.begin());
            const auto first = scenes_.begin();
            if (first != scenes_.end() && first->first < now && now < first->second.end)
                show(first->second.scene, frame);
        }
        return gst_pad_push(source(), frame.release());
    }

    void take(const Item& item) {
        if (item.after_flush) {
            splitter_ = DocumentSplitter(settings_.limits);
            units_.flush();
            decoder_.flush();
        }
        const std::string_view type = media_type(item.caps.get());
        if (type.ends_with("/x-bim") || type.ends_with("/x-xeus")) {
            units_.set_caps(item.caps.get());
            units_.push(item.buffer.get(), true, [&](const InputUnit& unit) { decode(unit, item.time); });
            return;
        }
        splitter_.push(Mapped(item.buffer.get()).text());
        splitter_.pause();
        while (const std::optional<SplitDocument> document = splitter_.next()) {
            if (document->stray) continue;
            reader_->read(document->bytes, tree_);
            note(tree_, item.time, item.buffer->duration);
        }
    }

    void decode(const InputUnit& unit, RunningTime time) {
        if (decoder_init_ != units_.kind().decoder_init) {
            decoder_init_ = units_.kind().decoder_init;
            settings_.iso = !decoder_init_.empty();
            decoder_ = Decoder(settings_);
            if (settings_.iso) decoder_.apply(decoder_init_);
        }
        const bool has_document = decoder_.apply(unit.bytes) == Decoded::document;
        if (unit.decode_only) {
            decoder_.flush();
        } else if (has_document) {
            note(decoder_.document(), time, unit.stamp.duration);
        }
    }

    void note(const Tree& document, RunningTime time, GstClockTime duration) {
        const auto stay = static_cast<RunningTime>(std::clamp<GstClockTime>(or_zero(duration), hold_, G_MAXINT64 / 4));
        std::vector<Scene> scenes =
            vocabulary_ ? std::vector{scene_of(document, *vocabulary_)} : onvif_scenes(document);
        if (!scenes.empty()) scenes_.erase(scenes_.lower_bound(time), scenes_.end());
        for (Scene& scene : scenes) {
            const RunningTime start = time + scene.delay.count();
            Shown& shown = scenes_[start];
            shown.end = start + std::max(stay, 2 * tolerance);
            shown.scene.in_pixels = scene.in_pixels;
            for (Box& box : scene.boxes) {
                if (shown.scene.boxes.size() < max_boxes) shown.scene.boxes.push_back(std::move(box));
            }
        }
    }

    void show(const Scene& scene, BufferPtr& buffer) {
        if (scene.boxes.empty()) return;
        buffer.reset(gst_buffer_make_writable(buffer.release()));
        std::vector<std::pair<const Box*, Area>> visible;
        for (const Box& box : scene.boxes) {
            if (const std::optional<Area> area = area_of(box, scene.in_pixels, picture_))
                visible.emplace_back(&box, *area);
        }
        for (const auto& [box, area] : visible) attach_region(buffer.get(), *box, area);
        if (!draws_) return;
        GstVideoFrame frame;
        if (gst_video_frame_map(&frame, &picture_, buffer.get(), GST_MAP_READWRITE) == FALSE) {
            throw Error(ErrorCode::io, "cannot write to a video frame");
        }
        const std::unique_ptr<GstVideoFrame, void (*)(GstVideoFrame*)> mapping(&frame, gst_video_frame_unmap);
        for (const auto& [box, area] : visible) paint(frame, *box, area, style_);
    }

    std::optional<Vocabulary> vocabulary_;
    bool draws_ = true;
    Style style_;
    GstClockTime hold_ = 0;
    GstVideoInfo picture_{};

    DecoderSettings settings_;
    DocumentSplitter splitter_;
    std::unique_ptr<XmlReader> reader_;
    Tree tree_;
    UnitInput units_;
    Decoder decoder_;
    Bytes decoder_init_;
    std::map<RunningTime, Shown> scenes_;
};

}  // namespace

ElementInfo bimoverlay_info() {
    const std::string video_caps = GST_VIDEO_CAPS_MAKE(GST_VIDEO_OVERLAY_COMPOSITION_BLEND_FORMATS);
    return {
        .name = "bimoverlay",
        .type_name = "GstBimOverlay",
        .title = "Metadata overlay",
        .klass = "Filter/Editor/Video/Metadata",
        .description = "Draws ONVIF objects, or any boxes in XML metadata, on the frames of their time",
        .pads = {{"video", GST_PAD_SINK, video_caps, true},
                 {"meta", GST_PAD_SINK, std::string(xml_caps) + "; " + unit_caps},
                 {"src", GST_PAD_SRC, video_caps, true}},
        .properties = specs,
        .make = make<BimOverlay>,
    };
}

}  // namespace bimxml::gst
