// A binary arithmetic coder. One class serves both directions, so that the models are written once.
#pragma once

#include <cmath>

#include "bits/fail.hpp"

namespace bimxml::xpst {

class RangeCoder {
public:
    // Encodes.
    RangeCoder() = default;

    // Decodes. Up to four bytes past the end read as zero.
    explicit RangeCoder(ByteView in) : decoding_(true), in_(in) {
        for (int i = 0; i < 4; ++i) low_ = low_ << 8 | next_byte();
    }

    bool decoding() const { return decoding_; }

    // Encodes `bit` and returns it, or ignores it and returns the decoded one. `one` is P(1), from 1 to 65535.
    bool code(bool bit, std::uint32_t one) {
        const auto bound = static_cast<std::uint32_t>(std::uint64_t{range_} * one >> 16);
        if (decoding()) bit = low_ < bound;
        const std::uint64_t skipped = bit ? 0 : bound;
        low_ = decoding() ? low_ - skipped : low_ + skipped;
        range_ = bit ? bound : range_ - bound;
        while (range_ < 1U << 24) shift();
        return bit;
    }

    // The same for `width` bits of even odds, highest first.
    std::uint32_t code_plain(std::uint32_t value, unsigned width) {
        std::uint32_t result = 0;
        while (width-- > 0) result = result << 1 | (code((value >> width & 1) != 0, 32768) ? 1U : 0U);
        return result;
    }

    Bytes finished() const {
        RangeCoder copy = *this;
        copy.finish();
        return std::move(copy.out_);
    }
    void finish() {
        const std::uint64_t end = low_ + range_;
        const std::uint64_t whole = (low_ + 0xFFFFFFFF) >> 32 << 32;
        low_ = whole < end ? whole : (low_ + 0xFFFFFF) >> 24 << 24;
        carry();
        if (low_ != 0) out_.push_back(static_cast<std::uint8_t>(low_ >> 24));
    }

    // Whether a decoder has read all that an encoder wrote for the decisions so far.
    bool at_end() const { return read_ >= in_.size() + 3; }

    // What the decisions so far have cost. For reports only: no prediction depends on it.
    double bits() const {
        const std::size_t bytes = decoding() ? read_ - 4 : out_.size();
        return 8 * static_cast<double>(bytes) + 32 - std::log2(static_cast<double>(range_));
    }

private:
    void shift() {
        range_ <<= 8;
        if (decoding()) {
            low_ = (low_ << 8 | next_byte()) & 0xFFFFFFFF;
            return;
        }
        carry();
        out_.push_back(static_cast<std::uint8_t>(low_ >> 24));
        low_ = (low_ & 0xFFFFFF) << 8;
    }

    void carry() {
        if (low_ >> 32 == 0) return;
        low_ &= 0xFFFFFFFF;
        std::size_t at = out_.size();
        while (at > 0 && ++out_[at - 1] == 0) --at;
    }

    std::uint8_t next_byte() {
        if (read_ < in_.size()) return in_[read_++];
        if (++read_ > in_.size() + 4) fail_corrupt("the XPST code ends too early");
        return 0;
    }

    bool decoding_ = false;
    Bytes out_;
    ByteView in_;
    std::size_t read_ = 0;
    std::uint64_t low_ = 0;  // decoding: how far the code lies above the interval's low end
    std::uint32_t range_ = 0xFFFFFFFF;
};

}  // namespace bimxml::xpst
