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

// How a value is coded, unless it is the guess. The order is that of the code.
enum class Mode : std::uint8_t {
    recent,
    text,
    earlier,
    variant,
    number,
    edit,
    moment,
    list,
    duration,
    packed,
    word,
    qname,
    preset,
    guess
};
inline constexpr unsigned mode_count = 13;

// A place where values stand: one attribute of one element, or one element's content.
struct ValueSlot {
    static constexpr unsigned recent_size = 8;

    ValueSlot(const SchemaTables& schema, const TextContext& context, xsd::Index simple_type, xsd::Index preset_value);

    // These hold within one block. Values are named by their place in the history, where 0 is none.
    std::uint64_t block = 0;
    std::uint32_t id = 0;  // its first value
    std::uint32_t last = 0;
    std::uint32_t recent_count = 0;  // ever added; the latest is at recent_count - 1, modulo recent_size
    std::uint32_t list_size = 0;
    Mode mode = Mode::text;
    bool expects_guess = false;
    // These stay the same, so a slot can serve one payload after another.
    ValueType type = ValueType::text;
    Mode first_mode = Mode::text;
    bool has_words = false;
    xsd::Index simple;
    xsd::Index preset;
    // These too hold within one block, but fewer values need them.
    TextLane lane;
    Moment* moment = nullptr;
    NumberHistory numbers;
    std::array<std::uint32_t, recent_size> recent{};

    unsigned recent_kept() const { return std::min(recent_count, recent_size); }
    std::uint32_t& recent_at(unsigned rank) { return recent[(recent_count - 1 - rank) % recent_size]; }
};

class ValueModel {
public:
    // Starts a payload.
    void reset(const SchemaTables& schema);
    // Forgets the values, since a new block's text takes the place of the old. Slots start afresh.
    void next_block();
    // Bounds the memory, as Arena::set_limits() does.
    void set_limits(const Limits& limits);

    // The bytes that this block's values take up in a reader. Both ends count alike.
    std::size_t load() const { return load_ + std::size_t{count_} * sizeof(Use); }

protected:
    static constexpr std::uint32_t first_capacity = 256;

    // One value of the history.
    struct Use {
        const char* bytes = nullptr;
        std::uint32_t size = 0;
        std::uint32_t slot = 0;

        std::string_view text() const { return {bytes, size}; }
    };

    // Readies a slot for this block. Returns whether it has had a value in it.
    [[gnu::always_inline]] bool open(ValueSlot& slot) const {
        if (slot.block == block_) return true;
        slot.block = block_;
        slot.mode = slot.first_mode;
        slot.id = count_;
        slot.last = slot.recent_count = slot.list_size = slot.lane.block = 0;
        slot.numbers.known = false;
        slot.moment = nullptr;
        return false;
    }

    bool is_aligned(const ValueSlot& slot) const { return history_[follow_].slot == slot.id; }
    // The value that came next when the last repeated value stood in the history, if it was in this slot.
    std::uint32_t guess_for(const ValueSlot& slot) const { return is_aligned(slot) ? follow_ : slot.last; }

    // The likelier of the guess and the slot's mode takes one bit, and the other two.
    template <class Io>
    [[gnu::always_inline]] Mode code_mode(Io& io, ValueSlot& slot, bool had_value, Mode mode) {
        if (had_value && slot.expects_guess) {
            if (io.choice(mode == Mode::guess)) return Mode::guess;
            if (io.choice(mode == slot.mode)) return slot.mode;
        } else {
            if (io.choice(mode == slot.mode)) return slot.mode;
            if (had_value && io.choice(mode == Mode::guess)) return Mode::guess;
        }
        return code_other_mode(io, slot, mode);
    }

    template <class Io>
    [[gnu::always_inline]] void code_number_in(Io& io, ValueSlot& slot, const Number& number) {
        const bool integral = slot.type == ValueType::integer;
        code_number(io, slot.numbers, integral ? Spelling{} : usual_spelling_, number);
        if (!integral) usual_spelling_ = slot.numbers.last.spelling;
    }

    template <class Io>
    void code_moment_in(Io& io, ValueSlot& slot, Moment& moment) {
        code_moment(io, moment_orders_, slot.moment != nullptr ? slot.moment : last_moment_, moment);
        if (slot.moment == nullptr) slot.moment = arena_.make<Moment>();
        *slot.moment = moment;
        last_moment_ = slot.moment;
    }

    // Which recent value is meant, or is the model of a variant or an edit.
    template <class Io>
    std::uint32_t& code_recent(Io& io, ValueSlot& slot, unsigned rank) {
        if (slot.recent_count == 0) fail_corrupt("it refers to a value that was never there");
        return slot.recent_at(io.pick_early(0, slot.recent_kept(), rank));
    }

    [[gnu::always_inline]] std::string_view take_guess(ValueSlot& slot) {
        const std::uint32_t guess = guess_for(slot);
        const std::string_view text = history_[guess].text();
        follow_ = guess + 1;
        return add(slot, text, true);
    }

    // A value from elsewhere in the history. A long one suggests that those after it come again too.
    std::string_view take_earlier(ValueSlot& slot, std::uint32_t earlier) {
        constexpr std::size_t telling_size = 6;
        const std::string_view text = history_[earlier].text();
        follow_ = (is_aligned(slot) && text.size() < telling_size ? follow_ : earlier) + 1;
        return add(slot, text, true);
    }

    // `text` must stay until the block ends.
    [[gnu::always_inline]] std::string_view take_fresh(ValueSlot& slot, std::string_view text) {
        load_ += text.size();
        follow_ = is_aligned(slot) ? follow_ + 1 : 0;
        add_recent(slot);
        return add(slot, text, false);
    }

    // Makes the value about to be added one of the slot's recent ones.
    void add_recent(ValueSlot& slot) const { slot.recent[slot.recent_count++ % ValueSlot::recent_size] = count_; }

    const SchemaTables* schema_ = nullptr;
    DurationLook duration_look_ = usual_duration_look;
    Arena arena_;
    NumberList list_;
    std::vector<Use> history_ = std::vector<Use>(first_capacity);
    std::uint32_t count_ = 1;  // of the entries of the history that are in use

private:
    template <class Io>
    [[gnu::noinline]] Mode code_other_mode(Io& io, ValueSlot& slot, Mode mode) {
        const std::uint32_t code = io.pick_early(1, 1 << 8, static_cast<unsigned>(mode));
        if (code >= mode_count) fail(ErrorCode::unsupported, "value coding ", code, " is not known to this release");
        mode = static_cast<Mode>(code);
        if (mode != Mode::recent && mode != Mode::earlier && mode != Mode::preset) slot.mode = mode;
        return mode;
    }

    [[gnu::always_inline]] std::string_view add(ValueSlot& slot, std::string_view text, bool repeated) {
        history_[count_] = {text.data(), static_cast<std::uint32_t>(text.size()), slot.id};
        slot.last = count_;
        slot.expects_guess = repeated;
        if (++count_ == capacity_) [[unlikely]]
            grow();
        return text;
    }

    void grow();

    std::uint32_t follow_ = 0;  // the value that the next one is expected to repeat
    std::uint32_t capacity_ = first_capacity - 1;
    std::uint64_t block_ = 0;
    std::uint64_t max_document_size_ = UINT64_MAX;
    std::size_t load_ = 0;
    MomentOrders moment_orders_;
    Spelling usual_spelling_;
    const Moment* last_moment_ = nullptr;
};

}  // namespace bimxml
