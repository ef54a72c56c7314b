// The constants that set how fast the model learns and what it believes at the start. All are part of the format.
#pragma once

#include <array>

namespace bimxml::xpst {

// Counts, in 1/64, that are added to a tally's to give its first probability.
struct Doubt {
    int unanimous;  // to both outcomes, if only one has been seen
    int divided;    // to both outcomes otherwise
    int recency;    // and then to the last outcome
};

// The learning rate of weights: `final`, and an `extra` that has halved after 64 * `half_life` lessons.
struct Pace {
    int final;
    int extra;
    int half_life;
};

// An error below this, in 1/65536, teaches a blend nothing.
inline constexpr int settled = 32;
// From this length on, one decision says whether a repeat goes on.
inline constexpr int deep_repeat = 32;

// How many outcomes a first estimate is worth.
inline constexpr int tally_trust = 30;
inline constexpr int fork_trust = 20;
inline constexpr int echo_trust = 20;
inline constexpr int token_trust = 6;
inline constexpr int loose_trust = 60;

inline constexpr Pace byte_pace{40, 100, 100};
inline constexpr Pace repeat_pace{60, 100, 100};
inline constexpr Pace token_pace{100, 200, 20};

inline constexpr std::array<Doubt, 13> own_doubts{{{40, 48, 16},
                                                   {24, 40, 16},
                                                   {14, 32, 16},
                                                   {10, 32, 16},
                                                   {8, 32, 16},
                                                   {14, 32, 16},
                                                   {8, 32, 16},
                                                   {40, 48, 16},
                                                   {14, 32, 16},
                                                   {12, 32, 16},
                                                   {10, 32, 16},
                                                   {32, 40, 16},
                                                   {32, 40, 16}}};
inline constexpr std::array<Doubt, 13> inherited_doubts{{{60, 60, 0},
                                                         {48, 48, 0},
                                                         {32, 48, 0},
                                                         {20, 48, 0},
                                                         {14, 48, 0},
                                                         {24, 48, 0},
                                                         {14, 48, 0},
                                                         {60, 60, 0},
                                                         {24, 48, 0},
                                                         {20, 48, 0},
                                                         {14, 48, 0},
                                                         {48, 48, 0},
                                                         {48, 48, 0}}};
inline constexpr Doubt repeat_doubt{8, 24, 16};
inline constexpr Doubt token_doubt{10, 24, 24};

// In 1/256: how often the longest repeat is wrong while it is short, before and after its first miss.
inline constexpr std::array<int, 2> longest_doubt{100, 80};
// In 1/256: how often the field's previous value is right at the start, after a miss, and when a short and a long
// prefix agreed; and what each recent miss takes off.
inline constexpr std::array<int, 5> previous_right{190, 210, 220, 240, 14};

// In 1/256: for each vote, the weights of its log-odds and of its lean.
inline constexpr std::array<int, 32> byte_weights{36, 0, 40, 0, 40, 0, 36, 0, 36, 0, 40, 0, 36, 0, 24, 0,
                                                  30, 0, 40, 0, 30, 0, 24, 0, 24, 0, 20, 0, 50, 0, 30, 0};
inline constexpr std::array<int, 16> repeat_weights{60, 0, 50, 0, 40, 0, 40, 0, 40, 0, 70, 0, 40, 0, 40, 0};
inline constexpr std::array<int, 24> markup_weights{40, 0, 40, 0, 40, 0, 40, 0, 40, 0, 40, 0,
                                                    40, 0, 40, 0, 40, 0, 40, 0, 60, 0, 60, 0};
inline constexpr std::array<int, 24> space_weights{60, 0, 60, 0, 60, 0, 60, 0, 60, 0, 60, 0,
                                                   60, 0, 60, 0, 60, 0, 60, 0, 60, 0, 60, 0};

}  // namespace bimxml::xpst
