// Blending what several contexts say about one decision into one probability, and learning from the outcome.
#pragma once

#include <cstring>
#include <span>
#include <vector>

#include "xpst/logistic.hpp"
#include "xpst/range_coder.hpp"
#include "xpst/tally.hpp"
#include "xpst/tuning.hpp"

namespace bimxml::xpst {

// An adaptive probability: 22 bits of P(1) above 10 bits that count the outcomes seen.
using Estimate = std::uint32_t;

inline constexpr std::uint32_t max_estimate_count = 511;
// Even odds that never change, for a context with nothing to say.
inline constexpr Estimate silent = 0x80000000 | (max_estimate_count + 1);

// The probability `ones` / `total`, trusted as if `count` outcomes had shown it.
constexpr Estimate make_estimate(std::uint64_t ones, std::uint64_t total, int count) {
    return static_cast<Estimate>((ones << 22) / total << 10) | static_cast<Estimate>(count);
}

// What a tally means before any experience.
Estimate first_estimate(Tally tally, const Doubt& doubt);

// By count: the share of its error, in 1/65536, that an estimate makes up.
inline constexpr std::array<std::uint16_t, max_estimate_count + 2> estimate_rates = [] {
    std::array<std::uint16_t, max_estimate_count + 2> rates{};
    for (std::uint32_t count = 0; count <= max_estimate_count; ++count) {
        rates[count] = static_cast<std::uint16_t>(65536 / (count + 2));
    }
    return rates;
}();

// Each of `Votes` contexts names an estimate. Their evidence is weighed by the sum of `Sets` weight vectors: the first
// serves every decision, and the others, which start at zero, learn what is special about a situation.
template <std::size_t Votes, std::size_t Sets>
class Blend {
public:
    using Choice = std::array<std::uint32_t, Votes>;
    using Situation = std::array<std::uint32_t, Sets>;

    Blend() = default;
    Blend(std::vector<Estimate> estimates, std::size_t vectors, std::span<const int> weights, const Pace& pace)
        : estimates_(std::move(estimates)), vectors_(vectors), pace_(pace) {
        for (std::size_t i = 0; i < width; ++i) vectors_[0].of[i] = static_cast<std::int16_t>(weights[i] * 64);
    }

    // Codes one decision as RangeCoder::code does, and learns from it.
    [[gnu::always_inline]] bool code(RangeCoder& coder, bool bit, const Choice& choice, const Situation& situation) {
        Estimate* const estimates = estimates_.data();
        Vector evidence;
        for (std::size_t i = 0; i < Votes; ++i) {
            std::memcpy(&evidence.of[2 * i], &evidence_table[estimates[choice[i]] >> 20], sizeof(Evidence));
        }
        const int one = weigh(evidence, situation);
        bit = coder.code(bit, static_cast<std::uint32_t>(one));
        const int error = (bit ? 65536 : 0) - one;
        if (error > -settled && error < settled) return bit;
        for (const std::uint32_t index : choice) adapt(estimates[index], bit);
        train(evidence, situation, error);
        return bit;
    }

    // Makes what was learned count as little as a first guess, so that other data soon overrules it.
    void loosen(std::uint32_t count) {
        for (Estimate& estimate : estimates_) {
            if (estimate != silent) estimate = (estimate & ~1023U) | std::min(estimate & 1023, count);
        }
        age_ = 0;
    }

private:
    static constexpr std::size_t width = 2 * Votes;
    static_assert(width <= 32, "the weighted sum must fit 32 bits");

    struct alignas(16) Vector {
        std::array<std::int16_t, width> of{};
    };

    static void adapt(Estimate& estimate, bool bit) {
        const std::uint32_t count = estimate & 1023;
        const std::int64_t error = (bit ? (1 << 22) - 1 : 0) - std::int64_t{estimate >> 10};
        estimate += static_cast<Estimate>(error * estimate_rates[count] >> 16 << 10) + (count < max_estimate_count);
    }

    // Weights are in 1/16384, and add up modulo 2^16.
    [[gnu::always_inline]] int weigh(const Vector& evidence, const Situation& situation) const {
        Vector weights;
        for (const std::uint32_t index : situation) add(weights, vectors_[index]);
        int sum = 0;
#pragma GCC unroll 1
        for (std::size_t i = 0; i < width; ++i) sum += weights.of[i] * evidence.of[i];
        return squash_table[static_cast<std::size_t>(std::clamp(sum >> 14, -max_log_odds, max_log_odds) +
                                                     max_log_odds)];
    }

    [[gnu::always_inline]] void train(const Vector& evidence, const Situation& situation, int error) {
        if (age_++ % 64 == 0) {
            age_ = std::min(age_, 1U << 24 | 1);
            rate_ = pace_.final + pace_.extra * pace_.half_life / (pace_.half_life + static_cast<int>(age_ / 64));
        }
        const auto push = static_cast<std::int16_t>(std::clamp(error * rate_ >> 10, -32767, 32767));
        Vector step;
#pragma GCC unroll 1
        for (std::size_t i = 0; i < width; ++i) {
            const auto twice = static_cast<std::int16_t>(evidence.of[i] * push >> 16);
            step.of[i] = static_cast<std::int16_t>(static_cast<std::int16_t>(twice + 1) >> 1);
        }
        for (const std::uint32_t index : situation) add(vectors_[index], step);
    }

    [[gnu::always_inline]] static void add(Vector& to, const Vector& more) {
        for (std::size_t i = 0; i < width; ++i) to.of[i] = static_cast<std::int16_t>(to.of[i] + more.of[i]);
    }

    std::vector<Estimate> estimates_;
    std::vector<Vector> vectors_;
    Pace pace_{};
    std::uint32_t age_ = 0;
    int rate_ = 0;
};

}  // namespace bimxml::xpst
