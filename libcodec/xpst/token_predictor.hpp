// Predicting a whole token. Each context offers those it has seen, the longest context first; all contexts vote on
// each offer; and refusing every offer is the escape, after which the token is spelled out.
// Part of the format.
#pragma once

#include "xpst/blend.hpp"
#include "xpst/context_table.hpp"
#include "xpst/vocabulary.hpp"

namespace bimxml::xpst {

struct TokenQuery {
    static constexpr std::size_t max_contexts = 10;

    std::span<const std::uint32_t> contexts;  // the longest first

    std::size_t habit = 0;                  // the context for code_habit()
    std::span<const std::uint16_t> always;  // offered last; at most four
    std::uint16_t previous = 0;             // the token before, in the same element
    Mark previous_mark = Mark::end;
    bool attributes_allowed = false;
};

class TokenPredictor {
public:
    // All but `weights` must outlive this.
    TokenPredictor(ContextTable& table, const Vocabulary& vocabulary, std::span<const int> weights,
                   const TokenPredictor* base);

    // Goes back to what the base knows. The table is its owner's to clear.
    void reset();
    void loosen() { blend_.loosen(); }

    // The id of the token spelled `spelling` if the context `key` has long seen no other, or else 0, and then code()
    // must follow. This spares most tokens of a long document the other contexts. A decoder ignores `spelling`.
    std::uint16_t code_habit(Coder& coder, std::uint32_t key, std::string_view spelling);
    // The id of the offered token that is spelled `spelling`, or 0 for the escape. A decoder ignores `spelling`.
    std::uint16_t code(Coder& coder, const TokenQuery& query, std::string_view spelling);
    // Tells the contexts of `query` which token came.
    void learn(const TokenQuery& query, std::uint16_t id, bool escaped);

private:
    using TokenBlend = Blend<TokenQuery::max_contexts + 2>;

    // A slot's cells: the last four tokens, the latest first, with tallies of how often each was the one.
    struct Recent {
        std::array<Tally, 4> tallies;
        std::array<std::uint16_t, 4> ids;
    };
    static_assert(sizeof(Recent) == slot_size);

    struct Context {
        Slot* slot = nullptr;
        Recent recent{};
        bool inherited = false;
        unsigned refused = 0;  // a bit for each of the recent tokens
    };

    TokenBlend first_blend() const;
    Recent recent_of(const Slot& slot) const;
    void look_up(const TokenQuery& query);
    bool offer(Coder& coder, const TokenQuery& query, std::uint16_t id, std::uint32_t source, bool taken);

    ContextTable& table_;
    const Vocabulary& vocabulary_;
    std::span<const int> weights_;
    const TokenPredictor* base_;
    TokenBlend blend_;
    std::array<Estimate, max_tally_count + 1> habits_{};  // by how often the habit has held
    std::array<Context, TokenQuery::max_contexts> contexts_;
    std::vector<std::uint16_t> refused_;
};

}  // namespace bimxml::xpst
