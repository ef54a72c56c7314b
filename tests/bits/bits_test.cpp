#include <gtest/gtest.h>

#include <random>

#include "bits/arena.hpp"
#include "bits/codes.hpp"
#include "bits/huffman.hpp"
#include "bits/range_coder.hpp"
#include "bits/word_reader.hpp"
#include "support/support.hpp"

namespace bimxml::test {
namespace {

TEST(Bytes, VarintsAreLowestGroupFirst) {
    Bytes out;
    put_varint(out, 300);
    put_varint(out, ~std::uint64_t{0});
    EXPECT_EQ(Bytes(out.begin(), out.begin() + 2), (Bytes{0xAC, 0x02}));
    ByteReader in(out);
    EXPECT_EQ(in.varint(), 300U);
    EXPECT_EQ(in.varint(), ~std::uint64_t{0});
    EXPECT_EQ(error_of([&] { in.byte(); }).code(), ErrorCode::corrupt);
}

TEST(Bytes, ChecksumIsCrc32AndCanGoOn) {
    EXPECT_EQ(checksum(as_bytes("123456789")), 0xCBF43926U);
    EXPECT_EQ(checksum(as_bytes("6789"), checksum(as_bytes("12345"))), 0xCBF43926U);
}

TEST(BitIo, WritesTheTopBitFirstAndReadsZerosPastTheEnd) {
    BitWriter out;
    out.put(1, 1);
    out.put(0x155, 10);
    EXPECT_EQ(out.finish(), (Bytes{0xAA, 0xA0}));
    BitReader in(out.finish());
    EXPECT_EQ(in.get(11), 0x555U);
    EXPECT_FALSE(in.overrun());
    EXPECT_EQ(in.get(40), 0U);
    EXPECT_TRUE(in.overrun());
}

TEST(Codes, HaveTheirTextbookBits) {
    BitWriter out;
    put_below(out, 5, 2);   // 10
    put_below(out, 5, 3);   // 110
    put_below(out, 1, 0);   // nothing
    put_golomb(out, 0, 4);  // 00101
    put_golomb(out, 2, 5);  // 01001
    EXPECT_EQ(out.finish(), (Bytes{0b10110001, 0b01010010}));
}

TEST(Codes, ReturnEveryWidth) {
    std::mt19937_64 random(1);
    std::vector<std::uint64_t> values;
    BitWriter out;
    for (unsigned i = 0; i < 2000; ++i) {
        const std::uint64_t value = values.emplace_back(random() >> (1 + i % 63));
        put_golomb(out, i % 41, value);
        put_below(out, (value >> 8) + 1 + i % 7, value >> 8);
    }
    BitReader in(out.finish());
    for (unsigned i = 0; i < values.size(); ++i) {
        ASSERT_EQ(get_golomb(in, i % 41), values[i]);
        ASSERT_EQ(get_below(in, (values[i] >> 8) + 1 + i % 7), values[i] >> 8);
    }
    EXPECT_LT(in.remaining(), 8U);
}

TEST(WordReader, ReadsEveryCodeAtEveryPosition) {
    std::mt19937_64 random(3);
    std::vector<std::uint64_t> values;
    BitWriter out;
    for (unsigned i = 0; i < 4000; ++i) {
        const std::uint64_t value = values.emplace_back(random() >> (1 + random() % 63));
        put_golomb(out, i % 41, value);
        put_below(out, (value >> 8) + 1 + i % 7, value >> 8);
        put_steps(out, i % 19, static_cast<unsigned>(value % (i % 19 + 1)));
        out.put(value & ((1ULL << i % 57) - 1), i % 57);
    }
    WordReader in(out.finish());
    for (unsigned i = 0; i < values.size(); ++i) {
        ASSERT_EQ(in.golomb(i % 41), values[i]);
        ASSERT_EQ(in.below((values[i] >> 8) + 1 + i % 7), values[i] >> 8);
        ASSERT_EQ(in.steps(i % 19), values[i] % (i % 19 + 1));
        ASSERT_EQ(in.get(i % 57), values[i] & ((1ULL << i % 57) - 1));
    }
    EXPECT_TRUE(in.is_at_end());
    const auto read_on = [&] {
        for (int i = 0; i < 200; ++i) in.bit();
    };
    EXPECT_EQ(error_of(read_on).code(), ErrorCode::corrupt);
}

TEST(Huffman, GivesOptimalLengths) {
    const std::vector<std::uint32_t> counts{8, 0, 4, 2, 1, 1};
    EXPECT_EQ(huffman_lengths(counts, 15), (std::vector<std::uint8_t>{1, 0, 2, 3, 4, 4}));
    EXPECT_EQ(huffman_lengths(counts, 3), (std::vector<std::uint8_t>{1, 0, 3, 3, 3, 3}));
}

TEST(Huffman, GivesCanonicalCodesOfBoundedLength) {
    std::vector<std::uint32_t> counts{1, 1};
    while (counts.size() < 40) counts.push_back(counts.back() + counts[counts.size() - 2]);
    unsigned room = 0;
    for (const std::uint8_t length : huffman_lengths(counts, 8)) {
        ASSERT_LE(length, 8);
        room += 256 >> length;
    }
    EXPECT_EQ(room, 256U);
    EXPECT_EQ(huffman_codes(Bytes{2, 1, 3, 3}), (std::vector<std::uint16_t>{0b10, 0b0, 0b110, 0b111}));
    EXPECT_EQ(error_of([&] { huffman_codes(Bytes{1, 1, 1}); }).code(), ErrorCode::corrupt);
}

TEST(RangeCoder, ReturnsFlagsOfAnySkewAndLength) {
    std::mt19937 random(2);
    for (unsigned round = 0; round < 400; ++round) {
        std::vector<bool> flags(random() % 600);
        const unsigned percent = round % 101;
        RangeEncoder out;
        const std::uint32_t chance = 1 + percent * 655;
        for (auto&& flag : flags) out.put(chance, flag = random() % 100 < percent);
        RangeDecoder in;
        in.start(out.finish());
        for (const bool flag : flags) ASSERT_EQ(in.get(chance), flag) << round;
    }
}

TEST(RangeCoder, CostsNextToNothingForWhatIsSure) {
    RangeEncoder out;
    for (int i = 0; i < 100000; ++i) out.put(65535, true);
    EXPECT_LT(out.finish().size(), 24U);
}

TEST(RangeCoder, CannotYieldFlagsWithoutEnd) {
    RangeDecoder in;
    in.start({});
    const auto read_on = [&] {
        for (int i = 0; i < 1000000; ++i) in.get(32768);
    };
    EXPECT_EQ(error_of(read_on).code(), ErrorCode::corrupt);
}

TEST(Arena, KeepsAddressesAsItGrows) {
    Arena arena;
    const std::string_view first = arena.keep("first");
    const std::string big(100000, 'x');
    EXPECT_EQ(arena.keep(big), big);
    EXPECT_STREQ(first.data(), "first");
}

TEST(Errors, NameTheirPlaceAndKeepTerminalsSafe) {
    const Error error(ErrorCode::corrupt, "bad \x1B[2J \xC3\xA9 \xFF");
    EXPECT_STREQ(error.within({"a.bim", 0, 7}).what(), "a.bim: byte 7: bad \\x1b[2J \xC3\xA9 \\xff");
    EXPECT_STREQ(Error(ErrorCode::io, "x", {"", 3, {}}).within({"a.xml", 9, {}}).what(), "a.xml:3: x");
}

}  // namespace
}  // namespace bimxml::test
