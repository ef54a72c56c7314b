// What a context remembers of one yes-or-no decision, in one byte: small counts that favour the recent outcomes.
// Part of the format.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace bimxml::xpst {

// An index into `tallies`. 0 has seen nothing.
using Tally = std::uint8_t;

inline constexpr int max_tally_count = 36;

struct TallyCounts {
    std::array<std::uint8_t, 2> of{};  // zeros, ones
    std::uint8_t last = 0;

    constexpr unsigned total() const { return unsigned{of[0]} + of[1]; }
    constexpr bool operator==(const TallyCounts& other) const {
        return of[0] == other.of[0] && of[1] == other.of[1] && last == other.last;
    }

    constexpr TallyCounts after(std::uint8_t bit) const {
        // By the smaller count, how high the greater may be.
        constexpr std::array<int, 8> ceiling{max_tally_count, 20, 12, 9, 7, 6, 6, 0};
        int same = of[bit] + 1;
        int other = of[1 - bit];
        if (other > 3) other = (other + 4) / 2;
        while (std::max(same, other) > ceiling[static_cast<std::size_t>(std::min(same, other))]) {
            --(other == 0 ? same : other);
        }
        TallyCounts next;
        next.of[bit] = static_cast<std::uint8_t>(same);
        next.of[1 - bit] = static_cast<std::uint8_t>(other);
        next.last = bit;
        return next;
    }
};

struct Tallies {
    std::array<TallyCounts, 256> counts{};
    std::array<std::array<Tally, 2>, 256> next{};
};

// Numbered as a breadth-first search from the empty tally finds them.
inline constexpr Tallies tallies = [] {
    Tallies all;
    std::array<std::array<std::array<Tally, 2>, max_tally_count + 1>, max_tally_count + 1> numbers{};
    std::size_t size = 1;
    for (std::size_t from = 0; from < size; ++from) {
        for (std::uint8_t bit = 0; bit < 2; ++bit) {
            const TallyCounts counts = all.counts[from].after(bit);
            Tally& to = numbers[counts.of[0]][counts.of[1]][counts.last];
            if (to == 0) {
                to = static_cast<Tally>(size);
                all.counts[size++] = counts;
            }
            all.next[from][bit] = to;
        }
    }
    return all;
}();

}  // namespace bimxml::xpst
