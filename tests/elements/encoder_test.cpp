#include <gst/video/video-event.h>

#include "bimxml/unit.hpp"
#include "bimxml/xml.hpp"
#include "bimxml/xpst.hpp"
#include "elements/pipeline.hpp"

namespace bimxml::test {
namespace {

using Indices = std::vector<std::size_t>;

std::string from_file(const std::filesystem::path& file, int block = 4096) {
    return "filesrc blocksize=" + std::to_string(block) + " location=" + quote(file) + " ! ";
}

Indices where(const std::vector<Sample>& units, bool (*holds)(const Sample&)) {
    Indices found;
    for (std::size_t i = 0; i < units.size(); ++i) {
        if (holds(units[i])) found.push_back(i);
    }
    return found;
}

Indices keys(const std::vector<Sample>& units) {
    return where(units, [](const Sample& unit) { return unit.key; });
}

Indices with_schema(const std::vector<Sample>& units) {
    return where(units, [](const Sample& unit) { return read_header(as_bytes(unit.bytes))->attachment_size != 0; });
}

Documents still_feed(std::size_t count) {
    Documents documents = example_feed(count);
    for (Document& document : documents) document.xml = documents.front().xml;
    return documents;
}

void await_samples(Pipeline& pipeline, std::size_t count) {
    ASSERT_TRUE(pipeline.wait([&](Record& record) { return record.samples["got"].size() >= count; }));
}

TEST(BimEnc, TakesAFileInAnyChunking) {
    for (const int block : {7, 4096, 1 << 20}) {
        Pipeline pipeline(from_file(source_file("examples/data/feed.xml"), block) + "bimenc" + schema_property() +
                          "! bimdec" + sink);
        Record& record = pipeline.run();
        expect_documents(record.samples["got"], example_feed());
        EXPECT_EQ(record.samples["got"].at(0).duration, 40 * ms);
        EXPECT_EQ(record.caps["got"], "application/xml");
    }
}

TEST(BimEnc, KeepsACommentAfterTheRootWhereverAChunkEnds) {
    const TempDir folder;
    Pipeline pipeline(from_file(folder.write("a.xml", "<a/><!--x--><b/>"), 4) + "bimenc rate=2/1 ! bimdec" + sink);
    expect_documents(pipeline.run().samples["got"], {{"<a/><!--x-->", 0}, {"<b/>", 500 * ms}});
}

TEST(BimEnc, KeepsUpstreamTimesAndHoldsNothingBack) {
    for (const std::string caps : {"application/x-onvif-metadata", "application/ttml+xml"}) {
        Pipeline pipeline("appsrc name=in format=time caps=" + caps + " ! bimenc ! bimdec ! " + caps + sink);
        const Documents sent{{"<a>1</a>", 5 * second, 7 * ms}, {"<a>2</a>\n", 6 * second}};
        await_samples(pipeline.feed({sent[0]}), 1);
        await_samples(pipeline.feed({sent[1]}), 2);
        const std::vector<Sample> got = pipeline.end().run().samples["got"];
        expect_documents(got, sent);
        EXPECT_EQ(got.at(0).duration, 7 * ms);
        EXPECT_EQ(got.at(1).duration, no_time);
    }
}

TEST(BimEnc, LetsADocumentFromAPipeGoWithoutWaitingForTheNext) {
    Pipeline pipeline("appsrc name=in ! bimenc ! bimdec" + sink);
    await_samples(pipeline.feed({{"<a>te"}, {"xt</a>\n"}}), 1);
    expect_documents(pipeline.end().run().samples["got"], {{"<a>text</a>", 0}});
}

TEST(BimEnc, ReadsTimesFromTheDocuments) {
    const TempDir folder;
    const Documents sent{{"<f t='2025-01-01T10:00:00Z'/>", 0},
                         {"<f t='2025-01-01T11:00:00.25+01:00'/>", 250 * ms},
                         {"<f t='2025-01-01T10:01:00Z'/>", 60 * second}};
    const auto file = folder.write("a.xml", sent[0].xml + sent[1].xml + sent[2].xml + "\n<f t='soon'/>");
    Pipeline pipeline(from_file(file) + "bimenc time-path=//f/@t ! bimdec" + sink);
    Record& record = pipeline.finish();
    expect_documents(record.samples["got"], sent);
    EXPECT_TRUE(contains(record.errors.at(0), "a.xml:2: time-path selects 'soon'")) << record.errors[0];
}

TEST(BimEnc, FollowsTimesOfDayPastMidnight) {
    const TempDir folder;
    const Documents sent{{"<f t='23:59:59'/>", 0}, {"<f t='00:00:01'/>", 2 * second}};
    Pipeline pipeline(from_file(folder.write("a.xml", sent[0].xml + sent[1].xml)) + "bimenc time-path=//@t ! bimdec" +
                      sink);
    expect_documents(pipeline.run().samples["got"], sent);
}

TEST(BimEnc, NamesTheLineOfAMalformedDocumentOrSkipsIt) {
    const TempDir folder;
    const auto file = folder.write("a.xml", "<a>1</a>\n<a>\n<b></a>\n<a>3</a>\n");
    Pipeline failing(from_file(file) + "bimenc" + sink);
    const std::string error = failing.finish().errors.at(0);
    EXPECT_TRUE(contains(error, "a.xml:3: ") && contains(error, "mismatch")) << error;

    Pipeline skipping(from_file(file) + "bimenc on-error=skip ! bimdec" + sink);
    Record& record = skipping.finish();
    EXPECT_EQ(record.errors, Strings());
    EXPECT_EQ(record.warnings.size(), 1U);
    expect_documents(record.samples["got"], {{"<a>1</a>", 0}, {"<a>3</a>", 80 * ms}});
}

TEST(BimEnc, WarnsOfAnEmptyFile) {
    const TempDir folder;
    Pipeline pipeline(from_file(folder.write("a.xml", "")) + "bimenc" + sink);
    EXPECT_TRUE(contains(pipeline.finish().warnings.at(0), "no XML document"));
}

TEST(BimEnc, RefusesBadSettingsAndCaps) {
    EXPECT_TRUE(contains(Pipeline(xml_source + "bimenc schema=absent.xsd" + sink).finish().errors.at(0), "absent.xsd"));
    EXPECT_TRUE(contains(Pipeline(xml_source + "bimenc time-path=a[" + sink).finish().errors.at(0), "time-path"));
    EXPECT_THROW(Pipeline("videotestsrc ! bimenc" + sink), std::runtime_error);
    Pipeline deep(xml_source + "bimenc max-depth=2" + sink);
    EXPECT_TRUE(contains(deep.feed({{"<a><a><a/></a></a>", 0}}).finish().errors.at(0), "max_depth"));
    Pipeline strict(xml_source + "bimenc strict=true" + schema_property() + sink);
    EXPECT_TRUE(contains(strict.feed({{"<other/>", 0}}).finish().errors.at(0), "other"));
}

TEST(BimEnc, SendsKeyUnitsByCountAndByTime) {
    EXPECT_EQ(keys(encode("bimenc key-interval=4", still_feed(10))), (Indices{0, 4, 8}));
    EXPECT_EQ(keys(encode("bimenc key-interval=0 key-time=120000000", still_feed(8))), (Indices{0, 3, 6}));
}

TEST(BimEnc, EmbedsTheSchemaAsAsked) {
    const std::string encoder = "bimenc key-interval=2" + schema_property();
    EXPECT_EQ(with_schema(encode(encoder, still_feed(9))), (Indices{0}));
    EXPECT_EQ(with_schema(encode(encoder + "schema-interval=4", still_feed(9))), (Indices{0, 4, 8}));
    EXPECT_EQ(with_schema(encode(encoder + "embed-schema=false", still_feed(9))), Indices{});
}

TEST(BimEnc, ObeysForceKeyUnit) {
    Pipeline pipeline(xml_source + "bimenc" + schema_property() + sink);
    const Documents sent = still_feed(6);
    await_samples(pipeline.feed({sent[0], sent[1]}), 2);
    ASSERT_TRUE(
        gst_element_send_event(pipeline["got"], gst_video_event_new_upstream_force_key_unit(160 * ms, TRUE, 1)));
    const std::vector<Sample> units = pipeline.feed({sent.begin() + 2, sent.end()}).end().run().samples["got"];
    EXPECT_EQ(keys(units), (Indices{0, 4}));
    EXPECT_EQ(with_schema(units), (Indices{0, 4}));
}

TEST(BimEnc, CarouselServesLateJoinersAndNobodyElse) {
    const Documents sent{{"<a>1</a>", 0}, {"<a>2</a>", 3500 * ms}};
    const Documents units = as_documents(encode("bimenc carousel=true", sent));
    ASSERT_EQ(units.size(), 5U);
    const std::string receiver = "appsrc name=in format=time caps=application/x-bim ! bimdec" + sink;
    expect_documents(Pipeline(receiver).feed(units).end().run().samples["got"], sent);
    expect_documents(Pipeline(receiver).feed({units.begin() + 2, units.end()}).end().run().samples["got"],
                     {{"<a>1</a>", 2 * second}, sent[1]});
}

TEST(BimEnc, FollowsTheClockWhileALiveFeedIsSilent) {
    Pipeline pipeline(
        "appsrc name=in is-live=true min-latency=7000000 format=time caps=application/xml"
        " ! bimenc carousel=true key-time=200000000 ! fakesink name=got sync=true");
    ASSERT_TRUE(pipeline.play().wait([](Record& record) { return record.gaps["got"].size() >= 2; }));
    await_samples(pipeline.feed({{"<a/>"}}), 3);
    const gst::QueryPtr query(gst_query_new_latency());
    ASSERT_TRUE(gst_pad_peer_query(GST_PAD(pipeline["got"]->sinkpads->data), query.get()));
    gboolean live = FALSE;
    GstClockTime latency = 0;
    gst_query_parse_latency(query.get(), &live, &latency, nullptr);
    EXPECT_TRUE(live);
    EXPECT_EQ(latency, 7 * ms);
    const std::vector<Sample> units = pipeline.end().run().samples["got"];
    EXPECT_GE(units.at(0).time, 100 * ms);
    EXPECT_TRUE(read_header(as_bytes(units.at(2).bytes))->repeat);
}

TEST(BimEnc, AFeedThatIsStampedOnArrivalIsLiveWhateverItsSource) {
    Pipeline pipeline("appsrc name=in ! bimenc rate=0/1 carousel=true key-time=200000000 ! fakesink name=got");
    await_samples(pipeline.feed({{"<a/>"}}).play(), 3);
    EXPECT_TRUE(read_header(as_bytes(pipeline.end().run().samples["got"].at(2).bytes))->repeat);
}

TEST(BimEnc, StartsAfreshAfterNull) {
    Pipeline pipeline(from_file(source_file("examples/data/feed.xml")) + "bimenc" + schema_property() +
                      "! bimpack ! bimunpack ! bimdec" + sink);
    for (int round = 0; round < 2; ++round) expect_documents(pipeline.run().samples["got"], example_feed());
}

TEST(BimEnc, UsesAModelAtTheBestLevel) {
    const TempDir folder;
    const Documents sent{{"<a>Nobody has seen the quick brown fox since it jumped over the lazy dog.</a>", 0}};
    Trainer trainer;
    trainer.add(parse_xml(sent[0].xml));
    const std::string model = " model=" + quote(folder.write("m.model", as_text(trainer.model()->save())));
    EXPECT_LT(encode("bimenc level=best" + model, sent).at(0).bytes.size(), encode("bimenc", sent).at(0).bytes.size());
    expect_documents(encode("bimenc level=best" + model + " ! bimdec" + model, sent), sent);
}

TEST(BimEnc, StripsOnRequest) {
    expect_documents(encode("bimenc strip=true ! bimdec", {{"<a>\n <b/><!--x-->\n</a>", 0}}), {{"<a><b/></a>", 0}});
}

}  // namespace
}  // namespace bimxml::test
