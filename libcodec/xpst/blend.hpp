// Blending what several contexts say about one decision into one probability, and learning from the outcome.
// Part of the format.
#pragma once

#include <cstring>
#include <span>
#include <vector>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include "xpst/coder.hpp"
#include "xpst/logistic.hpp"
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

inline void adapt(Estimate& estimate, bool bit) {
    const std::uint32_t count = estimate & 1023;
    const std::int64_t error = (-std::int64_t{bit} & ((1 << 22) - 1)) - (estimate >> 10);
    estimate += static_cast<Estimate>(error * estimate_rates[count] >> 16 << 10) + (count < max_estimate_count ? 1 : 0);
}

// Up to `MaxVotes` contexts each name an estimate. Their evidence is weighed by the sum of some weight vectors: one
// that serves every decision, and others, which start at zero, that learn what is special about a situation.
template <std::size_t MaxVotes>
class Blend {
public:
    Blend() = default;
    Blend(std::vector<Estimate> estimates, std::size_t vectors, const Pace& pace)
        : estimates_(std::move(estimates)), vectors_(vectors), pace_(pace) {
        for (const Estimate estimate : estimates_) evidence_.push_back(evidence_table[estimate >> 20]);
        set_age(0);
    }

    // `weights` are in 1/256.
    void set_weights(std::size_t vector, std::span<const int> weights) {
        for (std::size_t i = 0; i < weights.size(); ++i)
            vectors_[vector].of[i] = static_cast<std::int16_t>(weights[i] * 64);
    }

    // Codes one decision as Coder::code does, and learns from it. The estimates learn only with `adapting`.
    template <std::size_t Votes, std::size_t Sets>
    [[gnu::always_inline]] bool code(Coder& coder, bool bit, const std::array<std::uint32_t, Votes>& choice,
                                     const std::array<std::uint32_t, Sets>& situation, bool adapting = true) {
        static_assert(Votes <= MaxVotes);
        Vector<MaxVotes>* const vectors = vectors_.data();
        Vector<Votes> evidence;
        for (std::size_t i = 0; i < Votes; ++i)
            std::memcpy(&evidence.of[2 * i], &evidence_[choice[i]], sizeof(Evidence));
        Vector<Votes> weights;
        for (const std::uint32_t index : situation) add<Votes>(weights, vectors[index]);
        const int one = weigh(evidence, weights);
        bit = coder.code(bit, static_cast<std::uint32_t>(one));
        const Vector<Votes> step = lesson(evidence, (int{bit} << 16) - one);
        for (const std::uint32_t index : situation) add<Votes>(vectors[index], step);

        if (adapting) adapt_estimates(choice, bit);
        return bit;
    }

    // Makes what was learned count as little as a first guess, so that other data soon overrules it.
    void loosen() {
        for (Estimate& estimate : estimates_) {
            const std::uint32_t count = std::min(estimate & 1023, static_cast<std::uint32_t>(loose_trust));
            if (estimate != silent) estimate = (estimate & ~1023U) | count;
        }
        set_age(0);
    }

private:
    static_assert(MaxVotes <= 16, "the weighted sum must fit 32 bits");

    // Two numbers for each vote. Weights are in 1/16384.
    template <std::size_t Votes>
    struct alignas(16) Vector {
        std::array<std::int16_t, 2 * Votes> of{};
    };

    template <std::size_t Votes>
    [[gnu::always_inline]] void adapt_estimates(const std::array<std::uint32_t, Votes>& choice, bool bit) {
        Estimate* const estimates = estimates_.data();
        Evidence* const evidence = evidence_.data();
        for (const std::uint32_t index : choice) {
            adapt(estimates[index], bit);
            evidence[index] = evidence_table[estimates[index] >> 20];
        }
        if (++age_ % 64 == 0) set_age(std::min(age_, 1 << 24));
    }

    void set_age(int age) {
        age_ = age;
        rate_ = pace_.final + pace_.extra * pace_.half_life / (pace_.half_life + age / 64);
    }

    // The loops stay rolled so that compilers turn them into vector instructions.
    template <std::size_t Votes>
    [[gnu::always_inline]] static int weigh(const Vector<Votes>& evidence, const Vector<Votes>& weights) {
        int sum = 0;
#pragma GCC unroll 1
        for (std::size_t i = 0; i < 2 * Votes; ++i) sum += weights.of[i] * evidence.of[i];
        const int index = std::clamp((sum + (1 << 15)) >> 16, -max_squash, max_squash) + max_squash;
        return squash_table[static_cast<std::size_t>(index)];
    }

    template <std::size_t Votes>
    [[gnu::always_inline]] Vector<Votes> lesson(const Vector<Votes>& evidence, int error) const {
        Vector<Votes> push;
        push.of.fill(static_cast<std::int16_t>(std::clamp(error * rate_ >> 13, -32767, 32767)));
        Vector<Votes> step;
#pragma GCC unroll 1
        for (std::size_t i = 0; i < 2 * Votes; ++i) {
            const auto scaled = static_cast<std::int16_t>(evidence.of[i] * 8);
            const auto twice = static_cast<std::int16_t>(scaled * push.of[i] >> 16);
            step.of[i] = static_cast<std::int16_t>(static_cast<std::int16_t>(twice + 1) >> 1);
        }
        return step;
    }

    // It saturates: a weight that wrapped around would turn the best vote into the worst.
    template <std::size_t Votes, class To, class More>
    [[gnu::always_inline]] static void add(To& to, const More& more) {
#ifdef __SSE2__
        static_assert(Votes % 4 == 0);
        // NOLINTBEGIN(portability-simd-intrinsics): compilers do not find this instruction in the loop below
        for (std::size_t i = 0; i < 2 * Votes; i += 8) {
            const __m128i sum = _mm_adds_epi16(_mm_load_si128(reinterpret_cast<const __m128i*>(&to.of[i])),
                                               _mm_load_si128(reinterpret_cast<const __m128i*>(&more.of[i])));
            _mm_store_si128(reinterpret_cast<__m128i*>(&to.of[i]), sum);
        }
        // NOLINTEND(portability-simd-intrinsics)
#else
        for (std::size_t i = 0; i < 2 * Votes; ++i) {
            to.of[i] = static_cast<std::int16_t>(std::clamp(to.of[i] + more.of[i], -32768, 32767));
        }
#endif
    }

    std::vector<Estimate> estimates_;
    std::vector<Evidence> evidence_;  // of each estimate
    std::vector<Vector<MaxVotes>> vectors_;
    Pace pace_{};
    int age_ = 0;
    int rate_ = 0;
};

}  // namespace bimxml::xpst
