#include "xpst/logistic.hpp"

namespace bimxml::xpst {
namespace {

constexpr std::size_t max_log_odds = std::size_t{4} * max_squash;

constexpr std::array<std::uint16_t, 2 * max_log_odds + 1> squashed = [] {
    constexpr std::uint64_t one = 1ULL << 32;
    constexpr std::uint64_t step = 4278222805;  // e^(-1/256)
    std::array<std::uint16_t, 2 * max_log_odds + 1> table{};
    std::uint64_t odds_against = one;
    for (std::size_t x = 0; x <= max_log_odds; ++x) {
        const std::uint64_t against = (odds_against << 16) / (one + odds_against);
        table[max_log_odds - x] = static_cast<std::uint16_t>(against);
        table[max_log_odds + x] = static_cast<std::uint16_t>(65536 - against);
        odds_against = odds_against * step >> 32;
    }
    return table;
}();
static_assert(squashed.front() == 1 && squashed.back() == 65535);

constexpr std::array<Evidence, 4096> evidence = [] {
    std::array<Evidence, 4096> table{};
    std::size_t x = 0;
    for (std::size_t above = 0; above < 2048; ++above) {
        while (x < 2047 && squashed[max_log_odds + x] < 32768 + 16 * above) ++x;
        const auto log_odds = static_cast<int>(x);
        const auto lean = static_cast<int>(above / 4);
        table[2048 + above] = {static_cast<std::int16_t>(log_odds), static_cast<std::int16_t>(lean)};
        table[2047 - above] = {static_cast<std::int16_t>(-log_odds), static_cast<std::int16_t>(-lean)};
    }
    return table;
}();

}  // namespace

constinit const std::array<std::uint16_t, 2 * max_squash + 1> squash_table = [] {
    std::array<std::uint16_t, 2 * max_squash + 1> table{};
    for (std::size_t i = 0; i < table.size(); ++i) table[i] = squashed[4 * i];
    return table;
}();
constinit const std::array<Evidence, 4096> evidence_table = evidence;

}  // namespace bimxml::xpst
