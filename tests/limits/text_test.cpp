// Hostile XML text, given to every command that reads text. The limits are the defaults unless a test says otherwise.
#include "limits/capped.hpp"

namespace bimxml::test {
namespace {

class HostileText : public CappedTest {
protected:
    void expect_text_refusal(const std::string& options, const std::string& words) const {
        for (const char* command : {"encode -o out", "encode --format xeus -o out", "encode --format xpst -o out",
                                    "encode --format grammar -o out", "encode --format iso --schema camera.xsd -o out",
                                    "train -o out", "sheet -o out", "grep -e word", "compile -o out"})
            expect_refusal(concat(command, " ", options, " text"), words);
    }
};

// Each entity is ten of the one before.
std::string laughs(std::string_view kind, std::string_view leaf, std::string_view opener, std::string_view closer) {
    std::string subset = concat("<!ENTITY ", kind, "e0 '", leaf, "'>");
    for (int level = 1; level <= 12; ++level)
        subset += concat("<!ENTITY ", kind, "e", level, " '", repeated(concat(opener, level - 1, closer), 10), "'>");
    return subset;
}

TEST_F(HostileText, AMillionLevels) {
    dir.write("text", repeated("<a>", 1'000'000) + repeated("</a>", 1'000'000));
    expect_text_refusal("", "max_depth");
}

TEST_F(HostileText, EntitiesThatMultiply) {
    const std::string subset = laughs("", "lol", "&e", ";");
    for (const char* rest : {"]><a>&e12;</a>", "]><a v='&e12;'/>", "<!ATTLIST a v CDATA '&e12;'>]><a/>"}) {
        dir.write("text", "<!DOCTYPE a [" + subset + rest);
        expect_text_refusal("", "max_document_size");
    }
}

TEST_F(HostileText, ALongEntityUsedOften) {
    dir.write("text",
              "<!DOCTYPE a [<!ENTITY e '" + repeated("x", 100'000) + "'>]><a>" + repeated("&e;", 100'000) + "</a>");
    expect_text_refusal("", "max_document_size");
}

TEST_F(HostileText, ParameterEntitiesThatMultiply) {
    dir.write("text", "<!DOCTYPE a [" + laughs("% ", "<!-- -->", "&#37;e", ";<?p?>") + "%e12;]><a/>");
    expect_text_refusal("--max-document-size 16M", "max_document_size");
}

TEST_F(HostileText, ALongBindingThatTheDoctypeGivesEveryElement) {
    dir.write("text", "<!DOCTYPE a [<!ATTLIST b xmlns:p CDATA '" + repeated("u", 100'000) + "'>]><a>" +
                          repeated("<b/>", 100'000) + "</a>");
    expect_text_refusal("--max-document-size 16M", "max_document_size");
}

TEST_F(HostileText, ThousandsOfDefaultsForEveryElement) {
    std::string defaults;
    for (int i = 0; i < 2000; ++i) defaults += concat(" a", i, " CDATA ''");
    dir.write("text", "<!DOCTYPE a [<!ATTLIST b" + defaults + ">]><a>" + repeated("<b/>", 1'000'000) + "</a>");
    expect_text_refusal("--max-document-size 5M", "max_document_size");
}

TEST_F(HostileText, GzipThatExpandsToGigabytes) {
    dir.write("start", "<a>");
    dir.write("more", repeated("x", 4 * mebibyte));
    output("gzip start more");
    dir.write("text", read("start.gz") + repeated(read("more.gz"), 1000));
    expect_text_refusal("--max-document-size 16M", "max_document_size");
}

}  // namespace
}  // namespace bimxml::test
