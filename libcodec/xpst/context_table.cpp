#include "xpst/context_table.hpp"

#include <sys/mman.h>

#include <chrono>
#include <cstdlib>
#include <utility>

#include "bits/bytes.hpp"
#include "xpst/tally.hpp"

namespace bimxml::xpst {
namespace {

constexpr unsigned least_bits = 12;
constexpr std::size_t huge_page = 2 << 20;

std::uint32_t unforeseeable() {
    return join(static_cast<std::uint32_t>(std::chrono::steady_clock::now().time_since_epoch().count()), 0);
}

}  // namespace

void ContextTable::Release::operator()(Slot* slots) const { std::free(slots); }

ContextTable::ContextTable(std::uint64_t memory, const ContextTable* base)
    : base_(base), max_bits_(width_of(memory / sizeof(Slot)) - 1), scatter_(unforeseeable() | 1) {
    replace_slots(least_bits);
}

void ContextTable::clear() {
    if (count_ == 0) return;
    if (mask_ >> least_bits != 0 && count_ * 32 < mask_) {
        replace_slots(std::max(least_bits, width_of(count_) + 2));
    } else {
        std::memset(slots_.get(), 0, memory());
    }
    count_ = 0;
}

ContextTable::Slots ContextTable::replace_slots(unsigned bits) {
    const std::size_t size = sizeof(Slot) << bits;
    Slots fresh(static_cast<Slot*>(std::aligned_alloc(size >= huge_page ? huge_page : 64, size)));
    if (!fresh) throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
    if (size >= huge_page) madvise(fresh.get(), size, MADV_HUGEPAGE);
#endif
    std::memset(fresh.get(), 0, size);
    shift_ = 32 - bits;
    mask_ = (std::size_t{1} << bits) - 1;
    crowded_ = (mask_ + 1) / 8 * (bits == max_bits_ ? 5 : 3);
    return std::exchange(slots_, std::move(fresh));
}

void ContextTable::grow_or_prune() {
    const unsigned bits = 32 - shift_;
    if (bits == max_bits_) {
        for (unsigned least_total = 2; count_ > crowded_ / 2; least_total *= 2) prune(least_total);
        return;
    }
    const std::size_t old_size = mask_ + 1;
    const Slots old = replace_slots(std::min(max_bits_, bits + (bits < 20 ? 2 : 1)));
    for (std::size_t at = 0; at < old_size; ++at) {
        if (old[at].key != 0) probe(old[at].key) = old[at];
    }
}

// Starts after a gap, so that each slot that stays is put back no later than where it was.
void ContextTable::prune(unsigned least_total) {
    std::size_t gap = 0;
    while (slots_[gap].key != 0) ++gap;
    for (std::size_t step = 1; step <= mask_; ++step) {
        const Slot slot = std::exchange(slots_[(gap + step) & mask_], Slot{});
        if (slot.key == 0) continue;
        if (tallies.counts[slot.cells[0]].total() >= least_total) {
            probe(slot.key) = slot;
        } else {
            --count_;
        }
    }
}

}  // namespace bimxml::xpst
