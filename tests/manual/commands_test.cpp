// The commands that the manual shows, run as they stand.
#include <netinet/in.h>
#include <unistd.h>

#include "manual/pages.hpp"

namespace bimxml::test {
namespace {

const bool has_plugin = exists(build_folder / "plugins/gstreamer/libgstbimxml.so");

// What must hold once a page's commands have run, as commands that succeed.
const std::map<std::string, std::string> results{
    {"README.md", "same copy.xml; same 0000*.xml"},
    {"docs/choosing.md", "bimxml decode archive.bim > all.xml; same all.xml"},
    {"docs/command.md", "[ $(cat frames/* | grep -c '>person<') = 100 ]; [ $(cat frames/* | grep -c '>car<') = 0 ]"},
    {"docs/paths.md", "[ $(bimxml decode first.bim | grep -c '<Object') = 100 ]"},
    {"docs/pipelines.md",
     "same 0000*.xml; same all.xml; grep -q '>person<' one.xml; [ $(grep -c '>car<' one.xml) = 0 ]"},
    {"docs/schemas.md", "same frames/*"},
    {"docs/standard-bim.md", "[ $(grep -l '<Box' frames/* | wc -l) = 100 ]"},
    {"docs/xpst.md", "same copy.xml"},
};

// Whether files hold the example feed. Attributes may change their order, so the words are sorted.
const std::string same = R"sh(
    words() { cat "$@" | tr -s ' <>/' '\n' | sort; }
    same() { [ "$(words "$@")" = "$(words feed.xml)" ]; }
)sh";

class InTheShell : public CommandTest {
protected:
    Outcome run_there(const std::string& script) const {
        dir.write("script", script);
        return run("'" + source_file("examples/shell.sh").string() + "' '" + build_folder.string() +
                   "' try timeout 300 sh -ex ../script");
    }
};

class Commands : public InTheShell, public testing::WithParamInterface<Page> {};

TEST_P(Commands, RunAndPrintWhatThePageSays) {
    const Page& page = GetParam();
    const std::string commands = page.text_of("sh");
    if (!has_plugin && commands.find("gst-") != std::string::npos) GTEST_SKIP() << "built without GStreamer";
    const std::string checks = results.contains(page.name) ? "set +x\n" + same + results.at(page.name) : "";
    const Outcome outcome = run_there(commands + checks);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_EQ(outcome.out.find("WARNING"), std::string::npos) << outcome.out;
    // Standard BiM says what it drops.
    if (page.name != "docs/standard-bim.md") {
        EXPECT_EQ(outcome.err.find("warning"), std::string::npos) << outcome.err;
    }
    for (const Block& block : page.blocks) {
        if (block.kind == "text") {
            EXPECT_NE(outcome.out.find(block.text), std::string::npos) << outcome.out.substr(0, 2000);
        }
    }
}

std::vector<Page> pages_with_commands() {
    std::vector<Page> pages = all_pages();
    std::erase_if(pages, [](const Page& page) { return page.text_of("sh").empty() && page.text_of("text").empty(); });
    return pages;
}

INSTANTIATE_TEST_SUITE_P(Pages, Commands, testing::ValuesIn(pages_with_commands()), testing::PrintToStringParamName());

std::string free_port() {
    sockaddr_in address{AF_INET, 0, {htonl(INADDR_LOOPBACK)}, {}};
    socklen_t size = sizeof address;
    const int probe = socket(AF_INET, SOCK_DGRAM, 0);
    EXPECT_EQ(bind(probe, reinterpret_cast<sockaddr*>(&address), size), 0);
    getsockname(probe, reinterpret_cast<sockaddr*>(&address), &size);
    close(probe);
    return std::to_string(ntohs(address.sin_port));
}

// One document is sent, and then the feed falls silent. The carousel must bring it to the receiver whenever that
// starts.
TEST_F(InTheShell, TheLiveSenderReachesTheReceiver) {
    if (!has_plugin) GTEST_SKIP() << "built without GStreamer";
    const Page page("docs/pipelines.md");
    const std::string port = free_port();
    const auto command = [&](const char* kind) {
        std::string text = page.text_of(kind);
        text.pop_back();
        return "timeout 60 " + text.replace(text.find("5004"), 4, port);
    };
    const Outcome outcome =
        run_there("mkfifo in out\n" + command("sh sender") + " < in > /dev/null & sender=$!\n" +
                  "exec 3> in; head -n 13 feed.xml >&3\n" + command("sh receiver") +
                  " > out 3>&- & receiver=$!\nhead -n 13 out; kill $receiver; exec 3>&-; wait $sender");
    ASSERT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_EQ(trace_of(outcome.out), trace_of(output("head -n 13 feed.xml")));
}

TEST(Blocks, AreAllOfAKindThatSomeTestChecks) {
    const std::string install =
        read_file(source_file("tests/install/from_clone.sh")) + read_file(source_file("tests/install/common.sh"));
    const std::set<std::string> checked_here{"sh", "sh sender", "sh receiver", "text", "c", "cpp", "xml", ""};
    for (const Page& page : all_pages()) {
        for (const Block& block : page.blocks) {
            if (!checked_here.contains(block.kind)) {
                EXPECT_CONTAINS(install, "'" + block.kind + "'") << page.name;
            }
        }
        const std::string unchecked = "\n" + page.text_of("");
        for (const std::string command : {"bimxml ", "gst-", "./dev "}) {
            EXPECT_EQ(unchecked.find("\n" + command), std::string::npos) << page.name;
            EXPECT_EQ(page.prose.find("\n    " + command), std::string::npos) << page.name;
        }
    }
}

}  // namespace
}  // namespace bimxml::test
