#include "xpst/text_blends.hpp"

namespace bimxml::xpst {
namespace {

// Four estimates: for an expected 0 and 1 inside the tree, and the same at a leaf. `right` is in 1/256.
void add_echo_estimates(std::vector<Estimate>& estimates, int right) {
    const auto share = static_cast<std::uint64_t>(std::clamp(right, 1, 255));
    for (int i = 0; i < 4; ++i) estimates.push_back(make_estimate(i % 2 == 1 ? share : 256 - share, 256, echo_trust));
}

}  // namespace

ByteBlend first_byte_blend() {
    std::vector<Estimate> estimates;
    for (std::size_t context = 0; context < TextContexts::count; ++context) {
        for (unsigned i = 0; i < 512; ++i) {
            const Doubt doubt{(i < 256 ? own_doubts : inherited_doubts)[context], divided_doubt, i < 256 ? recency : 0};
            estimates.push_back(first_estimate(static_cast<Tally>(i), doubt));
        }
    }
    for (const ByteTrees::Fork& fork : byte_trees().forks) {
        estimates.push_back(make_estimate(fork.weight[1], fork.weight[0] + fork.weight[1], fork_trust));
    }
    estimates.resize(longest_estimates, silent);
    for (std::size_t state = 0; state < 128; ++state) {
        const auto length = static_cast<int>(state % 16);
        add_echo_estimates(estimates, state >= 64 ? 64 : 256 - longest_doubt[state / 16] * 32 / (32 + length * length));
    }
    for (unsigned state = 0; state < 128; ++state) {
        const int misses = std::popcount(state % 16) + static_cast<int>(state % 2);
        add_echo_estimates(estimates, previous_right[state / 16 % 4] - misses * previous_right[4]);
    }
    ByteBlend blend(std::move(estimates), lean_vectors + field_vectors, byte_pace);
    blend.set_weights(0, byte_weights);
    blend.set_weights(lean_vectors, lean_weights);
    return blend;
}

RepeatBlend first_repeat_blend() {
    std::vector<Estimate> estimates;
    for (unsigned i = 0; i < 4 * 256; ++i) estimates.push_back(first_estimate(static_cast<Tally>(i), repeat_doubt));
    estimates.resize(std::size_t{8} * 256, make_estimate(15, 16, repeat_trust));
    RepeatBlend blend(std::move(estimates), 4, repeat_pace);
    blend.set_weights(0, repeat_weights);
    return blend;
}

}  // namespace bimxml::xpst
