// The number formats of standard BiM.
#pragma once

#include "bits/bit_io.hpp"
#include "schema/tables.hpp"

namespace bimxml::iso {

using xsd::Index;
using xsd::none;

// The widest range that gets a field of fixed width.
inline constexpr std::uint64_t max_fixed_range = 65535;

// The width of a choice among `count` things.
constexpr unsigned choice_width(std::uint64_t count) { return count <= 1 ? 0 : width_of(count - 1); }
constexpr std::uint64_t all_ones(unsigned width) { return (std::uint64_t{1} << width) - 1; }

// The stream carries no checksum, so damage and a different schema look alike.
[[noreturn, gnu::cold]] void fail_stream(std::string_view what);

// vluimsbf5: the count of nibbles in unary, then the nibbles.
constexpr unsigned v5_nibbles(std::uint64_t value) { return value == 0 ? 1 : (width_of(value) + 3) / 4; }
void put_nibble_count(BitWriter& out, std::uint64_t nibbles);
std::uint64_t get_nibble_count(BitReader& in);
void put_v5(BitWriter& out, std::uint64_t value);
std::uint64_t get_v5(BitReader& in);

// vluimsbf8: seven bits a byte, highest first.
void put_v8(BitWriter& out, std::uint64_t value);
std::uint64_t get_v8(BitReader& in);

inline void put_flag(BitWriter& out, bool flag) { out.put(flag ? 1 : 0, 1); }
inline bool get_flag(BitReader& in) { return in.get(1) != 0; }

inline void put_choice(BitWriter& out, std::uint64_t index, std::uint64_t count) {
    out.put(index, choice_width(count));
}
Index get_choice(BitReader& in, std::uint64_t count);

// A flag and, if it is set, a choice. Nothing if there is nothing to choose from. `index` is none for no choice.
void put_option(BitWriter& out, Index index, std::uint64_t count);
Index get_option(BitReader& in, std::uint64_t count);

// A count of occurrences or items, from `min` to `max`, which may be unbounded.
void put_count(BitWriter& out, std::uint64_t count, std::uint32_t min, std::uint32_t max);
std::uint64_t get_count(BitReader& in, std::uint32_t min, std::uint32_t max);

void put_octets(BitWriter& out, std::string_view bytes);
std::string get_octets(BitReader& in, std::uint64_t size);
void copy_bits(BitReader& in, std::uint64_t count, BitWriter& out);

}  // namespace bimxml::iso
