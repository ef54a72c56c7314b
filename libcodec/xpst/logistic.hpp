// Between probabilities and log-odds, by tables that integer arithmetic alone fills. Log-odds are in 1/256 nat.
#pragma once

#include <array>
#include <cstdint>

namespace bimxml::xpst {

inline constexpr int max_squash = 703;

// What a probability tells a mixer.
struct Evidence {
    std::int16_t log_odds = 0;
    std::int16_t lean = 0;  // the distance from even odds
};

// By log-odds in 1/64 nat, plus max_squash: the probability in 1/65536, from 1 to 65535.
extern const std::array<std::uint16_t, 2 * max_squash + 1> squash_table;
// By probability in 1/4096.
extern const std::array<Evidence, 4096> evidence_table;

}  // namespace bimxml::xpst
