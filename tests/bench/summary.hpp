// The figures as tables and as a chart.
#pragma once

#include "measure.hpp"

namespace bimxml::bench {

using Measure = std::function<double(const Family&)>;

// The geometric mean over the families that have a schema, or over all if none has. Those without a figure are left
// out.
double mean_over(const std::vector<Family>& families, const Measure& measure);
// In MB of XML a second.
Measure speed(const Figures& figures, const std::string& kind, const std::string& what);
// In percent of the XML.
Measure size(const Figures& figures, const std::string& packer);

std::string formatted(const char* format, double value);

void print_summary(const std::vector<Family>& families, const Figures& figures);
// Size against decoding speed, as SVG. Empty if no reader was measured.
std::string draw_chart(const std::vector<Family>& families, const Figures& figures);

}  // namespace bimxml::bench
