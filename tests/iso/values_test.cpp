// Simple values, the MPEG-7 time codecs and zlib strings.
#include <zlib.h>

#include "bim/iso/time_codecs.hpp"
#include "iso/iso_support.hpp"

namespace bimxml::test {
namespace {

std::string typed(std::string_view derivation) {
    return concat("<element name='r'><simpleType>", derivation, "</simpleType></element>");
}

std::string restricted(std::string_view base, std::string_view facets = "") {
    return typed(concat("<restriction base='", base, "'>", facets, "</restriction>"));
}

void expect_value(const std::string& body, std::string_view text, const std::string& value_bits) {
    Iso(body).expect_payload(text, plain + value_bits);
}

std::string refusal(const std::string& body, std::string_view text) {
    return error_of([&] { Iso(body).round_trip(text); }).what();
}

template <class Put>
Bytes written(const Put& put) {
    BitWriter out;
    put(out);
    return out.finish();
}

TEST(IsoNumbers, ThesisAppendixA1) {
    for (const auto& [value, code] : std::vector<std::pair<std::uint64_t, std::string>>{
             {0, "0 0000"},
             {15, "0 1111"},
             {16, "10 00010000"},
             {17, "10 00010001"},
             {300, "110 000100101100"},
             {~0ULL, std::string(15, '1') + "0" + std::string(64, '1')}}) {
        EXPECT_EQ(written([value = value](BitWriter& out) { iso::put_v5(out, value); }), bits(code));
        const Bytes bytes = bits(code);
        BitReader in(bytes);
        EXPECT_EQ(iso::get_v5(in), value);
    }
    EXPECT_EQ(written([](BitWriter& out) { iso::put_v8(out, 300); }), (Bytes{0x82, 0x2C}));
}

TEST(IsoValues, Integers) {
    expect_value(restricted("byte"), "-127", "00000001");
    expect_value(restricted("integer", "<minExclusive value='9'/><maxInclusive value='13'/>"), "12", "10");
    expect_value(restricted("int"), "-2147483646", "00010");
    expect_value(restricted("long"), "9223372036854775807", std::string(15, '1') + "0" + std::string(64, '1'));
    expect_value(restricted("unsignedLong"), "18446744073709551615", std::string(15, '1') + "0" + std::string(64, '1'));
    expect_value(restricted("integer"), "-17", "1 10 00010001");
    expect_value(restricted("nonNegativeInteger"), "18446744073709551616",
                 "0" + std::string(16, '1') + "0 0001" + std::string(64, '0'));
    EXPECT_CONTAINS(refusal(restricted("byte"), "128"), "line 1: the value '128' of <r> is outside the range");
    EXPECT_CONTAINS(refusal(restricted("positiveInteger"), "0"), "outside the range");
    EXPECT_CONTAINS(refusal(restricted("int"), "1.0"), "is not an integer");
}

TEST(IsoValues, Floats) {
    expect_value(restricted("float"), "-1.5", "1 01111111 1" + std::string(22, '0'));
    expect_value(restricted("double"), "INF", "0 11111111111" + std::string(52, '0'));
    for (const char* text : {"0.1", "-0", "NaN", "3.4028235e+38", "1e-45"})
        EXPECT_EQ(Iso(restricted("float")).round_trip(text), text);
    EXPECT_CONTAINS(refusal(restricted("float"), "1e39"), "beyond the range of 32-bit floats");
    EXPECT_CONTAINS(refusal(restricted("double"), "inf"), "is not a floating-point number");
}

TEST(IsoValues, EnumerationsAreSortedAsStringsAndMatchedByValue) {
    const std::string body =
        restricted("int", "<enumeration value='9'/><enumeration value='100'/><enumeration value='10'/>");
    expect_value(body, "9", "10");
    EXPECT_EQ(Iso(body).round_trip(" +010 "), "10");
    EXPECT_CONTAINS(refusal(body, "11"), "not one of the values");
}

TEST(IsoValues, TextAndBinary) {
    expect_value(restricted("string"), "é", "00010" + octets("é"));
    expect_value(restricted("decimal"), "+1.50", "00101" + octets("+1.50"));
    expect_value(restricted("hexBinary"), "0A", "01000 00001010");
    expect_value(restricted("base64Binary"), "AQI=", "10 00010000 00000001 00000010");
    EXPECT_CONTAINS(refusal(restricted("decimal"), "1e3"), "is not a decimal");
    EXPECT_CONTAINS(refusal(restricted("dateTime"), "yesterday"), "is not an xs:dateTime");
    EXPECT_CONTAINS(refusal(restricted("hexBinary"), "ABC"), "is not hexadecimal");
    EXPECT_CONTAINS(refusal(restricted("string", "<maxLength value='1'/>"), "éé"), "wrong length");
    EXPECT_CONTAINS(
        refusal("<element name='r' type='t:A'/><simpleType name='A'><restriction base='anySimpleType'/></simpleType>",
                "x"),
        "xs:anySimpleType");
    EXPECT_CONTAINS(
        error_of([] { Iso(restricted("string")).decode_bits({add_root + plain + "00001 00000001"}); }).what(),
        "not XML text");
}

TEST(IsoValues, ListsAndUnions) {
    const std::string flags = "<simpleType><list itemType='boolean'/></simpleType>";
    expect_value(typed("<list itemType='boolean'/>"), "true false", "00010 1 0");
    expect_value(typed("<restriction>" + flags + "<minLength value='1'/><maxLength value='4'/></restriction>"),
                 "true false", "01 1 0");
    expect_value(restricted("NMTOKENS"), "a", "00000 00001" + octets("a"));
    const std::string either = typed("<union memberTypes='boolean date unsignedByte'/>");
    expect_value(either, "true", "00 1");
    expect_value(either, "7", "10 00000111");
    EXPECT_CONTAINS(refusal(either, "x"), "fits no member");
    EXPECT_CONTAINS(refusal(typed("<list itemType='int'/>"), "1 x"), "has the item 'x'");
}

TEST(IsoValues, AUnionMemberWithAPatternCannotChangeAString) {
    Iso iso(
        typed("<union><simpleType><restriction base='int'><pattern value='\\d'/></restriction></simpleType>"
              "<simpleType><restriction base='string'/></simpleType></union>"));
    EXPECT_EQ(iso.round_trip("007"), "007");
}

TEST(IsoValues, AnEmptyElementTakesItsDefault) {
    Iso iso(root_with("<sequence><element name='a' type='int' default='5'/></sequence>"));
    EXPECT_EQ(iso.round_trip("<a/>"), "<a>5</a>");
    EXPECT_CONTAINS(iso.warnings.at(0), "default or fixed value");
}

TEST(IsoValues, EnumeratedQNamesKeepTheirNamespaceAndOthersAreToldOf) {
    Iso listed(restricted("QName", "<enumeration value='o:x'/><enumeration value='t:y'/>"));
    EXPECT_EQ(listed.round_trip("p:x", "xmlns:p='urn:o'"), "ns1:x");
    EXPECT_CONTAINS(listed.last_xml, "xmlns:ns1=\"urn:o\"");
    Iso free(restricted("QName"));
    EXPECT_EQ(free.round_trip("o:x"), "o:x");
    EXPECT_CONTAINS(free.warnings.at(0), "the namespaces of QName values (first at line 1)");
}

TEST(IsoTime, LayoutsOfTheTwoCodecs) {
    EXPECT_EQ(
        written([](BitWriter& out) { iso::put_time_point(out, "2001-03-11T10:05:07:3F25-03:30"); }),
        bits("1 0 1 1  1 1 1 1 0  1 1  110 011111010001 0011 01011 01010 000101 000111 10 00011001 00011 01100 10"));
    EXPECT_EQ(written([](BitWriter& out) { iso::put_time_span(out, "-P4DT10M7S2N5F"); }),
              bits("1 1 1 0 1 1 1 0 1 0  00100 01010 000111 00101 010"));
}

std::shared_ptr<const Schema> time_schema() {
    const TempDir folder;
    folder.write("m.xsd", xsd_text("<simpleType name='basicTimePointType'><restriction base='string'/></simpleType>"
                                   "<simpleType name='basicDurationType'><restriction base='string'/></simpleType>",
                                   iso::mpeg7_namespace));
    return Schema::compile(
        xsd_text(concat("<import namespace='", iso::mpeg7_namespace, "' schemaLocation='m.xsd'/>",
                        root_with(concat("<choice xmlns:m='", iso::mpeg7_namespace,
                                         "'><element name='d' type='m:basicDurationType'/>"
                                         "<element name='p'><simpleType><restriction "
                                         "base='m:basicTimePointType'/></simpleType></element></choice>")))),
        folder / "main.xsd");
}

TEST(IsoTime, ValuesComeBackOrAreRefused) {
    Iso iso(time_schema());
    for (const char* content :
         {"<p></p>", "<p>-0044-03</p>", "<p>2001-05:00</p>", "<p>-05:00</p>", "<p>T23:59:60:999.25F1000+14:45</p>",
          "<p>F30</p>", "<d>P</d>", "<d>PT100H</d>", "<d>PT1500N25f1000F+01:00Z</d>", "<d>P1DT23H59M</d>"}) {
        EXPECT_EQ(iso.round_trip(content), content);
    }
    EXPECT_EQ(iso.round_trip("<p>T00:00:01:05F25</p>"), "<p>T00:00:01:5F25</p>");
    for (const char* content : {"<p>T10:00:00:32F25</p>", "<p>T10:00:00:1</p>", "<p>T10+01:10</p>", "<p>T10-00:30</p>",
                                "<p>T10-16:00</p>", "<d>PT1M90S</d>", "<d>PT1S2N</d>"}) {
        EXPECT_EQ(error_of([&] { iso.round_trip(content); }).code(), ErrorCode::unsupported) << content;
    }
    EXPECT_EQ(error_of([&] { iso.round_trip("<d>1S</d>"); }).code(), ErrorCode::invalid_document);
}

EncoderSettings with_zlib() {
    EncoderSettings settings;
    settings.text = TextBackend::zlib;
    return settings;
}

std::string chunk(std::string_view text) {
    Bytes packed(100);
    uLongf size = packed.size();
    compress(packed.data(), &size, as_bytes(text).data(), text.size());
    return bit_text(Bytes{static_cast<std::uint8_t>(size)}) + bit_text(ByteView(packed).first(size));
}

TEST(IsoZlib, AChunkStandsWhereTheFirstStringNeedsIt) {
    Iso iso(root_with("<sequence><element name='a' type='token' minOccurs='3' maxOccurs='3'/><element name='b' "
                      "type='boolean'/></sequence>"),
            with_zlib());
    using namespace std::string_view_literals;
    EXPECT_EQ(iso.decode_bits({add_root + plain + chunk("one\0\0thr"sv) + chunk("ee\0"sv) + "1"}),
              "<a>one</a><a></a><a>three</a><b>true</b>");
}

TEST(IsoZlib, StringsSpanChunksAndWildcards) {
    const std::string body =
        "<element name='s' type='string'/>" +
        root_with("<sequence><element name='a' type='string'/><any maxOccurs='unbounded'/></sequence>");
    std::string content = "<a>" + std::string(2500, 'a') + "</a>";
    for (int i = 0; i < 99; ++i) content += concat("<s>the same words once more, ", i, "</s>");
    content += "<r><a>inner</a><s>" + std::string(1200, 'b') + "</s></r>";
    Iso packed(body, with_zlib());
    const Bytes unit = packed.encode(document(content));
    EXPECT_EQ(packed.decode(unit), content);
    EXPECT_LT(unit.size() * 5, Iso(body).encode(document(content)).size());
}

}  // namespace
}  // namespace bimxml::test
