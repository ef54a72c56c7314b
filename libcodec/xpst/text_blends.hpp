// The two blends of the text model: where their estimates and weights lie, and what they are at first.
// Part of the format.
#pragma once

#include "xpst/blend.hpp"
#include "xpst/text_contexts.hpp"

namespace bimxml::xpst {

// Decides the forks of a byte. The votes: the longest repeat, the previous value, the contexts, and the fork itself.
using ByteBlend = Blend<TextContexts::count + 3>;

// Each context has 256 estimates for its own tallies, then 256 for inherited ones. These follow.
inline constexpr std::uint32_t fork_estimates = TextContexts::count * 512;
inline constexpr std::uint32_t longest_estimates = fork_estimates + 256 * std::uint32_t{script_count};
inline constexpr std::uint32_t previous_estimates = longest_estimates + 512;

// The weight vectors after the common one.
inline constexpr std::uint32_t order_vectors = 1;
inline constexpr std::uint32_t echo_vectors = order_vectors + 8 * script_count;
inline constexpr std::uint32_t fork_vectors = echo_vectors + 6 * 4;
inline constexpr std::uint32_t field_vectors = fork_vectors + 255;
inline constexpr std::uint32_t position_vectors = field_vectors + 64;
// Those before the field's then come again, for the lean contexts.
inline constexpr std::uint32_t lean_vectors = position_vectors + 64;

// Decides whether a long repeat goes on. Each vote has 256 estimates.
using RepeatBlend = Blend<8>;

ByteBlend first_byte_blend();
RepeatBlend first_repeat_blend();

}  // namespace bimxml::xpst
