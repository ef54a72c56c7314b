// The example programs, run as their comments say.
#include "cli/run.hpp"

namespace bimxml::test {
namespace {

using SaxExamples = CommandTest;

TEST_F(SaxExamples, CountReadsStreamsAndText) {
    const std::string count = "'" BIMXML_SAX_EXAMPLES "/count' ";
    dir.write("two.xml", "<a x='1'><b/></a><a/>");
    EXPECT_EQ(output("bimxml encode two.xml -o s; " + count + "s"), "2 documents, 3 elements, 1 attributes\n");
    EXPECT_EQ(output("cat s | " + count + "-"), "2 documents, 3 elements, 1 attributes\n");
    EXPECT_EQ(output("echo '<a/>' | " + count + "-"), "1 documents, 1 elements, 0 attributes\n");
    expect_failure("head -c 9 s > cut; " + count + "cut", 1, "cut short");
}

TEST_F(SaxExamples, AppsinkPrintsTypedValuesWithTheirTimes) {
    if (!std::filesystem::exists(BIMXML_SAX_EXAMPLES "/appsink")) GTEST_SKIP() << "built without GStreamer";
    const Outcome outcome = run("bimxml encode --schema camera.xsd --rate 25 feed.xml -o s; '" BIMXML_SAX_EXAMPLES
                                "/appsink' camera.xsd 'filesrc location=s ! appsink name=units sync=false'");
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_TRUE(outcome.out.starts_with("0.000 s: x=470 x=30\n0.040 s: x=470 x=33\n")) << outcome.out;
}

}  // namespace
}  // namespace bimxml::test
