#include "bimxml/filter.hpp"

#include "bim/shop.hpp"
#include "xml/prune.hpp"

namespace bimxml::test {
namespace {

std::string expected(const std::string& xml, const std::string& path, bool invert = false) {
    const Tree whole = parse_xml(xml);
    Tree kept;
    prune(whole, Path(path).select(whole), invert, kept);
    return trace_of(kept);
}

EncoderSettings cut_at(std::string_view path) {
    EncoderSettings settings = with_shop_schema();
    settings.key_interval = 8;
    if (!path.empty()) settings.fragments.emplace_back(path);
    return settings;
}

// An encoder, a filter and a decoder in a row.
struct Line {
    Line(const EncoderSettings& settings, const std::string& path, bool invert = false, bool drop_empty = false,
         bool list = false)
        : encoder(settings), filter(Path(path), {knowing_shop_schema(), invert, drop_empty, list}) {}

    // The trace of what comes out, or nothing.
    std::string pass(const std::string& xml) {
        last = filter.filter(encoder.encode(xml).at(0).bytes);
        Trace trace;
        for (const Unit& unit : last.units) decoder.decode(unit.bytes, trace);
        EXPECT_EQ(trace.documents.size(), last.units.size());
        return trace.documents.empty() ? "" : trace.documents.back();
    }

    Encoder encoder;
    Filter filter;
    Decoder decoder{knowing_shop_schema()};
    Filtered last;
};

TEST(Filter, KeepsMatchesWithTheirAncestors) {
    Line line(cut_at("//item"), "//item");
    EXPECT_EQ(
        line.pass(shop_with({"<note/>", "<note/>" + shop_item(1)})),
        trace_of(concat("<shop xmlns='urn:shop' xmlns:xsi='", xsi_namespace,
                        "' time='2026-03-14T09:26:00Z'>\n  <shelf id='1'>", shop_item(1), "\n  </shelf>\n</shop>")));
    EXPECT_TRUE(line.last.by_path_bits);
}

TEST(Filter, DecidesByPathBitsWhereNoMatchCanHideInAFragment) {
    const auto by_bits = [](const std::string& path) {
        Line line(cut_at("//item"), path);
        EXPECT_EQ(line.pass(sample_shop()), expected(sample_shop(), path));
        return line.last.by_path_bits;
    };
    for (const char* path : {"//item", "/shop/shelf/item", "//shelf", "//warning", "/shop/name", "/shop/*/*"})
        EXPECT_TRUE(by_bits(path)) << path;
    for (const char* path : {"//price", "//item[@id='i1']", "//item/@x"}) EXPECT_FALSE(by_bits(path)) << path;
}

TEST(Filter, GivesTheSameResultHoweverTheStreamWasCut) {
    std::mt19937 random(1);
    int by_bits = 0;
    for (int round = 0; round < 96; ++round) {
        const std::string path = std::array{"//item", "//shelf", "/*/*/item", "//a", "//price", "//*[@x]"}[round % 6];
        const bool invert = round / 6 % 2 == 0;
        EncoderSettings settings = cut_at(std::array{"", "//item", "/*/*", "//item"}[round / 12 % 4]);
        if (round / 12 % 4 == 3) settings.schema.reset();
        Line line(settings, path, invert);
        std::string xml = round < 72 ? sample_shop() : random_document(random);
        for (int i = 0; i < 20; ++i) {
            xml = edited(random, xml);
            ASSERT_EQ(line.pass(xml), expected(xml, path, invert)) << round << " " << i;
            by_bits += line.last.by_path_bits ? 1 : 0;
        }
    }
    EXPECT_GT(by_bits, 400);
}

TEST(Filter, FollowsAChangeOfPathBetweenKeyUnits) {
    Line line(cut_at("//item"), "//name");
    for (unsigned i = 0; i < 12; ++i) {
        if (i == 3) line.filter.set_path(Path("//item"), false);
        const std::string xml = shop_with({shop_items(1, 9) + shop_item(10, 110 + i)});
        EXPECT_EQ(line.pass(xml), expected(xml, i < 3 ? "//name" : "//item"));
        EXPECT_EQ(line.last.by_path_bits, i < 3 || i >= 8);
    }
}

TEST(Filter, CanDropEmptyUnitsAndStillGiveAValidStream) {
    for (const char* fragments : {"", "//item"}) {
        Line line(cut_at(fragments), "//item", false, true);
        for (unsigned i = 0; i < 20; ++i) {
            const std::string xml = shop_with({i % 4 < 2 ? "" : shop_item(1, 110 + i)});
            EXPECT_EQ(line.pass(xml), i % 4 < 2 ? "" : expected(xml, "//item"));
        }
    }
}

TEST(Filter, ListsMatchesAndWorksOnOtherFormats) {
    for (const Format format : {Format::bim, Format::xeus, Format::xpst}) {
        EncoderSettings settings;
        settings.format = format;
        Line line(settings, "//b[@k>1]", false, false, true);
        EXPECT_EQ(line.pass("<r><b k='1'/><b k='2'>x</b></r>"), trace_of("<r><b k='2'>x</b></r>"));
        ASSERT_EQ(line.last.matches.size(), 1U);
        EXPECT_EQ(line.last.matches[0].path, "/r/b[2]");
        EXPECT_EQ(line.last.matches[0].content, "<b k=\"2\">x</b>");
    }
}

TEST(Filter, PassesAnEmbeddedSchemaOn) {
    EncoderSettings settings = cut_at("//item");
    settings.embed_schema = true;
    Encoder encoder(settings);
    FilterSettings dropping;
    dropping.drop_empty = true;
    Filter filter(Path("//item"), dropping);
    EXPECT_TRUE(filter.filter(encoder.encode(shop_with({""})).at(0).bytes).units.empty());
    Decoder decoder;
    decoder.apply(filter.filter(encoder.encode(sample_shop()).at(0).bytes).units.at(0).bytes);
    EXPECT_EQ(trace_of(decoder.document()), expected(sample_shop(), "//item"));
}

}  // namespace
}  // namespace bimxml::test
