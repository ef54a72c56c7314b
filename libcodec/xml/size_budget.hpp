// Holding what a decoder puts out to Limits::max_document_size.
#pragma once

#include <algorithm>

#include "bits/fail.hpp"

namespace bimxml {

// Spend no more than the document's text would take, so that whatever an encoder took can be decoded.
class SizeBudget {
public:
    explicit SizeBudget(const Limits& limits) : limits_(limits), left_(limits.max_document_size) {}

    const Limits& limits() const { return limits_; }
    std::uint64_t left() const { return left_; }
    std::uint64_t spent() const { return limits_.max_document_size - left_; }

    // For the next document, or for edits to one that has `size` already.
    void refill(std::uint64_t size = 0) {
        left_ = limits_.max_document_size - std::min(size, limits_.max_document_size);
    }

    // Throws Error (limit).
    void spend(std::uint64_t size) {
        if (size > left_) fail_document_size(limits_);
        left_ -= size;
    }

private:
    Limits limits_;
    std::uint64_t left_;
};

}  // namespace bimxml
