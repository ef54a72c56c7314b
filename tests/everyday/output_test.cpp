// A full disk or a closed pipe is an error that loses nothing, in every subcommand.
#include "cli/run.hpp"

namespace bimxml::test {
namespace {

class Writer : public CommandTest {
protected:
    Writer() { output("bimxml encode feed.xml -o s; echo '<a/>' | bimxml train - -o m"); }

    // Each takes -o.
    const std::vector<std::string> makers{"compile camera.xsd",  "encode feed.xml", "decode s",
                                          "filter --path Box s", "sheet feed.xml",  "train camera.xsd"};

    // `prepare` makes descriptor 3 one that cannot be written.
    void expect_all_to_report(const std::string& prepare, const std::string& reason) {
        std::vector<std::string> commands{
            "info s",       "info --json s", "surprise camera.xsd", "--help", "classify --model m --model m camera.xsd",
            "grep -e car s"};
        for (const std::string& maker : makers) commands.push_back(maker + " -o -");
        for (const std::string& command : commands) {
            const Outcome outcome = run(prepare + "; bimxml " + command + " >&3");
            EXPECT_EQ(outcome.status, command.starts_with("grep") ? 2 : 1) << command;
            EXPECT_EQ(outcome.err, "bimxml: standard output: cannot write: " + reason + "\n") << command;
        }
    }
};

TEST_F(Writer, ReportsAFullDevice) { expect_all_to_report("exec 3> /dev/full", "No space left on device"); }

TEST_F(Writer, ReportsAClosedPipe) {
    output("mkfifo pipe");
    expect_all_to_report("exec 4<> pipe 3> pipe 4<&-", "Broken pipe");
}

TEST_F(Writer, LeavesAFullDiskAsItWas) {
    const std::string mount = "mount -t tmpfs -o size=64k none disk";
    if (run("mkdir disk; unshare -rm " + mount).status != 0) GTEST_SKIP() << "this user cannot have a private mount";
    std::vector<std::string> commands{"decode s --split disk", "decode s --split disk/new"};
    for (const std::string& maker : makers) commands.push_back(maker + " -o disk/000000.xml");
    for (const std::string& command : commands) {
        dir.write("fill.sh", mount +
                                 "; echo precious > disk/000000.xml; cat /dev/zero > disk/rest 2> /dev/null\nbimxml " +
                                 command + "; echo $?; ls -A disk; cat disk/000000.xml");
        const Outcome outcome = run("unshare -rm sh fill.sh");
        EXPECT_EQ(outcome.out, "1\n000000.xml\nrest\nprecious\n") << command;
        EXPECT_CONTAINS(outcome.err, "cannot write: No space left on device") << command;
    }
}

TEST_F(Writer, ReplacesNeitherOfTwoOutputsIfOneFails) {
    dir.write("matches", "precious");
    output("(echo '<a><b k=\"'; gzip < feed.xml | base64; echo '\"><c/></b></a>') | bimxml encode - -o wide");
    expect_failure("ulimit -f 2; bimxml filter --path c wide --matches matches -o new", 1, "new: cannot write");
    EXPECT_EQ(read("matches"), "precious");
}

}  // namespace
}  // namespace bimxml::test
