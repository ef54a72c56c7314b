// Bad input and failing output: a message with the place, and nothing lost.
#include "cli/run.hpp"

namespace bimxml::test {
namespace {

class Files : public CommandTest {
protected:
    void expect_harmless_failure(const std::string& script, const std::string& words) {
        dir.write("old", "precious");
        const std::set<std::string> before = listing();
        expect_failure(script, 1, words);
        EXPECT_EQ(listing(), before) << script;
        EXPECT_EQ(read("old"), "precious") << script;
    }
};

TEST_F(Files, MalformedXmlIsPlacedByFileAndLine) {
    dir.write("first.xml", "\n<a>\n</b>");
    dir.write("third.xml", "<a/>\n<a/>\n<a>\n&x;</a>");
    dir.write("empty.xml", "");
    expect_harmless_failure("bimxml encode first.xml -o old", "bimxml: first.xml:3: ");
    expect_harmless_failure("bimxml encode first.xml feed.xml -o new", "bimxml: first.xml:3: ");
    expect_harmless_failure("bimxml encode feed.xml third.xml -o old", "bimxml: third.xml:4: ");
    expect_harmless_failure("bimxml encode empty.xml -o old", "empty.xml: there is no XML document");
    expect_harmless_failure("bimxml encode feed.xml absent.xml -o old", "absent.xml: cannot read: No such file");
    expect_harmless_failure("bimxml encode . -o old", ".: cannot read: Is a directory");
    expect_harmless_failure("bimxml compile first.xml -o old", "first.xml");
}

TEST_F(Files, StrictNamesTheLineAndWhatWasExpected) {
    dir.write("odd.xml", "<Frame xmlns='urn:bimxml:example:camera' UtcTime='x'>\n<Odd/></Frame>");
    expect_harmless_failure("bimxml encode --strict --schema camera.xsd odd.xml -o old", "odd.xml:2: ");
    expect_harmless_failure("bimxml encode --strict --schema camera.xsd odd.xml -o old", "Picture");
}

TEST_F(Files, ALimitNamesItsOption) {
    expect_harmless_failure("bimxml encode --max-depth 2 feed.xml -o old", "feed.xml:5: ");
    expect_harmless_failure("bimxml encode --max-depth 2 feed.xml -o old", "--max-depth raises");
}

TEST_F(Files, ADamagedStreamIsPlacedByOffset) {
    output("bimxml encode feed.xml -o s");
    std::string stream = read("s");
    dir.write("cut", stream.substr(0, stream.size() - 1));
    stream.back() ^= 1;
    dir.write("changed", stream);
    std::filesystem::create_directory(dir / "there");
    for (const std::string output : {"-o old", "-o new", "--split there", "--split new/deeper"}) {
        expect_harmless_failure("bimxml decode cut " + output, "cut: byte ");
        expect_harmless_failure("bimxml decode changed " + output, "changed: byte ");
    }
    expect_harmless_failure("bimxml decode feed.xml -o old", "this is XML text");
    expect_harmless_failure("bimxml decode /dev/null -o old", "the stream is empty");
}

TEST_F(Files, AnOutputThatCannotBeMadeIsAnError) {
    output("bimxml encode feed.xml -o s");
    expect_harmless_failure("ulimit -f 8; bimxml decode s -o old", "old: cannot write: File too large");
    expect_harmless_failure("bimxml decode s -o absent/x", "absent/x: cannot write: No such file");
    expect_harmless_failure("bimxml decode s --split old", "old: cannot write");
}

TEST_F(Files, BeingStoppedLeavesNothing) {
    output("mkfifo pipe; bimxml encode feed.xml -o s");
    const std::set<std::string> before = listing();
    for (const std::string output : {"-o new", "--split new"}) {
        const Outcome outcome =
            run("bimxml decode pipe " + output + " & exec 3> pipe; cat s >&3; kill $!; exec 3>&-; wait $!");
        EXPECT_EQ(outcome.status, 128 + SIGTERM) << output;
        EXPECT_EQ(listing(), before) << output;
    }
}

TEST_F(Files, ReplacingAFileKeepsItsModeAndItsLinks) {
    EXPECT_EQ(output("echo > target; chmod 600 target; ln -s target link; echo '<a/>' | bimxml encode - -o link;"
                     "bimxml decode link -o link; stat -c '%a %F' target; stat -c %F link; cat target"),
              "600 regular file\nsymbolic link\n<a/>\n");
}

TEST_F(Files, NamesCannotDriveTheTerminal) {
    expect_failure("bimxml decode \"$(printf 'a\\033[2J')\"", 1, "a\\x1b[2J: cannot read");
}

TEST_F(Files, AnOutputCannotReplaceWhatItCouldNotStandInFor) {
    dir.write("key", std::string(32, 'k'));
    output("bimxml encode feed.xml -o s; ln -s key link");
    const std::string before = output("cat key camera.xsd feed.xml s");
    for (const std::string arguments :
         {"encode --format grammar --key-file key feed.xml -o link",
          "encode --schema camera.xsd feed.xml -o ./camera.xsd", "compile camera.xsd -o camera.xsd",
          "decode --schema camera.xsd s -o camera.xsd", "train feed.xml -o feed.xml", "sheet feed.xml -o feed.xml",
          "filter --path Box s -o t --matches s"}) {
        expect_failure("bimxml " + arguments, 2, "the output would replace ");
    }
    EXPECT_TRUE(output("cat key camera.xsd feed.xml s") == before);
}

}  // namespace
}  // namespace bimxml::test
