// Memory that is handed out in order and taken back all at once.
#pragma once

#include <algorithm>
#include <cstring>
#include <memory>
#include <new>
#include <span>
#include <string_view>
#include <vector>

#include "bits/fail.hpp"

namespace bimxml {

// Addresses stay valid until clear(), which keeps the memory for reuse. No destructors run.
class Arena {
public:
    // Bytes that may be read or scribbled on past anything handed out.
    static constexpr std::size_t slack = 32;

    // Room for up to `size` bytes, of which commit() then takes those that were used.
    char* reserve(std::size_t size) {
        if (size > static_cast<std::size_t>(end_ - next_)) grow(size);
        return next_;
    }

    void commit(std::size_t size) { next_ += (size + 7) & ~std::size_t{7}; }

    // Room for `count` objects, which the caller constructs or assigns.
    template <class T>
    T* allocate(std::size_t count) {
        static_assert(std::is_trivially_destructible_v<T> && alignof(T) <= 8);
        char* at = reserve(sizeof(T[1]) * count);
        commit(sizeof(T[1]) * count);
        return reinterpret_cast<T*>(at);
    }

    template <class T, class... Arguments>
    T* make(Arguments&&... arguments) {
        return new (allocate<T>(1)) T{std::forward<Arguments>(arguments)...};
    }

    // A NUL-terminated copy.
    std::string_view keep(std::string_view text) {
        char* at = allocate<char>(text.size() + 1);
        std::copy(text.begin(), text.end(), at);
        at[text.size()] = '\0';
        return {at, text.size()};
    }

    void clear() {
        in_use_ = 0;
        used_ = 0;
        next_ = end_ = nullptr;
    }

    // Makes it throw Error (limit) once it takes 64 MiB more than max_document_size. Only a crafted stream gets there.
    void set_limits(const Limits& limits) { max_document_size_ = limits.max_document_size; }

    // The size of the chunks in use.
    std::size_t memory() const { return used_; }

private:
    struct Chunk {
        std::unique_ptr<char[]> bytes;
        std::size_t size = 0;
    };

    [[gnu::noinline]] void grow(std::size_t size) {
        constexpr std::size_t always_allowed = 64 << 20;
        if (used_ > always_allowed && used_ - always_allowed > max_document_size_)
            fail_document_size({.max_document_size = max_document_size_});
        const std::size_t usual = std::size_t{1} << std::min<std::size_t>(14 + in_use_, 20);
        if (in_use_ == chunks_.size()) chunks_.emplace_back();
        Chunk& chunk = chunks_[in_use_++];
        const std::size_t wanted = std::max(usual, (size + 7) & ~std::size_t{7});
        if (chunk.size < wanted || chunk.size > 4 * wanted) chunk = {std::make_unique<char[]>(wanted + slack), wanted};
        used_ += chunk.size;
        next_ = chunk.bytes.get();
        end_ = next_ + chunk.size;
    }

    std::vector<Chunk> chunks_;
    std::size_t in_use_ = 0;
    std::size_t used_ = 0;
    std::uint64_t max_document_size_ = UINT64_MAX;
    char* next_ = nullptr;
    char* end_ = nullptr;
};

}  // namespace bimxml
