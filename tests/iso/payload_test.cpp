// Elements, content models and attributes, bit by bit.
#include "iso/iso_support.hpp"
#include "schema/random_model.hpp"

namespace bimxml::test {
namespace {

const std::string casting = "00011111 ";

std::string flag(std::string_view name, std::string_view more = "") {
    return concat("<element name='", name, "' type='boolean' ", more, "/>");
}

// The thesis prints 00001 10 for this document: it counts from zero rather than from minOccurs, and numbers the
// branches as they are written rather than by signature. The reference software does neither.
TEST(IsoPayload, ThesisFigure49) {
    Iso iso(root_with("<choice maxOccurs='unbounded'>" + flag("a") + "<sequence>" + flag("b") + flag("c") +
                      "</sequence><sequence>" + flag("d") + flag("e", "minOccurs='0'") + "</sequence></choice>"));
    iso.expect_payload("<d>true</d><e>false</e>", plain + "00000 01 1 1 0");
    iso.expect_payload("<a>true</a><b>true</b><c>false</c>", plain + "00001 10 1 00 1 0");
}

TEST(IsoPayload, Occurrences) {
    Iso iso(root_with("<sequence>" + flag("a", "minOccurs='2' maxOccurs='5'") +
                      flag("b", "minOccurs='0' maxOccurs='3'") + flag("c", "minOccurs='0' maxOccurs='65536'") +
                      "</sequence>"));
    iso.expect_payload("<a>true</a><a>true</a><a>false</a>", plain + "01 110 0 0");
    iso.expect_payload("<a>true</a><a>true</a><b>true</b><c>true</c>", plain + "00 11 1 01 1 1 00001 1");
}

TEST(IsoPayload, ModelsAreSimplified) {
    Iso(root_with("<choice>" + flag("c") + "<choice>" + flag("b", "minOccurs='0'") + flag("a") + "</choice></choice>"))
        .expect_payload("<c>true</c>", plain + "1 10 1");
    Iso(root_with("<sequence minOccurs='0' maxOccurs='3'>" + flag("a", "maxOccurs='2'") + "</sequence>"))
        .expect_payload("<a>true</a>", plain + "1 001 1");
}

TEST(IsoPayload, AllGroupsNameAbsentMembersLast) {
    Iso(root_with("<all>" + flag("c", "minOccurs='0'") + flag("a") + flag("b", "minOccurs='0'") + "</all>"))
        .expect_payload("<c>true</c><a>true</a>", plain + "10 1 1  0 1  0");
}

TEST(IsoPayload, MixedContent) {
    Iso("<element name='r'><complexType mixed='true'><sequence>" + flag("a", "maxOccurs='2'") +
        "</sequence></complexType></element>")
        .expect_payload("x<a>true</a><a>true</a> ",
                        plain + "1  1 00001" + octets("x") + "1  0 1  1 00001" + octets(" "));
}

TEST(IsoPayload, AttributesGoByExpandedNameAndFixedOnesTakeNoBits) {
    Iso iso(
        root_with("<sequence><element name='e'><complexType><attribute name='z' type='boolean' use='required'/>"
                  "<attribute ref='xml:space'/><attribute name='B' type='boolean' default='true'/>"
                  "<attribute name='f' fixed='v' use='required'/><attribute name='g' type='int' "
                  "fixed='1'/></complexType></element></sequence>"));
    iso.expect_payload("<e z='false' xml:space='preserve' f='v'/>", plain + "0 11 0");
    EXPECT_EQ(Iso(iso.schema).round_trip("<e z='0' f='v' g='+01'/>"), "<e f='v' z='false'></e>");
    EXPECT_CONTAINS(error_of([&] { iso.round_trip("<e z='0' f='w'/>"); }).what(), "is not the fixed value 'v'");
}

const std::string base_and_derived = "<complexType name='A'><sequence>" + flag("a") +
                                     "</sequence><attribute name='k' type='boolean'/></complexType>"
                                     "<complexType name='B'><complexContent><extension base='t:A'><sequence>" +
                                     flag("b") + "</sequence></extension></complexContent></complexType>";

TEST(IsoPayload, TypeCodesListNilBeforeDerivedTypes) {
    Iso iso(base_and_derived + root_with("<sequence><element name='e' type='t:A' nillable='true'/></sequence>"));
    iso.expect_payload("<e><a>true</a></e>", casting + "0 0 1");
    iso.expect_payload("<e xsi:nil='true'/>", casting + "1 0");
    iso.expect_payload("<e xsi:type='t:B'><a>true</a><b>false</b></e>", casting + "1 1 0 1 0");
}

TEST(IsoPayload, ACastOfASimpleTypeTurnsCastsOn) {
    Iso iso("<simpleType name='F'><restriction base='boolean'/></simpleType>" +
            root_with("<sequence>" + flag("a") + "</sequence>"));
    iso.expect_payload("<a>true</a>", plain + "1");
    iso.expect_payload("<a xsi:type='t:F'>false</a>", casting + "1 0");
}

TEST(IsoPayload, AttributesOfANilElementFollowByPath) {
    Iso iso(base_and_derived + root_with("<sequence><element name='e' type='t:A' nillable='true'/></sequence>"));
    EXPECT_EQ(iso.round_trip("<e xsi:nil='1' k='true'/>"), "<e k='true' nil='true'></e>");
    EXPECT_EQ(iso.commands(), "add /r, add /r/e/@k");
    EXPECT_EQ(error_of([&] { iso.round_trip("<e xsi:nil='1' xsi:type='t:B'/>"); }).code(), ErrorCode::unsupported);
}

TEST(IsoPayload, Substitution) {
    Iso iso(flag("h") + flag("s", "substitutionGroup='t:h'") + flag("c", "substitutionGroup='t:s'") +
            root_with("<sequence><element ref='t:h' minOccurs='3' maxOccurs='3'/></sequence>"));
    const std::string content = "<h>true</h><s>false</s><c>true</c>";
    EXPECT_EQ(iso.encode(document(content)), access_unit({"0001 001 111 10" + plain + "0 1  11 0  10 1"}));
    EXPECT_EQ(Iso(iso.schema).round_trip(content), content);
}

TEST(IsoPayload, WildcardsCarryGlobalDeclarationsWithTheirLength) {
    Iso iso(flag("k") + "<attribute name='g' type='boolean'/>" +
            root_with("<sequence><any processContents='skip'/></sequence><anyAttribute/>"));
    const Bytes unit = iso.encode(document("<k>true</k>", "t:g='false'"));
    EXPECT_EQ(unit, access_unit({"0001 001 11 1" + plain + "1 00111 00000 0 0 0  00110 00000 1"}));
    EXPECT_EQ(iso.decode(unit), " g='false'<k>true</k>");
    const Error error = error_of([&] { iso.round_trip("\n<o:x/>"); });
    EXPECT_EQ(error.code(), ErrorCode::unsupported);
    EXPECT_CONTAINS(error.what(), "line 2: standard BiM cannot carry <o:x>");
    EXPECT_CONTAINS(error_of([&] { iso.round_trip("<k>1</k>", "o:y=''"); }).what(), "the attribute o:y");
}

TEST(IsoPayload, ReadsLengthsAndDeferredNodes) {
    const std::string body = root_with("<sequence>" + flag("a") + flag("b") + "</sequence>");
    EXPECT_EQ(Iso(body).decode_bits({add_root + "10001111 01100 00001 1 00001 0"}), "<a>true</a><b>false</b>");
    EXPECT_EQ(Iso(body).decode_bits({add_root + "01001111 0 1 00001 1 0 0"}), "<a>true</a><b>false</b>");
    EXPECT_EQ(Iso(body).decode_bits({add_root + "00101111 1 0 1"}), "<b>true</b>");
    EXPECT_CONTAINS(error_of([&] { Iso(body).decode_bits({add_root + "01001111 0 1 00010 1 0 0"}); }).what(),
                    "its length");
    EXPECT_CONTAINS(error_of([&] { Iso(body).decode_bits({add_root + "11001111 1 1"}); }).what(), "length mode");
}

TEST(IsoPayload, ReadsElementsInPartsAndSkipsUnknownSchemas) {
    const TempDir folder;
    const auto old = folder.write(
        "t.xsd", xsd_text("<complexType name='A'><sequence>" + flag("a") + "</sequence></complexType>" +
                          root_with("<sequence><element name='e' type='t:A'/>" + flag("z") + "</sequence>")));
    const auto newer = folder.write(
        "o.xsd", xsd_text("<import namespace='urn:t' schemaLocation='t.xsd'/><complexType name='B'><complexContent>"
                          "<extension base='t:A'><sequence>" +
                              flag("b") +
                              "</sequence><attribute name='k' type='boolean'/>"
                              "</extension></complexContent></complexType>",
                          "urn:o"));
    // r is of one schema. e is of several: no substitute; urn:t gives a; urn:o gives k and b. z freezes its mode.
    const std::string unit = "0001 0 001 1" + casting + "0  10 01001 0  0 0 1  1 11 0 0  110 1";
    for (const auto& [file, expected] :
         {std::pair{newer, "<e k='true' type='B'><a>true</a><b>false</b></e><z>true</z>"},
          {old, "<e><a>true</a></e><z>true</z>"}}) {
        Iso iso(Schema::open(file));
        iso.decode(decoder_init({"urn:t", "urn:o"}));
        EXPECT_EQ(iso.decode_bits({unit}), expected);
        EXPECT_EQ(iso.warnings.size(), file == old ? 1U : 0U);
    }
}

TEST(IsoPayload, NamesWithoutANamespaceKeepTheDefaultEmpty) {
    Iso iso(root_with("<sequence>" + flag("a", "form='unqualified'") + "</sequence>"));
    iso.round_trip("<a xmlns=''>true</a>");
    EXPECT_CONTAINS(iso.last_xml, "<ns1:r xmlns:ns1=\"urn:t\"><a>true</a></ns1:r>");
}

TEST(IsoPayload, EveryValidWordOfRandomModelsComesBack) {
    std::mt19937 random(11);
    unsigned valid = 0;
    for (int round = 0; round < 200; ++round) {
        const RandomModel model = RandomModel::make(random);
        Iso iso(root_with(model.text("string")));
        for (int trial = 0; trial < 25; ++trial) {
            const std::string word = random_word(random);
            if (!model.matches(word)) continue;
            ++valid;
            std::string content;
            for (const char letter : word)
                content += concat("<", letter, ">a long enough text ", random() % 2, "</", letter, ">");
            ASSERT_EQ(iso.round_trip(content), content) << model.text("string");
        }
    }
    EXPECT_GT(valid, 500U);
}

TEST(IsoPayload, ElementsWithoutBitsCannotRepeatPastTheLimit) {
    const std::string huge = "1111111110" + std::string(40, '1');
    Iso empty(root_with("<sequence><element name='a' maxOccurs='unbounded'><complexType/></element></sequence>"));
    EXPECT_CONTAINS(error_of([&] { empty.decode_bits({add_root + plain + huge}); }).what(), "max_document_size");
    Iso endless(root_with("<sequence><element ref='t:r'/></sequence>"));
    EXPECT_CONTAINS(error_of([&] { endless.decode_bits({add_root + plain}); }).what(), "max_depth");
    Iso list(
        "<element name='r'><simpleType><list><simpleType><restriction base='token'><enumeration "
        "value='x'/></restriction></simpleType></list></simpleType></element>");
    EXPECT_CONTAINS(error_of([&] { list.decode_bits({add_root + plain + huge}); }).what(), "max_document_size");
}

}  // namespace
}  // namespace bimxml::test
