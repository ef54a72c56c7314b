// The compiled tables and their file.
#include <gtest/gtest.h>

#include <random>

#include "bits/bytes.hpp"
#include "schema/path_tables.hpp"
#include "schema/xsd_text.hpp"

namespace bimxml::test {
namespace {

using xsd::Index;

std::string letters(const SchemaTables& tables, xsd::Range transitions) {
    std::string out;
    for (const xsd::Transition& move : slice(tables.transitions, transitions))
        out += tables.local(tables.elements[move.element].name);
    return out;
}

const xsd::Simple& simple_named(const SchemaTables& tables, std::string_view local, std::string_view uri = "urn:t") {
    return tables.simples[tables.types[tables.find_type(name_in(tables, local, uri))].value];
}

TEST(Tables, TheEmptySchemaHasWhatXmlDefines) {
    const SchemaTables& tables = Schema::empty()->tables();
    EXPECT_EQ(tables.global_elements, 0U);
    EXPECT_EQ(tables.global_attributes.count, 8U);
    EXPECT_NE(tables.find_global_attribute(tables.find_name(xsd::xsi_space, "type")), xsd::none);
    EXPECT_EQ(tables.find_global_element(tables.find_name(tables.find_namespace("urn:x"), "x")), xsd::none);
    EXPECT_EQ(tables.types[xsd::any_type].content, xsd::Content::mixed);
    EXPECT_TRUE(tables.allows(tables.types[xsd::any_type].attribute_wildcard, xsd::none));
    EXPECT_EQ(simple_named(tables, "unsignedByte", xsd::schema_namespace).maximum, 255);
}

TEST(Tables, TypesAreNumberedDepthFirstByName) {
    const auto derived = [](const char* name, const char* base) {
        return concat("<complexType name='", name, "'><complexContent><extension base='t:", base,
                      "'/></complexContent></complexType>");
    };
    const auto schema = schema_of(derived("Z", "B") + derived("A", "Z") + derived("M", "B") + derived("O", "M") +
                                  "<complexType name='B'/>");
    const SchemaTables& tables = schema->tables();
    const Index base = tables.find_type(name_in(tables, "B"));
    std::string order;
    for (Index type = base + 1; type <= base + tables.types[base].derived_count; ++type)
        order += tables.local(tables.types[type].name);
    EXPECT_EQ(order, "MOZA");
}

TEST(Tables, StatesOfferTheNearestFirst) {
    const auto schema =
        schema_of(root_with("<sequence maxOccurs='2'><element name='z'/><element name='y' maxOccurs='3'/>"
                            "<choice minOccurs='0'><element name='c'/><element name='b'/></choice></sequence>"));
    const SchemaTables& tables = schema->tables();
    const xsd::Type& type = tables.types[root_type(tables)];
    EXPECT_EQ(letters(tables, type.children), "zybc");
    EXPECT_EQ(letters(tables, tables.states[type.start].transitions), "z");
    EXPECT_EQ(tables.states[type.start].accepts, 0U);
    const xsd::State& after_y = tables.states[tables.transitions[type.children.first + 1].next];
    EXPECT_EQ(letters(tables, after_y.transitions), "ybcz");
    EXPECT_EQ(after_y.accepts, 1U);
    EXPECT_EQ(type.most_children, 10U);
}

TEST(Tables, LongModelsTakeLinearRoom) {
    for (const int count : {500, 5000}) {
        std::string model;
        for (int i = 0; i < count; ++i)
            model += concat("<element name='e", i, "' minOccurs='0' maxOccurs='", 1 + i % 2, "'/>");
        EXPECT_LT(schema_of(root_with("<sequence>" + model + "</sequence>"))->tables().transitions.size(), 2U * count);
    }
}

TEST(Tables, FacetsAreInheritedAndTheNearestWins) {
    const auto schema = schema_of(
        "<simpleType name='A'><restriction base='short'><minExclusive value='-3'/><maxInclusive "
        "value='90'/></restriction></simpleType>"
        "<simpleType name='B'><restriction base='t:A'><maxExclusive value='+10'/></restriction></simpleType>"
        "<simpleType name='E'><restriction base='token'><enumeration value='9'/><enumeration value=' 10 "
        "'/><enumeration value='9'/></restriction></simpleType>"
        "<simpleType name='L'><restriction base='IDREFS'><maxLength value='4'/></restriction></simpleType>");
    const SchemaTables& tables = schema->tables();
    EXPECT_EQ(simple_named(tables, "B").minimum, -2);
    EXPECT_EQ(simple_named(tables, "B").maximum, 9);
    const auto values = slice(tables.indices, simple_named(tables, "E").enumeration);
    ASSERT_EQ(values.size(), 2U);
    EXPECT_EQ(tables.string(values[0]), "10");
    EXPECT_EQ(simple_named(tables, "L").min_length, 1U);
    EXPECT_EQ(simple_named(tables, "L").max_length, 4U);
}

// KundenTyp, of the thesis's figure 4.1.
std::vector<std::string> customer_tables(std::string_view group) {
    const auto schema = schema_of(
        concat("<complexType name='Zahlung' abstract='true'/><complexType name='Adresse'/>"
               "<complexType name='Bank'><complexContent><extension base='t:Zahlung'/></complexContent></complexType>",
               root_with(concat("<", group,
                                "><element name='Vorname' type='string'/><element name='Nachname' type='string'/>"
                                "<element name='Zahlungsart' type='t:Zahlung'/><element name='Rechnungsadresse' "
                                "type='t:Adresse' minOccurs='0'/></",
                                group, "><attribute name='Stammkunde' type='boolean'/>"))));
    const SchemaTables& tables = schema->tables();
    const xsd::Type& type = tables.types[root_type(tables)];
    const xsd::PathTable table = xsd::path_table(tables, root_type(tables));
    const auto row = [&](const xsd::Branch& branch) {
        if (branch.kind == xsd::Branch::Kind::attribute)
            return concat("@", tables.local(tables.attribute_uses[type.attributes.first + branch.place].name), " ");
        return concat(
            tables.local(tables.elements[tables.transitions[type.children.first + branch.place].element].name), " ");
    };
    std::vector<std::string> rows(2);
    for (const Index operand : table.contexts) rows[0] += row(table.operands[operand]);
    for (const xsd::Branch& branch : table.operands) rows[1] += row(branch);
    return rows;
}

// The tables list the elements alphabetically, as the thesis's own rule has it for an all group. For the sequence that
// figure 4.1 shows, that rule keeps the written order.
TEST(PathTables, ThesisTables41And42) {
    using Rows = std::vector<std::string>;
    EXPECT_EQ(customer_tables("all"),
              (Rows{"Rechnungsadresse Zahlungsart ", "Nachname Rechnungsadresse Vorname Zahlungsart @Stammkunde "}));
    EXPECT_EQ(customer_tables("sequence"),
              (Rows{"Zahlungsart Rechnungsadresse ", "Vorname Nachname Zahlungsart Rechnungsadresse @Stammkunde "}));
}

TEST(PathTables, TheBaseComesFirstAndARestrictionKeepsItsList) {
    const auto schema = schema_of(
        "<complexType name='A'><sequence><element name='a' minOccurs='0'/><element name='b'/></sequence><attribute "
        "name='z'/></complexType>"
        "<complexType name='B'><complexContent><restriction base='t:A'><sequence><element "
        "name='b'/></sequence></restriction></complexContent></complexType>" +
        root_with("<complexContent><extension base='t:B'><sequence><element name='c'/></sequence><attribute "
                  "name='y'/></extension></complexContent>"));
    std::string rows;
    for (const xsd::Branch& branch : xsd::path_table(schema->tables(), root_type(schema->tables())).operands) {
        rows += concat(branch.kind == xsd::Branch::Kind::attribute ? "@" : "",
                       branch.place == xsd::none ? "-" : concat(branch.place), " ");
    }
    EXPECT_EQ(rows, "- 0 @1 1 @0 ");
}

TEST(SchemaFile, TheFingerprintFollowsMeaningNotForm) {
    const std::string type =
        "<simpleType name='Q'><restriction base='QName'><enumeration value='t:one'/></restriction></simpleType>";
    const auto plain = schema_of(type + root_with("<attribute name='a' type='t:Q'/><attribute name='b'/>"));
    const auto edited = Schema::compile(R"(<?xml version="1.0"?><!-- comment -->
        <x:schema elementFormDefault="qualified" targetNamespace="urn:t" xmlns:x="http://www.w3.org/2001/XMLSchema" xmlns:secret="urn:t">
          <x:element name=" r " id="secret"><x:annotation><x:documentation>secret</x:documentation></x:annotation>
            <x:complexType><x:attribute name="b" use="optional"/><x:attribute type="secret:Q" name="a"/></x:complexType>
          </x:element>
          <x:simpleType name="Q"><x:restriction base="x:QName"><x:enumeration value="secret:one"/></x:restriction></x:simpleType>
        </x:schema>)",
                                        "secret.xsd");
    EXPECT_EQ(plain->save(), edited->save());
    EXPECT_EQ(plain->fingerprint(), edited->fingerprint());
    EXPECT_NE(plain->fingerprint(),
              schema_of(type + root_with("<attribute name='a' type='t:Q'/><attribute name='b' use='required'/>"))
                  ->fingerprint());
}

class Compiled : public testing::Test {
protected:
    std::string refusal() const {
        const Error error = error_of([this] { Schema::from_bytes(file); });
        EXPECT_EQ(error.code(), ErrorCode::bad_resource);
        return error.what();
    }

