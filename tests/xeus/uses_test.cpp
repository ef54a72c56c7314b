// Subset, renamed, extended and coded sheets, with the files of examples/xeus.
#include "bits/file.hpp"
#include "xeus/coding.hpp"

namespace bimxml::test {
namespace {

using testing::IsNotSubstring;

std::string example(const std::string& name) { return read_file(source_file("examples/xeus/" + name)); }
SheetPointer example_sheet(const std::string& name) {
    return Sheet::open(source_file("examples/xeus/" + name + ".sheet"));
}

std::string decoded_text(ByteView stream, const SheetPointer& sheet) {
    XmlWriter writer;
    decoder_with(sheet).decode_all(stream, writer);
    return writer.take();
}

std::string output_of(const std::string& command) {
    const TempDir folder;
    EXPECT_EQ(std::system(("(" + command + ") > '" + (folder / "out").string() + "'").c_str()), 0) << command;
    return read_file(folder / "out");
}

constexpr std::string_view headlines =
    "<?xml version='1.0'?><rss version='2.0'><channel><title>Harbour notices</title>"
    "<item><title>North lock closed on Tuesday</title><link>https://example.org/harbour/north-lock</link>"
    "<pubDate>Mon, 02 Mar 2026 08:30:00 +0100</pubDate></item>"
    "<item><title>Spring tide at the weekend</title><link>https://example.org/harbour/spring-tide</link>"
    "<pubDate>Thu, 05 Mar 2026 16:00:00 +0100</pubDate></item></channel></rss>";

TEST(Uses, PublishesASubsetOnlyWhenAsked) {
    const SheetPointer sheet = example_sheet("headlines");
    expect_round_trip(example("news.xml"), sheet);
    for (const Layout layout : both_layouts) {
        EncoderSettings settings = xeus_settings(sheet, layout);
        settings.xeus.subset = true;
        EXPECT_EQ(Encoder(settings).encode_single(example("news.xml")), coded(headlines, sheet, layout));
        EXPECT_EQ(error_of([&] { Encoder(settings).encode_single("<feed/>"); }).code(), ErrorCode::invalid_document);
        settings.embed_schema = true;
        EXPECT_EQ(decoded_trace(Encoder(settings).encode_single(example("news.xml"))), trace_of(headlines));
        settings.sheet = nullptr;
        EXPECT_EQ(error_of([&] { Encoder{settings}; }).code(), ErrorCode::usage);
    }
}

TEST(Uses, ASubsetHoldsNothingUnlistedAndStaysWellFormed) {
    EncoderSettings settings = xeus_settings(example_sheet("headlines"));
    settings.xeus.subset = true;
    const Bytes stream = Encoder(settings).encode_single(
        "<!DOCTYPE rss SYSTEM 'secret.dtd'><rss version='&secret;' key='secret' xmlns:s='urn:secret'>secret<?secret?>"
        "<channel><link>secret</link><s:title>secret</s:title><x><title>secret</title></x>"
        "<title>a<b>secret</b>&secret;<![CDATA[b]]></title></channel></rss>");
    EXPECT_EQ(decoded_trace(stream, settings.sheet),
              trace_of("<rss><channel><title>a<![CDATA[b]]></title></channel></rss>"));
}

TEST(Uses, DecodesWithASubsetSheet) {
    for (const Layout layout : both_layouts) {
        const Bytes stream = coded(example("news.xml"), nullptr, layout);
        EXPECT_EQ(decoded_trace(stream, example_sheet("headlines")), trace_of(headlines));
        EXPECT_EQ(decoded_trace(stream), trace_of(example("news.xml")));
    }
}

TEST(Uses, DecodesWithASheetThatRenames) {
    for (const Layout layout : both_layouts) {
        const std::string text = decoded_text(coded(example("news.xml"), nullptr, layout), example_sheet("french"));
        for (const char* part : {"édition=\"2.0\"", "<canal>\n    <titre>Harbour notices</titre>",
                                 "<auteur>Harbour office</auteur>", "<!-- For the office", "</flux>"}) {
            EXPECT_CONTAINS(text, part);
        }
        EXPECT_PRED_FORMAT2(IsNotSubstring, "<item>", text);
    }
}

TEST(Uses, RenamingIntoANamespaceDeclaresIt) {
    const SheetPointer sheet = sheet_of(
        "<reads href='generic' others='keep'/><namespace uri='urn:new'/><namespace prefix='old' uri=''/>"
        "<namespace prefix='p' uri='urn:p'/>",
        "<element name='b' was='old:a'><attlist><attr name='p:y z' was='x w'/></attlist></element>");
    EXPECT_EQ(decoded_trace(coded("<a xmlns:p='urn:mine' x='1' p:k='2'><c><a x='3'/></c></a>"), sheet),
              trace_of("<b xmlns='urn:new' xmlns:p='urn:mine' xmlns:ns1='urn:p' ns1:y='1' p:k='2'>"
                       "<c xmlns=''><b xmlns='urn:new' xmlns:p='urn:p' p:y='3'/></c></b>"));
    EXPECT_CONTAINS(error_of([&] { decoded_trace(coded("<a w='1' z='2'/>"), sheet); }).cause(), "'z' twice");
}

TEST(Uses, AnExtendedSheetReadsStreamsFromBoth) {
    const SheetPointer tides = example_sheet("tides");
    expect_round_trip(example("tides.xml"), tides);
    for (const Layout layout : both_layouts) {
        EXPECT_EQ(decoded_trace(coded(example("news.xml"), nullptr, layout), tides), trace_of(example("news.xml")));
    }
    EXPECT_LT(coded(example("tides.xml"), tides).size(), coded(example("tides.xml")).size());
    EXPECT_EQ(error_of([&] { decoded_trace(coded(example("tides.xml"), tides)); }).code(), ErrorCode::missing_resource);

    const SheetPointer base = sheet_of("<root name='a'/>", "<element name='a' type='unsigned'/>");
    const SheetPointer more = sheet_of("<extends>" + base->text() + "</extends>", "<element name='a' type='date'/>");
    EXPECT_EQ(decoded_trace(coded("<a>12</a>", base), more), trace_of("<a>12</a>"));
}

TEST(Uses, ASheetCanItselfBeCoded) {
    const Bytes stream = coded(example("tides.sheet"));
    EXPECT_EQ(read_header(stream)->vocabulary, builtin_sheet("sheet")->fingerprint());
    EXPECT_LT(stream.size() * 3, example("tides.sheet").size());
    const TempDir folder;
    EXPECT_EQ(Sheet::open(folder.write("coded.sheet", as_text(stream)))->fingerprint(),
              example_sheet("tides")->fingerprint());
}

TEST(Examples, Run) {
    const std::string folder = "'" + source_file("examples/xeus").string() + "'";
    const std::string uses = output_of(folder + "/uses.sh \"$BIMXML\"");
    for (const char* part :
         {"</pubDate></item></channel></rss>", "<titre>", "4.80</tide:turn>", "<root name=\"rss\"/>"}) {
        EXPECT_CONTAINS(uses, part);
    }
    const std::string shapes =
        output_of("\"$BIMXML\" encode --format xeus " + folder + "/map.svg -o - | \"$XEUS_SHAPES\" /dev/stdin");
    EXPECT_CONTAINS(shapes, "svg/@width: 120 mm\n");
    EXPECT_CONTAINS(shapes, "14.2 70 mllllllLz\n");
}

}  // namespace
}  // namespace bimxml::test
