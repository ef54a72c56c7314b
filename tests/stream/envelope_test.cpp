#include "stream/envelope.hpp"

#include "bim/shop.hpp"
#include "bits/bytes.hpp"

namespace bimxml::test {
namespace {

using namespace std::chrono_literals;

std::string refusal(const Bytes& stream) {
    Trace trace;
    std::string message = error_of([&] { Decoder(knowing_shop_schema()).decode_all(stream, trace); }).what();
    EXPECT_TRUE(trace.timings.empty()) << "events came before the error";
    return message;
}

TEST(Envelope, HasItsDocumentedBytes) {
    UnitHeader header;
    header.format = Format::xpst;
    header.kind = UnitKind::delta;
    header.order = 7;
    header.link = 0x030201;
    header.timing = {40ms, 2s};
    Bytes expected{0xB1, 0xB2, 0x01, 7, 1, 2, 3, 0xA2, 0x01, 0x0B, 2, 'h', 'i'};
    put_fixed(expected, checksum(expected), 4);
    EXPECT_EQ(seal(header, {}, as_bytes("hi")).bytes, expected);
    EXPECT_EQ(open_unit(expected, {}).header.timing, header.timing);
}

TEST(Envelope, KeepsTimesToTheNanosecond) {
    Encoder encoder;
    Decoder decoder;
    for (const Timing& timing : {Timing{}, Timing{0ns, {}}, Timing{33366667ns, 1us}, Timing{490000h + 1ns, 0ns}}) {
        decoder.apply(encoder.encode("<r/>", timing).at(0).bytes);
        EXPECT_EQ(decoder.timing(), timing);
    }
    EXPECT_EQ(error_of([&] { encoder.encode("<r/>", {-1ns, {}}); }).code(), ErrorCode::usage);
}

TEST(Envelope, RefusesEveryCutAndEveryChangedBit) {
    const Bytes good = Encoder(with_shop_schema()).encode_single(sample_shop());
    for (std::size_t at = 0; at < good.size(); ++at) {
        refusal({good.begin(), good.begin() + static_cast<std::ptrdiff_t>(at)});
        for (unsigned bit = 0; bit < 8; ++bit) {
            Bytes bad = good;
            bad[at] ^= 1 << bit;
            refusal(bad);
            EXPECT_FALSE(is_intact(bad));
        }
    }
    EXPECT_TRUE(is_intact(good));
}

TEST(Envelope, RefusesWhatItDoesNotKnowByName) {
    EXPECT_EQ(refusal({0xB2, 0, 0}), "byte 0: stream version 2 is not known to this release");
    EXPECT_EQ(refusal({0xB1, 5, 0}), "byte 0: coding method 5 is not known to this release");
    EXPECT_EQ(refusal({0xB1, 0x80, 0x10}), "byte 0: envelope flag 4 is not known to this release");
    EXPECT_EQ(refusal({'<', 'r', '/', '>'}), "byte 0: not a bimxml stream: no unit starts here");
}

TEST(UnitSplitter, FindsTheUnitsInAnyChunking) {
    Encoder encoder;
    std::vector<Bytes> units{heartbeat(Format::bim, {1s, {}}).bytes};
    for (int i = 0; i < 5; ++i) units.push_back(encoder.encode(concat("<r>", i, "</r>"), {i * 40ms, 40ms}).at(0).bytes);
    Bytes stream;
    for (const Bytes& unit : units) put_bytes(stream, unit);
    for (const std::size_t chunk : {1, 7, 1000}) {
        UnitSplitter splitter;
        std::vector<Bytes> found;
        for (std::size_t at = 0; at < stream.size(); at += chunk) {
            splitter.push(ByteView(stream).subspan(at, std::min(chunk, stream.size() - at)));
            while (const auto unit = splitter.next()) found.emplace_back(unit->begin(), unit->end());
        }
        EXPECT_EQ(found, units);
        splitter.push(ByteView(stream).first(3));
        EXPECT_EQ(error_of([&] { splitter.finish(); }).place().offset, stream.size());
    }
}

}  // namespace
}  // namespace bimxml::test
