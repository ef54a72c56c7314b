// Feeds that try to grow a decoder's state for ever.
#include <malloc.h>

#include "bimxml/filter.hpp"
#include "limits/capped.hpp"
#include "schema/xsd_text.hpp"

namespace bimxml::test {
namespace {

using EndlessFeed = CappedTest;

TEST_F(EndlessFeed, DeltasThatOnlyAdd) {
    const std::string xsd =
        xsd_text(root_with("<sequence><element name='a' type='string' maxOccurs='unbounded'/></sequence>"));
    dir.write("t.xsd", xsd);
    for (const Format format : {Format::bim, Format::iso}) {
        EncoderSettings settings = unlimited(format);
        settings.schema = Schema::compile(xsd);
        settings.key_interval = 0;
        Encoder encoder(settings);
        const Bytes first = encoder.encode(document("<a/>")).at(0).bytes;
        Bytes stream = encoder.header();
        put_bytes(stream, first);
        const Update more{Update::Command::add, "/r", "<a>" + repeated("x", 1000) + "</a>", {}, {}};
        for (int i = 0; i < 200; ++i) put_bytes(stream, encoder.update({&more, 1}).at(0).bytes);
        expect_stream_refusal(
            stream, concat("--schema t.xsd --max-document-size 100K", format == Format::iso ? " --format iso" : ""),
            "max_document_size");
    }
}

// Small documents that never use a name, a namespace or a value again.
std::string novel_document(Format format, unsigned number) {
    const std::string word = concat("w", number * 2654435761U, repeated("o", 300), number);
    if (format == Format::iso) return document(repeated("<a>" + word + "</a>", 1 + number % 3));
    return concat("<r><steady>", repeated("<a>1</a>", 20), "</steady><", word, " xmlns:p='urn:", word, "' p:", word,
                  "='", word, "'/></r>");
}

std::size_t allocated() {
    const struct mallinfo2 now = mallinfo2();
    return now.uordblks + now.hblkhd;
}

// A key unit makes all start afresh, so there is only one.
class NovelFeed : public testing::TestWithParam<Format> {
protected:
    NovelFeed() {
        encoding.key_interval = 0;
        encoding.xpst.memory = decoding.limits.max_model_memory = mebibyte;
        encoding.grammar.block_size = 1 << 14;
        if (GetParam() != Format::iso) return;
        encoding.schema =
            schema_of(root_with("<sequence><element name='a' type='string' maxOccurs='unbounded'/></sequence>"));
        decoding = knowing(encoding.schema, decoding.limits);
        decoding.iso = true;
    }

    EncoderSettings encoding = unlimited(GetParam());
    DecoderSettings decoding;
};

TEST_P(NovelFeed, LeavesEncoderDecoderAndFilterTheirSize) {
    if (is_sanitized) GTEST_SKIP() << "AddressSanitizer has an allocator of its own";
    const Cap cap;
    Encoder encoder(encoding);
    Decoder decoder(decoding);
    Filter filter(Path("/r/*"), {decoding});
    const auto take = [&](ByteView unit) {
        decoder.apply(unit);
        filter.filter(unit);
    };
    std::array<std::size_t, 2> most{};
    constexpr unsigned count = 8'000;
    for (unsigned number = 0; number < count; ++number) {
        const std::vector<Unit> units = encoder.encode(novel_document(GetParam(), number));
        if (number == 0 && decoding.iso) take(encoder.header());
        for (const Unit& unit : units) take(unit.bytes);
        std::size_t& peak = most[number < count / 2 ? 0 : 1];
        if (number % 50 == 0) peak = std::max(peak, allocated());
    }
    EXPECT_NE(decoder.document().root(), no_node);
    EXPECT_LT(most[1], most[0] + mebibyte);
}

INSTANTIATE_TEST_SUITE_P(Limits, NovelFeed,
                         testing::Values(Format::bim, Format::xeus, Format::xpst, Format::grammar, Format::iso),
                         [](const auto& each) { return std::string(to_string(each.param)); });

}  // namespace
}  // namespace bimxml::test
