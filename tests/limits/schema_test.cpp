// Schemas and sheets that refer to themselves, or multiply.
#include "limits/capped.hpp"
#include "schema/xsd_text.hpp"

namespace bimxml::test {
namespace {

class HostileSchema : public CappedTest {
protected:
    void expect_compile_refusal(const std::string& body, const std::string& words) const {
        dir.write("t.xsd", xsd_text(body));
        const Cap cap(1024 * mebibyte);
        expect_failure("bimxml compile t.xsd -o out", 1, words);
    }

    // Returns the compiler's warnings.
    std::string expect_round_trip(const std::string& body) const {
        const std::string xml = "<r xmlns=\"urn:t\" v=\"1\"><a>1</a><r/></r>\n";
        dir.write("t.xsd", xsd_text(body));
        dir.write("t.xml", xml);
        const Cap cap;
        const Outcome outcome =
            run("bimxml compile t.xsd -o t.bims; bimxml sheet --schema t.bims -o t.sheet\n"
                "bimxml encode --schema t.bims --embed-schema t.xml -o - | bimxml decode -");
        EXPECT_EQ(outcome.out, xml) << body << outcome.err;
        return outcome.err;
    }
};

// `pattern` for each number from 1 to `count`, with # as the number and ~ as the one before.
std::string chain(int count, std::string_view pattern) {
    std::string all;
    for (int number = 1; number <= count; ++number) {
        for (const char c : pattern) all += c == '#' ? concat(number) : c == '~' ? concat(number - 1) : concat(c);
    }
    return all;
}

TEST_F(HostileSchema, CirclesAreWorkedAround) {
    for (const std::string& body : std::vector<std::string>{
             root_with("<group ref='t:g'/>") + "<group name='g'><sequence><group ref='t:g'/></sequence></group>",
             root_with("<attributeGroup ref='t:g'/>") +
                 "<attributeGroup name='g'><attributeGroup ref='t:g'/></attributeGroup>",
             "<element name='r' type='t:a'/><complexType name='a'><complexContent><extension "
             "base='t:a'/></complexContent></complexType>",
             "<element name='r' type='t:a'/><simpleType name='a'><restriction base='t:b'/></simpleType>"
             "<simpleType name='b'><list itemType='t:a'/></simpleType>",
             "<element name='r' type='t:a'/><simpleType name='a'><union memberTypes='t:a t:a'/></simpleType>",
             "<element name='r' substitutionGroup='t:a'/><element name='a' substitutionGroup='t:r'/>"})
        expect_round_trip(body);
}

TEST_F(HostileSchema, RecursionThatIsLegalIsSilent) {
    EXPECT_EQ(
        expect_round_trip("<include schemaLocation='t.xsd'/>" + root_with("<sequence><element ref='t:r'/></sequence>")),
        "");
}

TEST_F(HostileSchema, OccurrenceBoundsAreNotUnrolled) {
    const std::string billions = " minOccurs='2000000000' maxOccurs='4000000000'";
    expect_round_trip(root_with(concat("<sequence", billions, "><choice", billions, "><element name='a'", billions,
                                       "/><element ref='t:r'", billions, "/></choice></sequence>")));
    EXPECT_LT(read("t.bims").size(), 20'000U);
}

// Group g60 stands for 2^60 elements.
std::string doubling_groups() {
    return "<group name='g0'><sequence><element name='a'/></sequence></group>" +
           chain(60,
                 "<group name='g#'><sequence><group ref='t:g~'/><group ref='t:g~' minOccurs='0'/></sequence></group>");
}

TEST_F(HostileSchema, GroupsThatDouble) {
    EXPECT_CONTAINS(expect_round_trip(root_with("<group ref='t:g60'/>") + doubling_groups()), "too large");
    expect_compile_refusal(chain(5000, "<complexType name='c#'><group ref='t:g12'/></complexType>") + doubling_groups(),
                           "the schema expands to more than");
}

TEST_F(HostileSchema, UnionsAndAttributeGroupsThatDouble) {
    expect_round_trip("<element name='r' type='t:u60'/><simpleType name='u0'><restriction base='int'/></simpleType>" +
                      chain(60, "<simpleType name='u#'><union memberTypes='t:u~ t:u~'/></simpleType>"));
    expect_round_trip(
        root_with("<attributeGroup ref='t:g60'/>") +
        "<attributeGroup name='g0'><attribute name='v'/></attributeGroup>" +
        chain(60,
              "<attributeGroup name='g#'><attributeGroup ref='t:g~'/><attributeGroup ref='t:g~'/></attributeGroup>"));
}

TEST_F(HostileSchema, AChainOfTenThousandDefinitions) {
    expect_compile_refusal(root_with("<group ref='t:g10000'/>") +
                               chain(10'000, "<group name='g#'><sequence><group ref='t:g~'/></sequence></group>"),
                           "definitions nest more than");
    expect_round_trip("<element name='r' type='t:s10000'/>" +
                      chain(10'000, "<simpleType name='s#'><restriction base='t:s~'/></simpleType>"));
}

using HostileSheet = CappedTest;

TEST_F(HostileSheet, SheetsThatExtendEachOther) {
    dir.write("a.sheet", "<xeus version='1'><head><extends href='b.sheet'/></head><body/></xeus>");
    dir.write("b.sheet", "<xeus version='1'><head><reads href='a.sheet'/></head><body/></xeus>");
    expect_refusal("encode --format xeus --sheet a.sheet feed.xml -o out", "in a circle");
}

TEST_F(HostileSheet, ListsThatDouble) {
    dir.write("a.sheet",
              "<xeus version='1'><head/><body><attlist id='l0'><attr name='v'/></attlist>"
              "<children id='c0'><child_element name='r'/></children>" +
                  chain(60, "<attlist id='l#' use='l~ l~'/><children id='c#' use='c~ c~'/>") +
                  "<element name='r'><attlist use='l60'/><children use='c60'/></element></body></xeus>");
    dir.write("t.xml", "<r v=\"1\"><r/></r>\n");
    const Cap cap;
    EXPECT_EQ(output("bimxml encode --format xeus --sheet a.sheet --embed-schema t.xml -o - | bimxml decode -"),
              read("t.xml"));
}

}  // namespace
}  // namespace bimxml::test
