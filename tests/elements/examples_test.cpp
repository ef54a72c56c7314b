#include "bits/file.hpp"
#include "elements/carriers.hpp"

namespace bimxml::test {
namespace {

Outcome run_script(const std::string& name, const TempDir& folder) {
    const std::string port = std::to_string(g_random_int_range(20'000, 30'000));
    return shell("PORT=" + port + " " + quote(source_file("examples/pipelines/" + name + ".sh")) + " " +
                 quote(BIMXML_BUILD_DIR) + " " + quote(folder / "out put"));
}

class Example : public testing::TestWithParam<std::string> {};

TEST_P(Example, BringsTheFeedBack) {
    const TempDir folder;
    const Outcome outcome = run_script(GetParam(), folder);
    ASSERT_EQ(outcome.status, 0) << outcome.output;
    EXPECT_EQ(trace_of(read_file(folder / "out put/documents/000099.xml")), trace_of(example_feed().back().xml));
    if (GetParam() != "demo") return;
    EXPECT_TRUE(contains(outcome.output, "Saved: ") && contains(outcome.output, "bicycle")) << outcome.output;
    EXPECT_TRUE(read_file(folder / "out put/overlay.png").starts_with("\x89PNG"));
}

INSTANTIATE_TEST_SUITE_P(Scripts, Example, testing::Values("mpegts", "matroska", "mp4", "rtp", "file", "demo"),
                         [](const auto& info) { return info.param; });

TEST(ExamplePlayer, PrintsDocumentsWithTheirTimes) {
    const TempDir folder;
    Pipeline(matroska.writer(xml_source + "bimenc", folder / "a", 1))
        .feed({{"<a>1</a>", 0}, {"<a>2</a>", 500 * ms}})
        .end()
        .run();
    const std::string player =
        quote(BIMXML_BUILD_DIR "/examples/pipelines/bimxml-player") + " --headless " + quote(folder / "a");
    EXPECT_EQ(shell(player).output, " 0:00.000  1\n 0:00.500  2\n");
    EXPECT_TRUE(contains(shell(player + " --xml").output, " 0:00.500  <a>2</a>"));
}

}  // namespace
}  // namespace bimxml::test
