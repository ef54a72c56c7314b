#include "bits/file.hpp"
#include "elements/carriers.hpp"

namespace bimxml::test {
namespace {

class StandardBim : public testing::Test {
protected:
    TempDir folder;
    std::filesystem::path xsd =
        folder.write("a.xsd",
                     "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='tv'><complexType><sequence>"
                     "<element name='p' type='string' minOccurs='0' maxOccurs='unbounded'/><element name='n' "
                     "type='int' minOccurs='0'/>"
                     "</sequence></complexType></element></schema>");
    std::string schema = " schema=" + quote(xsd) + " ";
    std::string encoder = "bimenc format=iso" + schema;
    Documents sent{{"<tv><p>News</p><n>1</n></tv>", 0, 40 * ms},
                   {"<tv><p>News</p><n>2</n></tv>", 40 * ms, 40 * ms},
                   {"<tv><p>News</p><p>Film</p><n>2</n></tv>", 80 * ms, 40 * ms}};

    // The syntax keeps neither the XML declaration nor its absence.
    static std::vector<Sample> bare(std::vector<Sample> got) {
        for (Sample& sample : got) sample.bytes.erase(0, sample.bytes.find("<tv"));
        return got;
    }
};

TEST_F(StandardBim, HasItsDecoderInitAsCodecData) {
    Pipeline pipeline(xml_source + encoder + "! identity name=got_units ! bimdec" + schema + sink);
    Record& record = pipeline.feed(sent).end().run();
    EXPECT_TRUE(contains(record.caps["got_units"], "codec_data"));
    EXPECT_EQ(record.samples["got_units"].size(), 3U);
    expect_documents(bare(record.samples["got"]), sent);
}

TEST_F(StandardBim, IsFiltered) {
    expect_documents(bare(encode(encoder + "! bimfilter path=//n" + schema + "! bimdec" + schema, sent)),
                     {{"<tv><n>1</n></tv>", 0}, {"<tv><n>2</n></tv>", 40 * ms}, {"<tv><n>2</n></tv>", 80 * ms}});
}

TEST_F(StandardBim, MakesAFileThatTheCommandReads) {
    const std::string file = quote(folder / "a.bim");
    Pipeline(xml_source + encoder + "! filesink location=" + file).feed(sent).end().run();
    const Outcome outcome = shell(quote(BIMXML_BUILD_DIR "/plugins/cli/bimxml") + " decode --format iso --schema " +
                                  quote(xsd) + " " + file);
    EXPECT_TRUE(outcome.status == 0 && contains(outcome.output, "Film")) << outcome.output;
    for (const char* decoder : {" ! bimdec format=iso", " ! bimparse format=iso ! bimdec"}) {
        expect_documents(bare(Pipeline("filesrc location=" + file + decoder + schema + sink).run().samples["got"]),
                         sent);
    }
}

TEST_F(StandardBim, RidesInEveryCarrier) {
    for (const Carrier& carrier : {ts, matroska, mp4}) {
        SCOPED_TRACE(carrier.name);
        Pipeline(carrier.writer(xml_source + encoder, folder / "a", 1)).feed(sent).end().run();
        Pipeline reader(carrier.reader(folder / "a", "bimdec" + schema));
        Record& record = reader.run();
        expect_documents(bare(record.samples["got"]), sent, first_frame_time(record));
    }
}

TEST_F(StandardBim, IsTheSameFileAfterACarrierOrTheParser) {
    const std::string to_copy = " ! filesink location=" + quote(folder / "copy");
    Pipeline(xml_source + encoder + "! filesink location=" + quote(folder / "a")).feed(sent).end().run();
    Pipeline(xml_source + encoder + "! bimpack ! bimunpack" + to_copy).feed(sent).end().run();
    EXPECT_EQ(read_file(folder / "copy"), read_file(folder / "a"));
    Pipeline("filesrc location=" + quote(folder / "a") + " ! bimparse format=iso" + to_copy).run();
    EXPECT_EQ(read_file(folder / "copy"), read_file(folder / "a"));
}

}  // namespace
}  // namespace bimxml::test
