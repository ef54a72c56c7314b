#include <gtest/gtest.h>

#include "bimxml/encoding.hpp"
#include "xml_text/refusal.hpp"
#include "xml_text/saved.hpp"

namespace bimxml::test {
namespace {

std::string declared(const std::string& encoding, const std::string& text) {
    return "<?xml version=\"1.0\" encoding=\"" + encoding + "\"?>\n<a>" + text + "</a>\n";
}

TEST(Encodings, DeclaredOnesAreRead) {
    for (const auto& [encoding, text] : {std::pair("Shift_JIS", "表示"),
                                         {"EUC-JP", "日本語"},
                                         {"windows-1252", "€é"},
                                         {"iso-8859-1", "é"},
                                         {"ISO-2022-JP", "日本"},
                                         {"IBM500", "é"}}) {
        EXPECT_EQ(rewritten(in_encoding(encoding, declared(encoding, text))), declared("UTF-8", text)) << encoding;
    }
}

TEST(Encodings, WindowsExtensionsAreReadUnderTheStandardLabel) {
    EXPECT_EQ(rewritten(in_encoding("CP932", declared("Shift_JIS", "①"))), declared("UTF-8", "①"));
}

TEST(Encodings, UnicodeIsRecognisedWhateverIsDeclared) {
    for (const char* encoding : {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
        for (const char* start : {"", "\xEF\xBB\xBF", "\xEF\xBB\xBF\r\n"}) {
            for (const char* label : {"UTF-16", "UTF-8"}) {
                EXPECT_EQ(rewritten(in_encoding(encoding, start + declared(label, "é𝄞"))), declared("UTF-8", "é𝄞"));
            }
        }
    }
    EXPECT_EQ(rewritten("\xEF\xBB\xBF" + declared("ISO-8859-1", "é")), declared("UTF-8", "é"));
}

TEST(Encodings, BlankLinesAndCrlfChangeNothing) {
    EXPECT_EQ(rewritten("\r\n \r\n<?xml version='1.0'?>\r\n<!DOCTYPE a [\r\n]><a v='1\r\n2'>\r\n<!--\r\n--><?p "
                        "1\r\n2?><![CDATA[\r\n]]>\r</a>"),
              rewritten("<?xml version='1.0'?><!DOCTYPE a [\n]><a v='1 2'>\n<!--\n--><?p 1\n2?><![CDATA[\n]]>\n</a>"));
}

TEST(Encodings, BytesThatContradictTheDeclarationAreNamed) {
    for (const char* encoding : {"UTF-8", "US-ASCII", "EUC-JP"}) {
        const Error error = refusal(declared(encoding, "\n\xE9 x"));
        EXPECT_TRUE(says(error, std::string("contradict the declared encoding ") + encoding)) << error.what();
        EXPECT_EQ(error.place().line, 3U);
    }
    EXPECT_TRUE(says(refusal(declared("utf-16", "x")), "contradict the declared encoding UTF-16"));
    EXPECT_TRUE(says(refusal("<a v='\xE9'/>"), "not UTF-8 and no other encoding is declared"));
    EXPECT_TRUE(says(refusal(declared("klingon", "x")), "KLINGON is unknown"));
}

TEST(Encodings, AnUnlikelyDeclarationIsDoubted) {
    const auto doubt = [](const char* label, const char* encoding, const char* text) {
        return encoding_doubt(in_encoding(encoding, declared(label, text))).value_or("none");
    };
    EXPECT_CONTAINS(doubt("iso-8859-1", "UTF-8", "é"), "ISO-8859-1: they look like UTF-8");
    EXPECT_CONTAINS(doubt("iso-8859-1", "CP1252", "é€"), "a Windows code page");
    EXPECT_EQ(doubt("iso-8859-1", "ISO-8859-1", "é"), "none");
    EXPECT_EQ(doubt("iso-8859-1", "UTF-8", "e"), "none");
    EXPECT_EQ(doubt("iso-8859-1", "UTF-16", "é"), "none");
    EXPECT_EQ(doubt("windows-1252", "CP1252", "é€"), "none");
    EXPECT_EQ(doubt("Shift_JIS", "SHIFT_JIS", "表示"), "none");
    EXPECT_EQ(doubt("utf-8", "UTF-8", "é"), "none");
}

TEST(Encodings, ShiftJisHasAYenSignWhereWindowsHasABackslash) {
    EXPECT_EQ(rewritten(declared("Shift_JIS", "\\~")), declared("UTF-8", "¥‾"));
    EXPECT_EQ(rewritten(declared("Windows-31J", "\\~")), declared("UTF-8", "\\~"));
}

TEST(Encodings, PlainTextLosesItsMark) {
    for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
        EXPECT_EQ(unmarked_text(in_encoding(encoding, "\xEF\xBB\xBF é\n")), " é\n") << encoding;
    }
    EXPECT_EQ(error_of([] { unmarked_text(in_encoding("UTF-16", "ab") + "c"); }).code(), ErrorCode::bad_resource);
}

TEST(Encodings, OtherCompressorsAreNamed) {
    EXPECT_TRUE(says(refusal("\3757zXZ"), "this is xz data"));
    EXPECT_TRUE(says(refusal("PK\3\4..."), "this is zip data"));
}

TEST(Encodings, GzipIsUndone) {
    EXPECT_EQ(rewritten(gzipped(in_encoding("UTF-16", "<a>é</a>"))), "<a>é</a>\n");
    EXPECT_EQ(rewritten(gzipped("<a>") + gzipped("</a>")), "<a/>\n");
    const std::string big = gzipped("<a>" + std::string(100000, ' ') + "</a>");
    EXPECT_TRUE(says(refusal(big.substr(0, big.size() - 3)), "gzip data is cut short"));
    EXPECT_EQ(refusal(big, {.max_document_size = 50000}).code(), ErrorCode::limit);
}

}  // namespace
}  // namespace bimxml::test
