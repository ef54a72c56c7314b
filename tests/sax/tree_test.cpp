// libxml2's tree builder and validator, fed from a stream.
#include <gtest/gtest.h>
#include <libxml/xmlschemas.h>

#include "sax/recorder.hpp"
#include "support/random_xml.hpp"
#include "support/support.hpp"

namespace bimxml::test {
namespace {

constexpr int quiet = XML_PARSE_NOERROR | XML_PARSE_NOWARNING;

Document read(const std::string& bytes, int options = 0) {
    return owned(bimxmlReadMemory(bytes.data(), size_of(bytes), "name.xml", nullptr, options | quiet));
}

void expect_same_tree(const std::string& xml, int options) {
    const Document ours = read(encoded(xml), options);
    const Document theirs = owned(xmlReadMemory(xml.data(), size_of(xml), "name.xml", nullptr, options | quiet));
    ASSERT_TRUE(ours && theirs) << xml;
    EXPECT_EQ(canonical(ours), canonical(theirs)) << xml << "\noptions " << options;
    for (const char* expression : {"count(//node())", "count(//namespace::*)", "count(//@*)", "/", "name(id('i'))"}) {
        EXPECT_EQ(evaluate(ours, expression), evaluate(theirs, expression)) << expression << " in " << xml;
    }
    EXPECT_EQ(ours->standalone, theirs->standalone);
    EXPECT_EQ(ours->properties, theirs->properties) << xml;
    EXPECT_STREQ(reinterpret_cast<const char*>(ours->URL), "name.xml");
}

TEST(Trees, EqualThoseFromTextUnderEachOption) {
    for (const int options :
         {0, int{XML_PARSE_NOENT}, int{XML_PARSE_NOBLANKS}, int{XML_PARSE_NOCDATA}, int{XML_PARSE_SAX1},
          int{XML_PARSE_NODICT}, int{XML_PARSE_COMPACT}, int{XML_PARSE_DTDATTR}}) {
        for (const char* xml :
             {"<?xml version='1.0' standalone='no'?><a xmlns='urn:a' x='1&amp;&lt;' xml:id='i'>t<![CDATA[c]]>u</a>",
              "<a>\n <b> </b>\n <c>t<d/> <d/></c>\n <e xml:space='preserve'> <f> <g/></f></e><h><i/> t<i/> "
              "<i/></h>\n</a>",
              "<!DOCTYPE a [<!ELEMENT a (b)><!ELEMENT b (#PCDATA|c)*>]><a> <b> <c/></b></a>",
              "<!DOCTYPE a [<!ATTLIST a x CDATA 'default' n ID #IMPLIED>]><a n='i'/>"}) {
            expect_same_tree(xml, options);
        }
    }
}

TEST(Trees, EqualThoseFromRandomText) {
    std::mt19937 random(7);
    for (int i = 0; i < 100; ++i) expect_same_tree(random_document(random), XML_PARSE_NOENT);
}

TEST(Trees, KeepReferencesToEntitiesThatWereNotRead) {
    const Document document = read(encoded("<!DOCTYPE a [<!ENTITY x SYSTEM 'absent'>]><a>&x;</a>"));
    EXPECT_EQ(xmlDocGetRootElement(document.get())->children->type, XML_ENTITY_REF_NODE);
}

TEST(Trees, AreValidatedAgainstTheirDtd) {
    for (const std::string content : {"<b/>", "<c/>"}) {
        const std::string stream = encoded("<!DOCTYPE a [<!ELEMENT a (b)><!ELEMENT b EMPTY>]><a>" + content + "</a>");
        xmlParserCtxt* context = xmlNewParserCtxt();
        owned(bimxmlCtxtReadMemory(context, stream.data(), size_of(stream), nullptr, nullptr,
                                   XML_PARSE_DTDVALID | quiet));
        EXPECT_EQ(context->valid != 0, content == "<b/>");
        xmlFreeParserCtxt(context);
    }
}

TEST(Trees, NestAsDeepAsLibxml2Allows) {
    for (const int depth : {257, 258}) {
        std::string xml;
        for (int i = 0; i < 2 * depth; ++i) xml += i < depth ? "<a>" : "</a>";
        EXPECT_EQ(Recorder().parse(encoded(xml)), Recorder().parse_with_libxml2(xml)) << depth;
        EXPECT_EQ(read(encoded(xml)) == nullptr, read(xml) == nullptr) << depth;
        EXPECT_EQ(evaluate(read(encoded(xml), XML_PARSE_HUGE), "count(//a)"), std::to_string(depth));
    }
}

TEST(Trees, OneContextReadsStreamsAndTextInTurn) {
    xmlParserCtxt* context = xmlNewParserCtxt();
    const auto next = [context](const std::string& bytes) {
        return canonical(owned(bimxmlCtxtReadMemory(context, bytes.data(), size_of(bytes), nullptr, nullptr, quiet)));
    };
    EXPECT_EQ(next(encoded("<!DOCTYPE a><a/>")), "<a></a>");
    EXPECT_EQ(next("<b/>"), "<b></b>");
    EXPECT_EQ(next(encoded("<c/>").substr(0, 5)), "null");
    EXPECT_NE(std::string(xmlCtxtGetLastError(context)->message).find("cut short"), std::string::npos);
    EXPECT_EQ(next(encoded("<d/>")), "<d></d>");
    xmlFreeParserCtxt(context);
}

TEST(SchemaPlug, ValidatesTheEventsOfAStream) {
    xmlSchemaParserCtxt* parser = xmlSchemaNewParserCtxt(source_file("examples/data/camera.xsd").c_str());
    xmlSchema* schema = xmlSchemaParse(parser);
    const auto errors_with = [schema](const std::string& width) {
        const std::string stream = encoded(
            "<c:Frame xmlns:c='urn:bimxml:example:camera' xmlns:i='http://www.w3.org/2001/XMLSchema-instance' "
            "UtcTime='2025-06-01T12:00:00Z'> <c:Picture i:type='c:Picture' height='1' width='" +
            width + "'/></c:Frame>");
        int errors = 0;
        xmlSchemaValidCtxt* validator = xmlSchemaNewValidCtxt(schema);
        xmlSchemaSetValidStructuredErrors(
            validator, [](void* count, auto*) { ++*static_cast<int*>(count); }, &errors);
        Recorder recorder;
        xmlSAXHandler* sax = &recorder.sax;
        void* user_data = &recorder;
        xmlSchemaSAXPlugStruct* plug = xmlSchemaSAXPlug(validator, &sax, &user_data);
        EXPECT_EQ(bimxmlSAXUserParseMemory(sax, user_data, stream.data(), size_of(stream)), 0);
        EXPECT_NE(recorder.trace.find("width=" + width), std::string::npos);
        xmlSchemaSAXUnplug(plug);
        xmlSchemaFreeValidCtxt(validator);
        return errors;
    };
    EXPECT_EQ(errors_with("640"), 0);
    EXPECT_EQ(errors_with("9000"), 1);
    xmlSchemaFree(schema);
    xmlSchemaFreeParserCtxt(parser);
}

}  // namespace
}  // namespace bimxml::test
