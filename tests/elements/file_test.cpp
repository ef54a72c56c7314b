#include "bits/file.hpp"
#include "bimxml/encoder.hpp"
#include "elements/carriers.hpp"

namespace bimxml::test {
namespace {

const std::string command = quote(BIMXML_BUILD_DIR "/plugins/cli/bimxml");

class StreamFile : public testing::Test {
protected:
    void write(const std::string& encoder = "bimenc key-interval=10" + schema_property()) {
        Pipeline(xml_source + encoder + " ! filesink location=" + quote(file)).feed(sent).end().run();
    }

    TempDir folder;
    std::filesystem::path file = folder / "a é.bim";
    std::string source = "filesrc location=" + quote(file);
    Documents sent = example_feed();
};

TEST_F(StreamFile, IsReadPulledPushedOrUnparsed) {
    sent[50].xml = large_document(300'000);
    sent.back().time = 70 * second;
    write();
    for (const char* way : {" ! bimparse", " blocksize=100 ! queue ! bimparse", "", " ! typefind ! bimparse"}) {
        SCOPED_TRACE(way);
        expect_documents(Pipeline(source + way + " ! bimdec" + sink).run().samples["got"], sent);
    }
}

TEST_F(StreamFile, GivesEachDocumentOfAnArchiveItsTime) {
    const std::string encode = command + " encode --format grammar --rate 25 --key-time 1.5 ";
    ASSERT_EQ(shell(encode + quote(source_file("examples/data/feed.xml")) + " -o " + quote(file)).status, 0);
    expect_documents(Pipeline(source + " ! bimparse ! bimdec" + sink).run().samples["got"], sent);
    Pipeline player(source + " ! bimparse ! bimdec ! fakesink name=got");
    ASSERT_TRUE(player.preroll().seek(2 * second));
    expect_documents(player.run().samples["got"], {sent.begin() + 50, sent.end()});
}

TEST_F(StreamFile, AnArchiveHasItsWholeDurationAndSeeksThroughAFilter) {
    for (const std::string units : {"", "--key-time 1 "}) {
        const std::string encode = command + " encode --format grammar --rate 25 " + units;
        ASSERT_EQ(shell(encode + quote(source_file("examples/data/feed.xml")) + " -o " + quote(file)).status, 0);
        Pipeline player(source + " ! bimparse ! bimfilter ! bimdec ! fakesink name=got");
        expect_documents(player.run().samples["got"], sent);
        gint64 duration = 0;
        ASSERT_TRUE(gst_element_query_duration(player.preroll().top(), GST_FORMAT_TIME, &duration));
        EXPECT_EQ(static_cast<GstClockTime>(duration), 4 * second);
        ASSERT_TRUE(player.seek(3600 * ms));
        expect_documents(player.run().samples["got"], {sent.begin() + 90, sent.end()});
    }
}

TEST_F(StreamFile, AFilterTellsTheTimeOfEachMatchInAnArchive) {
    const std::string encode = command + " encode --format grammar --rate 25 ";
    ASSERT_EQ(shell(encode + quote(source_file("examples/data/feed.xml")) + " -o " + quote(file)).status, 0);
    Pipeline pipeline(
        source + " ! bimparse ! bimfilter path=\"Label[.='dog']\" drop-empty=true post-messages=true ! bimdec" + sink);
    Record& record = pipeline.run();
    const auto first =
        std::find_if(sent.begin(), sent.end(), [](const Document& each) { return contains(each.xml, ">dog<"); });
    GstClockTime time = 0;
    gst_structure_get_uint64(record.named("bimxml-match").at(0), "timestamp", &time);
    EXPECT_GT(time, 0U);
    EXPECT_EQ(time, first->time);
    EXPECT_EQ(record.samples["got"].at(0).time, first->time);
}

TEST_F(StreamFile, IsFoundByItsType) {
    write();
    EXPECT_EQ(Pipeline(source + " ! typefind" + sink).run().caps["got"], "application/x-bim");
    write("xeusenc");
    EXPECT_EQ(Pipeline(source + " ! typefind" + sink).run().caps["got"], "application/x-xeus");
    std::string bytes = read_file(file);
    bytes[20] ^= 1;
    folder.write(file.filename().string(), bytes);
    EXPECT_FALSE(contains(Pipeline(source + " ! typefind" + sink).finish().caps["got"], "xeus"));
}

TEST_F(StreamFile, IsTheSameForTheCommand) {
    write();
    const Outcome decoded = shell("cd " + quote(folder.path()) + " && " + command + " decode " + quote(file) +
                                  " --split out && cat out/000099.xml");
    EXPECT_EQ(trace_of(decoded.output), trace_of(sent.back().xml));
    const Outcome encoded =
        shell(command + " encode --embed-schema --schema " + quote(source_file("examples/data/camera.xsd")) + " " +
              quote(source_file("examples/data/feed.xml")) + " -o " + quote(file));
    ASSERT_EQ(encoded.status, 0) << encoded.output;
    expect_documents(Pipeline(source + " ! bimparse ! bimdec" + sink).run().samples["got"], sent);
}

TEST_F(StreamFile, HasADurationAndSeeks) {
    write();
    Pipeline reader(source + " ! bimparse ! bimdec ! fakesink name=got");
    gint64 duration = 0;
    ASSERT_TRUE(gst_element_query_duration(reader.preroll().top(), GST_FORMAT_TIME, &duration));
    EXPECT_EQ(static_cast<GstClockTime>(duration), 4 * second);
    ASSERT_TRUE(reader.seek(3 * second));
    ASSERT_TRUE(reader.seek(1010 * ms));
    expect_documents(reader.run().samples["got"], {sent.begin() + 25, sent.end()});

    ASSERT_TRUE(reader.preroll().seek(1010 * ms, GST_SEEK_FLAG_KEY_UNIT));
    expect_documents(reader.run().samples["got"], {sent.begin() + 20, sent.end()});
    ASSERT_TRUE(reader.preroll().seek(9 * second));
    EXPECT_EQ(reader.run().samples["got"].size(), 0U);
}

TEST_F(StreamFile, GivesWhatItHasAndThenSaysThatItIsCut) {
    write();
    std::filesystem::resize_file(file, std::filesystem::file_size(file) - 3);
    sent.pop_back();
    for (const char* way : {" ! bimparse", ""}) {
        Pipeline reader(source + way + " ! bimdec" + sink);
        Record& record = reader.finish();
        expect_documents(record.samples["got"], sent);
        EXPECT_TRUE(contains(record.errors.at(0), "cut short")) << record.errors[0];
    }
}

TEST_F(StreamFile, ALateDocumentKeepsItsTimeBehindARepeat) {
    const Documents late{{"<a>1</a>", 0}, {"<a>2</a>", 200 * ms}, {"<a>3</a>", 800 * ms}};
    Encoder encoder;
    std::string stream;
    for (const Document& document : late) {
        stream += as_text(encoder.encode(document.xml, {Time(document.time), {}}).at(0).bytes);
        if (document.time == 0) stream += as_text(encoder.repeat({Time(500 * ms), {}}).at(0).bytes);
    }
    const std::string units = "filesrc location=" + quote(folder.write("late", stream));
    for (const char* parser : {"", " ! bimparse"})
        expect_documents(Pipeline(units + parser + " ! bimdec" + sink).run().samples["got"], late);
    Pipeline(mp4.writer(units + " ! bimparse", file, 1)).run();
    Pipeline reader(mp4.reader(file));
    Record& record = reader.run();
    expect_documents(record.samples["got"], late, first_frame_time(record));
}

}  // namespace
}  // namespace bimxml::test
