// The building blocks of the model.
#include <gtest/gtest.h>

#include <random>
#include <set>

#include "xpst/knowledge.hpp"
#include "xpst/path_tree.hpp"

namespace bimxml::xpst {
namespace {

TEST(Coder, ReturnsEveryDecisionAndWastesUnderTwoBytes) {
    std::mt19937 random(1);
    for (int round = 0; round < 400; ++round) {
        std::vector<std::pair<bool, std::uint32_t>> decisions;
        Coder encoder;
        double ideal = 0;
        for (int i = 0; i < round; ++i) {
            const auto chance =
                static_cast<std::uint32_t>(round % 3 == 0 ? 1 + random() % 2 * 65534 : 1 + random() % 65535);
            const bool bit = encoder.code(round % 2 == 0 ? random() % 65536 < chance : random() % 2 == 0, chance);
            decisions.emplace_back(bit, chance);
            ideal -= std::log2((bit ? chance : 65536 - chance) / 65536.0);
        }
        EXPECT_NEAR(encoder.bits(), ideal, 0.5);
        const Bytes bytes = encoder.finished();
        EXPECT_LT(static_cast<double>(bytes.size()), ideal / 8 + 2);
        Coder decoder(bytes);
        for (const auto& [bit, chance] : decisions) ASSERT_EQ(decoder.code(false, chance), bit);
    }
}

TEST(Logistic, FollowsTheRealFunctions) {
    for (int x = -max_squash; x <= max_squash; ++x) {
        EXPECT_NEAR(squash_table.at(static_cast<std::size_t>(x + max_squash)), 65536 / (1 + std::exp(-x / 64.0)), 1.01);
    }
    for (std::size_t p = 8; p < 4088; ++p) {
        const double odds = (static_cast<double>(p) + 0.5) / (4095.5 - static_cast<double>(p));
        EXPECT_NEAR(evidence_table.at(p).log_odds, 256 * std::log(odds), 17);
    }
}

TEST(Blend, AWeightThatIsAlwaysTooSmallDoesNotWrapAround) {
    std::vector<Estimate> estimates{silent, make_estimate(6, 10, 0)};
    Blend<4> blend(std::move(estimates), 1, {2000, 0, 1});
    Coder coder;
    for (int i = 0; i < 20'000; ++i) blend.code(coder, true, std::array{1U, 0U, 0U, 0U}, std::array{0U}, false);
    EXPECT_LT(coder.bits(), 20'000 * 0.5);
}

TEST(ByteTrees, LeadToEveryByteByItsCodeWithoutSharingCells) {
    const ByteTrees& trees = byte_trees();
    for (std::size_t script = 0; script < script_count; ++script) {
        for (unsigned byte = 0; byte < 256; ++byte) {
            std::uint16_t at = ByteTrees::root(static_cast<Script>(script));
            std::uint32_t code = trees.codes.at(script).at(byte);
            for (; at < ByteTrees::leaf; code <<= 1) at = trees.forks.at(at).branch.at(code >> 31);
            EXPECT_EQ(at, ByteTrees::leaf + byte);
        }
    }
    std::set<std::pair<int, int>> cells;
    for (const ByteTrees::Fork& fork : trees.forks) EXPECT_TRUE(cells.emplace(fork.page, fork.cell).second);
}

TEST(PathTree, LinksEachContextToItsSuffixAndStopsAtItsDepth) {
    PathTree tree(2);
    const auto node_of = [&tree](std::string_view path) {
        PathTree::Id node = PathTree::root;
        for (const char name : path) node = tree.descend(node, static_cast<std::uint32_t>(name));
        return node;
    };
    const PathTree::Id deep = node_of("abc");
    EXPECT_EQ(tree[deep].depth, 2U);
    EXPECT_EQ(deep, node_of("xbc"));
    EXPECT_NE(deep, node_of("abxc"));
    const PathTree::Id suffix = node_of("c");
    EXPECT_EQ(tree[deep].suffix, suffix);
    EXPECT_EQ(tree[suffix].suffix, PathTree::root);
    EXPECT_EQ(PathTree(0).descend(PathTree::root, 1), PathTree::root);
}

TEST(ContextTable, CopiesFromItsBaseAndLeavesItAlone) {
    ContextTable base(1 << 20, nullptr);
    base.find(7).slot->fill(3);
    ContextTable table(1 << 20, &base);
    EXPECT_TRUE(table.find(7).inherited);
    EXPECT_FALSE(table.find(7).inherited);
    table.find(7).slot->fill(9);
    table.clear();
    EXPECT_EQ(table.find(7).slot->back(), 3);
}

TEST(ContextTable, GrowsLargeOnlyForContextsThatRecur) {
    const auto memory_after = [](std::uint32_t one_in) {
        ContextTable table(128 << 20, nullptr);
        for (std::uint32_t i = 0; i < 1'300'000; ++i) {
            table.make_room();
            table.find(join(i, 0)).slot->front() = 1;
            if (i % one_in == 0) table.find(join(i, 0));
        }
        return table.memory();
    };
    EXPECT_EQ(memory_after(6), 16U << 20);
    EXPECT_EQ(memory_after(4), 32U << 20);
}

TEST(Knowledge, TakesMemoryAsItIsUsedAndNoMoreThanItsCap) {
    const auto memory_after = [](std::size_t size, std::uint64_t cap) {
        Knowledge knowledge({3, 6, cap}, built_in_knowledge({}));
        std::mt19937 random(1);
        std::string text(size, ' ');
        for (char& c : text) c = static_cast<char>('a' + random() % 26);
        Coder coder;
        knowledge.text.encode(coder, {}, text);
        return knowledge.table.memory() + knowledge.text.memory();
    };
    EXPECT_LT(memory_after(50, 256 << 20), 200U << 10);
    EXPECT_GT(memory_after(400'000, 256 << 20), 8U << 20);
    EXPECT_LT(memory_after(400'000, 1 << 20), 3U << 18);
}

}  // namespace
}  // namespace bimxml::xpst
