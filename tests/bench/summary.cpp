#include "summary.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>

#include "bimxml/error.hpp"
#include "coders.hpp"

namespace bimxml::bench {
namespace {

struct Column {
    std::string heading;
    const char* format;
    Measure measure;
};

std::vector<double> counted_values(const std::vector<Family>& families, const Measure& measure) {
    const auto has_schema = [](const Family& family) { return !family.is_feed && !family.xsd.empty(); };
    const bool any_schema = std::any_of(families.begin(), families.end(), has_schema);
    std::vector<double> values;
    for (const Family& family : families) {
        if ((has_schema(family) || !any_schema) && !std::isnan(measure(family))) values.push_back(measure(family));
    }
    return values;
}

Measure figure(const Figures& figures, const std::string& kind, const std::string& what, double scale = 1) {
    return [=, &figures](const Family& family) { return scale * figures.get(kind, what, family.name); };
}

// How many times faster `ours` is.
Measure gain(const Figures& figures, const std::string& kind, const std::string& ours, const std::string& theirs) {
    return [=, &figures](const Family& family) {
        return figures.get(kind, theirs, family.name) / figures.get(kind, ours, family.name);
    };
}

// Rows and columns without a figure are left out.
void print_table(const char* title, const std::vector<Family>& families, std::vector<Column> columns) {
    std::erase_if(columns, [&](const Column& column) {
        return std::all_of(families.begin(), families.end(),
                           [&](auto& each) { return std::isnan(column.measure(each)); });
    });
    if (columns.empty()) return;
    const auto print_row = [&](const std::string& name, const std::function<std::string(const Column&)>& cell) {
        std::string row;
        for (const Column& column : columns) {
            const std::string text = cell(column);
            row += std::string(std::max({column.heading.size(), text.size(), std::size_t{6}}) + 2 - text.size(), ' ') +
                   text;
        }
        if (row.find_first_not_of(" -") != std::string::npos)
            std::printf("%-26s%s\n", printable(name).c_str(), row.c_str());
    };
    std::printf("\n%s\n", title);
    print_row("", [](const Column& column) { return column.heading; });
    for (const Family& family : families) {
        print_row(family.name + (family.xsd.empty() ? " (no schema)" : ""),
                  [&](const Column& column) { return formatted(column.format, column.measure(family)); });
    }
    print_row("mean",
              [&](const Column& column) { return formatted(column.format, mean_over(families, column.measure)); });
}

void print_tables(const std::vector<Family>& families, const Figures& figures) {
    std::vector<Column> reading;
    for (const Reader& reader : readers())
        reading.push_back({reader.name, "%.1f", speed(figures, "read", reader.name)});
    reading.push_back({"sax/libxml2", "%.2f", gain(figures, "read", "sax", "libxml2")});
    reading.push_back({"default/pugixml", "%.2f", gain(figures, "read", "default", "zstd+pugixml")});
    print_table("Reading, MB of XML a second", families, reading);

    std::vector<Column> encoding;
    for (const char* packer : {"gzip-6", "fast", "default", "best"}) {
        encoding.push_back({packer, "%.1f", speed(figures, "encode", packer)});
    }
    encoding.push_back({"fast/gzip", "%.2f", gain(figures, "encode", "fast", "gzip-6")});
    encoding.push_back({"default/gzip", "%.2f", gain(figures, "encode", "default", "gzip-6")});
    print_table("Encoding with the XML parse, MB a second", families, encoding);

    std::vector<Column> sizes;
    for (const char* packer : {"gzip-6", "zstd-19", "fast", "default", "best", "xeus", "xpst", "grammar"}) {
        sizes.push_back({packer, "%.1f", size(figures, packer)});
    }
    sizes.push_back({"default/peer", "%.3f", figure(figures, "over-peer", "default")});
    sizes.push_back({"best/peer", "%.3f", figure(figures, "over-peer", "best")});
    print_table("Size, percent of the XML, and over the smallest in peers.tsv", families, sizes);

    const auto each = [&figures](const char* what, double left_out) -> Measure {
        return [=, &figures](const Family& feed) {
            return 1e6 * figures.get("delta", what, feed.name) /
                   (static_cast<double>(feed.documents.size()) - left_out);
        };
    };
    print_table("Feeds, microseconds a document", families,
                {{"libxml2", "%.2f", each("libxml2", 1)},
                 {"apply", "%.2f", each("apply", 1)},
                 {"encode", "%.2f", each("encode", 0)},
                 {"libxml2/apply", "%.1f", gain(figures, "delta", "apply", "libxml2")}});
    print_table("Schemas, milliseconds", families,
                {{"compile", "%.2f", figure(figures, "schema", "compile", 1e3)},
                 {"load", "%.3f", figure(figures, "schema", "load", 1e3)}});
}

enum class Bound : std::uint8_t { least, most };

void print_target(const std::string& what, double value, Bound bound, double target) {
    if (std::isnan(value)) return;
    const bool holds = bound == Bound::least ? value >= target : value <= target;
    std::printf("%-64s%8.2f  at %-5s %-5g %s\n", printable(what).c_str(), value,
                bound == Bound::least ? "least" : "most", target, holds ? "holds" : "MISSED");
}

void print_targets(const std::vector<Family>& families, const Figures& figures) {
    const auto mean = [&](const char* what, const Measure& measure, Bound bound, double target) {
        print_target(what, mean_over(families, measure), bound, target);
    };
    const auto worst = [&](const Measure& measure, Bound bound, double target) {
        std::vector<double> values = counted_values(families, measure);
        std::sort(values.begin(), values.end());
        if (values.empty()) return;
        print_target("  in the worst family", bound == Bound::least ? values.front() : values.back(), bound, target);
    };
    std::puts("\nTargets");
    mean("Size at the default level over the smallest peer", figure(figures, "over-peer", "default"), Bound::most, 1);
    mean("Size at the best level over the smallest peer", figure(figures, "over-peer", "best"), Bound::most, 0.85);
    worst(figure(figures, "over-peer", "best"), Bound::most, 1);
    mean("bimxmlSAXUserParseMemory, times libxml2's speed", gain(figures, "read", "sax", "libxml2"), Bound::least, 3);
    worst(gain(figures, "read", "sax", "libxml2"), Bound::least, 1.5);
    mean("Native events, times zstd + pugixml", gain(figures, "read", "default", "zstd+pugixml"), Bound::least, 2);
    mean("Encoding at the fast level, times gzip -6", gain(figures, "encode", "fast", "gzip-6"), Bound::least, 1);
    mean("Encoding at the default level, times gzip -6", gain(figures, "encode", "default", "gzip-6"), Bound::least,
         0.25);
    for (const Family& feed : families) {
        if (!feed.name.starts_with("onvif")) continue;
        print_target("Applying a delta of " + feed.name + ", times libxml2",
                     gain(figures, "delta", "apply", "libxml2")(feed), Bound::least, 10);
    }
    print_target("Decoder memory for one 100 MB document, MB", figures.get("memory", "default", "100MB") / 1e6,
                 Bound::most, 32);
    for (const std::string packer : large_packers) {
        for (const std::string work : {"encode", "read"}) {
            const double growth =
                figures.get("large-" + work, packer, "100MB") / figures.get("large-" + work, packer, "10MB");
            print_target("Time a byte at 100 MB over that at 10 MB: " + work + " " + packer, growth / 10, Bound::most,
                         1.2);
        }
    }
}

}  // namespace

double mean_over(const std::vector<Family>& families, const Measure& measure) {
    const std::vector<double> values = counted_values(families, measure);
    double sum = 0;
    for (const double value : values) sum += std::log(value);
    return values.empty() ? NAN : std::exp(sum / static_cast<double>(values.size()));
}

Measure speed(const Figures& figures, const std::string& kind, const std::string& what) {
    return [=, &figures](const Family& family) { return family.bytes() / 1e6 / figures.get(kind, what, family.name); };
}

Measure size(const Figures& figures, const std::string& packer) {
    return
        [=, &figures](const Family& family) { return 100 * figures.get("size", packer, family.name) / family.bytes(); };
}

std::string formatted(const char* format, double value) {
    if (std::isnan(value)) return "-";
    std::array<char, 64> text{};
    std::snprintf(text.data(), text.size(), format, value);
    return text.data();
}

void print_summary(const std::vector<Family>& families, const Figures& figures) {
    std::puts("\nsax, default, fast and best are the bim format. A family's figure is for all its documents together;");
    std::puts("the mean is geometric, over the families with a schema.");
    print_tables(families, figures);
    print_targets(families, figures);
}

}  // namespace bimxml::bench
