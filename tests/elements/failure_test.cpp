// Wrong files and failing output: a message that names the cause, and a pipeline that stops.
#include <unistd.h>

#include <array>
#include <csignal>

#include "elements/pipeline.hpp"

namespace bimxml::test {
namespace {

class Failure : public testing::Test {
protected:
    Failure() { Pipeline(feed + "bimenc ! filesink location=" + quote(folder / "stream")).run(); }

    static void expect_error(const std::string& pipeline, const std::string& words) {
        const Strings errors = Pipeline(pipeline).finish().errors;
        ASSERT_FALSE(errors.empty()) << pipeline;
        EXPECT_CONTAINS(errors.front(), words) << pipeline;
    }

    void expect_all_to_stop(const std::string& failing_sink, const std::string& words) const {
        for (const std::string& start : {feed + "bimenc", feed + "xeusenc ! bimpack", feed + "bimwatch",
                                         stream + "bimdec", stream + "bimparse ! bimfilter path=Box ! bimdec"}) {
            expect_error(start + " ! " + failing_sink, words);
        }
    }

    TempDir folder;
    const std::string feed = "filesrc location=" + quote(source_file("examples/data/feed.xml")) + " ! ";
    const std::string stream = "filesrc location=" + quote(folder / "stream") + " ! ";
};

TEST_F(Failure, SaysWhereBytesContradictTheDeclaration) {
    const std::string bad = quote(folder.write("bad é", "<?xml version='1.0' encoding='UTF-8'?>\n<a>v\xE9lo</a>"));
    const std::string source = "filesrc location=" + bad + " ! ";
    for (const std::string& start : {source + "bimenc", source + "xeusenc", source + "bimwatch",
                                     feed + "bimenc schema=" + bad, feed + "bimenc catalog=" + bad + schema_property(),
                                     feed + "xeusenc sheet=" + bad, stream + "bimdec schema=" + bad}) {
        expect_error(start + sink, "bad é:2: the bytes contradict the declared encoding UTF-8");
    }
}

TEST_F(Failure, WarnsOnceOfAnUnlikelyDeclaration) {
    const std::string doubtful = "<?xml version='1.0' encoding='ISO-8859-1'?>\n<a>vélo</a>\n";
    Pipeline pipeline("filesrc location=" + quote(folder.write("odd", doubtful + doubtful)) + " ! bimenc" + sink);
    Record& record = pipeline.finish();
    EXPECT_EQ(record.samples["got"].size(), 2U);
    ASSERT_EQ(record.warnings.size(), 1U);
    EXPECT_CONTAINS(record.warnings.front(), "odd:1: the bytes seem to contradict");
}

TEST_F(Failure, SaysThatAStreamIsNoText) { expect_error(stream + "bimenc" + sink, "this is a bimxml stream"); }

TEST_F(Failure, AdvisesPropertiesRatherThanOptions) {
    expect_error(stream + "bimfilter path=//tt:a" + sink, "bind it (namespaces=tt=URI)");
    expect_error(feed + "bimdec" + sink, "XML needs bimenc first");
    const auto schema = folder.write("a.xsd", R"(<schema xmlns='http://www.w3.org/2001/XMLSchema' xmlns:b='urn:b'>
        <import namespace='urn:b' schemaLocation='https://example.org/b.xsd'/><element name='a' type='b:T'/></schema>)");
    expect_error(feed + "bimenc schema=" + quote(schema) + sink, "(catalog=FILE)");
}

TEST_F(Failure, WarnsOfWhatWouldSilentlyDoNothing) {
    const std::string empty = "filesrc location=" + quote(folder.write("empty", "")) + " ! ";
    for (const auto& [start, words] : {std::pair(empty + "bimdec", "the input is empty"),
                                       {empty + "bimparse ! bimdec", "the input is empty"},
                                       {tiny_video(1) + " ! bimoverlay left-path=@x", "without object-path"}}) {
        const Strings warnings = Pipeline(start + sink).finish().warnings;
        ASSERT_EQ(warnings.size(), 1U) << start;
        EXPECT_CONTAINS(warnings.front(), words);
    }
}

TEST_F(Failure, StopsAtAFullDisk) { expect_all_to_stop("filesink location=/dev/full", "No space left"); }

TEST_F(Failure, StopsAtAClosedPipe) {
    std::array<int, 2> ends{};
    ASSERT_EQ(pipe(ends.data()), 0);
    close(ends[0]);
    const auto before = std::signal(SIGPIPE, SIG_IGN);
    expect_all_to_stop("fdsink fd=" + std::to_string(ends[1]), "Could not write");
    std::signal(SIGPIPE, before);
    close(ends[1]);
}

}  // namespace
}  // namespace bimxml::test
