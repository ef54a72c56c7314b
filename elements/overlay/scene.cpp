#include "overlay/scene.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "bimxml/typed.hpp"
#include "overlay/digest.hpp"

namespace bimxml::gst {
namespace {

std::optional<double> number_in(const Tree& tree, NodeId node) {
    const std::optional<double> number = node != no_node ? parse_real(one_line(tree.text_content(node))) : std::nullopt;
    return number && std::isfinite(*number) ? number : std::nullopt;
}

std::string text_in(const Tree& tree, NodeId node) { return node != no_node ? one_line(tree.text_content(node)) : ""; }

NodeId child(const Tree& tree, NodeId parent, std::string_view local) {
    return parent != no_node ? tree.child(parent, local) : no_node;
}

NodeId attribute(const Tree& tree, NodeId element, std::string_view local) {
    return element != no_node ? tree.attribute(element, local) : no_node;
}

std::vector<NodeId> children(const Tree& tree, NodeId parent, std::string_view local) {
    std::vector<NodeId> found;
    for (NodeId node = child(tree, parent, local); node != no_node; node = tree[node].next) {
        if (tree[node].kind == NodeKind::element && tree.name(node).local == local) found.push_back(node);
    }
    return found;
}

// Maps one coordinate to that of the enclosing system.
struct Axis {
    double scale = 1;
    double shift = 0;

    double operator()(double value) const { return value * scale + shift; }
};

struct Plane {
    Axis x;
    Axis y;

    // The plane inside an element that may have a Transformation.
    Plane within(const Tree& tree, NodeId element) const {
        const NodeId transformation = child(tree, element, "Transformation");
        const auto inner = [&](const Axis& outer, std::string_view name) {
            const auto read = [&](std::string_view part) {
                return number_in(tree, attribute(tree, child(tree, transformation, part), name));
            };
            return Axis{outer.scale * read("Scale").value_or(1), outer(read("Translate").value_or(0))};
        };
        return {inner(x, "x"), inner(y, "y")};
    }
};

// ONVIF's picture reaches from -1 to 1, with y upwards.
constexpr Plane onvif_picture{{0.5, 0.5}, {-0.5, 0.5}};

std::optional<Box> bounds_of_polygon(const Tree& tree, NodeId polygon) {
    std::optional<Box> box;
    for (const NodeId point : children(tree, polygon, "Point")) {
        const auto x = number_in(tree, attribute(tree, point, "x"));
        const auto y = number_in(tree, attribute(tree, point, "y"));
        if (!x || !y) continue;
        if (!box) box = Box{*x, *y, *x, *y, {}, {}, {}};
        box->left = std::min(box->left, *x);
        box->top = std::min(box->top, *y);
        box->right = std::max(box->right, *x);
        box->bottom = std::max(box->bottom, *y);
    }
    return box;
}

std::optional<Box> bounds_of_shape(const Tree& tree, NodeId shape) {
    const auto edge = [&](std::string_view name) {
        return number_in(tree, attribute(tree, child(tree, shape, "BoundingBox"), name));
    };
    const auto left = edge("left");
    const auto top = edge("top");
    const auto right = edge("right");
    const auto bottom = edge("bottom");
    if (left && top && right && bottom) return Box{*left, *top, *right, *bottom, {}, {}, {}};
    return bounds_of_polygon(tree, child(tree, shape, "Polygon"));
}

// The likeliest class, in the present spelling or in the older one with candidates.
void classify(const Tree& tree, NodeId classes, Box& box) {
    const auto offer = [&](NodeId type, NodeId likelihood) {
        const std::optional<double> confidence = number_in(tree, likelihood);
        if (!box.label.empty() && confidence.value_or(0) <= box.confidence.value_or(0)) return;
        box.label = text_in(tree, type);
        box.confidence = confidence;
    };
    for (const NodeId type : children(tree, classes, "Type")) offer(type, attribute(tree, type, "Likelihood"));
    for (const NodeId candidate : children(tree, classes, "ClassCandidate")) {
        offer(child(tree, candidate, "Type"), child(tree, candidate, "Likelihood"));
    }
}

Scene scene_of_frame(const Tree& tree, NodeId frame) {
    Scene scene;
    const Plane frame_plane = onvif_picture.within(tree, frame);
    for (const NodeId object : children(tree, frame, "Object")) {
        const NodeId appearance = child(tree, object, "Appearance");
        const std::optional<Box> bounds = bounds_of_shape(tree, child(tree, appearance, "Shape"));
        if (!bounds) continue;
        const Plane plane = frame_plane.within(tree, appearance);
        Box box{plane.x(bounds->left),
                plane.y(bounds->top),
                plane.x(bounds->right),
                plane.y(bounds->bottom),
                text_in(tree, attribute(tree, object, "ObjectId")),
                {},
                {}};
        classify(tree, child(tree, appearance, "Class"), box);
        scene.boxes.push_back(std::move(box));
    }
    return scene;
}

// For each object, the first node in it that a path selects.
class Field {
public:
    Field(const Tree& tree, const std::vector<NodeId>& objects, const std::optional<Path>& path) : tree_(tree) {
        for (const NodeId object : objects) nodes_.emplace(object, no_node);
        for (const NodeId node : path ? path->select(tree) : std::vector<NodeId>()) {
            NodeId owner = node;
            while (owner != no_node && !nodes_.contains(owner)) owner = tree[owner].parent;
            if (owner != no_node && nodes_[owner] == no_node) nodes_[owner] = node;
        }
    }

