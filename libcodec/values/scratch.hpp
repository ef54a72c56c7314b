// Where a reader spells out a typed value.
#pragma once

#include <memory>

#include "bits/fail.hpp"

namespace bimxml {

// Longer values travel as text.
inline constexpr std::size_t max_typed_size = 1 << 20;

class Scratch {
public:
    // What may be written between two calls of check().
    static constexpr std::size_t slack = 1024;

    char* begin() {
        if (!bytes_) bytes_ = std::make_unique_for_overwrite<char[]>(max_typed_size + slack);
        return bytes_.get();
    }

    // Throws unless `more` bytes fit at `at`.
    void check(const char* at, std::size_t more = 0) const {
        if (static_cast<std::size_t>(at - bytes_.get()) + more > max_typed_size)
            fail_corrupt("a typed value is too long");
    }

    char* append(char* at, std::string_view text) const {
        check(at, text.size());
        return std::copy(text.begin(), text.end(), at);
    }

    std::string_view up_to(const char* end) const { return {bytes_.get(), end}; }

private:
    std::unique_ptr<char[]> bytes_;
};

}  // namespace bimxml
