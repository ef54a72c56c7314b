// Bit fields, most significant bit first.
#pragma once

#include "bits/bytes.hpp"

namespace bimxml {

// The widest field that put(), get() and peek() take.
inline constexpr unsigned max_field_width = 56;

class BitWriter {
public:
    // `value` must fit in `width` bits.
    void put(std::uint64_t value, unsigned width) {
        pending_ = pending_ << width | value;
        for (filled_ += width; filled_ >= 8; filled_ -= 8) {
            bytes_.push_back(static_cast<std::uint8_t>(pending_ >> (filled_ - 8)));
        }
    }

    // Up to 64 bits.
    void put_wide(std::uint64_t value, unsigned width) {
        if (width > 32) put(value >> 32, width - 32);
        put(value & 0xFFFFFFFF, width > 32 ? 32 : width);
    }

    void append(const BitWriter& other) {
        for (const std::uint8_t byte : other.bytes_) put(byte, 8);
        put(other.pending_ & ((1U << other.filled_) - 1), other.filled_);
    }

    // Pads with zeros to a whole byte first.
    void put_aligned(ByteView bytes) {
        finish();
        put_bytes(bytes_, bytes);
    }

    std::uint64_t bit_count() const { return bytes_.size() * 8 + filled_; }

    // Pads with zeros to a whole byte.
    const Bytes& finish() {
        if (filled_ != 0) put(0, 8 - filled_);
        return bytes_;
    }

    void clear() {
        bytes_.clear();
        filled_ = 0;
    }

private:
    Bytes bytes_;
    std::uint64_t pending_ = 0;
    unsigned filled_ = 0;
};

// The bits from `position` on, from the top. At least 57 are valid, and those past the end are zeros.
inline std::uint64_t word_at(ByteView bytes, std::uint64_t position) {
    const auto at = static_cast<std::size_t>(position >> 3);
    const std::size_t size = bytes.size();
    if (at + 8 <= size) [[likely]]
        return load_be64(&bytes[at]) << (position & 7);
    if (at >= size) return 0;
    if (size >= 8) return load_be64(&bytes[size - 8]) << (8 * (at + 8 - size) + (position & 7));
    std::uint64_t word = 0;
    for (std::size_t i = at; i < size; ++i) word |= std::uint64_t{bytes[i]} << (56 - 8 * (i - at));
    return word << (position & 7);
}

// Reads zeros past the end. Check overrun() once a unit, and wherever a count from the stream drives a loop.
class BitReader {
public:
    BitReader() = default;
    explicit BitReader(ByteView bytes) : data_(bytes.data()), size_(bytes.size()) {}

    // The next bits, from the top. At least 57 are valid.
    std::uint64_t window() const { return word_at(bytes(), position_); }

    std::uint64_t peek(unsigned width) const { return window() >> 1 >> (63 - width); }
    void skip(std::uint64_t width) { position_ += width; }

    std::uint64_t get(unsigned width) {
        const std::uint64_t value = peek(width);
        skip(width);
        return value;
    }

    // Up to 64 bits.
    std::uint64_t get_wide(unsigned width) {
        if (width <= max_field_width) return get(width);
        const std::uint64_t high = get(width - 32);
        return high << 32 | get(32);
    }

    // The whole bytes that are left.
    ByteView aligned_rest() {
        position_ = (position_ + 7) & ~std::uint64_t{7};
        return ByteView(data_, size_).last(static_cast<std::size_t>(remaining() / 8));
    }

    ByteView bytes() const { return {data_, size_}; }
    std::uint64_t position() const { return position_; }
    bool overrun() const { return position_ > std::uint64_t{size_} * 8; }
    std::uint64_t remaining() const { return overrun() ? 0 : std::uint64_t{size_} * 8 - position_; }

private:
    const std::uint8_t* data_ = nullptr;
    std::size_t size_ = 0;
    std::uint64_t position_ = 0;
};

}  // namespace bimxml