    std::optional<double> number(NodeId object) const { return number_in(tree_, nodes_.at(object)); }
    std::string text(NodeId object) const { return text_in(tree_, nodes_.at(object)); }

private:
    const Tree& tree_;
    std::unordered_map<NodeId, NodeId> nodes_;
};

}  // namespace

std::string Box::title() const {
    return label.empty() || id.empty() ? label + id : std::string(label).append(" ") + id;
}

std::vector<Scene> onvif_scenes(const Tree& document) {
    constexpr std::chrono::minutes longest_delay(1);
    std::vector<Scene> scenes;
    std::optional<Time> first;
    for (NodeId node = document.root(); node != no_node; node = document.following(node, Tree::document)) {
        if (document[node].kind != NodeKind::element || document.name(node).local != "Frame") continue;
        Scene& scene = scenes.emplace_back(scene_of_frame(document, node));
        const std::optional<Time> time = parse_time(text_in(document, attribute(document, node, "UtcTime")));
        if (!first) first = time;
        if (time && *time > *first && *time / 2 - *first / 2 < longest_delay / 2.0) scene.delay = *time - *first;
    }
    return scenes;
}

Scene scene_of(const Tree& document, const Vocabulary& vocabulary) {
    const std::vector<NodeId> objects = vocabulary.object.select(document);
    const auto field = [&](const std::optional<Path>& path) { return Field(document, objects, path); };
    const Field left = field(vocabulary.left);
    const Field top = field(vocabulary.top);
    const Field across = field(vocabulary.right ? vocabulary.right : vocabulary.width);
    const Field down = field(vocabulary.bottom ? vocabulary.bottom : vocabulary.height);
    const Field label = field(vocabulary.label);
    const Field id = field(vocabulary.id);
    Scene scene;
    scene.in_pixels = vocabulary.picture_width == 0;
    const double width = scene.in_pixels ? 1 : vocabulary.picture_width;
    const double height = scene.in_pixels ? 1 : vocabulary.picture_height;
    for (const NodeId object : objects) {
        const auto x = left.number(object);
        const auto y = top.number(object);
        const auto x2 = across.number(object);
        const auto y2 = down.number(object);
        if (!x || !y || !x2 || !y2) continue;
        scene.boxes.push_back({*x / width,
                               *y / height,
                               (vocabulary.right ? *x2 : *x + *x2) / width,
                               (vocabulary.bottom ? *y2 : *y + *y2) / height,
                               id.text(object),
                               label.text(object),
                               {}});
    }
    return scene;
}

}  // namespace bimxml::gst
