// Schemas in several files, catalogs, faults and XML Schema 1.1.
#include <gtest/gtest.h>

#include "schema/xsd_text.hpp"

namespace bimxml::test {
namespace {

class Sources : public testing::Test {
protected:
    Sources() {
        settings.on_warning = [this](const std::string& warning) { warnings += warning + "\n"; };
    }

    std::shared_ptr<const Schema> open(std::string_view body) {
        return Schema::open(folder.write("main.xsd", xsd_text(body)), settings);
    }

    std::string verdict(std::string_view body, std::string_view content, std::string_view attributes = "") {
        return misfit(*open(body), document(content, attributes));
    }

    TempDir folder;
    SchemaSettings settings;
    std::string warnings;
};

const std::string uses_other = root_with("<sequence><element ref='o:e'/></sequence>");
const std::string web_import = "<import namespace='urn:o' schemaLocation='http://example.invalid/x/o.xsd'/>";

TEST_F(Sources, IncludesMayBeCyclicAndANamespaceMayHaveSeveralFiles) {
    folder.write("sub dir/a.xsd", xsd_text("<include schemaLocation='../main.xsd'/><element name='a'/>"));
    folder.write("e.xsd", xsd_text("<element name='e'/>", "urn:o"));
    folder.write("f.xsd", xsd_text("<element name='f'/>", "urn:o"));
    EXPECT_EQ(
        verdict("<include schemaLocation='sub%20dir\\a.xsd'/><import namespace='urn:o' schemaLocation='e.xsd'/>"
                "<import namespace='urn:o' schemaLocation='./f.xsd'/>" +
                    root_with("<sequence><element ref='t:a'/><element ref='o:e'/><element ref='o:f'/></sequence>"),
                "<a/><o:e/><o:f/>"),
        "");
    EXPECT_EQ(warnings, "");
}

TEST_F(Sources, AChameleonTakesEachIncludersNamespace) {
    folder.write("c.xsd",
                 "<s:schema xmlns:s='http://www.w3.org/2001/XMLSchema'><s:element name='e' type='T'/><s:complexType "
                 "name='T'/></s:schema>");
    folder.write("o.xsd", xsd_text("<include schemaLocation='c.xsd'/>", "urn:o"));
    EXPECT_EQ(verdict("<include schemaLocation='c.xsd'/><import namespace='urn:o' schemaLocation='o.xsd'/>" +
                          root_with("<sequence><element ref='t:e'/><element ref='o:e'/></sequence>"),
                      "<e xsi:type='t:T'/><o:e xsi:type='o:T'/>"),
              "");
    EXPECT_EQ(warnings, "");
}

TEST_F(Sources, RedefinitionsBuildOnTheOriginalAndReplaceItEverywhere) {
    folder.write(
        "old.xsd",
        xsd_text("<element name='r' type='t:T'/><group name='G'><sequence><element name='a'/></sequence></group>"
                 "<attributeGroup name='A'><attribute name='x'/></attributeGroup>"
                 "<complexType name='T'><group ref='t:G'/><attributeGroup ref='t:A'/></complexType>"));
    const auto schema = open(
        "<redefine schemaLocation='old.xsd'>"
        "<group name='G'><sequence><group ref='t:G'/><element name='b'/></sequence></group>"
        "<attributeGroup name='A'><attributeGroup ref='t:A'/><attribute name='y'/></attributeGroup>"
        "<complexType name='T'><complexContent><extension base='t:T'><sequence>"
        "<element name='c' type='t:T' "
        "minOccurs='0'/></sequence></extension></complexContent></complexType></redefine>");
    EXPECT_EQ(misfit(*schema, document("<a/><b/><c><a/><b/><c><a/><b/></c></c>", "x='' y=''")), "");
    EXPECT_NE(misfit(*schema, document("<a/>")), "");
    EXPECT_EQ(warnings, "");
}

TEST_F(Sources, EntitiesOfTheDtdAreExpanded) {
    const auto schema = Schema::compile(
        "<!DOCTYPE schema SYSTEM 'XMLSchema.dtd' [<!ENTITY n 'r'><!ENTITY e \"<element name='&n;'/>\">]>" +
        xsd_text("&e;"));
    EXPECT_EQ(misfit(*schema, document("")), "");
}

TEST_F(Sources, AMissingImportNamesTheFileAndHowToMapIt) {
    const Error error = error_of([&] { open(web_import + uses_other); });
    EXPECT_EQ(error.code(), ErrorCode::bad_resource);
    EXPECT_CONTAINS(error.what(), "main.xsd:1: ");
    EXPECT_CONTAINS(error.what(), R"((--catalog): <uri name="http://example.invalid/x/o.xsd" uri="FILE"/>)");
}

TEST_F(Sources, AMissingImportThatNothingUsesIsAWarning) {
    EXPECT_EQ(verdict(web_import + "<element name='r'/>", ""), "");
    EXPECT_CONTAINS(warnings, "cannot find http://example.invalid/x/o.xsd");
}

TEST_F(Sources, CatalogsMapLocationsAndNamespaces) {
    folder.write("local/o.xsd", xsd_text("<element name='e'/>", "urn:o"));
    folder.write("next.xml",
                 "<catalog><nextCatalog catalog='catalog.xml'/><uri name='urn:o' uri='local/o.xsd'/></catalog>");
    for (const std::string entry :
         {"<uri name='http://example.invalid/x/o.xsd' uri='local/o.xsd'/>",
          "<group xml:base='local/'><system systemId='http://example.invalid/x/o.xsd' uri='o.xsd'/></group>",
          "<rewriteURI uriStartString='http://example.invalid/x/' rewritePrefix='local/'/>",
          "<systemSuffix systemIdSuffix='/o.xsd' uri='local/o.xsd'/>", "<nextCatalog catalog='next.xml'/>"}) {
        settings.catalogs = {folder.write(
            "catalog.xml", "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>" + entry + "</catalog>")};
        EXPECT_EQ(verdict(web_import + uses_other, "<o:e/>"), "") << entry;
    }
    settings.catalogs = {folder / "absent.xml"};
    EXPECT_EQ(error_of([&] { open(""); }).code(), ErrorCode::io);
}

TEST_F(Sources, TheXmlNamespaceNeedsNoFile) {
    EXPECT_EQ(verdict("<import namespace='http://www.w3.org/XML/1998/namespace' "
                      "schemaLocation='http://www.w3.org/2001/xml.xsd'/>" +
                          root_with("<attributeGroup ref='xml:specialAttrs'/>"),
                      "", "xml:lang='' xml:id='a' xml:space='default'"),
              "");
    EXPECT_EQ(warnings, "");
}

TEST_F(Sources, ACatalogDoesNotChangeTheXmlNamespace) {
    const std::string body =
        concat("<import namespace='", xml_namespace, "' schemaLocation='http://www.w3.org/2001/xml.xsd'/>");
    const Fingerprint without = open(body)->fingerprint();
    folder.write("copy.xsd", xsd_text("<attribute name='lang' type='string'/>", xml_namespace));
    settings.catalogs = {
        folder.write("catalog.xml", "<catalog><uriSuffix uriSuffix='/xml.xsd' uri='copy.xsd'/></catalog>")};
    EXPECT_EQ(open(body)->fingerprint(), without);
}

TEST_F(Sources, WhatIsNoSchemaIsRefusedWithItsPlace) {
    EXPECT_CONTAINS(error_of([&] { Schema::open(folder.write("doc.xml", "<a/>")); }).what(),
                    "doc.xml:1: not an XML Schema");
    folder.write("cut.xsd", "\n<schema>\n<a");
    const Error error = error_of([&] { open("<include schemaLocation='cut.xsd'/>"); });
    EXPECT_EQ(error.code(), ErrorCode::bad_resource);
    EXPECT_CONTAINS(error.what(), "cut.xsd:3");
}

TEST_F(Sources, FaultsBecomeWarningsAndOpenContent) {
    struct Case {
        std::string body, content, warning;
    };
    const std::vector<Case> cases{
        {"<element name='r' type='t:None'/>", "<x/>text", "the type t:None is not defined"},
        {root_with("<sequence><element ref='t:none'/></sequence>"), "<x/>", "the element t:none is not defined"},
        {root_with("<group ref='t:None'/>"), "<x/><y/>", "the group t:None is not defined"},
        {"<complexType name='T'/><element name='r' type='T'/>", "", "taking the one in urn:t"},
        {"<group name='G'><sequence><group ref='t:G'/></sequence></group>" + root_with("<group ref='t:G'/>"), "<x/>",
         "contains itself"},
        {"<simpleType name='A'><restriction base='t:B'/></simpleType><simpleType name='B'><restriction "
         "base='t:A'/></simpleType><element name='r' type='t:A'/>",
         "text", "derives from itself"},
        {"<simpleType name='U'><union memberTypes='t:U'/></simpleType><element name='r' type='t:U'/>", "text",
         "contains itself"},
        {"<simpleType name='L'><list itemType='NMTOKENS'/></simpleType><element name='r' type='t:L'/>", "a b",
         "a list holds lists"},
        {"<element name='r'/><element name='r' type='int'/>", "<x/>", "defined twice"},
        {root_with("<attribute name='a' value='x'/>"), "", "xs:attribute has no attribute 'value'"},
        {root_with("<attribute name='a' use='fixed'/>"), "", "use='fixed' is ignored"},
        {root_with("<sequense/>"), "", "no element 'sequense'"},
        {"<element name='r'><simpleType/></element>", "text", "has no restriction, list or union"},
        {root_with("<sequence><element name='a' minOccurs='2' maxOccurs='1'/></sequence>"), "<a/><a/>",
         "minOccurs is above"},
        {root_with("<sequence><element name='1 a'/></sequence>"), "<x/>", "cannot be the name"},
        {root_with("<sequence><element name='a'/></sequence><assert test='a'/>"), "<a/>",
         "xs:assert is XML Schema 1.1"},
        {root_with("<openContent><any/></openContent><sequence><element name='a'/></sequence>"), "<x/><a/><y/>",
         "xs:openContent"},
        {root_with("<all><element name='a' maxOccurs='2'/><element name='b'/></all>"), "<a/><b/><a/>", "xs:all"},
        {"<element name='r' type='string'><alternative test='@k' type='int'/></element>", "<x/>", "xs:alternative"},
        {"<element name='r' type='dateTimeStamp'/>", "2020-01-01T00:00:00Z", "taking xs:dateTime"},
    };
    for (const Case& each : cases) {
        warnings.clear();
        EXPECT_EQ(verdict(each.body, each.content), "") << each.body;
        EXPECT_CONTAINS(warnings, each.warning);
    }
}

TEST_F(Sources, GroupsThatDoubleAgainAndAgainBecomeOpenContent) {
    std::string body = "<group name='G0'><sequence><element name='a'/></sequence></group>";
    for (int i = 1; i <= 40; ++i) {
        const std::string half = concat("<group ref='t:G", i - 1, "'/>");
        body += concat("<group name='G", i, "'><sequence>", half, half, "</sequence></group>");
    }
    EXPECT_LT(open(body + root_with("<group ref='t:G40'/>"))->tables().particles.size(), 50'000U);
    EXPECT_CONTAINS(warnings, "too large");
}

TEST_F(Sources, DeepNestingIsALimit) {
    std::string model = "<element name='a'/>";
    for (int i = 0; i < 1000; ++i) model = concat("<sequence>", model, "</sequence>");
    EXPECT_EQ(error_of([&] { open(root_with(model)); }).code(), ErrorCode::limit);
}

}  // namespace
}  // namespace bimxml::test
