// The objects that a document places in a picture.
#pragma once

#include "bimxml/path.hpp"

namespace bimxml::gst {

struct Box {
    // In any order. Fractions of the picture from its top left corner, or pixels where the scene says so.
    double left = 0;
    double top = 0;
    double right = 0;
    double bottom = 0;
    std::string id;
    std::string label;
    std::optional<double> confidence;

    // Label and id, such as "Human 12".
    std::string title() const;
};

struct Scene {
    Time delay{0};  // after the document's time
    bool in_pixels = false;
    std::vector<Box> boxes;
};

// One scene for each ONVIF Frame. None for a document without any, which leaves the picture as it is.
std::vector<Scene> onvif_scenes(const Tree& document);

// Where another vocabulary keeps its boxes. What a path selects belongs to the nearest object around it.
struct Vocabulary {
    Path object;
    std::optional<Path> left, top, right, bottom, width, height, label, id;
    double picture_width = 0;  // in the document's coordinates; 0 if they are pixels
    double picture_height = 0;
};

Scene scene_of(const Tree& document, const Vocabulary& vocabulary);

}  // namespace bimxml::gst
