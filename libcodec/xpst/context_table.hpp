// The statistics of all contexts: an exact map from 32-bit keys to slots, laid over a table that never changes.
#pragma once

#include <array>
#include <cstdint>
#include <memory>

namespace bimxml::xpst {

// Joins two hashes. Part of the format.
constexpr std::uint32_t join(std::uint32_t hash, std::uint32_t more) {
    hash = (hash ^ hash >> 15) * 0x2C1B3C6DU + more + 1;
    return (hash ^ hash >> 13) * 0x9E3779B1U;
}

template <class... More>
constexpr std::uint32_t join(std::uint32_t hash, std::uint32_t next, More... more) {
    return join(join(hash, next), more...);
}

struct alignas(16) Slot {
    static constexpr std::size_t size = 12;

    std::uint32_t key;                     // 0 where there is no slot
    std::array<std::uint8_t, size> cells;  // the first is a Tally, and tells how much the slot has been used
};

// Its memory grows with use. Where a slot lies has no bearing on what is coded.
class ContextTable {
public:
    struct Found {
        Slot* slot = nullptr;
        bool inherited = false;  // it was copied from the base table just now
    };

    // `base` must outlive the table. The slots take at most `memory` bytes, and half as much again while growing.
    ContextTable(std::uint64_t memory, const ContextTable* base);

    // Forgets all but what the base holds, in time proportional to what was added.
    void clear();

    // Call before each round of at most 16 find(). It moves slots, and at the memory cap drops the least used.
    void make_room() {
        if (count_ >= crowded_) grow_or_prune();
    }

    void prefetch(std::uint32_t key) const {
        __builtin_prefetch(&slots_[home(stored(key))]);
        if (base_ != nullptr) __builtin_prefetch(&base_->slots_[base_->home(stored(key))]);
    }

    // The slot of `key`. A new one starts as the base's, or else as zeros.
    Found find(std::uint32_t key) {
        key = stored(key);
        Slot& slot = probe(key);
        if (slot.key != 0) return {&slot, false};
        ++count_;
        for (const ContextTable* layer = base_; layer != nullptr; layer = layer->base_) {
            const Slot& known = layer->probe(key);
            if (known.key == 0) continue;
            slot = known;
            return {&slot, true};
        }
        slot.key = key;
        return {&slot, false};
    }

    std::uint64_t memory() const { return (mask_ + 1) * sizeof(Slot); }

private:
    struct Release {
        void operator()(Slot* slots) const;
    };
    using Slots = std::unique_ptr<Slot[], Release>;

    static std::uint32_t stored(std::uint32_t key) { return key == 0 ? 1 : key; }
    std::size_t home(std::uint32_t key) const { return key * scatter_ >> shift_; }

    Slot& probe(std::uint32_t key) const {
        std::size_t at = home(key);
        while (slots_[at].key != key && slots_[at].key != 0) at = (at + 1) & mask_;
        return slots_[at];
    }

    Slots replace_slots(unsigned bits);
    void grow_or_prune();
    void prune(unsigned least_total);

    const ContextTable* base_;
    unsigned max_bits_;
    std::uint32_t scatter_;  // odd, and unknown to whoever wrote the input, who could otherwise make keys pile up
    Slots slots_;
    unsigned shift_ = 0;
    std::size_t mask_ = 0;
    std::size_t count_ = 0;
    std::size_t crowded_ = 0;
};

}  // namespace bimxml::xpst
