// Types that every other header uses: bytes, time and limits.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#define BIMXML_API __attribute__((visibility("default")))

namespace bimxml {

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;
using Time = std::chrono::nanoseconds;

// When a document applies. Neither part may be negative.
struct Timing {
    std::optional<Time> time;
    std::optional<Time> duration;

    bool operator==(const Timing&) const = default;
};

// Checked before allocating. Going past one throws Error with ErrorCode::limit and the setting's name.
struct Limits {
    std::uint32_t max_depth = 4096;                // nested elements
    std::uint64_t max_document_size = 1ULL << 30;  // one document as text, with everything expanded
    std::uint64_t max_unit_size = 256ULL << 20;    // one coded unit, and one embedded schema once expanded
    std::uint64_t max_model_memory = 1ULL << 30;   // what a stream may ask an XPST decoder to allocate
};

// Receives what is worth telling but stops nothing. May be empty.
using WarningHandler = std::function<void(const std::string&)>;

inline ByteView as_bytes(std::string_view text) {
    return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

inline std::string_view as_text(ByteView bytes) { return {reinterpret_cast<const char*>(bytes.data()), bytes.size()}; }

}  // namespace bimxml
