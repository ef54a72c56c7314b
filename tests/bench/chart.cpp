// The chart of size against decoding speed, with both axes logarithmic.
#include <algorithm>
#include <cmath>

#include "coders.hpp"
#include "summary.hpp"

namespace bimxml::bench {
namespace {

struct Point {
    std::string label;
    double speed;
    double size;
    bool is_peer;
};

struct Axis {
    double least;
    double most;
    double start;  // in pixels
    double end;

    double place(double value) const {
        return start + (end - start) * std::log(value / least) / std::log(most / least);
    }

    std::vector<double> ticks() const {
        std::vector<double> values;
        for (int power = -2; power < 6; ++power) {
            for (const double step : {1, 2, 5}) values.push_back(step * std::pow(10, power));
        }
        std::erase_if(values, [this](double value) { return value < least || value > most; });
        return values;
    }
};

std::string at(const char* name, double pixels) { return std::string(" ") + name + formatted("=\"%.1f\"", pixels); }

std::string text(double x, double y, const std::string& attributes, const std::string& content) {
    return std::string("<text") + at("x", x) + at("y", y) + " " + attributes + ">" + content + "</text>\n";
}

std::string grid_line(double x1, double y1, double x2, double y2) {
    return std::string("<line") + at("x1", x1) + at("y1", y1) + at("x2", x2) + at("y2", y2) + " stroke=\"#e2e2e2\"/>\n";
}

std::string label_of(const Reader& reader) {
    if (reader.name == "sax") return "bim through SAX";
    const bool is_level = reader.name == "default" || reader.name == "fast" || reader.name == "best";
    return is_level ? "bim " + reader.name : reader.name;
}

std::string draw_grid(const Axis& x, const Axis& y) {
    const std::string centred = R"(text-anchor="middle")";
    std::string svg;
    for (const double tick : x.ticks()) {
        svg += grid_line(x.place(tick), y.start, x.place(tick), y.end);
        svg += text(x.place(tick), y.start + 18, centred, formatted("%g", tick));
    }
    for (const double tick : y.ticks()) {
        svg += grid_line(x.start, y.place(tick), x.end, y.place(tick));
        svg += text(x.start - 8, y.place(tick) + 4, R"(text-anchor="end")", formatted("%g%%", tick));
    }
    svg += text((x.start + x.end) / 2, y.start + 42, centred, "Reading speed, MB of XML a second (right is faster)");
    return svg + text(-(y.start + y.end) / 2, 18, centred + R"svg( transform="rotate(-90)")svg",
                      "Size, share of the XML (lower is smaller)");
}

// A label goes right of its point, or else to the nearest place that is free of points and labels.
std::string draw_points(const std::vector<Point>& points, const Axis& x, const Axis& y) {
    struct Box {
        double left, middle, width;
    };
    std::vector<Box> taken;
    taken.reserve(2 * points.size());
    for (const Point& point : points) taken.push_back({x.place(point.speed) - 5, y.place(point.size), 10});
    const auto is_free = [&taken](const Box& box) {
        return std::none_of(taken.begin(), taken.end(), [&box](const Box& other) {
            return std::abs(box.middle - other.middle) < 12 && box.left < other.left + other.width &&
                   other.left < box.left + box.width;
        });
    };
    std::string svg;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double across = taken[i].left + 5;
        const double down = taken[i].middle;
        const double width = 7.7 * static_cast<double>(points[i].label.size());
        std::vector<Box> places{{across + 9, down, width}, {across - 9 - width, down, width}};
        for (const double shift : {15, -15, 28, -28}) places.push_back({across - width / 2, down + shift, width});
        const auto free = std::find_if(places.begin(), places.end(), is_free);
        const Box& box = taken.emplace_back(free != places.end() ? *free : places.front());
        const std::string fill = points[i].is_peer ? R"(fill="#666")" : R"(fill="#0b62c4")";
        svg += std::string("<circle r=\"5\"") + at("cx", across) + at("cy", down) + " " + fill + "/>\n";
        svg += text(box.left + width / 2, box.middle + 4, fill + R"( text-anchor="middle")", points[i].label);
    }
    return svg;
}

}  // namespace

std::string draw_chart(const std::vector<Family>& families, const Figures& figures) {
    std::vector<Point> points;
    Axis x{INFINITY, 0, 70, 780};
    Axis y{INFINITY, 0, 400, 20};
    for (const Reader& reader : readers()) {
        const Point point{label_of(reader), mean_over(families, speed(figures, "read", reader.name)),
                          mean_over(families, size(figures, reader.packer)), reader.is_peer};
        if (std::isnan(point.speed * point.size)) continue;
        points.push_back(point);
        x.least = std::min(x.least, point.speed / 1.5);
        x.most = std::max(x.most, point.speed * 3);
        y.least = std::min(y.least, point.size / 1.3);
        y.most = std::max(y.most, point.size * 1.2);
    }
    if (points.empty()) return {};
    return R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 800 460" font-family="sans-serif" font-size="13">
<title>Size against reading speed</title>
<rect width="800" height="460" fill="#fff"/>
)" + draw_grid(x, y) +
           draw_points(points, x, y) + "</svg>\n";
}

}  // namespace bimxml::bench
