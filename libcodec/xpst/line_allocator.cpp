#include "xpst/line_allocator.hpp"

#include <sys/mman.h>

#include <new>

namespace bimxml::xpst {

// Small pages are slow to reach at random, and slow to fault in.
void* allocate_lines(std::size_t size) {
    constexpr std::size_t huge_page = 2 << 20;
    const std::size_t unit = size >= huge_page ? huge_page : 64;
    size = (size + unit - 1) / unit * unit;
    void* memory = std::aligned_alloc(unit, size);
    if (memory == nullptr) throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
    if (unit == huge_page) madvise(memory, size, MADV_HUGEPAGE);
#endif
    return memory;
}

}  // namespace bimxml::xpst
