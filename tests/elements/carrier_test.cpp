#include "elements/carriers.hpp"

namespace bimxml::test {
namespace {

std::string encoder() { return xml_source + "bimenc key-interval=10" + schema_property(); }

// Off the frames' times, two at once, a large one, and one after the last frame.
Documents awkward_feed() {
    Documents documents = example_feed(45);
    for (std::size_t i = 5; i < documents.size(); ++i) documents[i].time += (i % 4) * 7'300'000;
    documents[11].time = documents[10].time;
    documents[20].xml = large_document(300'000);
    documents.back().time = 2100 * ms;
    return documents;
}

Documents drawings() {
    Documents documents;
    for (int i = 0; i < 20; ++i) {
        documents.push_back({"<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 64 64'><path d='M1.50," +
                                 std::to_string(i) + " l3-4z' fill='#f00'/></svg>",
                             i * 80 * ms, 80 * ms});
    }
    return documents;
}

class EveryCarrier : public testing::TestWithParam<Carrier> {
protected:
    void expect_read(const std::filesystem::path& from, const Documents& sent, const std::string& decoder = "bimdec") {
        Pipeline reader(GetParam().reader(from, decoder));
        Record& record = reader.run();
        expect_documents(record.samples["got"], sent, first_frame_time(record));
        EXPECT_EQ(record.samples["got"].at(1).duration, sent[1].duration);
    }

    TempDir folder;
    std::filesystem::path file = folder / "a";
};

TEST_P(EveryCarrier, ReturnsEachDocumentAtItsPlaceAgainstTheVideo) {
    Pipeline(GetParam().writer(encoder(), file, 2)).feed(awkward_feed()).end().run();
    EXPECT_GT(std::filesystem::file_size(file), 300'000U);
    expect_read(file, awkward_feed());

    const Outcome probed =
        shell("ffprobe -v error -count_frames -show_entries stream=codec_type,nb_read_frames -of csv " + quote(file));
    EXPECT_EQ(probed.status, 0);
    EXPECT_TRUE(contains(probed.output, "video,50") && contains(probed.output, "audio")) << probed.output;
}

TEST_P(EveryCarrier, CarriesAnSvgStreamInXeus) {
    Pipeline(GetParam().writer(xml_source + "xeusenc", file, 2)).feed(drawings()).end().run();
    expect_read(file, drawings(), "xeusdec");
}

TEST_P(EveryCarrier, SurvivesAMinuteOfSilence) {
    Documents sent = example_feed(4);
    sent[2].time = 61 * second;
    sent[3].time = 62 * second;
    Pipeline(GetParam().writer(encoder(), file, 63, 2)).feed(sent).end().run();
    expect_read(file, sent);
}

TEST_P(EveryCarrier, GivesTheRightDocumentsAfterASeek) {
    const Documents sent = example_feed();
    Pipeline(GetParam().writer(encoder(), file, 4)).feed(sent).end().run();
    Pipeline reader(GetParam().reader(file));
    GstClockTime origin = 0;
    reader.preroll().wait(
        [&](Record& record) { return (origin = record.samples["got_video"].at(0).stream_time, true); });
    ASSERT_TRUE(reader.seek(3500 * ms));
    ASSERT_TRUE(reader.seek(2100 * ms));
    std::vector<Sample> got = reader.run().samples["got"];
    // From the frame on show at 2.1 s at the earliest, and from the key unit at 2.4 s at the latest.
    ASSERT_GE(got.size(), 40U);
    ASSERT_LE(got.size(), 48U + origin / (40 * ms) + 1);
    if (!gst::is_valid(got.front().stream_time)) got.erase(got.begin());
    for (Sample& sample : got) sample.time = sample.stream_time;
    expect_documents(got, {sent.end() - got.size(), sent.end()}, origin);
}

INSTANTIATE_TEST_SUITE_P(Containers, EveryCarrier,
                         testing::Values(ts, matroska, mp4, Carrier{"H265InMp4", "mp4mux", "qtdemux", h265, true},
                                         Carrier{"H264InTs", "mpegtsmux", "tsdemux", h264, true},
                                         Carrier{"H265InMatroska", "matroskamux", "matroskademux", h265, true}),
                         testing::PrintToStringParamName());

TEST(Carriers, TheCommandsOfTheReadmeWork) {
    const TempDir folder;
    const Outcome outcome =
        shell("cd " + quote(folder.path()) +
              " && gst-launch-1.0 -q mpegtsmux name=m ! filesink location=a.ts"
              " videotestsrc num-buffers=100 ! video/x-raw,framerate=25/1 ! x264enc ! h264parse ! queue ! m.sink_65"
              " filesrc location=" +
              quote(source_file("examples/data/feed.xml")) + " ! bimenc" + schema_property() +
              "rate=25/1 ! bimpack ! queue ! m.sink_2842"
              " && gst-launch-1.0 -q filesrc location=a.ts ! tsdemux ! bimunpack ! bimdec" +
              schema_property() +
              "! application/xml ! multifilesink location=%06d.xml && cat 000099.xml && ! test -e 000100.xml");
    ASSERT_EQ(outcome.status, 0) << outcome.output;
    EXPECT_EQ(trace_of(outcome.output), trace_of(example_feed().back().xml));
    Pipeline reader(ts.reader(folder / "a.ts"));
    Record& record = reader.run();
    expect_documents(record.samples["got"], example_feed(), first_frame_time(record));
}

TEST(Carriers, SurviveCopyingWithFfmpeg) {
    const TempDir folder;
    const auto copy = [&](const Carrier& from, const Carrier& to, const std::string& format) {
        Pipeline(from.writer(encoder(), folder / "a", 2)).feed(example_feed(40)).end().run();
        const Outcome outcome =
            shell("cd " + quote(folder.path()) + " && ffmpeg -v error -y -i a -map 0 -c copy -f " + format + " b");
        ASSERT_EQ(outcome.status, 0) << outcome.output;
        Pipeline reader(to.reader(folder / "b"));
        Record& record = reader.run();
        const std::vector<Sample>& got = record.samples["got"];
        expect_documents(got, example_feed(40), to.in_sei ? first_frame_time(record) : got.at(0).time);
    };
    copy(mp4, {"", "", "matroskademux", h264, true}, "matroska");
    copy(mp4, {"", "", "tsdemux", h264, true}, "mpegts");
    copy(ts, ts, "mpegts");  // which loses the times of KLV
}

TEST(Carriers, RawVideoWithoutTimesKeepsEveryDocumentInOrder) {
    const TempDir folder;
    for (const auto& [codec, parser] : {std::pair{h264, "h264"}, std::pair{h265, "h265"}}) {
        const std::string file = "location=" + quote(folder / "a");
        Pipeline(tiny_video(100) + codec + "! video/x-" + parser + ",stream-format=byte-stream ! bimseiinject name=i" +
                 " ! filesink " + file + " " + encoder() + " ! i.meta")
            .feed(example_feed())
            .end()
            .run();
        Pipeline reader("filesrc " + file + " ! " + parser + "parse ! bimseiextract name=x x.meta ! bimdec" + sink);
        expect_documents(reader.run().samples["got"], example_feed());
    }
}

TEST(Carriers, SeiThatIsMissingOrAlreadyThereIsAWarning) {
    const Strings missing = Pipeline(tiny_video(5) + h264 + "! bimseiextract name=x x.meta" + sink).finish().warnings;
    ASSERT_EQ(missing.size(), 1U);
    EXPECT_CONTAINS(missing[0], "carries no units");

    const TempDir folder;
    Pipeline(mp4.writer(encoder(), folder / "a", 1)).feed(example_feed(5)).end().run();
    Pipeline again("filesrc location=" + quote(folder / "a") + " ! qtdemux ! h264parse ! bimseiinject name=i" + sink +
                   encoder() + " ! i.meta");
    const Strings mixed = again.feed(example_feed(5)).end().finish().warnings;
    ASSERT_EQ(mixed.size(), 1U);
    EXPECT_CONTAINS(mixed[0], "already carries units");
}

TEST(Carriers, TransportStreamNeedsNoVideoAndNoSpecialPid) {
    const Documents sent{{"<a>1</a>", 0},
                         {"<a>2</a>", second, 5 * second},
                         {"<a>3</a>", 6 * second, 700 * ms},
                         {"<a>4</a>", 6700 * ms},
                         {"<a>5</a>", 9 * second}};
    const TempDir folder;
    Pipeline(xml_source + "bimenc ! bimpack ! mpegtsmux ! filesink location=" + quote(folder / "a"))
        .feed(sent)
        .end()
        .run();
    Pipeline reader("filesrc location=" + quote(folder / "a") + " ! tsdemux ! bimunpack ! bimdec" + sink);
    const std::vector<Sample> got = reader.run().samples["got"];
    expect_documents(got, sent, got.at(0).time);
}

TEST(Carriers, ALiveTransportStreamKeepsAFeedThatBeginsBeforeTheVideo) {
    const TempDir folder;
    const std::string file = "location=" + quote(folder / "a");
    Documents sent = example_feed(20);
    for (Document& document : sent) document.time *= 4;
    Pipeline writer("mpegtsmux name=m ! filesink " + file +
                    " videotestsrc is-live=true timestamp-offset=20000000 num-buffers=75"
                    " ! video/x-raw,format=I420,width=64,height=64,framerate=25/1 ! x264enc tune=zerolatency threads=1"
                    " ! h264parse ! queue ! m.sink_65 " +
                    xml_source + "bimenc key-interval=0" + schema_property() + "! bimpack ! queue ! m.sink_2842");
    writer.feed(sent).end().run();
    const Documents got =
        as_documents(Pipeline("filesrc " + file + " ! tsdemux ! bimunpack ! bimdec" + sink).finish().samples["got"]);
    ASSERT_FALSE(got.empty());
    EXPECT_EQ(trace_of(got.back().xml), trace_of(sent.back().xml));
}

class LiveCarrier : public testing::TestWithParam<std::string> {};

// The muxer has to go on, though the feed never says a word.
TEST_P(LiveCarrier, IsNotStalledBySilence) {
    for (const std::string feed : {"appsrc is-live=true format=time", "appsrc"}) {
        Pipeline pipeline(
            "videotestsrc is-live=true ! video/x-raw,format=I420,width=64,height=64,framerate=25/1"
            " ! x264enc tune=zerolatency threads=1 key-int-max=5 ! h264parse ! queue ! " +
            GetParam() + " name=m" + sink + feed + " ! bimenc ! " +
            (GetParam() == "bimseiinject" ? "m.meta" : "bimpack ! queue ! m."));
        EXPECT_TRUE(pipeline.play().wait([](Record& record) {
            const std::vector<Sample>& got = record.samples["got"];
            return got.size() >= 15 && gst::is_valid(got.back().time) && got.back().stream_time >= 600 * ms;
        })) << feed;
    }
}

INSTANTIATE_TEST_SUITE_P(Muxers, LiveCarrier, testing::Values("mpegtsmux", "matroskamux", "bimseiinject"),
                         [](const auto& info) { return info.param; });

}  // namespace
}  // namespace bimxml::test
