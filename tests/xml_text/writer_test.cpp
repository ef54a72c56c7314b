#include <gtest/gtest.h>

#include "support/random_xml.hpp"
#include "xml_text/refusal.hpp"

namespace bimxml::test {
namespace {

const Name a{"a"};

// A document whose root has this content.
std::string written(const std::function<void(XmlWriter&)>& content) {
    XmlWriter writer;
    writer.start_document({});
    writer.start_element({&a});
    content(writer);
    writer.end_element(a);
    writer.end_document();
    return writer.take();
}

TEST(Writer, EscapesWhatParsingWouldChange) {
    const std::string xml = "<a v=\"&#9;&#10;&#13;&lt;&amp;&quot;'>\">&#13;\n\t&lt;&amp;]]&gt;\"é</a>\n";
    EXPECT_EQ(rewritten(xml), xml);
}

TEST(Writer, FindsSpecialCharactersAtEveryPosition) {
    for (std::size_t at = 0; at < 40; ++at) {
        const std::string text = std::string(at, 'x') + "&amp;" + std::string(40 - at, 'y') + "𝄞";
        const std::string xml = "<a v=\"" + text + "\">" + text + "</a>\n";
        EXPECT_EQ(rewritten(xml), xml);
    }
}

TEST(Writer, EscapesTheLineEndsOfVersion11) {
    const std::string xml = "<?xml version=\"1.1\" encoding=\"UTF-8\" standalone=\"no\"?>\n<a>é&#133;&#8232;</a>\n";
    EXPECT_EQ(rewritten(xml), xml);
}

TEST(Writer, CutsCdataWhereASectionCannotGoOn) {
    EXPECT_EQ(written([](XmlWriter& writer) { writer.cdata("1]]>2\r3"); }),
              "<a><![CDATA[1]]]]><![CDATA[>2]]>&#13;<![CDATA[3]]></a>\n");
}

TEST(Writer, RefusesWhatXmlCannotHold) {
    const std::vector<Attribute> twice{{&a, {"1"}}, {&a, {"2"}}};
    const std::vector<Attribute> many(20, {&a, {"1"}});
    const std::vector<Attribute> marked{{&a, {"\x01\"x=\";"}}};
    const std::vector<std::function<void(XmlWriter&)>> contents{
        [](XmlWriter& writer) { writer.text("\x01x;"); },
        [](XmlWriter& writer) { writer.text(std::string_view("\0", 1)); },
        [](XmlWriter& writer) { writer.text("0123456789abcdef\xE9"); },
        [](XmlWriter& writer) { writer.cdata("\xEF\xBF\xBF"); },
        [](XmlWriter& writer) { writer.comment("a--b"); },
        [](XmlWriter& writer) { writer.comment("a-"); },
        [](XmlWriter& writer) { writer.processing_instruction("XML", ""); },
        [](XmlWriter& writer) { writer.processing_instruction("p", "?>"); },
        [](XmlWriter& writer) { writer.entity_reference("a;<b"); },
        [](XmlWriter& writer) { writer.doctype("a"); },
        [](XmlWriter& writer) { writer.start_element({&a}); },
        [](XmlWriter& writer) { writer.end_element(a), writer.start_element({&a}); },
        [&](XmlWriter& writer) {
            writer.start_element({&a, {}, twice}), writer.end_element(a);
        },
        [&](XmlWriter& writer) {
            writer.start_element({&a, {}, many}), writer.end_element(a);
        },
        [&](XmlWriter& writer) {
            writer.start_element({&a, {}, marked}), writer.end_element(a);
        },
    };
    for (const auto& content : contents) EXPECT_EQ(error_of([&] { written(content); }).code(), ErrorCode::corrupt);
}

// What the writer says to a document with this DOCTYPE, and with references in an attribute and in content.
std::string verdict_on(std::string_view doctype, std::string_view value = "", std::string_view entity = "") {
    XmlWriter writer;
    const Attribute attribute{&a, {value}};
    try {
        writer.start_document({});
        if (!doctype.empty()) writer.doctype(doctype);
        writer.start_element({&a, {}, {&attribute, 1}});
        if (!entity.empty()) writer.entity_reference(entity);
        writer.end_element(a);
        writer.end_document();
    } catch (const Error& error) {
        return error.cause().substr(0, error.cause().find(" ("));
    }
    return writer.take();
}

TEST(Writer, RefusesADoctypeThatIsNone) {
    EXPECT_EQ(verdict_on("a [<!ELEMENT>]"), "XML cannot hold this DOCTYPE");
    EXPECT_EQ(verdict_on("a><b/><!--"), "XML cannot hold this DOCTYPE");
    EXPECT_EQ(verdict_on("a><?p ?"), "XML cannot hold a DOCTYPE that ends before its text does");
    EXPECT_EQ(verdict_on("a [<!--c--><?p?>]"), "<!DOCTYPE a [<!--c--><?p?>]>\n<a a=\"\"/>\n");
}

TEST(Writer, RefusesReferencesThatTheDoctypeDoesNotAllow) {
    EXPECT_EQ(verdict_on("", "", "x"), "XML cannot hold this entity reference");
    EXPECT_EQ(verdict_on("a []", "\x01x;"), "XML cannot hold this entity reference");
    EXPECT_EQ(verdict_on("a [<!ENTITY x SYSTEM 'x'>]", "\x01x;"), "XML cannot hold this entity reference");
    EXPECT_EQ(verdict_on("a [<!ENTITY x '<b/>'>]", "", "x"),
              "XML cannot hold a reference to an internal entity as one to an external entity");
    EXPECT_EQ(verdict_on("a SYSTEM 'd'", "\x01x;", "y"), "<!DOCTYPE a SYSTEM 'd'>\n<a a=\"&x;\">&y;</a>\n");
}

TEST(Writer, RefusesWhatNamespacesForbid) {
    const auto code_for = [](const StartTag& tag) { return error_of([&] { XmlWriter().start_element(tag); }).code(); };
    for (const Binding& binding : std::vector<Binding>{
             {"p", ""}, {"xml", "u"}, {"xmlns", "u"}, {"", xml_namespace}, {"p", "http://www.w3.org/2000/xmlns/"}})
        EXPECT_EQ(code_for({&a, {&binding, 1}}), ErrorCode::corrupt) << binding.prefix;
    for (const Name& name : {Name{"xmlns"}, Name{"p", "xmlns"}}) {
        const Attribute attribute{&name, {"u"}};
        EXPECT_EQ(code_for({&a, {}, {&attribute, 1}}), ErrorCode::corrupt);
    }
}

TEST(Writer, DropsADocumentThatFailedHalfway) {
    XmlWriter writer;
    XmlReader reader;
    reader.read("<a/>", writer);
    EXPECT_THROW(reader.read("<b><c>", writer), Error);
    reader.read("<d/>", writer);
    EXPECT_EQ(writer.take(), "<a/>\n<d/>\n");
    EXPECT_EQ(writer.take(), "");
}

TEST(Writer, HandsOverALargeDocumentInPieces) {
    std::string xml = "<a>x";
    for (int i = 0; i < 200000; ++i) xml += "€";
    for (int i = 0; i < 50000; ++i) xml += "<b/>";
    xml += "</a>\n";
    std::string gathered;
    XmlWriter writer([&](std::string_view piece) {
        EXPECT_LT(piece.size(), 200000U);
        gathered += piece;
    });
    parse_xml(xml).replay(writer);
    EXPECT_EQ(gathered, xml);
}

TEST(Writer, GivesAnElementTheBindingsInScope) {
    const Tree tree = parse_xml("<a xmlns:p='u'><p:b>x</p:b></a>");
    EXPECT_EQ(to_xml(tree, tree.child(tree.root(), "b")), "<p:b xmlns:p=\"u\">x</p:b>");
}

TEST(Writer, KeepsRandomDocuments) {
    std::mt19937 random(1);
    for (int i = 0; i < 300; ++i) {
        const std::string xml = random_document(random);
        ASSERT_EQ(trace_of(rewritten(xml)), trace_of(xml)) << xml;
    }
}

}  // namespace
}  // namespace bimxml::test
