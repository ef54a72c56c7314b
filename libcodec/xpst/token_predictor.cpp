#include "xpst/token_predictor.hpp"

namespace bimxml::xpst {
namespace {

// How a context stands to an offer. Each stance has an estimate for every tally.
enum Stance : std::uint8_t {
    knows,            // the tally is the offer's
    knows_as_next,    // the same, after another of its tokens was refused
    prefers_another,  // the tally is that of its latest token not yet refused
    knows_inherited,
    prefers_inherited,
    stance_count,
};

constexpr std::uint32_t context_estimates = stance_count * 256;
constexpr std::uint32_t rank_estimates = TokenQuery::max_contexts * context_estimates;
constexpr std::uint32_t mark_estimates = rank_estimates + 11 * 4 * 2;
constexpr std::uint32_t all_estimates = mark_estimates + 6 * 6 * 4;

std::uint32_t mark_class(Mark mark) {
    switch (mark) {
    case Mark::element:
    case Mark::indent:
        return 0;
    case Mark::attribute:
    case Mark::space:
        return 1;
    case Mark::binding:
        return 2;
    case Mark::end:
        return 3;
    case Mark::text:
        return 4;
    default:
        return 5;
    }
}

Estimate first_stance_estimate(std::uint32_t stance, Tally tally) {
    if (tally == 0) return silent;
    const std::uint64_t own = first_estimate(tally, token_doubt) >> 10;
    constexpr std::uint64_t whole = 1 << 22;
    if (stance == prefers_another || stance == prefers_inherited)
        return make_estimate(whole - own, 2 * whole, token_trust);
    return stance == knows_as_next ? make_estimate(whole + own, 2 * whole, token_trust)
                                   : make_estimate(own, whole, token_trust);
}

}  // namespace

TokenPredictor::TokenPredictor(ContextTable& table, const Vocabulary& vocabulary, std::span<const int> weights,
                               const TokenPredictor* base)
    : table_(table), vocabulary_(vocabulary), weights_(weights), base_(base) {
    reset();
}

void TokenPredictor::reset() {
    blend_ = base_ != nullptr ? base_->blend_ : first_blend();
    habits_.fill(make_estimate(255, 256, 100));
}

TokenPredictor::TokenBlend TokenPredictor::first_blend() const {
    std::vector<Estimate> estimates;
    for (std::uint32_t i = 0; i < rank_estimates; ++i) {
        estimates.push_back(i < context_estimates ? first_stance_estimate(i / 256, static_cast<Tally>(i))
                                                  : estimates[i - context_estimates]);
    }
    estimates.resize(all_estimates, make_estimate(1, 2, 0));
    TokenBlend blend(std::move(estimates), 1 + 11 + 3, token_pace);
    blend.set_weights(0, weights_);
    return blend;
}

// Keys can collide, so the cells may be those of a text context.
TokenPredictor::Recent TokenPredictor::recent_of(const Slot& slot) const {
    Recent recent{};
    for (std::size_t k = 0; k < 4; ++k) {
        const auto id = static_cast<std::uint16_t>(slot[4 + 2 * k] | slot[5 + 2 * k] << 8);
        recent.tallies[k] = slot[k];
        recent.ids[k] = id < vocabulary_.end_id() ? id : 0;
    }
    return recent;
}

void TokenPredictor::look_up(const TokenQuery& query) {
    table_.make_room();
    for (const std::uint32_t key : query.contexts) table_.prefetch(key);
    for (std::size_t i = 0; i < query.contexts.size(); ++i) {
        const ContextTable::Found found = table_.find(query.contexts[i]);
        contexts_[i] = {found.slot, recent_of(*found.slot), found.inherited};
    }
}

std::uint16_t TokenPredictor::code_habit(Coder& coder, std::uint32_t key, std::string_view spelling) {
    refused_.clear();
    Slot* slot = table_.find_own(key);
    if (slot == nullptr) return 0;
    const Recent recent = recent_of(*slot);
    const TallyCounts& counts = tallies.counts[recent.tallies[0]];
    if (recent.ids[0] == 0 || recent.ids[1] != 0 || counts.of[1] < habit) return 0;
    Estimate& estimate = habits_[counts.of[1]];
    const bool kept =
        coder.code(vocabulary_[recent.ids[0]].spelling == spelling, std::clamp(estimate >> 16, 1U, 65528U));
    adapt(estimate, kept);
    if (kept) (*slot)[0] = tallies.next[recent.tallies[0]][1];
    if (!kept) refused_.push_back(recent.ids[0]);
    return kept ? recent.ids[0] : 0;
}

std::uint16_t TokenPredictor::code(Coder& coder, const TokenQuery& query, std::string_view spelling) {
    look_up(query);
    const auto is_taken = [&](std::uint16_t id, std::size_t source) {
        if (id == 0 || std::find(refused_.begin(), refused_.end(), id) != refused_.end()) return false;
        const Token& token = vocabulary_[id];
        if (!query.attributes_allowed && (token.mark() == Mark::attribute || token.mark() == Mark::binding))
            return false;
        return offer(coder, query, id, static_cast<std::uint32_t>(source), token.spelling == spelling);
    };
    for (std::size_t source = 0; source < query.contexts.size(); ++source) {
        for (const std::uint16_t id : contexts_[source].recent.ids) {
            if (is_taken(id, source)) return id;
        }
    }
    for (const std::uint16_t id : query.always) {
        if (is_taken(id, TokenQuery::max_contexts)) return id;
    }
    return 0;
}

bool TokenPredictor::offer(Coder& coder, const TokenQuery& query, std::uint16_t id, std::uint32_t source, bool taken) {
    std::array<std::uint32_t, TokenQuery::max_contexts + 2> choice{};
    for (std::uint32_t i = 0; i < query.contexts.size(); ++i) {
        Context& context = contexts_[i];
        const auto& ids = context.recent.ids;
        if (ids[0] == 0) continue;
        auto k = static_cast<unsigned>(std::find(ids.begin(), ids.end(), id) - ids.begin());
        std::uint32_t stance = context.refused != 0 ? knows_as_next : context.inherited ? knows_inherited : knows;
        if (k < 4) {
            context.refused |= 1U << k;
        } else {
            stance = context.inherited ? prefers_inherited : prefers_another;
            k = static_cast<unsigned>(std::countr_one(context.refused));
        }
        if (k < 4) choice[i] = i * context_estimates + 256 * stance + context.recent.tallies[k];
    }
    const auto rank = static_cast<std::uint32_t>(std::min<std::size_t>(refused_.size(), 3));
    const bool inherited = source < TokenQuery::max_contexts && contexts_[source].inherited;
    const std::uint32_t marks = 6 * mark_class(query.previous_mark) + mark_class(vocabulary_[id].mark());
    choice[TokenQuery::max_contexts] = rank_estimates + 8 * source + 2 * rank + (inherited ? 1 : 0);
    choice[TokenQuery::max_contexts + 1] =
        mark_estimates + 4 * marks + (id == query.previous ? 2 : 0) + (source < 6 ? 1 : 0);
    taken = blend_.code(coder, taken, choice, std::array{0U, 1 + source, 12 + std::min(rank, 2U)});
    if (!taken) refused_.push_back(id);
    return taken;
}

void TokenPredictor::learn(const TokenQuery& query, std::uint16_t id, bool escaped) {
    if (id == 0) return;
    if (escaped) look_up(query);  // spelling the token has moved the slots
    for (std::size_t i = 0; i < query.contexts.size(); ++i) {
        const Recent& old = contexts_[i].recent;
        auto& cells = *contexts_[i].slot;
        const auto put = [&cells](std::size_t k, std::uint16_t token, Tally tally) {
            cells[k] = tally;
            cells[4 + 2 * k] = static_cast<std::uint8_t>(token);
            cells[5 + 2 * k] = static_cast<std::uint8_t>(token >> 8);
        };
        Tally own = old.ids[0] == 0 ? 0 : tallies.next[0][0];
        std::size_t to = 1;
        for (std::size_t k = 0; k < 4 && old.ids[k] != 0; ++k) {
            if (old.ids[k] == id) {
                own = old.tallies[k];
            } else if (to < 4) {
                put(to++, old.ids[k], tallies.next[old.tallies[k]][0]);
            }
        }
        put(0, id, tallies.next[own][1]);
    }
}

}  // namespace bimxml::xpst
