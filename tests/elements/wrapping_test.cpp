#include <random>

#include "carrier/klv.hpp"
#include "carrier/sei.hpp"
#include "carrier/usf.hpp"
#include "elements/pipeline.hpp"

namespace bimxml::gst {
namespace {

using namespace std::string_literals;
using test::bytes_of;

const std::string klv_key =
    "\x06\x0E\x2B\x34\1\1\1\1\x0F"
    "bimxml\1";
const std::string uuid = "bimxml\x4A\x91\x8E\x53\x27\xC4\x1D\xB6\x7F\x35";

TEST(Klv, HasTheDocumentedBytes) {
    EXPECT_EQ(to_klv({Content::native_unit, bytes_of("ab")}), std::vector<Bytes>{bytes_of(klv_key + "\3\0ab"s)});
    const std::vector<Bytes> parts = to_klv({Content::iso_key_unit, Bytes(65'001, 'x')});
    ASSERT_EQ(parts.size(), 2U);
    EXPECT_TRUE(as_text(parts[0]).starts_with(klv_key + "\x82\xFD\xE9\x81x"));
    EXPECT_EQ(parts[1], bytes_of(klv_key + "\6\x41\0\0\xFD\xE8x"s));
}

TEST(Klv, JoinsFragmentsInAnyChunkingAndNoticesAMissingOne) {
    const Packet packet{Content::native_unit, Bytes(140'000, 7)};
    const std::vector<Bytes> parts = to_klv(packet);
    KlvReader reader;
    std::vector<Packet> got;
    for (const Bytes& part : parts) {
        EXPECT_TRUE(reader.push(ByteView(part).first(17), false).packets.empty());
        got = reader.push(ByteView(part).subspan(17), false).packets;
    }
    EXPECT_EQ(got, std::vector{packet});
    reader.push(parts[0], true);
    const KlvReader::Result result = reader.push(parts[2], true);
    EXPECT_TRUE(result.lost && result.packets.empty());
}

TEST(Klv, SkipsOtherKeysAndRefusesWhatItDoesNotKnow) {
    const KlvReader::Result result =
        KlvReader().push(bytes_of("\x06\x0E\x2B\x34other people\1x" + klv_key + "\2\0a"s), true);
    EXPECT_TRUE(result.foreign);
    EXPECT_EQ(result.packets.size(), 1U);
    EXPECT_EQ(test::error_of([] { KlvReader().push(bytes_of(klv_key + "\1\x09"), true); }).cause(),
              "packet type 9 is not known to this release");
    Limits limits;
    limits.max_unit_size = 1;
    EXPECT_EQ(test::error_of([&] { KlvReader(limits).push(bytes_of(klv_key + "\3\0ab"s), true); }).code(),
              ErrorCode::limit);
}

TEST(Usf, HasTheDocumentedBytes) {
    const Packet packet{Content::native_unit, bytes_of("ab")};
    EXPECT_EQ(to_usf(packet), "AGFi");
    EXPECT_EQ(from_usf("AGFi"), packet);
    EXPECT_EQ(read_usf_marker(usf_marker(Format::xeus)), Format::xeus);
    EXPECT_EQ(read_usf_marker("<USFSubtitles/>"), std::nullopt);
}

TEST(Sei, GoesBeforeTheFirstSliceWithEmulationPrevention) {
    const std::vector<SeiPacket> packets{{{Content::native_unit, bytes_of("\0\0\1"s)}, 0x0102, -2}};
    const std::string message = "\5\x17" + uuid + "\0\1\2\3\0\0\3\1\x80"s;
    const auto check = [&](const NalSyntax& syntax, const std::string& before, const std::string& sei,
                           const std::string& slice) {
        const std::optional<SeiInsertion> insertion = to_sei(packets, bytes_of(before + slice), syntax);
        ASSERT_TRUE(insertion);
        EXPECT_EQ(insertion->position, before.size());
        EXPECT_EQ(insertion->bytes, bytes_of(sei));
        EXPECT_EQ(from_sei(bytes_of(before + sei + slice), syntax), packets);
    };
    check({false, 0}, "\0\0\0\1\x09\x10"s, "\0\0\0\1\6"s + message, "\0\0\0\1\x65\x88"s);
    check({false, 2}, "\0\2\x09\x10"s, "\0\x1C\6"s + message, "\0\2\x41\x88"s);
    check({true, 4}, "", "\0\0\0\x1D\x4E\2"s + message, "\0\0\0\3\2\2\x88"s);
}

TEST(Wrappings, NeverGiveMoreThanTheyGotFromDamagedBytes) {
    const Packet packet{Content::native_unit, Bytes(300, 0)};
    const std::vector<SeiPacket> packets{{packet, 1, 1'000'000}};
    const Bytes slice = bytes_of("\0\0\1\x65\x88"s);
    std::mt19937 random(1);
    for (const Bytes& sound : {to_klv(packet).front(), to_sei(packets, slice, {})->bytes}) {
        for (int round = 0; round < 3000; ++round) {
            Bytes bytes(sound.begin(), sound.end() - random() % 2 * (random() % sound.size()));
            bytes[random() % std::min<std::size_t>(bytes.size(), 32)] = static_cast<std::uint8_t>(random());
            try {
                for (const Packet& got : KlvReader().push(bytes, true).packets)
                    EXPECT_LT(got.bytes.size(), bytes.size());
                for (const SeiPacket& got : from_sei(bytes, {round % 2 == 0, random() % 5}))
                    EXPECT_LT(got.packet.bytes.size(), bytes.size());
            } catch (const Error& error) {
                EXPECT_EQ(error.code(), ErrorCode::unsupported);
            }
        }
    }
}

}  // namespace
}  // namespace bimxml::gst
