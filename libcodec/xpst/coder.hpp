// The range coder behind one call for both directions, so that the models are written once.
#pragma once

#include "bits/range_coder.hpp"

namespace bimxml::xpst {

class Coder {
public:
    // Encodes.
    Coder() = default;
    // Decodes. Past the end of `in`, code() soon throws Error (corrupt).
    explicit Coder(ByteView in) : decoding_(true) { decoder_.start(in); }

    bool decoding() const { return decoding_; }

    // Encodes `bit` and returns it, or ignores it and returns the decoded one. `one` is P(1), from 1 to 65535.
    [[gnu::always_inline]] bool code(bool bit, std::uint32_t one) {
        if (decoding_) return decoder_.get(one);
        encoder_.put(one, bit);
        return bit;
    }

    // The same for `width` bits of even odds, highest first.
    std::uint32_t code_plain(std::uint32_t value, unsigned width) {
        std::uint32_t result = 0;
        while (width-- > 0) result = result << 1 | (code((value >> width & 1) != 0, 32768) ? 1U : 0U);
        return result;
    }

    // The code so far, ended. Encoding can go on.
    Bytes finished() const { return RangeEncoder(encoder_).finish(); }

    // What the decisions so far have cost. For reports only: no prediction depends on it.
    double bits() const { return decoding_ ? decoder_.bits() : encoder_.bits(); }

private:
    bool decoding_ = false;
    RangeEncoder encoder_;
    RangeDecoder decoder_;
};

}  // namespace bimxml::xpst
