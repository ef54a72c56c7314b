#include "elements/pipeline.hpp"

namespace bimxml::test {
namespace {

const std::string unit_source = "appsrc name=in format=time max-bytes=0 caps=application/x-bim ! ";

Documents units_of(const std::string& settings, std::size_t count) {
    return as_documents(encode("bimenc key-interval=5" + schema_property() + settings, example_feed(count)));
}

Documents without(Documents documents, std::size_t first, std::size_t last) {
    documents.erase(documents.begin() + first, documents.begin() + last);
    return documents;
}

Strings texts(const std::string& decoder, const Documents& documents) {
    Strings shown;
    for (const Sample& sample : encode("bimenc ! " + decoder + " ! text/x-raw", documents))
        shown.push_back(sample.bytes);
    return shown;
}

TEST(BimDec, WarnsOfALostUnitAndResumesAtTheNextKey) {
    Pipeline pipeline(unit_source + "bimdec" + sink);
    Record& record = pipeline.feed(without(units_of("", 10), 2, 3)).end().finish();
    EXPECT_EQ(record.errors, Strings());
    EXPECT_EQ(record.warnings.size(), 1U);
    expect_documents(record.samples["got"], without(example_feed(10), 2, 5));
}

TEST(BimDec, StopsAtADamagedUnitOrSkipsIt) {
    Documents units = units_of("", 10);
    units[3].xml.back() ^= 1;
    EXPECT_TRUE(contains(Pipeline(unit_source + "bimdec" + sink).feed(units).finish().errors.at(0), "checksum"));
    Pipeline skipping(unit_source + "bimdec on-error=skip" + sink);
    expect_documents(skipping.feed(units).end().finish().samples["got"], without(example_feed(10), 3, 5));
}

TEST(BimDec, NamesAWrongOrMissingSchema) {
    const TempDir folder;
    const auto other =
        folder.write("o.xsd", "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='o'/></schema>");
    const Documents units = units_of("embed-schema=false", 3);
    Pipeline wrong(unit_source + "bimdec schema=" + quote(other) + sink);
    EXPECT_TRUE(contains(wrong.feed(units).finish().errors.at(0), "wrong schema"));
    Pipeline missing(unit_source + "bimdec" + sink);
    EXPECT_TRUE(contains(missing.feed(units).end().finish().errors.at(0), "needs the schema"));
}

TEST(BimDec, WaitsForTheSchemaToComeRound) {
    Pipeline pipeline(unit_source + "bimdec" + sink);
    Record& record = pipeline.feed(without(units_of("schema-interval=10", 15), 0, 3)).end().finish();
    EXPECT_EQ(record.errors, Strings());
    expect_documents(record.samples["got"], without(example_feed(15), 0, 10));
}

TEST(BimDec, GivesADigestAsTimedText) {
    const std::string onvif =
        "<Frame><Object ObjectId='7'><Appearance><Shape><BoundingBox left='0' top='1' right='1' bottom='0'/></Shape>"
        "<Class><Type>Human</Type></Class></Appearance></Object></Frame>";
    EXPECT_EQ(texts("bimdec", {{onvif, 0}, {"<p><t>News\n at  ten</t><d>&lt;b&gt;</d></p>", 1}, {"<s on='1'/>", 2}}),
              (Strings{"Human 7", "News at ten \xC2\xB7 <b>", "s: on=1"}));
    EXPECT_EQ(texts("bimdec", {{"<!DOCTYPE s SYSTEM 's.dtd'><s on='a&e;'/>", 0}}), Strings{"s: on=a&e;"});
    EXPECT_EQ(texts("bimdec text-path=//Label", example_feed(1)), Strings{"car\nperson"});
    EXPECT_EQ(texts("bimdec text-path=//Absent", example_feed(1)), Strings{});
}

TEST(BimDec, GivesTextADuration) {
    const auto got =
        encode("bimenc ! bimdec ! text/x-raw", {{"<a>1</a>", 0}, {"<a>2</a>", 300 * ms}, {"<a>3</a>", second, ms}});
    ASSERT_EQ(got.size(), 3U);
    EXPECT_EQ(got[0].duration, 2 * second);
    EXPECT_EQ(got[1].duration, 300 * ms);
    EXPECT_EQ(got[2].duration, ms);
}

TEST(BimDec, PostsEachDocument) {
    Pipeline pipeline(unit_source + "bimdec post-messages=true" + sink);
    const auto messages = pipeline.feed(units_of("", 3)).end().run().named("bimxml-document");
    ASSERT_EQ(messages.size(), 3U);
    GstClockTime time = 0;
    gst_structure_get_uint64(messages[2], "running-time", &time);
    EXPECT_EQ(time, 80 * ms);
    EXPECT_EQ(trace_of(gst_structure_get_string(messages[2], "xml")), trace_of(example_feed()[2].xml));
}

TEST(BimWatch, PassesDocumentsOnAndReportsTheOddOne) {
    Documents sent = example_feed();
    sent[90].xml.replace(sent[90].xml.find("<Picture"), 0, "<Alarm reason='The lens has been painted over'/>");
    Pipeline pipeline(xml_source + "bimwatch threshold=150" + sink);
    Record& record = pipeline.feed(sent).end().run();
    expect_documents(record.samples["got"], sent);
    const auto messages = record.named("bimxml-unusual");
    ASSERT_EQ(messages.size(), 1U);
    GstClockTime time = 0;
    gst_structure_get_uint64(messages[0], "timestamp", &time);
    EXPECT_EQ(time, sent[90].time);
    EXPECT_TRUE(contains(gst_structure_get_string(messages[0], "path"), "/Frame/Alarm"));
}

}  // namespace
}  // namespace bimxml::test
