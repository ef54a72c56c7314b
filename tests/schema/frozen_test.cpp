// A stream is decoded with the XSD that it was made with, so each rule of the compiler must give the same tables for
// ever. If a fingerprint here changes, see "Later compilers" in docs/format/schema.md.
#include <gtest/gtest.h>

#include "schema/xsd_text.hpp"

namespace bimxml::test {
namespace {

std::string fingerprint_of(std::string_view body, const std::filesystem::path& location = {}) {
    return fingerprint_text(Schema::compile(xsd_text(body), location)->fingerprint());
}

std::string many_elements(int count) {
    std::string out;
    for (int i = 0; i < count; ++i) out += concat("<element name='e", i, "' minOccurs='", i % 2, "'/>");
    return out;
}

// BiM codes with it where a stream names no schema.
TEST(FrozenCompiler, TheEmptySchema) { EXPECT_EQ(fingerprint_text(Schema::empty()->fingerprint()), "ca3233bb"); }

TEST(FrozenCompiler, ContentModels) {
    EXPECT_EQ(fingerprint_of(R"(
        <group name='g'><choice><element name='z'/><choice><element name='é' minOccurs='0'/><element name='y'/></choice>
            <sequence minOccurs='2' maxOccurs='9'><element ref='t:head'/><any namespace='##other'/></sequence></choice></group>
        <element name='head' abstract='true' block='restriction'/>
        <element name='member' substitutionGroup='t:head' nillable='true' type='int' fixed=' 1'/>
        <complexType name='Base' mixed='true'><sequence><group ref='t:g' maxOccurs='unbounded'/>
            <any namespace='##local urn:o' processContents='skip' minOccurs='0'/></sequence></complexType>
        <complexType name='More'><complexContent><extension base='t:Base'>
            <sequence><element name='x' form='unqualified' default='d'/></sequence></extension></complexContent></complexType>
        <complexType name='Less'><complexContent><restriction base='t:Base'>
            <sequence><element name='y'/></sequence></restriction></complexContent></complexType>
        <complexType name='All'><all><element name='b' minOccurs='0'/><element name='a'/></all></complexType>)"),
              "3390de9a");
    EXPECT_EQ(fingerprint_of(root_with("<sequence>" + many_elements(1024) + "</sequence>")), "00488605");
    EXPECT_EQ(fingerprint_of(root_with("<sequence>" + many_elements(1025) + "</sequence>")), "5fef8594");
}

TEST(FrozenCompiler, AttributesAndSimpleTypes) {
    EXPECT_EQ(fingerprint_of(R"(
        <simpleType name='Small'><restriction base='long'><minExclusive value='-3'/><maxInclusive value='+07'/>
            </restriction></simpleType>
        <simpleType name='Word'><restriction base='token'><enumeration value=' b  c '/><enumeration value='a'/>
            <pattern value='.*'/><maxLength value='5'/></restriction></simpleType>
        <simpleType name='Kind'><restriction base='QName'><enumeration value='o:k'/></restriction></simpleType>
        <simpleType name='Some'><list><simpleType><union memberTypes='t:Word t:Small date'/></simpleType></list></simpleType>
        <attribute name='global' type='t:Kind' default='o:k'/>
        <attributeGroup name='g'><attribute name='z' type='t:Some' use='required'/><attribute ref='xml:lang'/>
            <anyAttribute namespace='urn:o ##targetNamespace' processContents='lax'/></attributeGroup>
        <complexType name='A'><simpleContent><extension base='unsignedLong'><attribute ref='t:global' fixed='o:k'/>
            <attributeGroup ref='t:g'/><anyAttribute namespace='##other'/></extension></simpleContent></complexType>
        <complexType name='B'><simpleContent><restriction base='t:A'><maxExclusive value='100'/>
            <attribute ref='xml:lang' use='prohibited'/></restriction></simpleContent></complexType>)"),
              "8d997e4b");
}

TEST(FrozenCompiler, FaultsAndXmlSchema11) {
    EXPECT_EQ(fingerprint_of(R"(
        <element name='a' type='Loop'/><element name='a' type='int'/><element name='b' type='t:missing'/>
        <element name='c' type='dateTimeStamp'/><element name='d'><alternative type='int'/></element>
        <group name='self'><sequence><group ref='t:self'/><element ref='t:missing' minOccurs='3' maxOccurs='2'/>
            </sequence></group>
        <complexType name='Loop'><complexContent><extension base='t:Loop'><group ref='t:self'/>
            <attributeGroup ref='t:missing'/></extension></complexContent></complexType>
        <complexType name='Open'><openContent><any notNamespace='urn:o'/></openContent>
            <all><element name='e' maxOccurs='2'/></all></complexType>
        <simpleType name='Never'><restriction base='byte'><minInclusive value='300'/></restriction></simpleType>)"),
              "838f1646");
}

TEST(FrozenCompiler, SeveralFiles) {
    const TempDir folder;
    folder.write("other.xsd", xsd_text("<element name='o' type='float'/>", "urn:o"));
    folder.write("base.xsd", xsd_text("<complexType name='T'><sequence><element ref='o:o'/></sequence></complexType>"));
    folder.write("plain.xsd", "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='p'/></schema>");
    EXPECT_EQ(fingerprint_of(R"(
        <import namespace='urn:o' schemaLocation='other.xsd'/><include schemaLocation='plain.xsd'/>
        <import namespace='http://www.w3.org/XML/1998/namespace' schemaLocation='http://www.w3.org/2001/03/xml.xsd'/>
        <redefine schemaLocation='base.xsd'><complexType name='T'><complexContent><extension base='t:T'>
            <attribute ref='xml:lang'/></extension></complexContent></complexType></redefine>)",
                             folder / "main.xsd"),
              "abdf0f58");
}

}  // namespace
}  // namespace bimxml::test
