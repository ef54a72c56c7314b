// Keeps the fuzz targets working in every build: each takes its seeds, and survives a few changes to them.
#include <gtest/gtest.h>

#include <random>

#include "fuzz/target.hpp"

namespace bimxml::fuzz {
namespace {

class FuzzTarget : public testing::TestWithParam<const Target*> {};

TEST_P(FuzzTarget, AcceptsItsSeedsAndFindsNothingNearThem) {
    const Target& target = *GetParam();
    const std::vector<Bytes> seeds = target.seeds();
    ASSERT_FALSE(seeds.empty());
    std::mt19937 random(1);
    for (std::size_t i = 0; i < seeds.size(); ++i) {
        EXPECT_TRUE(target.run(seeds[i])) << "seed " << i;
        Bytes changed = seeds[i];
        changed[random() % changed.size()] ^= 1 << random() % 8;
        EXPECT_NO_THROW(target.run(changed)) << "seed " << i;
    }
}

INSTANTIATE_TEST_SUITE_P(Each, FuzzTarget, testing::ValuesIn(all_targets()),
                         [](const auto& each) { return std::string(each.param->name); });

}  // namespace
}  // namespace bimxml::fuzz
