// The statistics of all contexts: a hash table of slots, laid over a table that never changes.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <memory>

namespace bimxml::xpst {

// Joins two hashes. Part of the format.
constexpr std::uint32_t join(std::uint32_t hash, std::uint32_t more) {
    const std::uint64_t product = ((std::uint64_t{hash} << 32 | more) + 1) * 0x9E3779B97F4A7C15;
    return static_cast<std::uint32_t>(product >> 32 ^ product >> 7);
}

template <class... More>
constexpr std::uint32_t join(std::uint32_t hash, std::uint32_t next, More... more) {
    return join(join(hash, next), more...);
}

// What one context knows. The first cell is a Tally, and tells how much the slot has been used.
inline constexpr std::size_t slot_size = 12;
using Slot = std::array<std::uint8_t, slot_size>;

// It grows with use, up to its cap. A full line gives up its least used slot. What it keeps is part of the format.
class ContextTable {
public:
    struct Found {
        Slot* slot = nullptr;
        bool inherited = false;  // it was copied from a base table just now
    };

    // `base` must outlive the table. The slots take at most `memory` bytes, and half as much again while growing.
    ContextTable(std::uint64_t memory, const ContextTable* base);

    // Forgets all but what the base holds.
    void clear();

    // Call before each round of find(). It may move the slots.
    void make_room() {
        if (count_ >= crowded_) relieve();
    }

    // Whether more than one table lies below this one.
    bool has_deep_base() const { return base_ != nullptr && base_->base_ != nullptr; }

    // Inlined by force: GCC takes a function that only prefetches for one without effect, and drops the call.
    [[gnu::always_inline]] void prefetch(std::uint32_t key, bool inherit = true) const {
        __builtin_prefetch(&line_of(key));
        for (const ContextTable* layer = inherit ? base_ : nullptr; layer != nullptr; layer = layer->base_) {
            __builtin_prefetch(&layer->line_of(key));
        }
    }

    // The slot of `key`. A new one starts as zeros or, with `inherit`, as a base's.
    [[gnu::always_inline]] Found find(std::uint32_t key, bool inherit = true) {
        Line& line = line_of(key);
        const unsigned ways = line.holding(key);
        if (ways != 0) {
            Slot& slot = line.slots[static_cast<std::size_t>(std::countr_zero(ways))];
            recurred_ += slot[0] <= last_single_tally ? 1U : 0U;
            return {&slot, false};
        }
        const std::size_t way = line.least_used();
        ++count_;
        line.keys[way] = key | 1U << 31;
        line.slots[way] = {};
        return {&line.slots[way], inherit && copy_from_base(key, line.slots[way])};
    }

    // The slot of `key` if this table has one, or null.
    Slot* find_own(std::uint32_t key) {
        Line& line = line_of(key);
        const unsigned ways = line.holding(key);
        return ways != 0 ? &line.slots[static_cast<std::size_t>(std::countr_zero(ways))] : nullptr;
    }

    std::uint64_t memory() const { return (mask_ + 1) * sizeof(Line); }

private:
    // The tallies up to this have seen one bit at most.
    static constexpr std::uint8_t last_single_tally = 2;

    struct alignas(64) Line {
        std::array<std::uint32_t, 4> keys;  // with the highest bit set; 0 where there is no slot
        std::array<Slot, 4> slots;

        unsigned holding(std::uint32_t key) const {
            key |= 1U << 31;
            unsigned ways = 0;
            for (unsigned way = 0; way < 4; ++way) ways |= (keys[way] == key ? 1U : 0U) << way;
            return ways;
        }

        std::size_t least_used() const {
            std::uint32_t least = ~0U;
            for (unsigned way = 0; way < 4; ++way) {
                const std::uint32_t use = (keys[way] >> 31) + slots[way][0];
                least = std::min(least, use << 2 | way);
            }
            return least & 3;
        }
    };
    struct Release {
        void operator()(Line* lines) const;
    };

    Line& line_of(std::uint32_t key) const { return lines_[key & mask_]; }

    bool copy_from_base(std::uint32_t key, Slot& slot) const {
        for (const ContextTable* layer = base_; layer != nullptr; layer = layer->base_) {
            const Line& line = layer->line_of(key);
            const unsigned ways = line.holding(key);
            if (ways == 0) continue;
            slot = line.slots[static_cast<std::size_t>(std::countr_zero(ways))];
            return true;
        }
        return false;
    }

    void reserve(std::size_t lines, std::size_t kept);
    void set_size(std::size_t lines);
    void relieve();
    void grow();

    const ContextTable* base_;
    std::size_t max_lines_;
    std::unique_ptr<Line[], Release> lines_;
    std::size_t capacity_ = 0;
    std::size_t mask_ = 0;
    std::size_t count_ = 0;     // slots made since clear(), less those that relieve() wrote off
    std::size_t recurred_ = 0;  // slots found for a second time since relieve()
    std::size_t crowded_ = 0;
};

}  // namespace bimxml::xpst
