// What both ends remember about a payload's values, and the syntax that finds a value among those seen before.
#pragma once

#include "bits/arena.hpp"
#include "schema/tables.hpp"
#include "values/duration_syntax.hpp"
#include "values/likeness.hpp"
#include "values/moment_syntax.hpp"
#include "values/number_list.hpp"
#include "values/packed_text.hpp"
#include "values/word_syntax.hpp"

namespace bimxml {

// How a value that is not among its slot's recent ones is coded. The order is that of the code.
enum class Mode : std::uint8_t {
    text,
    table,
    variant,
    number,
    edit,
    moment,
    list,
    duration,
    packed,
    word,
    qname,
    preset
};
inline constexpr unsigned mode_count = 12;

// A distinct value.
struct ValueEntry {
    const char* bytes = nullptr;
    std::uint32_t size = 0;
    std::uint32_t position = 0;  // of its last use, in the history

    std::string_view text() const { return {bytes, size}; }
};

// A place where values stand: one attribute of one element, or one element's content.
struct ValueSlot {
    static constexpr unsigned recent_size = 12;
    enum Outcome : std::uint8_t { unused, guessed, recalled, fresh };

    std::uint8_t outcomes = unused;  // the last two, two bits each
    std::uint8_t recent_count = 0;
    Mode mode = Mode::text;
    ValueType type = ValueType::text;
    bool has_words = false;
    xsd::Index simple = xsd::none;
    xsd::Index preset = xsd::none;
    std::uint32_t list_size = 0;
    TextLane lane;
    NumberHistory numbers;
    Moment* moment = nullptr;
    ValueSlot* older = nullptr;                   // all slots are linked
    std::array<ValueEntry*, recent_size> recent;  // the latest first; only `recent_count` are set
};

struct ValueOdds {
    ValueOdds();

    std::array<std::array<Odds, 16>, 4> guessed;  // by the kind of guess and the slot's outcomes
    std::array<Odds, 16> recalled;
    std::array<Odds, 4> rank = all_odds<4>(55);
    std::array<Odds, 3> model_rank{Odds(30), Odds(55), Odds(65)};
    std::array<Odds, 6> same_mode;  // by whether the slot is new, and by text, typed or other
    std::array<std::array<Odds, mode_count>, 2> is_mode;
    NumberOdds number;
    MomentOdds moment;
    DurationOdds duration;
    ListOdds list;
    PackedOdds packed;
    VariantOdds variant;
    EditOdds edit;
    WordOdds word;
};

ValueType value_type_of(const SchemaTables& schema, xsd::Index simple);

class ValueModel {
public:
    // Shorter values are not worth a place in the table.
    static constexpr std::size_t shortest_tabled = 4;

    // Forgets everything. Slots made before are dead.
    void reset(const SchemaTables& schema);
    // Forgets the values, since a new block's text takes the place of the old.
    void next_block();

    // `simple` and `preset` may be xsd::none.
    ValueSlot* make_slot(Arena& arena, const TextContext& context, xsd::Index simple, xsd::Index preset);

    // The bytes that this block's values take up in a reader. Both ends count alike.
    std::size_t load() const { return load_ + history_.size() * sizeof(Use); }

protected:
    struct Use {
        const ValueSlot* slot = nullptr;
        ValueEntry* entry = nullptr;
    };

    // Codes a value if its slot has had it lately, or if it goes on as an earlier stretch of values did. Otherwise it
    // returns null, and the caller codes the value and calls note().
    template <class Io>
    [[gnu::always_inline]] ValueEntry* code_known(Io& io, ValueSlot& slot, std::string_view text) {
        aligned_ = false;
        if (slot.recent_count == 0) return nullptr;
        aligned_ = follow_ < history_.size() && history_[follow_].slot == &slot;
        ValueEntry* const guess = aligned_ ? history_[follow_].entry : slot.recent[0];
        const unsigned kind = aligned_ ? (on_track_ ? 3 : 1 + unsigned{guess == slot.recent[0]}) : 0;
        if (!io.flag(odds_.guessed[kind][slot.outcomes], Io::writing && guess->text() == text)) {
            return code_recent(io, slot, guess, text);
        }
        follow_ = (aligned_ ? follow_ : guess->position) + 1;
        if (guess != slot.recent[0]) {
            on_track_ |= guess->size >= telling_size;
            bring_forward(slot, guess);
        }
        use(slot, guess, ValueSlot::guessed);
        return guess;
    }

    template <class Io>
    Mode code_mode(Io& io, ValueSlot& slot, Mode mode);
    // Which recent value a variant or an edit builds on.
    template <class Io>
    std::string_view code_model(Io& io, const ValueSlot& slot, unsigned rank) {
        return slot.recent[code_steps(io, odds_.model_rank, slot.recent_count - 1U, rank)]->text();
    }

    template <class Io>
    void code_number_in(Io& io, ValueSlot& slot, Number& number) {
        const bool integral = slot.type == ValueType::integer;
        code_number(io, odds_.number, slot.numbers, integral ? nullptr : &usual_spelling_, number);
        if (!integral) usual_spelling_ = number.spelling;
    }

