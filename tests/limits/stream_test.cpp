// Hostile streams in each native format.
#include <zstd.h>

#include "bimxml/xml.hpp"
#include "limits/capped.hpp"
#include "stream/envelope.hpp"

namespace bimxml::test {
namespace {

INSTANTIATE_TEST_SUITE_P(Limits, NativeFormat,
                         testing::Values(Format::bim, Format::xeus, Format::xpst, Format::grammar),
                         [](const auto& each) { return std::string(to_string(each.param)); });

std::string nested(std::size_t depth) { return repeated("<a>", depth) + "word" + repeated("</a>", depth) + "\n"; }

TEST_P(NativeFormat, OneLevelTooMany) {
    expect_stream_refusal(Encoder(unlimited(GetParam())).encode_single(nested(4097)), "", "max_depth (4096)");
}

TEST_P(NativeFormat, DepthTakesNoStack) {
    dir.write("deep.xml", nested(50'000));
    const Cap cap;
    output("bimxml encode --max-depth 50000 deep.xml deep.xml -o deep " + format_option());
    EXPECT_TRUE(output("bimxml decode --max-depth 50000 deep") == repeated(nested(50'000), 2));
    output("bimxml filter --max-depth 50000 --path /a/a deep -o kept");
    EXPECT_EQ(output("bimxml grep --max-depth 50000 -c -e word kept"), "2\n");
}

TEST_P(NativeFormat, ALongNameRepeated) {
    Tree tree = parse_xml("<r>word</r>");
    const std::uint32_t name = tree.intern("", "", repeated("n", 4000));
    for (int i = 0; i < (GetParam() == Format::xpst ? 5'000 : 300'000); ++i)
        tree.add(tree.root(), NodeKind::element, name, "");
    const Bytes stream = Encoder(unlimited(GetParam())).encode_single(tree);
    expect_stream_refusal(stream, GetParam() == Format::xpst ? "--max-document-size 1M" : "", "max_document_size");
}

TEST_P(NativeFormat, ALongValueRepeated) {
    const Bytes stream =
        Encoder(unlimited(GetParam()))
            .encode_single("<r>word" + repeated("<a>" + repeated("value", 4000) + "</a>", 100) + "</r>");
    EXPECT_LT(stream.size(), 4000U);
    expect_stream_refusal(stream, "--max-document-size 100K", "max_document_size");
}

TEST_P(NativeFormat, EmptyElementsRepeated) {
    const Bytes stream = Encoder(unlimited(GetParam())).encode_single("<r>word" + repeated("<a/>", 100'000) + "</r>");
    expect_stream_refusal(stream, "--max-document-size 100K", "max_document_size");
}

TEST_P(NativeFormat, ManyNamesInLongNamespaces) {
    std::string xml = concat("<r xmlns:a=\"", repeated("a", 50'000), "\" xmlns:b=\"", repeated("b", 50'000), "\">word");
    for (int i = 0; i < 4000; ++i) xml += concat("<a:n", i, "/><b:n", i, "/>");
    dir.write("t.xml", xml += "</r>\n");
    const Cap cap;
    EXPECT_TRUE(output("bimxml encode t.xml -o s " + format_option() +
                       "; bimxml filter --path /r s -o f; bimxml decode f") == xml);
}

TEST_P(NativeFormat, AUnitThatClaimsATerabyte) {
    Bytes stream{0xB1, static_cast<std::uint8_t>(GetParam())};
    put_varint(stream, 1ULL << 40);
    stream.resize(100);
    expect_stream_refusal(stream, "", "max_unit_size");
}

// Wherever the counts and lengths of a format stand, one of these makes each huge.
std::vector<Bytes> with_huge_fields(ByteView payload) {
    std::vector<Bytes> fields{
        Bytes(4, 0), Bytes(7, 0), Bytes(4, 0xFF), Bytes(8, 0xFF), {0, 0, 0, 0xFF, 0xFF, 0xFF, 0xFF}};
    for (const std::uint64_t count : {0x3FFF'FFFFULL, 0xFFFF'FFFFULL, 1ULL << 40, ~0ULL})
        put_varint(fields.emplace_back(), count);
    std::vector<Bytes> payloads;
    for (std::size_t at = 0; at < payload.size(); ++at) {
        for (const Bytes& field : fields) {
            Bytes& changed = payloads.emplace_back(payload.begin(), payload.begin() + at);
            put_bytes(changed, field);
            put_bytes(changed, payload.subspan(at + 1));
        }
    }
    return payloads;
}

TEST_P(NativeFormat, HugeCountsAndLengthsAreCheckedBeforeAllocating) {
    DecoderSettings settings;
    settings.limits.max_document_size = 1 << 16;
    Decoder decoder(settings);
    const Bytes sound = Encoder(unlimited(GetParam()))
                            .encode_single("<svg><path d='M0 0h1v1z' id='1 2 3 4'/><text>low tide</text>\n</svg>");
    const OpenUnit unit = open_unit(sound, {});
    const std::vector<Bytes> payloads = with_huge_fields(unit.payload);
    const Cap cap;
    std::size_t refused = 0;
    for (const Bytes& payload : payloads) {
        XmlWriter writer;
        try {
            decoder.decode(seal(unit.header, {}, payload).bytes, writer);
            EXPECT_LT(writer.take().size(), 6 * settings.limits.max_document_size);
        } catch (const Error&) {
            ++refused;
        }
    }
    EXPECT_GT(refused, payloads.size() / 2);
}

// A decoder that read zeros past the end of its unit would go on up to max_document_size.
TEST_P(NativeFormat, AUnitThatStopsWithinARepeatEndsThere) {
    const Bytes sound = Encoder(unlimited(GetParam())).encode_single("<r>" + repeated("<a/>", 2000) + "</r>");
    const OpenUnit unit = open_unit(sound, {});
    const Cap cap;
    Decoder decoder;
    for (std::size_t size = 0; size < unit.payload.size(); size += 1 + size / 16) {
        std::uint64_t written = 0;
        XmlWriter writer([&written](std::string_view piece) { written += piece.size(); });
        try {
            decoder.decode(seal(unit.header, {}, unit.payload.first(size)).bytes, writer);
        } catch (const Error& error) {
            EXPECT_NE(error.code(), ErrorCode::limit) << size;
        }
        EXPECT_LT(written, 16 * mebibyte) << size;
    }
}

using HostileStream = CappedTest;

TEST_F(HostileStream, AnAttachmentThatExpandsToGigabytes) {
    Bytes attachment{0};
    put_fixed(attachment, ZSTD_MAGICNUMBER, 4);
    attachment.push_back(0xE0);  // one segment, with its size in eight bytes
    put_fixed(attachment, 1ULL << 32, 8);
    // Blocks that each repeat one byte 128 Ki times.
    for (int left = 1 << 15; left-- > 0;) put_fixed(attachment, (1 << 17) << 3 | 2 | (left == 0 ? 1 : 0), 4);
    UnitHeader header;
    header.vocabulary = 1;
    for (const Format format : {Format::bim, Format::xeus}) {
        header.format = format;
        expect_stream_refusal(seal(header, attachment, Bytes{0}).bytes, "", "max_unit_size");
    }
}

TEST_F(HostileStream, AModelThatAsksForGigabytes) {
    for (const Format format : {Format::bim, Format::xeus, Format::xpst}) {
        EncoderSettings settings = unlimited(format);
        settings.level = Level::best;
        settings.xpst.memory = settings.limits.max_model_memory = 16ULL << 30;
        const std::string xml = "<a>" + read_file(source_file("LICENSE")) + "</a>";
        expect_stream_refusal(Encoder(settings).encode_single(xml), "", "max_model_memory");
    }
}

}  // namespace
}  // namespace bimxml::test
