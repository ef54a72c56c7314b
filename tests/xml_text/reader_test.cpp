#include <gtest/gtest.h>

#include "xml_text/refusal.hpp"

namespace bimxml::test {
namespace {

using namespace std::string_literals;

TEST(Reader, ReportsNamesBindingsAndAttributes) {
    EXPECT_EQ(trace_of("<p:a xmlns:p='u' xmlns='d' p:x='1' y='&lt;&amp;'><b xmlns=''/>t</p:a>"),
              "[start {u}p:a xmlns:=d xmlns:p=u {u}p:x=1 {}:y=<&][start {}:b xmlns:=][end {}:b]t[end {u}p:a]");
}

TEST(Reader, ReportsTheDeclaration) {
    EXPECT_EQ(trace_of("<?xml version='1.0'?><a/>"), "[xml 1.0 0][start {}:a][end {}:a]");
    EXPECT_EQ(trace_of("<?xml version='1.1' standalone='no'?><a/>"), "[xml 1.1 1][start {}:a][end {}:a]");
    EXPECT_EQ(trace_of("<?xml version='1.0' standalone='yes'?><a/>"), "[xml 1.0 2][start {}:a][end {}:a]");
    EXPECT_EQ(trace_of("<?xml-stylesheet x?><a/>"), "[pi xml-stylesheet|x][start {}:a][end {}:a]");
}

TEST(Reader, GivesOneEventForEachCdataSection) {
    const std::string big(100000, 'x');
    EXPECT_EQ(trace_of("<a><![CDATA[" + big + "]]><![CDATA[]]><![CDATA[<]]></a>"),
              "[start {}:a][cdata " + big + "][cdata ][cdata <][end {}:a]");
}

TEST(Reader, KeepsTheTextOfTheDoctype) {
    const std::string doctype = "a PUBLIC 'p' \"s>\" [\n<!-- ]> --><?p q?>\n<!ATTLIST a x CDATA 'default'> ] ";
    EXPECT_EQ(trace_of("<!-- <!DOCTYPE no> --><!DOCTYPE  " + doctype + "><?after?><a y='1'/>"),
              "[comment  <!DOCTYPE no> ][doctype " + doctype + "][pi after|][start {}:a {}:y=1][end {}:a]");
    EXPECT_EQ(rewritten("<!DOCTYPE a><a/>"), "<!DOCTYPE a>\n<a/>\n");
}

TEST(Reader, FindsALongDoctypeAtTheEndOfALongProlog) {
    const std::string prolog = "<!--" + std::string(20000, 'c') + "-->\n<!DOCTYPE a [<!--" + std::string(20000, 'd');
    EXPECT_EQ(rewritten(prolog + "-->]>\n<a/>"), prolog + "-->]>\n<a/>\n");
}

TEST(Reader, TakesOddNamespacesAndUndeclaredPrefixes) {
    for (const char* xml :
         {"<a xmlns=\"not a uri\"/>\n", "<a xmlns:p=\"relative\"/>\n", "<p:a q:x=\"1\" x=\"2\"/>\n"}) {
        EXPECT_EQ(rewritten(xml), xml);
    }
}

TEST(Reader, RefusesWhatIsMalformedWithItsLine) {
    for (const std::string& xml : {"\n<a>\n</b>"s, "<a>\n\n"s, "<a/>\n\n<b/>"s, "<a>\n\n<b x='1' x='2'/></a>"s,
                                   "\n\n<a xmlns:p=''/>"s, "\n\n<a xmlns:p='u' xmlns:q='u' p:x='' q:x=''/>"s,
                                   "\n\n<a:b:c/>"s, "\n\n<a>&#0;</a>"s, "\n\n{}"s, "<a/>\n\n\0<b/>"s}) {
        const Error error = refusal(xml);
        EXPECT_EQ(error.code(), ErrorCode::malformed_xml) << xml;
        EXPECT_EQ(error.place().line, 3U) << xml;
    }
    EXPECT_TRUE(says(refusal(" \n"), "empty"));
}

TEST(Reader, PassesOverNulPadding) { EXPECT_EQ(rewritten("<a/>\n\0\0"s), "<a/>\n"); }

TEST(Reader, TellsTheLineOfEachElement) {
    const Tree tree = parse_xml("\n\n<a>\n<b/></a>");
    EXPECT_EQ(tree[tree.root()].line, 3U);
    EXPECT_EQ(tree[tree.child(tree.root(), "b")].line, 4U);
}

TEST(Reader, NestsAsDeepAsTheLimitAndNoDeeper) {
    const auto nested = [](int depth) {
        std::string xml;
        for (int i = 0; i < 2 * depth; ++i) xml += i < depth ? "<a>" : "</a>";
        return xml;
    };
    EXPECT_NE(parse_xml(nested(4096)).root(), no_node);
    EXPECT_TRUE(says(refusal(nested(4097)), "max_depth"));
    EXPECT_NE(parse_xml(nested(100000), {.max_depth = 100000}).root(), no_node);
}

TEST(Reader, TakesValuesBeyondTheLimitsOfLibxml2) {
    const std::string big(11 << 20, 'x');
    const Tree tree = parse_xml("<a v='" + big + "'/>");
    EXPECT_EQ(tree.value(tree.attribute(tree.root(), "v")).size(), big.size());
    EXPECT_TRUE(says(refusal("<a>0123456789</a>", {.max_document_size = 16}), "max_document_size"));
}

TEST(Reader, StartsAfreshAfterAnyFailure) {
    struct Stopper : EventSink {
        void text(std::string_view /*text*/) override { throw std::range_error("stop"); }
    } stopper;
    XmlReader reader;
    Trace trace;
    EXPECT_THROW(reader.read("<a xmlns:p='u'>text\r\n<b/></a>", stopper), std::range_error);
    EXPECT_THROW(reader.read("<a xmlns:p='u'><b>", trace), Error);
    reader.read("<!DOCTYPE a [<!ENTITY e 'x'><!ATTLIST a xmlns CDATA 'd'>]><a/>", stopper);
    EXPECT_THROW(reader.read("<a>&e;</a>", trace), Error);
    reader.read("<p:a><a/></p:a>", trace, {Time(5), {}});
    EXPECT_EQ(trace.documents, std::vector<std::string>{"[start {}p:a][start {}:a][end {}:a][end {}p:a]"});
    EXPECT_EQ(trace.timings.back().time, Time(5));
}

TEST(Reader, KeepsNameIdsSmallOnAFeedOfEverNewNames) {
    struct Ids : EventSink {
        void start_element(const StartTag& tag) override { greatest = std::max(greatest, tag.name->id); }
        std::uint32_t greatest = 0;
    } ids;
    XmlReader reader;
    for (int i = 0; i < 5000; ++i) reader.read("<n" + std::to_string(i) + "/>", ids);
    EXPECT_LT(ids.greatest, 2000U);
}

}  // namespace
}  // namespace bimxml::test
