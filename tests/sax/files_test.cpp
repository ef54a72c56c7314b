// Streams in files, through the twins and through libxml2's own calls.
#include <gtest/gtest.h>
#include <libxml/xmlreader.h>
#include <libxslt/transform.h>
#include <libxslt/xsltInternals.h>

#include "sax/recorder.hpp"
#include "support/support.hpp"

namespace bimxml::test {
namespace {

// Keeps libxml2's messages off the terminal, and its callbacks as they were.
class SaxFiles : public testing::Test {
protected:
    SaxFiles() {
        xmlSetStructuredErrorFunc(&messages,
                                  [](void* all, auto* error) { *static_cast<std::string*>(all) += error->message; });
    }

    ~SaxFiles() override {
        if (registered_) xmlPopInputCallbacks();
        xmlSetStructuredErrorFunc(nullptr, nullptr);
    }

    void register_callbacks() { ASSERT_TRUE(registered_ = bimxmlRegisterInputCallbacks() == 0); }

    TempDir dir;
    std::string messages;
    const std::string stream = dir.write("a é.bim", joined(encoded_units({"<a>1</a>", "<a>2</a>"})));
    const std::string text = dir.write("a.xml", "<a>\xE9</a>");
    const std::string cut = dir.write("cut.bim", encoded("<a/>").substr(0, 6));

private:
    bool registered_ = false;
};

TEST_F(SaxFiles, TheTwinsReadStreamsAndText) {
    EXPECT_EQ(canonical(owned(bimxmlReadFile(stream.c_str(), nullptr, 0))), "<a>2</a>");
    EXPECT_EQ(canonical(owned(bimxmlReadFile(text.c_str(), "ISO-8859-1", 0))), "<a>é</a>");
    EXPECT_EQ(messages, "");
    EXPECT_EQ(bimxmlReadFile(cut.c_str(), nullptr, 0), nullptr);
    EXPECT_NE(messages.find("cut short"), std::string::npos);
    EXPECT_EQ(bimxmlReadFile((dir / "absent").c_str(), nullptr, 0), nullptr);
    EXPECT_EQ(bimxmlSAXUserParseFile(nullptr, nullptr, (dir / "absent").c_str()), -1);
}

TEST_F(SaxFiles, ALongFileGivesEveryDocumentEvenWithTheCallbacksOn) {
    register_callbacks();
    std::vector<std::string> texts(9000, "<a/>");
    const std::string file = dir.write("long.bim", joined(encoded_units(texts, {.key_interval = 1})));
    Recorder ours;
    Recorder theirs;
    for (const std::string& xml : texts) theirs.parse_with_libxml2(xml);
    EXPECT_EQ(bimxmlSAXUserParseFile(&ours.sax, &ours, file.c_str()), 0);
    EXPECT_TRUE(ours.trace == theirs.trace);
}

TEST_F(SaxFiles, Libxml2OpensStreamsOnceTheCallbacksAreOn) {
    EXPECT_EQ(xmlReadFile(stream.c_str(), nullptr, 0), nullptr);
    register_callbacks();
    EXPECT_EQ(canonical(owned(xmlReadFile(stream.c_str(), nullptr, 0))), "<a>2</a>");
    EXPECT_EQ(canonical(owned(xmlReadFile(text.c_str(), "ISO-8859-1", 0))), "<a>é</a>");
    EXPECT_EQ(xmlReadFile(cut.c_str(), nullptr, 0), nullptr);
    EXPECT_NE(messages.find("cut.bim: byte 0: the stream is cut short"), std::string::npos) << messages;
    xmlTextReader* reader = xmlReaderForFile(stream.c_str(), nullptr, 0);
    ASSERT_EQ(xmlTextReaderRead(reader) + xmlTextReaderRead(reader), 2);
    EXPECT_STREQ(reinterpret_cast<const char*>(xmlTextReaderConstValue(reader)), "2");
    xmlFreeTextReader(reader);
}

TEST_F(SaxFiles, XsltOpensStreamsThroughDocument) {
    register_callbacks();
    const std::string sheet_file = dir.write("sheet.xsl",
                                             "<r xsl:version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>"
                                             "<xsl:value-of select=\"document('a%20%C3%A9.bim')/a\"/></r>");
    xsltStylesheet* sheet = xsltParseStylesheetFile(BAD_CAST sheet_file.c_str());
    const Document input = owned(xmlReadDoc(BAD_CAST "<in/>", nullptr, nullptr, 0));
    EXPECT_EQ(canonical(owned(xsltApplyStylesheet(sheet, input.get(), nullptr))), "<r>2</r>");
    xsltFreeStylesheet(sheet);
}

}  // namespace
}  // namespace bimxml::test
