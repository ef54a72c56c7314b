#include "bim/iso/fields.hpp"

namespace bimxml::iso {
namespace {

bool has_fixed_width(std::uint32_t min, std::uint32_t max) {
    return max != xsd::unbounded && max - min <= max_fixed_range;
}

}  // namespace

void fail_stream(std::string_view what) {
    fail(ErrorCode::corrupt, "corrupt unit, or one made with another schema: ", what);
}

void put_nibble_count(BitWriter& out, std::uint64_t nibbles) {
    while (--nibbles != 0) out.put(1, 1);
    out.put(0, 1);
}

std::uint64_t get_nibble_count(BitReader& in) {
    std::uint64_t nibbles = 1;
    while (get_flag(in)) ++nibbles;
    if (nibbles * 4 > in.remaining()) fail_stream("it ends within a number");
    return nibbles;
}

void put_v5(BitWriter& out, std::uint64_t value) {
    put_nibble_count(out, v5_nibbles(value));
    out.put_wide(value, 4 * v5_nibbles(value));
}

std::uint64_t get_v5(BitReader& in) {
    const std::uint64_t nibbles = get_nibble_count(in);
    if (nibbles > 16) fail_stream("a number has more than 64 bits");
    return in.get_wide(4 * static_cast<unsigned>(nibbles));
}

void put_v8(BitWriter& out, std::uint64_t value) {
    for (unsigned groups = (width_of(value | 1) + 6) / 7; groups-- > 0;) {
        out.put((groups != 0 ? 0x80 : 0) | (value >> (7 * groups) & 0x7F), 8);
    }
}

std::uint64_t get_v8(BitReader& in) {
    std::uint64_t value = 0;
    for (unsigned groups = 0; groups < 9; ++groups) {
        const std::uint64_t byte = in.get(8);
        value = value << 7 | (byte & 0x7F);
        if (byte < 0x80) return value;
    }
    fail_stream("a size has more than 63 bits");
}

Index get_choice(BitReader& in, std::uint64_t count) {
    const std::uint64_t index = in.get(choice_width(count));
    if (in.overrun()) fail_stream("it ends within a code");
    if (index >= count) fail_stream("a code is not in its table");
    return static_cast<Index>(index);
}

void put_option(BitWriter& out, Index index, std::uint64_t count) {
    if (count != 0) put_flag(out, index != none);
    if (index != none) put_choice(out, index, count);
}

Index get_option(BitReader& in, std::uint64_t count) {
    return count != 0 && get_flag(in) ? get_choice(in, count) : none;
}

void put_count(BitWriter& out, std::uint64_t count, std::uint32_t min, std::uint32_t max) {
    if (has_fixed_width(min, max)) return put_choice(out, count - min, max - min + 1);
    put_v5(out, count - min);
}

std::uint64_t get_count(BitReader& in, std::uint32_t min, std::uint32_t max) {
    if (has_fixed_width(min, max)) return min + get_choice(in, max - min + 1);
    const std::uint64_t more = get_v5(in);
    if (more > (max == xsd::unbounded ? all_ones(63) : max - min)) fail_stream("a count is above its maximum");
    return min + more;
}

void put_octets(BitWriter& out, std::string_view bytes) {
    for (const char byte : bytes) out.put(static_cast<std::uint8_t>(byte), 8);
}

std::string get_octets(BitReader& in, std::uint64_t size) {
    if (size > in.remaining() / 8) fail_stream("it ends within a string");
    std::string bytes(static_cast<std::size_t>(size), '\0');
    for (char& byte : bytes) byte = static_cast<char>(in.get(8));
    return bytes;
}

void copy_bits(BitReader& in, std::uint64_t count, BitWriter& out) {
    while (count != 0) {
        const auto width = static_cast<unsigned>(std::min<std::uint64_t>(count, max_field_width));
        out.put(in.get(width), width);
        count -= width;
    }
}

}  // namespace bimxml::iso
