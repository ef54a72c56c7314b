// A binary range coder. The caller gives the chance of each flag, out of 65,536.
#pragma once

#include <cmath>

#include "bits/bytes.hpp"

namespace bimxml {

class RangeEncoder {
public:
    // `chance` is 1 to 65,535.
    void put(std::uint32_t chance, bool set) {
        const std::uint64_t bound = (range_ >> 16) * chance;
        if (!set) raise(bound);
        range_ = set ? bound : range_ - bound;
        if (range_ >> 32 == 0) {
            shift_out(4);
            range_ <<= 32;
        }
    }

    // Ends on the shortest bytes that, followed by zeros, lie within the range.
    const Bytes& finish() {
        for (unsigned kept = 0; kept <= 8; ++kept) {
            const std::uint64_t below = kept == 8 ? 0 : ~std::uint64_t{0} >> (8 * kept);
            const std::uint64_t gap = (0 - low_) & below;
            if (gap >= range_) continue;
            raise(gap);
            shift_out(kept);
            break;
        }
        return bytes_;
    }

    std::size_t size() const { return bytes_.size(); }
    // The information coded so far, for reports.
    double bits() const {
        return 8.0 * static_cast<double>(bytes_.size()) + 64 - std::log2(static_cast<double>(range_));
    }

    void clear() {
        bytes_.clear();
        low_ = 0;
        range_ = ~std::uint64_t{0};
    }

private:
    void raise(std::uint64_t amount) {
        if (!__builtin_add_overflow(low_, amount, &low_)) return;
        for (auto byte = bytes_.rbegin(); ++*byte == 0;) ++byte;
    }

    void shift_out(unsigned count) {
        for (; count > 0; --count, low_ <<= 8) bytes_.push_back(static_cast<std::uint8_t>(low_ >> 56));
    }

    Bytes bytes_;
    std::uint64_t low_ = 0;
    std::uint64_t range_ = ~std::uint64_t{0};
};

// Reads up to eight zeros past the end, then throws Error (corrupt). So a few bytes cannot yield flags without end.
class RangeDecoder {
public:
    void start(ByteView bytes) {
        bytes_ = bytes;
        position_ = 0;
        range_ = ~std::uint64_t{0};
        code_ = next_word() << 32;
        code_ |= next_word();
    }

    [[gnu::always_inline]] bool get(std::uint32_t chance) {
        const std::uint64_t bound = (range_ >> 16) * chance;
        const bool set = code_ < bound;
        code_ -= set ? 0 : bound;
        range_ = set ? bound : range_ - bound;
        if (range_ >> 32 == 0) [[unlikely]]
            refill();
        return set;
    }

    // The information decoded so far, for reports.
    double bits() const { return 8.0 * static_cast<double>(position_) - std::log2(static_cast<double>(range_)); }

private:
    [[gnu::noinline]] void refill() {
        code_ = code_ << 32 | next_word();
        range_ <<= 32;
    }

    std::uint64_t next_word() {
        const std::size_t at = position_;
        position_ += 4;
        if (at + 8 <= bytes_.size()) return load_be64(&bytes_[at]) >> 32;
        if (position_ > bytes_.size() + 8) fail_corrupt("its structure codes run out");
        std::uint64_t word = 0;
        for (std::size_t i = at; i < position_; ++i) word = word << 8 | (i < bytes_.size() ? bytes_[i] : 0U);
        return word;
    }

    ByteView bytes_;
    std::size_t position_ = 0;
    std::uint64_t range_ = 0;
    std::uint64_t code_ = 0;
};

}  // namespace bimxml
