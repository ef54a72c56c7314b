#include "bim/align.hpp"

#include <gtest/gtest.h>

#include <numeric>
#include <random>

namespace bimxml::bim {
namespace {

using Keys = std::vector<std::uint64_t>;

std::size_t paired(const Keys& before, const Keys& after) {
    std::vector<Pairing> pairs;
    Aligner().align(before, after, pairs);
    for (std::size_t i = 0; i < pairs.size(); ++i) {
        EXPECT_EQ(before.at(pairs[i].before), after.at(pairs[i].after));
        EXPECT_TRUE(i == 0 || (pairs[i - 1].before < pairs[i].before && pairs[i - 1].after < pairs[i].after));
    }
    return pairs.size();
}

std::size_t longest_common(const Keys& before, const Keys& after) {
    std::vector<std::size_t> row(after.size() + 1);
    for (const std::uint64_t key : before) {
        const std::vector<std::size_t> above = row;
        for (std::size_t j = 0; j < after.size(); ++j)
            row[j + 1] = key == after[j] ? above[j] + 1 : std::max(above[j + 1], row[j]);
    }
    return row.back();
}

TEST(Align, FindsALongestCommonSubsequence) {
    std::mt19937 random(1);
    for (int round = 0; round < 500; ++round) {
        Keys before(random() % 25);
        Keys after(random() % 25);
        for (Keys* keys : {&before, &after}) std::generate(keys->begin(), keys->end(), [&] { return random() % 4; });
        ASSERT_EQ(paired(before, after), longest_common(before, after));
    }
}

TEST(Align, PairsDistinctKeysHoweverManyChange) {
    Keys before(50000);
    std::iota(before.begin(), before.end(), 0);
    Keys after = before;
    for (std::size_t i = 0; i < after.size(); i += 2) after[i] += 1000000;
    EXPECT_EQ(paired(before, after), 25000U);
}

}  // namespace
}  // namespace bimxml::bim
