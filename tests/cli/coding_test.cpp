// compile, encode, decode and filter, on input that is in order.
#include "bimxml/decoder.hpp"
#include "cli/run.hpp"

namespace bimxml::test {
namespace {

using namespace std::chrono_literals;

class Coding : public CommandTest {
protected:
    std::vector<Timing> times_in(std::string_view name) const {
        Trace trace;
        Decoder().decode_all(as_bytes(read(name)), trace);
        return trace.timings;
    }
};

TEST_F(Coding, EveryNativeFormatKeepsAFeed) {
    for (const std::string options :
         {"--format bim", "--level fast --text zlib", "--level best", "--format xeus", "--format xeus --layout skip",
          "--format xpst --path-depth 2 --memory 8M", "--format grammar --method repair"}) {
        const std::string decoded = output("bimxml encode " + options + " feed.xml -o s; bimxml decode s");
        EXPECT_EQ(traces_of(decoded), traces_of(read("feed.xml"))) << options;
    }
}

TEST_F(Coding, ACompiledSchemaAndItsXsdServeAlike) {
    output("bimxml compile camera.xsd -o camera.bims; bimxml encode --strict --schema camera.bims feed.xml -o s");
    const std::string decoded = output("bimxml decode --schema camera.xsd s");
    EXPECT_EQ(traces_of(decoded), traces_of(read("feed.xml")));
    EXPECT_EQ(output("bimxml compile - -o - < camera.xsd | bimxml decode --schema - s"), decoded);
    EXPECT_EQ(output("BIMXML_PATH=. bimxml decode s"), decoded);
    expect_failure("bimxml decode s", 1, "needs the schema with fingerprint");
    EXPECT_EQ(output("bimxml encode --schema camera.xsd --embed-schema feed.xml -o - | bimxml decode -"), decoded);
}

TEST_F(Coding, SplitWritesAFileForEachDocument) {
    dir.write("a.xml", "<a/>");
    dir.write("b é.xml", "<b/><c>1</c>");
    output("bimxml encode a.xml 'b é.xml' -o s; bimxml decode s --split 'new/deep er'");
    EXPECT_EQ(read("new/deep er/000000.xml"), "<a/>\n");
    EXPECT_EQ(output("ls -A new/*; cat new/*/000002.xml"), "000000.xml\n000001.xml\n000002.xml\n<c>1</c>\n");
    EXPECT_CONTAINS(run("bimxml encode a.xml -o s; bimxml decode s --split new/*").err, "000001.xml and any files");
}

TEST_F(Coding, OneDocumentMakesASingleUnit) {
    output("echo '<a/>' | bimxml encode - -o s");
    EXPECT_EQ(read_header(as_bytes(read("s")))->kind, UnitKind::single);
}

TEST_F(Coding, StripDropsCommentsAndIndentation) {
    EXPECT_EQ(output("printf '<a>\\n <!--c-->\\n <b>x y</b>\\n</a>' | bimxml encode --strip - -o - | bimxml decode -"),
              "<a><b>x y</b></a>\n");
}

TEST_F(Coding, RateGivesTimesThatDoNotDrift) {
    output("bimxml encode --rate 30000/1001 feed.xml -o s");
    const std::vector<Timing> times = times_in("s");
    EXPECT_EQ(times.at(0), (Timing{0ns, 33366666ns}));
    EXPECT_EQ(times.at(90).time, 3003ms);
}

TEST_F(Coding, TimePathReadsClocksAndOffsets) {
    output("bimxml encode --time-path /c:Frame/@UtcTime --ns c=urn:bimxml:example:camera feed.xml -o s");
    EXPECT_EQ(times_in("s").at(99).time, 3960ms);
    const Outcome outcome =
        run("printf '<a t=\"1.5\"/>\\n<a/><a t=\"PT2S\"/><a t=\"1\"/>' | bimxml encode --time-path //@t - -o s");
    EXPECT_CONTAINS(outcome.err, "standard input:2: time-path selects nothing");
    EXPECT_EQ(times_in("s"), (std::vector<Timing>{{1500ms, {}}, {1500ms, {}}, {2s, {}}, {2s, {}}}));
    expect_failure("echo '<a t=\"noon\"/>' | bimxml encode --time-path //@t - -o s", 1, "'noon'");
}

TEST_F(Coding, TimePathFollowsTimesOfDayPastMidnight) {
    run("printf '<a t=\"%s\"/>' 23:00:00 01:00:00 00:30:00 11:00:00 22:00:00 02:00:00 | bimxml encode --time-path //@t "
        "- -o s");
    EXPECT_EQ(times_in("s"), (std::vector<Timing>{{0h, {}}, {2h, {}}, {2h, {}}, {12h, {}}, {23h, {}}, {27h, {}}}));
}

TEST_F(Coding, AnUnknownEntityInAnAttributeIsShownAsAReference) {
    dir.write("a.xml", "<!DOCTYPE a SYSTEM 'a.dtd'><a b='x&e;y'/>");
    output("bimxml encode --format grammar a.xml -o s");
    EXPECT_CONTAINS(output("bimxml grep --path @b -e x s"), "x&e;y");
    EXPECT_CONTAINS(output("bimxml filter --path @b s -o f --matches -"), "\"x&e;y\"");
}

TEST_F(Coding, AStreamAsInputKeepsItsTimes) {
    output(
        "bimxml encode --schema camera.xsd --rate 25 feed.xml -o s;"
        "bimxml encode --schema camera.xsd --format grammar s -o archive");
    EXPECT_EQ(times_in("archive").at(99), (Timing{3960ms, 40ms}));
    EXPECT_EQ(traces_of(output("bimxml decode archive")), traces_of(read("feed.xml")));
}

TEST_F(Coding, AProtectedArchiveNeedsItsKey) {
    dir.write("key", "0123456789abcdef0123456789abcdef");
    output("bimxml encode --format grammar --key-file key feed.xml -o s");
    EXPECT_EQ(traces_of(output("bimxml decode --key-file key s")), traces_of(read("feed.xml")));
    expect_failure("bimxml decode s", 1, "key");
    expect_failure("bimxml encode --key-file key feed.xml -o plain", 2, "grammar");
    EXPECT_CONTAINS(run("bimxml encode --key-file key s -o plain").err, "the output is not protected");
}

TEST_F(Coding, ALostUnitIsAWarningAndOutputResumes) {
    output("bimxml encode --format xpst --key-interval 10 feed.xml -o s");
    std::string stream = read("s");
    stream.erase(0, read_header(as_bytes(stream))->size());
    dir.write("late", stream);
    const Outcome outcome = run("bimxml decode late");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_CONTAINS(outcome.err, "warning: late: byte 0: ");
    EXPECT_EQ(traces_of(outcome.out).size(), 90U);
    dir.write("keyless", stream.substr(0, read_header(as_bytes(stream))->size()));
    expect_failure("bimxml decode keyless", 1, "no key unit");
}

TEST_F(Coding, StandardBimIsAskedForByName) {
    const std::string iso = " --format iso --schema camera.xsd ";
    EXPECT_EQ(run("bimxml encode" + iso + "feed.xml -o s; bimxml decode" + iso + "s --split out").status, 0);
    EXPECT_CONTAINS(read("out/000099.xml"), "2025-06-01T12:00:03.96");
    EXPECT_CONTAINS(output("bimxml info --summary" + iso + "s"), "documents     100");
    expect_failure("bimxml decode s", 1, "--format iso");
    output("bimxml encode --input-format iso --schema camera.xsd --format xpst s -o native");
    EXPECT_EQ(times_in("native").size(), 100U);
}

TEST_F(Coding, FilterKeepsOrDropsWhatThePathSelects) {
    dir.write("in.xml", "<r v='1'><a>\"1\"</a><b/></r><r v='2'><b/></r>");
    output("bimxml encode --rate 2 --fragment //a in.xml -o s");
    const auto filtered = [this](const std::string& options) {
        return output("bimxml filter --path //a " + options + " s -o - | bimxml decode -");
    };
    EXPECT_EQ(filtered(""), "<r v=\"1\"><a>\"1\"</a></r>\n<r v=\"2\"/>\n");
    EXPECT_EQ(filtered("--invert"), "<r v=\"1\"><b/></r>\n<r v=\"2\"><b/></r>\n");
    EXPECT_EQ(filtered("--drop-empty --matches m"), "<r v=\"1\"><a>\"1\"</a></r>\n");
    EXPECT_EQ(read("m"), "{\"time\": 0.000, \"path\": \"/r/a\", \"content\": \"<a>\\\"1\\\"</a>\"}\n");
}

TEST_F(Coding, FilterNeedsNoSheetThatItsInputDidNot) {
    dir.write("more.sheet", "<xeus><head><extends href='rss2'/></head><body><element name='tide'/></body></xeus>");
    dir.write("a.xml", "<rss version='2.0'><channel><title>a</title><item/></channel></rss>");
    output("bimxml encode --format xeus a.xml -o s; bimxml filter --sheet more.sheet --path title s -o f");
    EXPECT_CONTAINS(output("bimxml decode f"), "<title>a</title></channel>");
}

TEST_F(Coding, FilterKeepsTheUnitsAndTimesOfAnArchive) {
    dir.write("key", std::string(32, 'k'));
    for (const std::string key : {" ", " --key-file key "}) {
        output("bimxml encode --format grammar --rate 25 --key-time 1 feed.xml -o s" + key);
        const std::string matches = output("bimxml filter --path Picture s -o f --matches -" + key);
        EXPECT_CONTAINS(output("bimxml info --summary s" + key), "units         4 ");
        EXPECT_CONTAINS(output("bimxml info --summary f" + key), key == " " ? "units         4 " : "units         5 ");
        EXPECT_CONTAINS(matches, "\n{\"time\": 3.960, ");
        EXPECT_EQ(traces_of(output("bimxml decode f" + key)).size(), 100U);
    }
}

}  // namespace
}  // namespace bimxml::test
