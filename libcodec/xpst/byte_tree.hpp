// How a byte is cut into yes-or-no decisions. Likely bytes take few, and like bytes share their first ones.
// Part of the format.
#pragma once

#include <vector>

#include "xpst/context_table.hpp"

namespace bimxml::xpst {

// Which tree codes the next byte.
enum class Script : std::uint8_t { words, numbers, within_character, ideographs };
inline constexpr std::size_t script_count = 4;

// The trees of all scripts, cut into pages of as many forks as a slot has cells.
struct ByteTrees {
    // A branch at or above this leads to the byte in its low bits. Any other is the number of a fork.
    static constexpr std::uint16_t leaf = 0x8000;

    struct Fork {
        std::array<std::uint16_t, 2> branch{};
        std::array<std::uint32_t, 2> weight{};
        std::uint8_t cell = 0;   // 0 starts a page
        std::uint16_t page = 0;  // 128 for each script before, and then counted breadth first
    };

    std::vector<Fork> forks;  // 255 for each script, its root first
    // The decisions for each byte, the first in the highest bit.
    std::array<std::array<std::uint32_t, 256>, script_count> codes{};

    static std::uint16_t root(Script script) { return static_cast<std::uint16_t>(255 * static_cast<unsigned>(script)); }
};

const ByteTrees& byte_trees();

}  // namespace bimxml::xpst
