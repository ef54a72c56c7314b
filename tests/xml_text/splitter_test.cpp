#include "bimxml/splitter.hpp"

#include <gtest/gtest.h>

#include "support/random_xml.hpp"
#include "support/support.hpp"
#include "xml_text/saved.hpp"

namespace bimxml {
namespace {

using test::gzipped;
using Strings = std::vector<std::string>;
using namespace std::chrono_literals;
using namespace std::string_literals;

void drain(DocumentSplitter& splitter, Strings& out) {
    while (const auto document = splitter.next()) out.emplace_back(document->bytes);
}

Strings split(std::string_view text, std::size_t chunk) {
    DocumentSplitter splitter;
    Strings out;
    for (std::size_t at = 0; at < text.size(); at += chunk) {
        splitter.push(text.substr(at, chunk));
        drain(splitter, out);
    }
    splitter.finish();
    drain(splitter, out);
    return out;
}

void expect_split(const std::string& text, const Strings& expected) {
    for (const std::size_t chunk : {1, 2, 3, 7, 4096}) EXPECT_EQ(split(text, chunk), expected) << "chunks of " << chunk;
}

void expect_split(const Strings& documents) { expect_split(test::joined(documents), documents); }

std::string utf16(std::string_view ascii, bool big) {
    std::string out = big ? "\xFE\xFF" : "\xFF\xFE";
    for (const char c : ascii) out += big ? std::string{'\0', c} : std::string{c, '\0'};
    return out;
}

TEST(Splitter, IsNotFooledByMarkupInsideMarkup) {
    expect_split({"<a/>", "<a><a>x</a><a/></a>\n", "<a b='/>' c=\"'>\"><![CDATA[</a>]]]><!--></a>--><?p </a>?></a >",
                  "<!DOCTYPE a [<!ENTITY e '<a>]>'><!-- ' --><?p ]>?>]><a>&e;</a>", "<b><![CDATA[<?xml ?>]]></b>"});
}

TEST(Splitter, KeepsWhatFollowsTheRootWithIt) {
    expect_split({"<a/><!--1-->\n<?xml-p?>\n", "<?xml version='1.0'?><!--2--><b/><!--3-->"});
}

TEST(Splitter, DropsSeparators) { expect_split("\r\n <a/>\0<b/>\0"s, {"<a/>", "<b/>"}); }

TEST(Splitter, FindsEachDocumentsEncoding) {
    expect_split({utf16("<a>x</a>\n", false), "\xEF\xBB\xBF\n<?xml version='1.0'?><b/>", utf16("<c/><!--c-->", true),
                  "<?xml version='1.0' encoding='Shift_JIS'?><a><![CDATA[\x83]]></a>]]></a>",
                  "<?xml version='1.0' encoding='ISO-2022-JP'?><a>\x1B$B<!\"!\x1B(B</a>", "<d/>"});
}

TEST(Splitter, TellsTheEncodingFromLeadingBlankLines) {
    for (const char* encoding : {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
        for (const std::string blank : {"\n", "\r\n\r\n"}) {
            expect_split({test::in_encoding(encoding, blank + "<a>é</a>\n"), test::in_encoding(encoding, "<b/>")});
        }
    }
    expect_split("\n\0<a/>\0\0\0\n<b/>"s, {"<a/>", "<b/>"});
}

TEST(Splitter, ExpandsGzip) {
    expect_split("<z/>" + gzipped("<a/><b>") + gzipped("</b>") + "<c/>" + gzipped("<d/>"),
                 {"<z/>", "<a/>", "<b></b>", "<c/>", "<d/>"});
    const std::string whole = gzipped("<a>some text</a>");
    EXPECT_EQ(test::error_of([&] { split(whole.substr(0, 15), 4); }).cause(), "the gzip data is cut short");
}

TEST(Splitter, ResumesAfterAMalformedDocument) {
    expect_split({"<a><b></a>", "<a></x><b/></a>", "<a></b>", "<a/>", "junk ", "<a/>", "</x><y/>", "<a/>"});
    expect_split({"<?xml version='1.0'?><a><b c='", "<?xml version='1.0'?><a/>"});
    expect_split({"<a><!-- cut\n", "<a></a>\n", "<a></a>"});
}

TEST(Splitter, CountsLinesFromTheStartOfTheInput) {
    DocumentSplitter splitter;
    splitter.push("\n<a>\n</a>\n\n<b/>");
    splitter.finish();
    EXPECT_EQ(splitter.next()->line, 2U);
    EXPECT_STREQ(splitter.next()->locate(Error(ErrorCode::malformed_xml, "bad", {{}, 2, {}})).what(), "line 6: bad");
}

TEST(Splitter, LetsAMessageGoAtOnceWithItsTime) {
    DocumentSplitter splitter;
    splitter.push("<a><cut", {1s, {}});
    splitter.pause();
    EXPECT_FALSE(splitter.next());
    splitter.push("<a></a><b/>\n", {2s, 1s});
    splitter.pause();
    EXPECT_EQ(splitter.next()->bytes, "<a><cut");
    EXPECT_EQ(splitter.next()->timing, (Timing{2s, 1s}));
    EXPECT_EQ(splitter.next()->timing, Timing{});
    EXPECT_TRUE(splitter.empty());
    splitter.push("<!--late-->");
    splitter.finish();
    EXPECT_TRUE(splitter.next()->stray);
}

TEST(Splitter, ALineMayOpenAChildThatIsNamedAsTheRoot) {
    DocumentSplitter splitter;
    for (const char* line : {"<node id='1'>\n", "<node id='2'/>\n", "</node>"}) {
        EXPECT_FALSE(splitter.next());
        splitter.push(line);
        splitter.pause();
    }
    EXPECT_EQ(splitter.next()->bytes, "<node id='1'>\n<node id='2'/>\n</node>");
}

TEST(Splitter, DropsADocumentPastTheLimitAndGoesOn) {
    Limits limits;
    limits.max_document_size = 1000;
    DocumentSplitter splitter(limits);
    splitter.push(gzipped("<a>" + std::string(1 << 20, 'x') + "</a><b/>"));
    splitter.finish();
    EXPECT_EQ(test::error_of([&] { splitter.next(); }).code(), ErrorCode::limit);
    EXPECT_EQ(splitter.next()->bytes, "<b/>");
    EXPECT_FALSE(splitter.next());
}

TEST(Splitter, SplitsRandomDocuments) {
    std::mt19937 random(1);
    Strings documents;
    while (documents.size() < 40) {
        const std::string document = test::random_document(random);
        documents.push_back(document.starts_with("<?xml ") ? document : "<?xml version='1.0'?>" + document);
    }
    expect_split(documents);
}

}  // namespace
}  // namespace bimxml
