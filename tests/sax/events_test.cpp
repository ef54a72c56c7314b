// A stream gives the events that libxml2 gives for its text.
#include <gtest/gtest.h>

#include "sax/recorder.hpp"
#include "support/random_xml.hpp"

extern "C" int count_elements_in_c(const char* buffer, int size);

namespace bimxml::test {
namespace {

void expect_same_events(const std::string& xml, const std::string& bytes) {
    for (const bool sax2 : {true, false}) {
        for (const bool as_user_data : {true, false}) {
            Recorder ours(sax2);
            Recorder theirs(sax2);
            EXPECT_EQ(ours.parse(bytes, as_user_data), theirs.parse_with_libxml2(xml, as_user_data)) << xml;
            ASSERT_EQ(ours.trace, theirs.trace) << xml;
        }
        for (const int options : {0, int{XML_PARSE_NOENT}, XML_PARSE_NOCDATA | XML_PARSE_NSCLEAN}) {
            Recorder theirs(sax2);
            const int result = theirs.push_with_libxml2(xml, options);
            for (const std::size_t chunk_size : {1, 7, 100000}) {
                Recorder ours(sax2);
                EXPECT_EQ(ours.push(bytes, chunk_size, options), result) << xml;
                ASSERT_EQ(ours.trace, theirs.trace) << xml << "\noptions " << options;
            }
        }
    }
}

class Events : public testing::TestWithParam<Format> {};

TEST_P(Events, MatchOnEveryConstruct) {
    for (const char* xml : {
             "<a/>",
             "<?xml version='1.0' standalone='yes'?><!--c--><?p?><a> <?q r?>x<![CDATA[<]]><![CDATA[]]>é</a><!--d-->",
             "<p:a xmlns:p='urn:p' xmlns='urn:d' p:x='' xml:lang='en'><b xmlns=''/><p:c xmlns:p='urn:p'/></p:a>",
             "<a x='&amp;' y='1&amp;2&lt;&#10;' z='0123456&amp;89' w='0123456789abcdefg&amp;'>&amp;&#13;</a>",
             "<a xmlns='urn:a?b&amp;c' xmlns:p='urn:&amp;' p:x='1'><b/></a>",
             "<u:a u:x='1'><u:b/></u:a>",
             "<!DOCTYPE a PUBLIC 'id' 'absent.dtd'><a x='1&u;2'>1&u;2</a>",
             "<!--c--><!DOCTYPE a [<!--in--><!ENTITY unused 'x'>]><a/>",
             "<!DOCTYPE a [<!ATTLIST b x CDATA 'default' y NMTOKEN #IMPLIED>]><a><b y='1'/><b x='given'/></a>",
         }) {
        expect_same_events(xml, encoded(xml, {.format = GetParam()}));
    }
}

TEST_P(Events, MatchOnRandomDocuments) {
    std::mt19937 random(5);
    for (int i = 0; i < 30;) {
        const std::string xml = random_document(random);
        if (xml.find("<!ENTITY") != std::string::npos) continue;  // a stream has them expanded
        expect_same_events(xml, encoded(xml, {.format = GetParam()}));
        ++i;
    }
}

INSTANTIATE_TEST_SUITE_P(Formats, Events, testing::Values(Format::bim, Format::xeus, Format::xpst, Format::grammar),
                         [](const auto& format) { return std::string(to_string(format.param)); });

TEST(Text, GoesToLibxml2) {
    for (const char* xml : {"<?xml version='1.0'?><a x='&amp;'>b</a>", "<a><b/></c>"}) expect_same_events(xml, xml);
    EXPECT_EQ(bimxmlSAXUserParseMemory(nullptr, nullptr, nullptr, 0), -1);
}

TEST(Handlers, MayBeWrittenInCOrLeftOut) {
    const std::string stream = encoded("<a x='1'><!--c--><b/>t<![CDATA[d]]></a>");
    EXPECT_EQ(count_elements_in_c(stream.data(), size_of(stream)), 2);
    EXPECT_EQ(bimxmlSAXUserParseMemory(nullptr, nullptr, stream.data(), size_of(stream)), 0);
}

TEST(Handlers, HearOfAnUndeclaredPrefix) {
    const std::string xml = "<u:a u:x='1'/>";
    Recorder ours;
    Recorder theirs;
    EXPECT_EQ(ours.parse(encoded(xml)), theirs.parse_with_libxml2(xml));
    EXPECT_EQ(ours.errors, theirs.errors);
    EXPECT_NE(ours.errors, "");
}

TEST(Handlers, CanStopTheParserAtAnyEvent) {
    const std::string xml = "<!--c--><a><b x='1'/><!--d--><c><![CDATA[t]]></c></a>";
    for (int last = 0; last < 11; ++last) {
        const auto stopping = [last] {
            Recorder recorder;
            recorder.on_event = [left = last](const std::string&, void* context) mutable {
                if (left-- == 0) xmlStopParser(static_cast<xmlParserCtxt*>(context));
            };
            return recorder;
        };
        Recorder ours = stopping();
        Recorder theirs = stopping();
        EXPECT_EQ(ours.parse(encoded(xml), false), 0) << last;
        theirs.parse_with_libxml2(xml, false);  // 0 too, but for a stop in a comment, which libxml2 2.9 loses track of
        EXPECT_EQ(ours.trace, theirs.trace) << last;
        Recorder pushed = stopping();
        Recorder pushed_text = stopping();
        EXPECT_EQ(pushed.push(encoded(xml), 3), pushed_text.push_with_libxml2(xml)) << last;
        EXPECT_EQ(pushed.trace, pushed_text.trace) << last;
    }
}

TEST(Handlers, GetTheLinesOfTheText) {
    const std::string xml = "<?xml version='1.0'?>\n<!--\n-->\n<!DOCTYPE a [\n]>\n<a>\n<b/><![CDATA[\n]]>\n\n<c/></a>";
    const auto lines = [&](const std::string& bytes) {
        std::string all;
        Recorder recorder;
        recorder.on_event = [&all](const std::string& event, void* context) {
            if (event.starts_with("start {")) all += std::to_string(xmlSAX2GetLineNumber(context)) + " ";
        };
        recorder.parse(bytes, false);
        return all;
    };
    EXPECT_EQ(lines(xml), "6 7 10 ");
    EXPECT_EQ(lines(encoded(xml)), "6 7 10 ");
}

TEST(Handlers, GetNamesFromTheDictionary) {
    static int owned_names = 0;
    xmlSAXHandler sax{};
    sax.initialized = XML_SAX2_MAGIC;
    sax.endElementNs = [](void* context, const xmlChar* local, const xmlChar* prefix, const xmlChar* uri) {
        for (const xmlChar* name : {local, prefix, uri}) {
            owned_names += xmlDictExists(static_cast<xmlParserCtxt*>(context)->dict, name, -1) == name ? 1 : 0;
        }
    };
    owned_names = 0;
    for (const char* xml : {"<p:a xmlns:p='urn:1'/>", "<q:b xmlns:q='urn:2'/>"}) {
        const std::string stream = encoded(xml);
        bimxmlSAXUserParseMemory(&sax, nullptr, stream.data(), size_of(stream));
    }
    EXPECT_EQ(owned_names, 6);
}

TEST(Handlers, MayParseAnotherStreamMeanwhile) {
    Recorder outer;
    Recorder inner;
    outer.on_event = [&inner](const std::string& event, void*) {
        if (event == "text t") inner.parse(encoded("<x/>"));
    };
    Recorder plain;
    plain.parse("<a>t<b/></a>");
    EXPECT_EQ(outer.parse(encoded("<a>t<b/></a>")), 0);
    EXPECT_EQ(outer.trace, plain.trace);
    EXPECT_NE(inner.trace.find(":x"), std::string::npos);
}

}  // namespace
}  // namespace bimxml::test
