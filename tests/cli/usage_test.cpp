#include "cli/run.hpp"

namespace bimxml::test {
namespace {

using Usage = CommandTest;

TEST_F(Usage, MistakesExitWith2AndSayWhat) {
    const std::set<std::string> before = listing();
    for (const auto& [arguments, words] : std::vector<std::pair<std::string, std::string>>{
             {"", "a command is needed"},
             {"squash feed.xml", "'squash' is not a command"},
             {"encode feed.xml", "--output is required"},
             {"encode -o s", "XML is required"},
             {"encode --fast feed.xml -o s", "--fast"},
             {"encode --level 9 feed.xml -o s", "--level: '9' is not fast, default or best"},
             {"encode --key-interval -1 feed.xml -o s", "--key-interval"},
             {"encode --key-interval 5G feed.xml -o s", "5G is more than 4294967295"},
             {"encode --rate 0 feed.xml -o s", "above 0"},
             {"encode --rate 2,5 feed.xml -o s", "'2,5' is not a number"},
             {"encode --strict feed.xml -o s", "needs a schema"},
             {"encode --ns p feed.xml -o s", "PREFIX=URI"},
             {"encode --fragment '//a[' feed.xml -o s", "column"},
             {"decode s -o a --split b", "not both"},
             {"decode s t", "t"},
             {"filter s -o t", "--path is required"}}) {
        expect_failure("bimxml " + arguments, 2, words);
    }
    EXPECT_EQ(listing(), before);
}

TEST_F(Usage, HelpAndVersionGoToStandardOutput) {
    EXPECT_CONTAINS(output("bimxml --help"), "decode");
    EXPECT_CONTAINS(output("bimxml encode -h"), "--key-interval N");
    EXPECT_TRUE(output("bimxml --version").starts_with("bimxml "));
}

TEST_F(Usage, ARepeatableOptionTakesOneValueEachTime) {
    output("bimxml encode --fragment //Box --fragment //Label feed.xml --schema=camera.xsd feed.xml -o s");
    EXPECT_CONTAINS(output("bimxml info --schema camera.xsd s"), "documents     200");
}

TEST_F(Usage, AnOptionWithoutEffectIsAWarning) {
    dir.write("a.xml", "<a/>");
    for (const std::string option :
         {"--subset", "--layout skip", "--method repair", "--inner-nodes 2", "--block-size 1K", "--path-depth 1",
          "--text-order 1", "--memory 1M", "--embed-schema", "--schema-interval 5", "--key-time 1"}) {
        expect_failure("bimxml encode a.xml -o s " + option, 0,
                       option.substr(0, option.find(' ')) + " has no effect without");
    }
    expect_failure("bimxml encode --format xeus --schema camera.xsd a.xml -o s", 0, "--schema has no effect");
    expect_failure("bimxml encode --format iso --schema camera.xsd --rate 25 feed.xml -o s", 0,
                   "drops the documents' times");
}

}  // namespace
}  // namespace bimxml::test