    void append_table(std::uint32_t id) {
        Bytes table;
        for (const std::uint32_t word : {id, 8U, 1U, 2U}) put_fixed(table, word, 4);
        file.insert(file.end() - 4, table.begin(), table.end());
        file = with_right_checksum(file);
    }

    std::shared_ptr<const Schema> schema = Schema::open(source_file("examples/data/camera.xsd"));
    Bytes file = schema->save();
};

TEST_F(Compiled, LoadsAsItWasSaved) {
    const TempDir folder;
    const auto loaded = Schema::open(folder.write("camera.bims", as_text(file)));
    EXPECT_EQ(loaded->fingerprint(), schema->fingerprint());
    EXPECT_EQ(loaded->save(), file);
}

TEST_F(Compiled, DamageIsRefused) {
    file[file.size() / 2] ^= 1;
    EXPECT_CONTAINS(refusal(), "checksum");
    for (const std::size_t size : {1000, 11, 4, 0}) {
        file.resize(size);
        refusal();
    }
}

TEST_F(Compiled, ALaterVersionIsRefusedByNumber) {
    file[4] = 2;
    EXPECT_CONTAINS(refusal(), "version 2");
}

TEST_F(Compiled, NewTablesAreSkippedOnlyIfOptional) {
    append_table(0x80000001);
    EXPECT_EQ(Schema::from_bytes(file)->fingerprint(), schema->fingerprint());
    append_table(16);
    EXPECT_CONTAINS(refusal(), "table 16");
}

TEST_F(Compiled, UnknownFlagsAndCodesAreRefusedByNumber) {
    const SchemaTables& tables = schema->tables();
    const auto with = [&](const auto& field, std::uint8_t value, std::size_t byte = 0) {
        file = schema->save();
        const std::size_t pool = as_text(file).find(tables.pool);
        file[pool + static_cast<std::size_t>(reinterpret_cast<const char*>(&field) - tables.pool.data()) + byte] =
            value;
        file = with_right_checksum(file);
        return refusal();
    };
    EXPECT_CONTAINS(with(tables.types[1].flags, 0x20, 1), "needs type flag 13");
    EXPECT_CONTAINS(with(tables.elements[0].flags, 0x40), "needs element flag 6");
    EXPECT_CONTAINS(with(tables.attribute_uses[0].flags, 1), "needs attribute flag 0");
    EXPECT_CONTAINS(with(tables.simples[0].flags, 0x80, 3), "needs simple type flag 31");
    EXPECT_CONTAINS(with(tables.simples[0].primitive, 15), "needs primitive 15");
    EXPECT_CONTAINS(with(tables.simples[0].reserved, 7), "needs simple type extension 7");
    EXPECT_CONTAINS(with(tables.particles[0].term, 4), "needs term 4");
}

TEST_F(Compiled, NamesMustBeXmlNames) {
    file[as_text(file).find("Picture") + 3] = '<';
    file = with_right_checksum(file);
    EXPECT_CONTAINS(refusal(), "not an XML name");
}

TEST_F(Compiled, ForgedTablesAreRefusedOrSafeToWalk) {
    const Tree frame = parse_xml(
        "<Frame xmlns='urn:bimxml:example:camera' UtcTime=''><Picture width='' height=''/>"
        "<Object id=''><Box x='' y='' width='' height=''/><Label/></Object></Frame>");
    std::mt19937 random(3);
    unsigned refused = 0;
    for (std::size_t word = 8; word + 4 < file.size(); word += 4) {
        Bytes forged = file;
        forged[word + (random() % 3 == 0 ? random() % 4 : 0)] =
            static_cast<std::uint8_t>(random() % 2 == 0 ? random() % 8 : random());
        forged = with_right_checksum(forged);
        try {
            const auto loaded = Schema::from_bytes(forged);
            for (Index type = 0; type < loaded->tables().types.size(); ++type) xsd::path_table(loaded->tables(), type);
            loaded->check(frame);
        } catch (const Error& error) {
            refused += error.code() == ErrorCode::bad_resource ? 1 : 0;
        }
    }
    EXPECT_GT(refused, file.size() / 16);
}

}  // namespace
}  // namespace bimxml::test
