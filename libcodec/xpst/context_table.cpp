#include "xpst/context_table.hpp"

#include <cstdlib>
#include <cstring>

#include "xpst/line_allocator.hpp"

namespace bimxml::xpst {
namespace {

constexpr std::size_t least_lines = 1024;
constexpr std::size_t huge_page_lines = 32768;
constexpr std::size_t cached_lines = 1 << 18;

}  // namespace

void ContextTable::Release::operator()(Line* lines) const { std::free(lines); }

ContextTable::ContextTable(std::uint64_t memory, const ContextTable* base)
    : base_(base), max_lines_(std::bit_floor(memory / sizeof(Line))) {
    clear();
}

void ContextTable::clear() {
    reserve(least_lines, 0);
    std::memset(lines_.get(), 0, least_lines * sizeof(Line));
    set_size(least_lines);
    count_ = recurred_ = 0;
}

// The step to a huge page comes early, since it costs less than the small pages on the way would.
void ContextTable::reserve(std::size_t lines, std::size_t kept) {
    if (lines <= capacity_) return;
    if (lines > least_lines) lines = std::min(max_lines_, std::max(lines, huge_page_lines));
    std::unique_ptr<Line[], Release> fresh(LineAllocator<Line>().allocate(lines));
    std::copy_n(lines_.get(), kept, fresh.get());
    lines_ = std::move(fresh);
    capacity_ = lines;
}

// A small table is kept sparse so that it loses little, and a large one dense so that it stays near the processor.
void ContextTable::set_size(std::size_t lines) {
    mask_ = lines - 1;
    crowded_ = lines == max_lines_ ? SIZE_MAX : lines < 1 << 16 ? lines * 3 / 2 : lines * 3;
}

// Beyond the processor's cache a larger table is much slower. It is not worth that where, as in records of unrelated
// numbers, under a fifth of the new contexts come again.
void ContextTable::relieve() {
    const std::size_t lines = mask_ + 1;
    const std::size_t made = lines * 3 / 2;
    const bool pays = lines < cached_lines || recurred_ >= made / 5;
    recurred_ = 0;
    if (pays) return grow();
    count_ = crowded_ - made;
}

// Each line hands the slots with the next bit of the key to its new twin. They keep their ways.
void ContextTable::grow() {
    const std::size_t half = mask_ + 1;
    reserve(2 * half, half);
    for (std::size_t at = 0; at < half; ++at) {
        Line& low = lines_[at];
        Line& high = lines_[half + at] = low;
        for (std::size_t way = 0; way < 4; ++way) {
            Line& leaving = (low.keys[way] & half) != 0 ? low : high;
            leaving.keys[way] = 0;
            leaving.slots[way][0] = 0;
        }
    }
    set_size(2 * half);
}

}  // namespace bimxml::xpst
