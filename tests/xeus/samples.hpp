// Seeded maps, feeds and paths, for tests and for the benchmark.
#pragma once

#include <random>
#include <string>

namespace bimxml::test {

// Strips side by side, each sharing a ragged border of `points` points with the next.
std::string sample_map(unsigned regions, unsigned points);

// RSS 2.0 with made-up words.
std::string sample_feed(unsigned items);

// Valid path data with every command, in one of many styles and with exceptions to it.
std::string random_path(std::mt19937& random);

}  // namespace bimxml::test
