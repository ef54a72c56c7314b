// bimxml grep, run as a user would.
#include <random>

#include "cli/run.hpp"

namespace bimxml::test {
namespace {

class Grep : public CommandTest {
protected:
    Grep() {
        dir.write("0.xml", "<frame><object id='7'><type>Car</type></object></frame>");
        dir.write("1.xml",
                  "<frame><object id='7'><type>Car</type></object><object id='8'><type>Human</type></object></frame>");
        output("bimxml encode --format grammar 0.xml 1.xml -o a.bim");
    }
};

TEST_F(Grep, PrintsFileDocumentPathAndFragment) {
    EXPECT_EQ(output("bimxml grep -e Human a.bim 1.xml"),
              "a.bim:#1:/frame/object[2]/type[1]:<type>Human</type>\n"
              "1.xml:#0:/frame/object[2]/type[1]:<type>Human</type>\n");
    EXPECT_EQ(output("bimxml grep --path @id -e 8 a.bim"), "a.bim:#1:/frame/object[2]/@id:8\n");
    EXPECT_EQ(output("bimxml grep --json -i --path object -e hUMAN a.bim"),
              R"({"file":"a.bim","document":1,"time":null,"duration":null,"path":"/frame/object[2]",)"
              R"("fragment":"<object id=\"8\"><type>Human</type></object>"})"
              "\n");
}

TEST_F(Grep, AnArchiveOfAStreamKeepsItsTimes) {
    output(
        "bimxml encode --format xpst --rate 25 0.xml 1.xml -o live.bim; bimxml encode --format grammar live.bim -o "
        "a.bim");
    for (const std::string file : {"live.bim", "a.bim"})
        EXPECT_EQ(output("bimxml grep -e Human " + file),
                  file + ":0.040:/frame/object[2]/type[1]:<type>Human</type>\n");
}

TEST_F(Grep, CountsAndLists) {
    dir.write("words", "Human\r\n\r\nCar\r\n");
    EXPECT_EQ(output("bimxml grep -c -f words a.bim"), "3\n");
    EXPECT_EQ(output("bimxml grep -c -e Human -e -1 0.xml a.bim"), "0.xml:0\na.bim:1\n");
    EXPECT_EQ(output("bimxml grep -c --json -e Car a.bim"), "{\"file\":\"a.bim\",\"count\":2}\n");
    EXPECT_EQ(output("bimxml grep -l -e Human 0.xml 1.xml a.bim"), "1.xml\na.bim\n");
    EXPECT_EQ(output("bimxml grep -q -e Human a.bim"), "");
}

TEST_F(Grep, ExitsAsGrepDoes) {
    const Outcome none = run("bimxml grep -c -e type a.bim");
    EXPECT_EQ(std::pair(none.status, none.out), std::pair(1, std::string("0\n")));
    const Outcome partly = run("bimxml grep -l -e Car absent.bim a.bim");
    EXPECT_EQ(std::pair(partly.status, partly.out), std::pair(2, std::string("a.bim\n")));
    EXPECT_CONTAINS(partly.err, "absent.bim: cannot read");
    expect_failure("printf '<a>\\n</b>' > bad.xml; bimxml grep -e x bad.xml", 2, "bad.xml:2:");
    expect_failure("head -c 30 a.bim | bimxml grep -e x -", 2, "standard input: byte 0: the stream is cut short");
    expect_failure("bimxml grep --path 'a[' -e x a.bim", 2, "column 3");
    expect_failure("bimxml grep -e x -", 2, "the input is empty");
    expect_failure("bimxml grep a.bim", 2, "give a keyword");
    expect_failure("bimxml grep -e Car a.bim > /dev/full", 2, "No space left");
}

TEST_F(Grep, AMatchIsOneLineWithoutControlCharacters) {
    dir.write("odd.xml", "<a>x\n&#x9B;2J&#x7F; &amp; \xC3\xA9</a>");
    EXPECT_EQ(output("bimxml grep -e '&' odd.xml"), "odd.xml:#0:/a:<a>x&#10;&#155;2J&#127; &amp; \xC3\xA9</a>\n");
}

TEST_F(Grep, SearchesProtectedArchives) {
    output(
        "head -c 32 /dev/urandom > key; head -c 32 /dev/urandom > other\n"
        "bimxml encode --format grammar --key-file key a.bim -o secret.bim");
    EXPECT_EQ(output("bimxml grep -c --key-file key -e Car secret.bim"), "2\n");
    expect_failure("bimxml grep -e Car secret.bim", 2, "--key-file");
    expect_failure("bimxml grep --key-file other -e Car secret.bim", 2, "wrong key");
    expect_failure("bimxml decode --key-file other secret.bim", 1, "wrong key");
}

TEST_F(Grep, ReadsUnitsOfManyBlocksFromAPipe) {
    std::mt19937 random(1);
    std::string xml = "<log>";
    while (xml.size() < 2'500'000) xml += "<line>" + std::to_string(random()) + std::to_string(random()) + "</line>";
    dir.write("log.xml", xml + "<line>end</line></log>");
    output("bimxml encode --format grammar --level fast log.xml 1.xml log.xml -o log.bim");
    const std::string wanted = output("cat log.xml 1.xml log.xml | bimxml grep --path '/*' -e end -e Human - | cksum");
    EXPECT_EQ(output("cat log.bim | bimxml grep --path '/*' -e end -e Human - | cksum"), wanted);
    EXPECT_EQ(output("cat log.bim | bimxml grep -c -e end -e Human -"), "3\n");
}

TEST_F(Grep, AnswersBeforeAPipeHasEnded) {
    dir.write("text", "<a>cat</a><a>");
    output("printf '<a>dog</a><a>cat</a>' | bimxml encode - -o stream; mkfifo pipe");
    for (const std::string input : {"text", "stream"})
        output("exec 3<> pipe; cat " + input + " >&3; timeout 60 bimxml grep -q -e cat - < pipe");
}

}  // namespace
}  // namespace bimxml::test
