#include "xpst/byte_tree.hpp"

#include <algorithm>
#include <cstdlib>

#include <string_view>

namespace bimxml::xpst {
namespace {

using namespace std::string_view_literals;

// Bytes of one kind: those `listed`, the likeliest first, or else all that are left from `first` to `last`.
struct Group {
    std::string_view listed;
    unsigned first;
    unsigned last;
    std::array<std::uint32_t, script_count> share;  // by script
};

constexpr std::array<Group, 15> groups{{
    {"eaoi", 0, 0, {240, 22, 1, 8}},
    {"tnsr", 0, 0, {200, 12, 1, 4}},
    {"lhdcumpfgybwvkxjqz", 0, 0, {230, 32, 1, 8}},
    {" ", 0, 0, {130, 80, 1, 30}},
    {"0123456789", 0, 0, {40, 600, 1, 15}},
    {"STCAMPDIERBLNFHGOWUVKJYXZQ", 0, 0, {70, 40, 1, 15}},
    {"\0"sv, 0, 0, {30, 70, 1, 15}},
    {".,-:/", 0, 0, {45, 130, 1, 10}},
    {"\n\"<>=_'()&;\t?#%+!*@[]|$\\{}~^`\r", 0, 0, {30, 25, 1, 25}},
    {"", 0x01, 0x7F, {1, 1, 1, 1}},
    {"", 0x80, 0xBF, {1, 1, 4000, 1}},
    {"", 0xC0, 0xDF, {6, 2, 1, 8}},
    {"", 0xE0, 0xE2, {2, 1, 1, 20}},
    {"", 0xE3, 0xE9, {2, 4, 1, 800}},
    {"", 0xEA, 0xFF, {1, 1, 1, 100}},
}};

struct Leaf {
    std::uint8_t byte = 0;
    std::size_t group = 0;
    std::uint32_t before = 0;  // the weight of the leaves to its left
};

// The 256 bytes in the order of their groups, and one more entry that holds the whole weight.
std::vector<Leaf> leaves_of(std::size_t script) {
    std::vector<Leaf> leaves;
    std::array<bool, 256> taken{};
    std::uint32_t before = 0;
    for (std::size_t index = 0; index < groups.size(); ++index) {
        const Group& group = groups[index];
        std::vector<std::uint8_t> bytes(group.listed.begin(), group.listed.end());
        for (unsigned byte = group.first; group.listed.empty() && byte <= group.last; ++byte) {
            if (!taken[byte]) bytes.push_back(static_cast<std::uint8_t>(byte));
        }
        const auto size = static_cast<std::uint32_t>(bytes.size());
        const auto part = [&](std::uint32_t rank) { return group.listed.empty() ? 1 : 1024 / (rank + 3); };
        std::uint32_t parts = 0;
        for (std::uint32_t rank = 0; rank < size; ++rank) parts += part(rank);
        for (std::uint32_t rank = 0; rank < size; ++rank) {
            taken[bytes[rank]] = true;
            leaves.push_back({bytes[rank], index, before});
            before += group.share[script] * 1024 * part(rank) / parts;
        }
    }
    leaves.push_back({0, groups.size(), before});
    return leaves;
}

class Builder {
public:
    Builder(ByteTrees& trees, std::size_t script) : trees_(trees), script_(script), leaves_(leaves_of(script)) {}

    void build() {
        auto page = static_cast<std::uint16_t>(128 * script_);
        std::vector<std::uint16_t> firsts{grow(0, 256, 0, 0)};
        for (std::size_t i = 0; i < firsts.size(); ++i) {
            const std::vector<std::uint16_t> edge = fill_page(firsts[i], page++);
            firsts.insert(firsts.end(), edge.begin(), edge.end());
        }
    }

private:
    // The first cut that balances the weights best. A group is cut only once it stands alone.
    std::size_t best_cut(std::size_t from, std::size_t to) const {
        const bool one_group = leaves_[from].group == leaves_[to - 1].group;
        const std::int64_t middle = std::int64_t{leaves_[from].before} + leaves_[to].before;
        const auto tilt = [&](std::size_t cut) { return std::abs(2 * std::int64_t{leaves_[cut].before} - middle); };
        std::size_t best = 0;
        for (std::size_t cut = from + 1; cut < to; ++cut) {
            if (!one_group && leaves_[cut].group == leaves_[cut - 1].group) continue;
            if (best == 0 || tilt(cut) < tilt(best)) best = cut;
        }
        return best;
    }

    std::uint16_t grow(std::size_t from, std::size_t to, std::uint32_t code, unsigned depth) {
        if (to - from == 1) {
            trees_.codes[script_][leaves_[from].byte] = code;
            return ByteTrees::leaf | leaves_[from].byte;
        }
        const auto fork = static_cast<std::uint16_t>(trees_.forks.size());
        trees_.forks.emplace_back();
        const std::size_t group = leaves_[from].group;
        apart_[fork % 255] = to - from > slot_size && leaves_[to - 1].group == group && leaves_[to].group != group &&
                             (from == 0 || leaves_[from - 1].group != group) && !groups[group].listed.empty();
        const std::size_t cut = best_cut(from, to);
        const std::uint16_t left = grow(from, cut, code, depth + 1);
        const std::uint16_t right = grow(cut, to, code | 0x80000000 >> depth, depth + 1);
        const std::uint32_t at_cut = leaves_[cut].before;
        trees_.forks[fork] = {{left, right}, {at_cut - leaves_[from].before, leaves_[to].before - at_cut}};
        return fork;
    }

    // A page takes the heaviest forks below its first. Those left at its edge start pages of their own.
    std::vector<std::uint16_t> fill_page(std::uint16_t first, std::uint16_t page) {
        const auto weight = [&](std::uint16_t fork) {
            return trees_.forks[fork].weight[0] + trees_.forks[fork].weight[1];
        };
        const auto claim = [&](std::uint16_t fork) { return weight(fork) / (apart_[fork % 255] ? 64 : 1); };
        std::vector<std::uint16_t> edge{first};
        for (std::uint8_t cell = 0; cell < slot_size && !edge.empty(); ++cell) {
            const auto heaviest =
                std::max_element(edge.begin(), edge.end(), [&](auto a, auto b) { return claim(a) < claim(b); });
            ByteTrees::Fork& fork = trees_.forks[*heaviest];
            edge.erase(heaviest);
            fork.cell = cell;
            fork.page = page;
            for (const std::uint16_t branch : fork.branch) {
                if (branch < ByteTrees::leaf) edge.push_back(branch);
            }
        }
        std::stable_sort(edge.begin(), edge.end(), [&](auto a, auto b) { return weight(a) > weight(b); });
        return edge;
    }

    ByteTrees& trees_;
    std::size_t script_;
    std::vector<Leaf> leaves_;
    std::array<bool, 255> apart_{};  // by fork: it heads a long listed group, which is better off on a page of its own
};

}  // namespace

const ByteTrees& byte_trees() {
    static const ByteTrees trees = [] {
        ByteTrees built;
        for (std::size_t script = 0; script < script_count; ++script) Builder(built, script).build();
        return built;
    }();
    return trees;
}

}  // namespace bimxml::xpst
