#include "bits/file.hpp"
#include "elements/pipeline.hpp"

namespace bimxml::test {
namespace {

// The blocks marked as sh, in order.
std::string commands_of(const std::string& page) {
    const std::string opening = "```sh\n";
    std::string commands;
    for (std::size_t at = page.find(opening); at != std::string::npos; at = page.find(opening, at)) {
        at += opening.size();
        commands += page.substr(at, page.find("```", at) - at);
    }
    return commands;
}

TEST(Manual, ThePipelinesRun) {
    const TempDir folder;
    std::filesystem::copy(source_file("examples/data"), folder.path());
    const auto script = folder.write("run.sh", commands_of(read_file(source_file("docs/pipelines.md"))));
    const Outcome outcome = shell("cd " + quote(folder.path()) + " && sh -e " + quote(script));
    ASSERT_EQ(outcome.status, 0) << outcome.output;
    EXPECT_FALSE(contains(outcome.output, "WARNING")) << outcome.output;
    EXPECT_EQ(trace_of(read_file(folder / "000099.xml")), trace_of(example_feed().back().xml));
    const std::string filtered = read_file(folder / "one.xml");
    EXPECT_TRUE(contains(filtered, ">person<") && !contains(filtered, ">car<"));
}

}  // namespace
}  // namespace bimxml::test
