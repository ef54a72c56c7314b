// Byte-aligned fields: varints (seven bits a byte, lowest first), little-endian integers and the checksum.
#pragma once

#include <bit>
#include <cstring>

#include "bits/fail.hpp"

namespace bimxml {

constexpr std::uint64_t zigzag(std::int64_t value) {
    return (static_cast<std::uint64_t>(value) << 1) ^ static_cast<std::uint64_t>(value >> 63);
}

constexpr std::int64_t unzigzag(std::uint64_t value) {
    return static_cast<std::int64_t>(value >> 1) ^ -static_cast<std::int64_t>(value & 1);
}

// The number of bits that `value` needs; 0 for 0.
constexpr unsigned width_of(std::uint64_t value) { return 64U - static_cast<unsigned>(std::countl_zero(value)); }

inline std::uint64_t load_le64(const void* from) {
    std::uint64_t value = 0;
    std::memcpy(&value, from, 8);
    return std::endian::native == std::endian::little ? value : __builtin_bswap64(value);
}

inline std::uint64_t load_be64(const void* from) { return __builtin_bswap64(load_le64(from)); }

inline void store_le64(void* to, std::uint64_t value) {
    if (std::endian::native != std::endian::little) value = __builtin_bswap64(value);
    std::memcpy(to, &value, 8);
}

inline void put_varint(Bytes& out, std::uint64_t value) {
    for (; value >= 0x80; value >>= 7) out.push_back(static_cast<std::uint8_t>(value | 0x80));
    out.push_back(static_cast<std::uint8_t>(value));
}

inline void put_fixed(Bytes& out, std::uint64_t value, unsigned size) {
    for (unsigned i = 0; i < size; ++i) out.push_back(static_cast<std::uint8_t>(value >> (8 * i)));
}

inline void put_bytes(Bytes& out, ByteView bytes) { out.insert(out.end(), bytes.begin(), bytes.end()); }

// A varint length, then the bytes.
inline void put_sized(Bytes& out, ByteView bytes) {
    put_varint(out, bytes.size());
    put_bytes(out, bytes);
}

// Throws Error (corrupt) at the end of its bytes.
class ByteReader {
public:
    explicit ByteReader(ByteView bytes) : rest_(bytes) {}

    bool empty() const { return rest_.empty(); }
    ByteView rest() const { return rest_; }

    ByteView bytes(std::uint64_t size) {
        if (size > rest_.size()) fail_corrupt("a field runs past the end");
        const ByteView taken = rest_.first(static_cast<std::size_t>(size));
        rest_ = rest_.subspan(taken.size());
        return taken;
    }

    std::uint8_t byte() { return bytes(1)[0]; }

    std::uint64_t fixed(unsigned size) {
        const ByteView field = bytes(size);
        std::uint64_t value = 0;
        for (unsigned i = 0; i < size; ++i) value |= std::uint64_t{field[i]} << (8 * i);
        return value;
    }

    std::uint64_t varint() {
        std::uint64_t value = 0;
        for (unsigned shift = 0; shift < 64; shift += 7) {
            const std::uint8_t next = byte();
            value |= std::uint64_t{next & 0x7FU} << shift;
            if (next < 0x80) return value;
        }
        fail_corrupt("a number is too long");
    }

    ByteView sized() { return bytes(varint()); }

private:
    ByteView rest_;
};

// CRC-32. Pass the result for the bytes so far as `before` to go on.
std::uint32_t checksum(ByteView bytes, std::uint32_t before = 0);

}  // namespace bimxml
