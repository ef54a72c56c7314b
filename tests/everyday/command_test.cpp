// Every subcommand gives the same result for files as people save them.
#include "everyday/forms.hpp"

namespace bimxml::test {
namespace {

using SavedFiles = EverydayTest;

const std::string data = " 'mes données.xml' ";
const std::string schema = " --schema 'mon schéma.xsd' --catalog 'mon catalogue.xml' ";
const std::string sheet = " --sheet 'ma feuille é.sheet' ";

TEST_P(SavedFiles, GiveTheSameStreams) {
    for (const std::string format : {"bim", "xeus", "xpst", "grammar"}) {
        const std::string encode = "bimxml encode --time-path /liste/@t --format " + format;
        EXPECT_CONTAINS(same_output(encode + data + "-o 'à lire'; cat 'à lire'; bimxml decode 'à lire'"),
                        word() + "]>\n");
    }
    same_output("bimxml encode - -o - <" + data);
    same_output("bimxml encode --format xeus 'un dessin.svgz' -o -");
    same_output("bimxml encode" + data + "-o s; bimxml decode s --split 'là où'; cat 'là où/000001.xml'");
}

TEST_P(SavedFiles, ServeAsSchemasAndCatalogs) {
    same_output("bimxml compile 'mon schéma.xsd' --catalog 'mon catalogue.xml' -o -");
    same_output("bimxml compile - --catalog 'mon catalogue.xml' -o - < 'mon schéma.xsd'");
    EXPECT_CONTAINS(same_output("bimxml sheet -o -" + schema), word());
    same_output("bimxml encode --strict" + schema + data + "-o s; cat s; bimxml info s" + schema +
                "; bimxml filter --path " + word() + " s -o -" + schema);
    EXPECT_CONTAINS(same_output("cp 'mon catalogue.xml' catalog.xml; BIMXML_PATH=$PWD bimxml decode s"), word());
}

TEST_P(SavedFiles, ServeAsSheets) {
    same_output("bimxml sheet -o -" + sheet);
    EXPECT_CONTAINS(same_output("bimxml encode --format xeus -o s" + sheet + data + "; cat s; bimxml decode s" + sheet),
                    word());
    same_output("bimxml sheet -o -" + data);
}

TEST_P(SavedFiles, AreSearchedAndLearnedFrom) {
    EXPECT_EQ(same_output("bimxml grep -c -e " + word() + data), "2\n");
    same_output("bimxml grep -e " + word() + " - <" + data);
    same_output("bimxml train" + data + "-o a.model; bimxml train 'un dessin.svgz' -o b.model; cat a.model b.model");
    same_output("bimxml classify --json --model a.model --model b.model" + data);
    EXPECT_CONTAINS(same_output("bimxml surprise" + data + "| cut -c 10-"), "/liste/" + word());  // all but bits/byte
}

INSTANTIATE_TEST_SUITE_P(Forms, SavedFiles, testing::ValuesIn(everyday_forms()), testing::PrintToStringParamName());

using WrongFiles = CommandTest;

TEST_F(WrongFiles, ContradictingBytesAreAnErrorWithTheirPlace) {
    dir.write("bad", "<?xml version='1.0' encoding='UTF-8'?>\n<a>v\xE9lo</a>");
    const std::string message = "bad:2: the bytes contradict the declared encoding UTF-8";
    for (const std::string arguments :
         {"encode bad -o x", "compile bad -o x", "compile camera.xsd --catalog bad -o x", "sheet bad -o x",
          "sheet --sheet bad -o x", "train bad -o x", "surprise bad", "decode --schema bad feed.xml"}) {
        expect_failure("bimxml " + arguments, 1, message);
    }
    expect_failure("bimxml grep -e x bad", 2, message);
}

TEST_F(WrongFiles, AnUnlikelyDeclarationIsOneWarning) {
    const std::string doubtful = "<?xml version='1.0' encoding='ISO-8859-1'?>\n<a>vélo</a>\n";
    dir.write("odd", "<a/>\n" + doubtful + doubtful);
    const Outcome outcome = run("bimxml encode odd -o s; bimxml decode s");
    EXPECT_CONTAINS(outcome.out, "vÃ©lo");
    EXPECT_CONTAINS(outcome.err, "warning: odd:2: the bytes seem to contradict the declared encoding ISO-8859-1");
    EXPECT_EQ(std::count(outcome.err.begin(), outcome.err.end(), '\n'), 1);
}

TEST_F(WrongFiles, WhatIsNoStreamIsCalledByItsName) {
    expect_failure("iconv -t UTF-16 feed.xml | bimxml decode -", 1, "this is XML text");
    expect_failure("(echo; cat feed.xml) | bimxml info -", 1, "this is XML text");
    expect_failure("gzip < feed.xml | bimxml decode -", 1, "this is gzip data");
}

using Keywords = CommandTest;

TEST_F(Keywords, MayBeSavedByWindows) {
    dir.write("a.xml", "<a><b>vélo</b><b>car</b><b>dog</b></a>");
    for (const std::string encoding : {"UTF-8", "UTF-16LE", "UTF-16BE"}) {
        output(R"(printf '\357\273\277vélo\r\ndog\r\n' | iconv -f UTF-8 -t )" + encoding + " > words");
        EXPECT_EQ(output("bimxml grep -c -f words a.xml"), "2\n") << encoding;
    }
}

}  // namespace
}  // namespace bimxml::test
