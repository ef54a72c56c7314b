#include "elements/pipeline.hpp"

namespace bimxml::test {
namespace {

const Documents guide{
    {"<tv v='1'><p c='a'><t>News</t></p><p c='b'><t>Film</t></p></tv>", 0, second},
    {"<tv v='2'><p c='b'><t>Sport</t></p></tv>", second, second},
    {"<tv v='2'><p c='b'><t>Sport</t></p><p c='a'><t>Quiz</t></p></tv>", 2 * second, second},
};

const Documents channel_a{
    {"<tv v='1'><p c='a'><t>News</t></p></tv>", 0},
    {"<tv v='2'/>", second},
    {"<tv v='2'><p c='a'><t>Quiz</t></p></tv>", 2 * second},
};

const std::string filter_a = " ! bimfilter name=f path=\"//p[@c='a']\" ";

TEST(BimFilter, KeepsOrDropsTheSelectionWithOrWithoutFragments) {
    for (const std::string encoder : {"bimenc", "bimenc fragments=\"//p; //q[@x=';']\"", "xeusenc"}) {
        SCOPED_TRACE(encoder);
        expect_documents(encode(encoder + filter_a + "! bimdec", guide), channel_a);
        expect_documents(encode(encoder + " ! bimfilter invert=true path=\"//p[@c='b']\" ! bimdec", guide), channel_a);
        expect_documents(encode(encoder + " ! bimfilter ! bimdec", guide), guide);
    }
}

TEST(BimFilter, TurnsEmptyUnitsIntoGaps) {
    Pipeline pipeline(xml_source + "bimenc fragments=//p" + filter_a + "drop-empty=true ! bimdec" + sink);
    Record& record = pipeline.feed(guide).end().run();
    expect_documents(record.samples["got"], {channel_a[0], channel_a[2]});
    ASSERT_EQ(record.gaps["got"].size(), 1U);
    EXPECT_EQ(record.gaps["got"][0].time, second);
}

TEST(BimFilter, ChangesItsPathWhilePlayingAndOutlivesABadOne) {
    Pipeline pipeline(xml_source + "bimenc fragments=//p" + filter_a + "! bimdec" + sink);
    const auto send = [&](std::size_t index) {
        ASSERT_TRUE(
            pipeline.feed({guide[index]}).wait([&](Record& record) { return record.samples["got"].size() > index; }));
    };
    send(0);
    g_object_set(pipeline["f"], "path", "//p[@c='b']", nullptr);
    send(1);
    g_object_set(pipeline["f"], "path", "//p[", nullptr);
    send(2);
    Record& record = pipeline.end().finish();
    expect_documents(record.samples["got"], {channel_a[0], guide[1], {guide[1].xml, 2 * second}});
    EXPECT_TRUE(contains(record.warnings.at(0), "the old path stays"));
}

TEST(BimFilter, PostsEachMatchWithItsTime) {
    Pipeline pipeline(xml_source + "bimenc" + filter_a + "post-messages=true" + sink);
    const auto matches = pipeline.feed(guide).end().run().named("bimxml-match");
    ASSERT_EQ(matches.size(), 2U);
    GstClockTime time = 0;
    gst_structure_get_uint64(matches[1], "timestamp", &time);
    EXPECT_EQ(time, 2 * second);
    EXPECT_EQ(trace_of(gst_structure_get_string(matches[1], "content")), trace_of("<p c='a'><t>Quiz</t></p>"));
}

TEST(BimFilter, PassesTheEmbeddedSchemaOn) {
    const auto got =
        encode("bimenc fragments=//Object" + schema_property() +
                   "! bimfilter namespaces=c=urn:bimxml:example:camera path=\"//c:Object[@id='2']\" ! bimdec",
               example_feed(5));
    ASSERT_EQ(got.size(), 5U);
    EXPECT_TRUE(contains(got[4].bytes, "person") && !contains(got[4].bytes, ">car<")) << got[4].bytes;
}

}  // namespace
}  // namespace bimxml::test
