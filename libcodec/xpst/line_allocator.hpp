// Memory for tables that are read at random.
#pragma once

#include <cstddef>
#include <cstdlib>

namespace bimxml::xpst {

// Aligned to a cache line, and in huge pages unless it is small. Release it with std::free. Throws std::bad_alloc.
void* allocate_lines(std::size_t size);

template <class T>
struct LineAllocator {
    using value_type = T;

    LineAllocator() = default;
    template <class Other>
    explicit LineAllocator(const LineAllocator<Other>& /*other*/) {}

    T* allocate(std::size_t count) { return static_cast<T*>(allocate_lines(count * sizeof(T))); }
    void deallocate(T* memory, std::size_t /*count*/) { std::free(memory); }
    bool operator==(const LineAllocator&) const = default;
};

}  // namespace bimxml::xpst
