// The xpst format through Encoder and Decoder.
#include "bits/bytes.hpp"
#include "support/random_xml.hpp"
#include "xpst/camera_feed.hpp"
#include "xpst/coding.hpp"
#include "xpst/ledger.hpp"

namespace bimxml::test {
namespace {

std::string nested(int depth) {
    std::string xml;
    for (int i = 0; i < depth; ++i) xml += concat("<n", i % 700, ">");
    for (int i = depth; i-- > 0;) xml += concat("</n", i % 700, ">");
    return xml;
}

TEST(XpstFormat, KeepsEveryConstruct) {
    round_trip(
        "<?xml version='1.0' standalone='no'?><!--first--><!DOCTYPE a SYSTEM 'a.dtd' [<!ENTITY i 'inner'>]><?p d?>"
        "<a xmlns='urn:a' p:k='&outer; v' xmlns:p='urn:p' xml:lang='ja'>\r\n\t<p:b xmlns:p='urn:q' e=''/> <![CDATA[]]>"
        "<c xmlns=''> +007 &i; &outer;&#13;日本語 😀<?q?></c><p:b/>\n</a><!--last-->");
}

TEST(XpstFormat, KeepsAPrefixThatIsNotDeclared) { round_trip("<a xmlns='urn:a'><u:b u:c='1'/></a>"); }

TEST(XpstFormat, KeepsRandomDocuments) {
    std::mt19937 random(7);
    for (int i = 0; i < 200; ++i) round_trip(random_document(random, 1 + i % 60));
}

TEST(XpstFormat, KeepsDocumentsUnderEverySetting) {
    std::mt19937 random(8);
    for (const XpstSettings settings :
         {XpstSettings{0, 0, 1 << 20}, {1, 8, 3 << 20}, {16, 2, 1 << 30}, {0, 6, 256 << 20}}) {
        round_trip(random_document(random, 200), xpst_settings(settings));
    }
}

TEST(XpstFormat, KeepsNamesAndIndentationTooLongForTheVocabulary) {
    const std::string name(300, 'n');
    const std::string indent = concat("\n", std::string(200, ' '));
    const std::string child = concat(indent, "<", name, " ", name, "='1'>", indent, " <b/>", indent, "</", name, ">");
    round_trip(concat("<a>", child, child, "</a>"));
}

TEST(XpstFormat, GoesOnWhenItsMemoryIsFull) {
    std::string names = "<a>";
    for (int i = 0; i < 2000; ++i) names += concat("<e", i % 1500, "><f", i % 7, "/></e", i % 1500, ">");
    round_trip(names + "</a>", xpst_settings({3, 6, 1 << 20}));
    round_trip(nested(4096), xpst_settings({16, 6, 1 << 20}));

    const std::string xml = ledger(1'200'000);
    const std::size_t cramped = round_trip(xml, xpst_settings({3, 6, 1 << 20}));
    EXPECT_GT(cramped, round_trip(xml));
    EXPECT_LT(cramped, xml.size() / 8);
}

TEST(XpstFormat, PathsBeatTextAlone) {
    const std::string xml = ledger(100'000);
    EXPECT_LT(round_trip(xml) * 100, round_trip(xml, xpst_settings({0, 6, 256 << 20})) * 97);
}

TEST(XpstFormat, RegularIndentationIsNearlyFree) {
    Tree tree = parse_xml(ledger(50'000));
    const std::size_t indented = Encoder(xpst_settings()).encode_single(tree).size();
    strip(tree);
    EXPECT_LT(indented, Encoder(xpst_settings()).encode_single(tree).size() + 25);
}

TEST(XpstFormat, ALongRepeatIsNearlyFree) {
    std::mt19937 random(3);
    std::string text;
    while (text.size() < 20'000) text += concat(ledger_word(random), " ");
    const std::size_t once = round_trip(concat("<a><b>", text, "</b></a>"));
    EXPECT_LT(round_trip(concat("<a><b>", text, "</b><c>", text, "</c></a>")), once + once / 50);
}

TEST(XpstFormat, DeltaUnitsGoOnLearningAndKeyUnitsStandAlone) {
    EncoderSettings settings = xpst_settings();
    settings.key_interval = 5;
    Encoder encoder(settings);
    CameraFeed feed(1);
    std::vector<Unit> units;
    std::vector<std::string> traces;
    for (int i = 0; i < 10; ++i) {
        const std::string xml = feed.next();
        traces.push_back(trace_of(xml));
        units.push_back(encoder.encode(xml).at(0));
    }
    EXPECT_LT(units[4].bytes.size() * 3, units[5].bytes.size());
    Bytes stream;
    for (std::size_t i = 5; i < 10; ++i) put_bytes(stream, units[i].bytes);
    EXPECT_EQ(decoded(stream), std::vector(traces.begin() + 5, traces.end()));
}

TEST(XpstFormat, ARepeatedKeyUnitKeepsBothEndsInStep) {
    Encoder encoder(xpst_settings());
    Bytes stream = encoder.encode("<a>one</a>").at(0).bytes;
    put_bytes(stream, encoder.encode("<a>two</a>").at(0).bytes);
    put_bytes(stream, encoder.repeat().at(0).bytes);
    put_bytes(stream, encoder.encode("<a>three</a>").at(0).bytes);
    EXPECT_EQ(decoded(stream), (std::vector{trace_of("<a>one</a>"), trace_of("<a>two</a>"), trace_of("<a>three</a>")}));
}

TEST(XpstFormat, AKeptEncoderGivesTheSameBytesAsANewOne) {
    Encoder kept(xpst_settings());
    kept.encode_single(ledger(300'000));
    const std::string xml = ledger(3000, 2);
    EXPECT_EQ(kept.encode_single(xml), Encoder(xpst_settings()).encode_single(xml));
}

TEST(XpstFormat, TellsWhereTheBytesWent) {
    const Bytes unit = Encoder(xpst_settings()).encode_single(ledger(20'000));
    UnitDetails details;
    EventSink nobody;
    Decoder().decode(unit, nobody, details);
    std::map<std::string, std::uint64_t> parts;
    std::uint64_t total = 0;
    for (const auto& part : details.parts) total += parts[part.name] = part.size;
    EXPECT_EQ(total, unit.size());
    EXPECT_GT(parts["text"], 5 * parts["structure"]);
    EXPECT_GT(parts["structure"], parts["white space"]);
}

TEST(XpstFormat, RefusesSettingsOutOfRange) {
    const auto refusal = [](const XpstSettings& settings) {
        return error_of([&] { Encoder(xpst_settings(settings)).encode_single("<a/>"); });
    };
    EXPECT_TRUE(says(refusal({17, 6, 1 << 20}), "path depth"));
    EXPECT_TRUE(says(refusal({3, 9, 1 << 20}), "text order"));
    EXPECT_TRUE(says(refusal({3, 6, 1000}), "memory"));
    EXPECT_TRUE(says(refusal({3, 6, 2ULL << 30}), "max_model_memory"));
}

TEST(XpstFormat, RefusesATreeThatNoTextGives) {
    Tree tree = parse_xml("<a/>");
    tree.add(tree.root(), NodeKind::element, tree.intern("urn:unbound", "p", "b"), "");
    EXPECT_EQ(error_of([&] { Encoder(xpst_settings()).encode_single(tree); }).code(), ErrorCode::malformed_xml);
    tree = parse_xml("<a/>");
    tree.add(tree.root(), NodeKind::text, 0, std::string_view("a\0b", 3));
    EXPECT_TRUE(says(error_of([&] { Trainer().add(tree); }), "NUL"));
}

TEST(XpstFormat, DecodingKeepsToTheLimits) {
    const auto refusal = [](const std::string& xml, const Limits& limits) {
        const Bytes stream = Encoder(xpst_settings()).encode_single(xml);
        return error_of([&] { decoded(stream, nullptr, limits); });
    };
    EXPECT_TRUE(says(refusal(nested(11), {.max_depth = 10}), "max_depth"));
    EXPECT_TRUE(
        says(refusal(concat("<a>", std::string(9000, 'x'), "</a>"), {.max_document_size = 999}), "max_document_size"));
    EXPECT_TRUE(says(refusal(nested(900), {.max_document_size = 999}), "max_document_size"));
    EXPECT_TRUE(says(refusal("<a/>", {.max_model_memory = 255 << 20}), "max_model_memory"));
}

}  // namespace
}  // namespace bimxml::test
