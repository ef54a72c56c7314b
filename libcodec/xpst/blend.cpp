#include "xpst/blend.hpp"

namespace bimxml::xpst {

Estimate first_estimate(Tally tally, const Doubt& doubt) {
    if (tally == 0) return silent;
    const TallyCounts& counts = tallies.counts[tally];
    const bool unanimous = counts.of[0] == 0 || counts.of[1] == 0;
    const auto added = static_cast<std::uint64_t>(unanimous ? doubt.unanimous : doubt.divided);
    const auto recent = static_cast<std::uint64_t>(unanimous ? 0 : doubt.recency);
    return make_estimate(64U * counts.of[1] + added + recent * counts.last, 64U * counts.total() + 2 * added + recent,
                         tally_trust);
}

}  // namespace bimxml::xpst