    template <class Io>
    void code_moment_in(Io& io, ValueSlot& slot, Moment& moment) {
        code_moment(io, odds_.moment, slot.moment != nullptr ? slot.moment : last_moment_, moment);
        if (slot.moment == nullptr) slot.moment = arena_.make<Moment>();
        *slot.moment = moment;
        last_moment_ = slot.moment;
    }

    // `text` must stay until the block ends.
    ValueEntry* note_fresh(ValueSlot& slot, std::string_view text) {
        auto* entry = arena_.make<ValueEntry>(text.data(), static_cast<std::uint32_t>(text.size()));
        if (text.size() >= shortest_tabled) table_.push_back(entry);
        load_ += text.size() + 32;
        follow_ = aligned_ ? follow_ + 1 : nowhere;
        on_track_ = false;
        push_recent(slot, entry);
        use(slot, entry, ValueSlot::fresh);
        return entry;
    }

    void note_recalled(ValueSlot& slot, ValueEntry* entry);

    const SchemaTables* schema_ = nullptr;
    ValueOdds odds_;
    Arena arena_;
    std::vector<ValueEntry*> table_;
    NumberList list_;

private:
    static constexpr std::size_t nowhere = ~std::size_t{0} >> 1;
    // A value this long that comes again suggests that those after it come again too.
    static constexpr std::size_t telling_size = 6;

    template <class Io>
    ValueEntry* code_recent(Io& io, ValueSlot& slot, const ValueEntry* guess, std::string_view text);
    bool is_possible(const ValueSlot& slot, Mode mode) const;
    static void bring_forward(ValueSlot& slot, ValueEntry* entry);

    static void push_recent(ValueSlot& slot, ValueEntry* entry) {
        for (unsigned i = 0; i < slot.recent_count; ++i) std::swap(entry, slot.recent[i]);
        if (slot.recent_count < ValueSlot::recent_size) slot.recent[slot.recent_count++] = entry;
    }

    void use(ValueSlot& slot, ValueEntry* entry, ValueSlot::Outcome outcome) {
        slot.outcomes = static_cast<std::uint8_t>((slot.outcomes << 2 | outcome) & 15);
        entry->position = static_cast<std::uint32_t>(history_.size());
        history_.push_back({&slot, entry});
    }

    std::vector<Use> history_;
    std::size_t follow_ = nowhere;  // the use that the next one is expected to repeat
    bool aligned_ = false;          // that use was in the same slot as the current one
    bool on_track_ = false;
    std::size_t load_ = 0;
    ValueSlot* newest_slot_ = nullptr;
    Spelling usual_spelling_;
    const Moment* last_moment_ = nullptr;
};

template <class Io>
ValueEntry* ValueModel::code_recent(Io& io, ValueSlot& slot, const ValueEntry* guess, std::string_view text) {
    if (slot.recent_count == 1 && guess == slot.recent[0]) return nullptr;
    unsigned rank = 0;
    if constexpr (Io::writing) {
        while (rank < slot.recent_count && slot.recent[rank]->text() != text) ++rank;
    }
    if (!io.flag(odds_.recalled[slot.outcomes], rank < slot.recent_count)) return nullptr;
    // The guess is known to be wrong, so it gets no rank.
    unsigned skipped = 0;
    while (skipped < slot.recent_count && slot.recent[skipped] != guess) ++skipped;
    const unsigned others = slot.recent_count - (skipped < slot.recent_count ? 1U : 0U);
    rank = code_steps(io, odds_.rank, others - 1, rank - (rank > skipped ? 1 : 0));
    ValueEntry* entry = slot.recent[rank + (rank >= skipped ? 1 : 0)];
    note_recalled(slot, entry);
    return entry;
}

template <class Io>
Mode ValueModel::code_mode(Io& io, ValueSlot& slot, Mode mode) {
    const bool typed = slot.type != ValueType::text || slot.has_words;
    const unsigned kind = typed ? 1 : 2 * unsigned{slot.mode != Mode::text};
    if (is_possible(slot, slot.mode) &&
        io.flag(odds_.same_mode[2 * kind + unsigned{slot.recent_count == 0}], mode == slot.mode))
        return slot.mode;
    for (unsigned each = 0; each < mode_count; ++each) {
        const auto candidate = static_cast<Mode>(each);
        if (candidate == slot.mode || !is_possible(slot, candidate)) continue;
        if (!io.flag(odds_.is_mode[typed][each], mode == candidate)) continue;
        if (candidate != Mode::preset && !(typed && candidate == Mode::table)) slot.mode = candidate;
        return candidate;
    }
    fail(ErrorCode::unsupported, "a value has a coding that is not known to this release");
}

inline bool ValueModel::is_possible(const ValueSlot& slot, Mode mode) const {
    switch (mode) {
    case Mode::table:
        return !table_.empty();
    case Mode::variant:
    case Mode::edit:
        return slot.recent_count != 0;
    case Mode::word:
        return slot.has_words;
    case Mode::qname:
        return slot.simple != xsd::none && schema_->simples[slot.simple].primitive == xsd::Primitive::qname;
    case Mode::preset:
        return slot.preset != xsd::none;
    default:
        return true;
    }
}

}  // namespace bimxml
