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

// From this length on, one decision says whether a repeat goes on.
inline constexpr int deep_repeat = 20;
inline constexpr int lean_deep_repeat = 10;
// From this length on, a repeat in text that is only memorized is not counted again.
inline constexpr int memorized_repeat = 16;
// On so many bytes of a document all text contexts vote. Those that a repeat settles are not counted.
inline constexpr int rich_text = 24576;
// A context that has seen one token this often, and no other, is asked alone.
inline constexpr int habit = 16;

// How many outcomes a first estimate is worth.
inline constexpr int tally_trust = 32;
inline constexpr int fork_trust = 2;
inline constexpr int echo_trust = 4;
inline constexpr int repeat_trust = 10;
inline constexpr int token_trust = 3;
inline constexpr int loose_trust = 60;

inline constexpr Pace byte_pace{218, 38, 152};
inline constexpr Pace repeat_pace{482, 230, 100};
inline constexpr Pace token_pace{785, 302, 20};

// By text context: Doubt::unanimous for its own tallies and for inherited ones.
inline constexpr std::array<int, 13> own_doubts{24, 23, 8, 36, 12, 24, 26, 10, 14, 62, 10, 21, 32};
inline constexpr std::array<int, 13> inherited_doubts{21, 23, 9, 6, 8, 48, 40, 20, 14, 11, 2, 78, 21};
inline constexpr int divided_doubt = 192;
inline constexpr int recency = 320;
inline constexpr Doubt repeat_doubt{5, 24, 16};
inline constexpr Doubt token_doubt{10, 100, 24};

// In 1/256: how often the longest repeat is wrong while it is short, before and after its first miss.
inline constexpr std::array<int, 4> longest_doubt{100, 35, 53, 80};
// In 1/256: how often the field's previous value is right at the start, after a miss, and when a short and a long
// prefix agreed; and what each recent miss takes off.
inline constexpr std::array<int, 5> previous_right{190, 242, 220, 256, 9};

// In 1/256: for each vote, the weights of its log-odds and of its lean.
inline constexpr std::array<int, 32> byte_weights{50, 24, 42, 0, 40, 0, -8, 0,   36, 72,  -56, 0,  40, 0,  30, 48,
                                                  36, 0,  36, 0, 24, 0, 36, -24, 30, -24, 108, 72, 72, 24, 68, -24};
inline constexpr std::array<int, 16> lean_weights{60, 0, 30, 0, 50, 0, 60, 0, 60, 0, 70, 0, 50, 0, 40, 0};
inline constexpr std::array<int, 16> repeat_weights{60, 0, 50, -24, 40, 0, 76, 48, 40, 0, 70, -96, 40, -24, 40, 0};
inline constexpr std::array<int, 24> markup_weights{40, 0, 40, 0, 40, 0, 40, 0, 40, 0, 40, 0,
                                                    40, 0, 40, 0, 40, 0, 40, 0, 60, 0, 60, 0};
inline constexpr std::array<int, 24> space_weights{60, 0, 60, 0, 60, 0, 60, 0, 60, 0, 60, 0,
                                                   60, 0, 60, 0, 60, 0, 60, 0, 60, 0, 60, 0};

}  // namespace bimxml::xpst
