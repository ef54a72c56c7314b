// The benchmarks, named KIND/WHAT/FAMILY, and the figures that they leave.
#pragma once

#include <array>

#include "corpus.hpp"

namespace bimxml::bench {

// Besides the benchmarks' least CPU times in seconds for all of a family's documents, it holds
// size/PACKER/FAMILY in bytes, over-peer/PACKER/FAMILY, and memory/PACKER/FAMILY in bytes.
struct Figures {
    std::map<std::string, double> values;

    // NaN if it was not measured, which carries through arithmetic.
    double get(const std::string& kind, const std::string& what, const std::string& family) const;
};

inline constexpr std::array<const char*, 4> large_packers{"default", "xeus", "xpst", "grammar"};

// `families` and `figures` must outlive the run.
void register_benchmarks(const std::vector<Family>& families, bool quick, Figures& figures);
// Runs those that --benchmark_filter selects.
void run_benchmarks(Figures& figures);

}  // namespace bimxml::bench
