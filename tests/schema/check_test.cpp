// Schema::check, and through it what the compiler makes of each structure.
#include <gtest/gtest.h>

#include "schema/random_model.hpp"
#include "schema/xsd_text.hpp"

namespace bimxml::test {
namespace {

bool fits(const Schema& schema, std::string_view content, std::string_view attributes = "") {
    return misfit(schema, document(content, attributes)).empty();
}

TEST(Check, NamesTheLineAndWhatWasExpected) {
    const auto schema =
        schema_of(root_with("<sequence><element name='a'/><element name='b' minOccurs='0'/>"
                            "<choice minOccurs='0'><element name='c'/><any namespace='urn:o'/></choice></sequence>"));
    EXPECT_EQ(misfit(*schema, document("<a/>\n\n<x/>")),
              "line 3: <r> cannot have <x> here; expected b, any element in {urn:o}, c or </r>");
    EXPECT_EQ(misfit(*schema, document("")), "line 1: <r> ends too early; expected a");
    EXPECT_CONTAINS(misfit(*schema, document("<a xmlns=''/>")), "expected {urn:t}a");
    EXPECT_CONTAINS(misfit(*schema, document("<a/>text")), "cannot have text");
    EXPECT_CONTAINS(misfit(*schema, "<other xmlns='urn:t'/>"), "no root element <other>; expected r");
    EXPECT_CONTAINS(misfit(*schema, document("<a><p:x/></a>")), "the prefix of p:x is not declared");
}

TEST(Check, CountsWithoutUnrolling) {
    const auto schema =
        schema_of(root_with("<sequence maxOccurs='4000000000'><element name='a' minOccurs='3' maxOccurs='65535'/>"
                            "<element name='b' minOccurs='0'/></sequence>"));
    EXPECT_LT(schema->save().size(), Schema::empty()->save().size() + 1000);
    EXPECT_FALSE(fits(*schema, elements("aab")));
    EXPECT_TRUE(fits(*schema, elements("aaabaaaa")));
    EXPECT_TRUE(fits(*schema, elements(std::string(65536, 'a'))));
}

TEST(Check, RefusesToFollowEndlesslyManyReadings) {
    const auto schema =
        schema_of(root_with("<sequence minOccurs='9000' maxOccurs='9000'><element name='a' maxOccurs='2'/>"
                            "<element name='b' minOccurs='0'/></sequence>"));
    EXPECT_EQ(error_of([&] { fits(*schema, elements(std::string(2000, 'a'))); }).code(), ErrorCode::limit);
}

bool automaton_accepts(const SchemaTables& tables, std::string_view word) {
    std::set<xsd::Index> states{tables.types[root_type(tables)].start};
    for (const char letter : word) {
        std::set<xsd::Index> next;
        for (const xsd::Index state : states) {
            for (const xsd::Transition& move : slice(tables.transitions, tables.states[state].transitions)) {
                if (tables.local(tables.elements[move.element].name)[0] == letter) next.insert(move.next);
            }
        }
        states = next;
    }
    return std::any_of(states.begin(), states.end(),
                       [&](xsd::Index state) { return tables.states[state].accepts != 0; });
}

TEST(Check, AgreesWithAPlainMatcherAndTheAutomatonAcceptsNoLess) {
    std::mt19937 random(7);
    unsigned valid = 0;
    for (int round = 0; round < 300; ++round) {
        const RandomModel model = RandomModel::make(random);
        const auto schema = schema_of(root_with(model.text("string")));
        for (int trial = 0; trial < 30; ++trial) {
            const std::string word = random_word(random);
            const bool matches = model.matches(word);
            valid += matches ? 1 : 0;
            ASSERT_EQ(fits(*schema, elements(word)), matches) << word << " in " << model.text("string");
            ASSERT_TRUE(!matches || automaton_accepts(schema->tables(), word))
                << word << " in " << model.text("string");
        }
    }
    EXPECT_GT(valid, 1000U);
}

TEST(Check, AttributesComeFromGroupsAndBases) {
    const auto schema = schema_of(
        "<attribute name='g'/><attributeGroup name='G'><attribute name='a' use='required'/><attribute "
        "ref='t:g'/></attributeGroup>"
        "<complexType name='A'><attributeGroup ref='t:G'/><attribute name='gone'/><attribute "
        "ref='xml:lang'/></complexType>"
        "<complexType name='B'><complexContent><restriction base='t:A'><attribute name='gone' use='prohibited'/>"
        "</restriction></complexContent></complexType>" +
        root_with("<complexContent><extension base='t:B'><attribute name='q' "
                  "form='qualified'/></extension></complexContent>"));
    EXPECT_TRUE(fits(*schema, "", "a='' t:g='' t:q='' xml:lang='fi' xsi:schemaLocation='x y'"));
    EXPECT_CONTAINS(misfit(*schema, document("")), "lacks the required attribute a");
    EXPECT_CONTAINS(misfit(*schema, document("", "a='' gone=''")), "cannot have the attribute gone; expected a, ");
    EXPECT_FALSE(fits(*schema, "", "a='' q=''"));
}

TEST(Check, AttributeWildcardsIntersectInGroupsAndUniteInExtensions) {
    const auto schema = schema_of(
        "<attributeGroup name='G'><anyAttribute namespace='##other'/></attributeGroup>"
        "<complexType name='A'><attributeGroup ref='t:G'/><anyAttribute namespace='urn:o "
        "##targetNamespace'/></complexType>" +
        root_with(
            "<complexContent><extension base='t:A'><anyAttribute namespace='##local'/></extension></complexContent>"));
    EXPECT_TRUE(fits(*schema, "", "o:x='' x=''"));
    EXPECT_FALSE(fits(*schema, "", "t:x=''"));
    EXPECT_FALSE(fits(*schema, "", "xml:lang=''"));
}

TEST(Check, WildcardsCheckWhatIsDeclaredUnlessTheySkip) {
    const std::string empty = "<element name='e'><complexType/></element>";
    const auto lax = schema_of(empty + root_with("<sequence><any processContents='lax'/></sequence>"));
    const auto skip = schema_of(empty + root_with("<sequence><any processContents='skip'/></sequence>"));
    const auto other = schema_of(root_with("<sequence><any namespace='##other'/></sequence>"));
    EXPECT_TRUE(fits(*lax, "<unknown k='v'>text<more/></unknown>"));
    EXPECT_FALSE(fits(*lax, "<e>text</e>"));
    EXPECT_TRUE(fits(*skip, "<e>text</e>"));
    EXPECT_TRUE(fits(*other, "<o:x/>"));
    EXPECT_FALSE(fits(*other, "<x/>"));
    EXPECT_FALSE(fits(*other, "<x xmlns=''/>"));
}

TEST(Check, TypeCasts) {
    const auto schema = schema_of(
        "<complexType name='A' abstract='true'><sequence><element name='a' minOccurs='0'/></sequence></complexType>"
        "<complexType name='B'><complexContent><extension base='t:A'><sequence><element "
        "name='b'/></sequence></extension></complexContent></complexType>"
        "<simpleType name='U'><union memberTypes='int date'/></simpleType>" +
        root_with("<choice><element name='x' type='t:A'/><element name='y' type='t:A' block='extension'/><element "
                  "name='u' type='t:U'/></choice>"));
    const std::string xs = " xmlns:s='http://www.w3.org/2001/XMLSchema'";
    EXPECT_TRUE(fits(*schema, "<x xsi:type=' t:B '><a/><b/></x>"));
    EXPECT_FALSE(fits(*schema, "<x xsi:type='B'><b/><a/></x>"));
    EXPECT_CONTAINS(misfit(*schema, document("<x/>")), "is abstract; expected the xsi:type B");
    EXPECT_CONTAINS(misfit(*schema, document("<x xsi:type='t:Z'/>")), "is not in the schema");
    EXPECT_CONTAINS(misfit(*schema, document("<x xsi:type='t:U'/>")), "does not derive");
    EXPECT_CONTAINS(misfit(*schema, document("<x xsi:type='p:B'/>")), "is not bound");
    EXPECT_CONTAINS(misfit(*schema, document("<y xsi:type='t:B'><b/></y>")), "blocks");
    EXPECT_TRUE(fits(*schema, "<u xsi:type='s:short'>1</u>", xs));
    EXPECT_FALSE(fits(*schema, "<u xsi:type='s:time'>1</u>", xs));
}

TEST(Check, SubstitutionGroups) {
    const auto schema = schema_of(
        "<element name='h' abstract='true' type='string'/><element name='m' substitutionGroup='t:h'/><element name='n' "
        "substitutionGroup='t:m'/>"
        "<element name='k' block='substitution'/><element name='l' substitutionGroup='t:k'/>" +
        root_with("<choice maxOccurs='9'><element ref='t:h'/><element ref='t:k'/></choice>"));
    EXPECT_TRUE(fits(*schema, elements("mnk")));
    EXPECT_FALSE(fits(*schema, "<n><child/></n>"));
    EXPECT_CONTAINS(misfit(*schema, document("<h/>")), "<h> is abstract");
    EXPECT_CONTAINS(misfit(*schema, document("<l/>")), "blocks <l>");
    EXPECT_CONTAINS(misfit(*schema, document("<x/>")), "expected m, n, k");
}

TEST(Check, NilAndMixedContent) {
    const auto schema = schema_of(
        "<complexType name='M' mixed='true'><sequence><element name='a'/></sequence></complexType>" +
        root_with("<choice><element name='n' type='t:M' nillable='true'/><element name='m' type='t:M'/></choice>"));
    EXPECT_TRUE(fits(*schema, "<n xsi:nil='1'/>"));
    EXPECT_TRUE(fits(*schema, "<n xsi:nil='false'>one<a/><![CDATA[two]]></n>"));
    EXPECT_FALSE(fits(*schema, "<n xsi:nil='true'><a/></n>"));
    EXPECT_FALSE(fits(*schema, "<n xsi:nil='perhaps'/>"));
    EXPECT_FALSE(fits(*schema, "<m xsi:nil='true'/>"));
}

TEST(Check, FollowsARecursiveSchemaToTheDepthLimit) {
    const auto schema = schema_of(root_with("<sequence><element ref='t:r' minOccurs='0'/></sequence>"));
    std::string nested;
    for (int depth = 0; depth < 4000; ++depth) nested += "<r>";
    for (int depth = 0; depth < 4000; ++depth) nested += "</r>";
    EXPECT_TRUE(fits(*schema, nested));
}

}  // namespace
}  // namespace bimxml::test
