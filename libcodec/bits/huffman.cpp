#include "bits/huffman.hpp"

#include <algorithm>
#include <array>

namespace bimxml {
namespace {

// The depth of each leaf of a Huffman tree over weights in rising order. A leaf wins a tie against an inner node.
std::vector<std::uint32_t> leaf_depths(std::vector<std::uint64_t> weights) {
    const std::size_t leaves = weights.size();
    std::vector<std::uint32_t> parents(2 * leaves - 1);
    std::size_t leaf = 0;
    std::size_t inner = leaves;
    const auto take = [&] {
        const bool from_leaves = leaf < leaves && (inner == weights.size() || weights[leaf] <= weights[inner]);
        const std::size_t node = from_leaves ? leaf++ : inner++;
        parents[node] = static_cast<std::uint32_t>(weights.size());
        return weights[node];
    };
    while (weights.size() < parents.size()) {
        const std::uint64_t first = take();
        weights.push_back(first + take());
    }
    std::vector<std::uint32_t> depths(parents.size());
    for (std::size_t node = parents.size() - 1; node-- > 0;) depths[node] = depths[parents[node]] + 1;
    depths.resize(leaves);
    return depths;
}

// Cuts depths to `limit`, lengthens the rarest codes until all fit, then gives spare room to the most frequent.
void limit_depths(std::vector<std::uint32_t>& depths, unsigned limit) {
    const std::uint64_t room = 1ULL << limit;
    std::uint64_t used = 0;
    for (std::uint32_t& depth : depths) {
        depth = std::min(depth, limit);
        used += room >> depth;
    }
    for (std::uint32_t& depth : depths) {
        while (used > room && depth < limit) used -= room >> ++depth;
    }
    for (auto depth = depths.rbegin(); depth != depths.rend(); ++depth) {
        while (*depth > 1 && used + (room >> *depth) <= room) used += room >> (*depth)--;
    }
}

}  // namespace

std::vector<std::uint8_t> huffman_lengths(std::span<const std::uint32_t> counts, unsigned max_length) {
    std::vector<std::uint64_t> sorted;
    for (std::size_t symbol = 0; symbol < counts.size(); ++symbol) {
        if (counts[symbol] != 0) sorted.push_back(std::uint64_t{counts[symbol]} << 32 | symbol);
    }
    std::sort(sorted.begin(), sorted.end());
    std::vector<std::uint8_t> lengths(counts.size());
    if (sorted.empty()) return lengths;
    std::vector<std::uint64_t> weights(sorted.size());
    std::transform(sorted.begin(), sorted.end(), weights.begin(), [](std::uint64_t key) { return key >> 32; });
    std::vector<std::uint32_t> depths = leaf_depths(std::move(weights));
    limit_depths(depths, max_length);
    for (std::size_t i = 0; i < sorted.size(); ++i) {
        lengths[sorted[i] & 0xFFFFFFFF] = static_cast<std::uint8_t>(std::max(depths[i], 1U));
    }
    return lengths;
}

std::vector<std::uint16_t> huffman_codes(std::span<const std::uint8_t> lengths) {
    std::array<std::uint32_t, max_huffman_length + 1> next{};
    for (const std::uint8_t length : lengths) {
        if (length > max_huffman_length) fail_corrupt("a Huffman code is too long");
        ++next[length];
    }
    std::uint32_t code = 0;
    for (unsigned length = 1; length <= max_huffman_length; ++length) {
        const std::uint32_t end = code + next[length];
        if (end > 1U << length) fail_corrupt("a Huffman table has too many codes");
        next[length] = code;
        code = end << 1;
    }
    std::vector<std::uint16_t> codes(lengths.size());
    for (std::size_t symbol = 0; symbol < lengths.size(); ++symbol) {
        if (lengths[symbol] != 0) codes[symbol] = static_cast<std::uint16_t>(next[lengths[symbol]]++);
    }
    return codes;
}

}  // namespace bimxml
