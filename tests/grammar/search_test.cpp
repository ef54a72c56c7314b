// What a search finds, in text and in archives alike.
#include <gtest/gtest.h>

#include "grammar/archives.hpp"

namespace bimxml::test {
namespace {

// The matches in the text, having checked that archives of it give the same.
Strings found(const std::string& xml, const SearchSettings& settings) {
    const Strings in_text = matches(as_bytes(xml), settings);
    for (const std::uint32_t block_size : {0U, 64U})
        EXPECT_EQ(matches(stream_of({xml}, archive_settings(block_size)), settings), in_text) << block_size;
    return in_text;
}

TEST(Search, ReportsTheParentOfATextNodeOnce) {
    EXPECT_EQ(found("<r><b>no</b><c/><b>a cat<i>cat</i>cat</b></r>", looking_for({"cat"})),
              (Strings{"/r/b[2] <b>a cat<i>cat</i>cat</b>", "/r/b[2]/i[1] <i>cat</i>"}));
}

TEST(Search, APathReportsElementsWithTheTextAnywhereInside) {
    EXPECT_EQ(found("<r>cat<b><b><i>cat</i></b></b><b/></r>", looking_for({"dog", "cat"}, "b")),
              (Strings{"/r/b[1] <b><b><i>cat</i></b></b>", "/r/b[1]/b[1] <b><i>cat</i></b>"}));
}

TEST(Search, MarkupNeverMatches) {
    const std::string xml = "<cat cat='cat' xmlns='urn:cat'><!--cat--><?cat cat?>c<b/>at c<!---->at &amp; &#x3C;</cat>";
    EXPECT_EQ(found(xml, looking_for({"cat", "amp", "x3C"})), Strings{});
    EXPECT_EQ(found(xml, looking_for({"& <"})).size(), 1U);
    const std::string unknown = "<!DOCTYPE a SYSTEM 'a.dtd'><a b='c&cat;at'>c&cat;at</a>";
    EXPECT_EQ(found(unknown, looking_for({"cat"})), Strings{});
    EXPECT_EQ(found(unknown, looking_for({"cat"}, "@b")), Strings{});
}

TEST(Search, CdataAndBlanksAreText) {
    EXPECT_EQ(found("<a> <![CDATA[c]]>a<![CDATA[t]]> </a>", looking_for({" cat "})).size(), 1U);
    EXPECT_EQ(found("<a>\n  <b/><c>\n</c><d>  </d></a>", looking_for({"  "})),
              (Strings{"/a <a>\n  <b/><c>\n</c><d>  </d></a>", "/a/d[1] <d>  </d>"}));
    EXPECT_EQ(found("<a><b/><c>x</c></a>", looking_for({""})), Strings{"/a/c[1] <c>x</c>"});
}

TEST(Search, FindsAKeywordWhereverABlockCutsIt) {
    const std::string word =
        "\xE6\x97\xA5\xE6\x9C\xAC-a keyword longer than a whole block of sixty-four bytes \xC3\xA9";
    for (std::size_t before = 0; before < 70; ++before) {
        const std::string value = std::string(before, '.') + word;
        const std::string xml = concat("<a b='", value, "'>", value, "</a>");
        EXPECT_EQ(found(xml, looking_for({word})).size(), 1U);
        EXPECT_EQ(found(xml, looking_for({word}, "@b")), Strings{"/a/@b " + value});
    }
}

TEST(Search, IgnoresTheCaseOfAsciiOnly) {
    SearchSettings settings = looking_for({"cAf\xC3\xA9", "[x"});
    settings.ignore_case = true;
    EXPECT_EQ(found("<a><b>CaF\xC3\xA9</b><b>caf\xC3\x89</b><b>{X</b></a>", settings),
              Strings{"/a/b[1] <b>CaF\xC3\xA9</b>"});
}

TEST(Search, SearchesAttributesAndTestsPredicates) {
    const std::string xml = "<r><o id='17' t='7'><k>cat</k><n>2</n></o><o id='7'><k>cat</k><n>5</n></o></r>";
    EXPECT_EQ(found(xml, looking_for({"7"}, "o/@id")), (Strings{"/r/o[1]/@id 17", "/r/o[2]/@id 7"}));
    EXPECT_EQ(found(xml, looking_for({"7"}, "@*[. < 10]")), (Strings{"/r/o[1]/@t 7", "/r/o[2]/@id 7"}));
    for (const char* path : {"o[2]/k", "o[@id=7]/k", "o[n > 3]/k", "/r[o/n = 2]/o[n != 2][1]/*[. = 'cat']"})
        EXPECT_EQ(found(xml, looking_for({"cat"}, path)), Strings{"/r/o[2]/k[1] <k>cat</k>"}) << path;
}

TEST(Search, AFragmentCarriesTheBindingsInScope) {
    EXPECT_EQ(
        found("<r xmlns='urn:d' xmlns:p='urn:1'><s xmlns:p='urn:2' xmlns=''><p:t>x</p:t></s></r>", looking_for({"x"})),
        Strings{"/r/s[1]/t[1] <p:t xmlns:p=\"urn:2\">x</p:t>"});
}

TEST(Search, TellsTheDocumentAndItsTimeInEveryFormat) {
    Strings documents(50, "<frame><type>Car</type></frame>");
    documents[7] = documents[41] = "<frame><type>Human</type></frame>";
    std::vector<EncoderSettings> all{archive_settings(), archive_settings(200), {}, {}, {}};
    all[3].format = Format::xeus;
    all[4].format = Format::xpst;
    for (const EncoderSettings& settings : all) {
        Strings seen;
        Searcher(looking_for({"Human"})).search(stream_of(documents, settings), [&seen](const Match& match) {
            seen.push_back(concat(match.document(), " ", match.timing().time->count() / 1000000, " ", match.path()));
            return true;
        });
        EXPECT_EQ(seen, (Strings{"7 280 /frame/type[1]", "41 1640 /frame/type[1]"})) << to_string(settings.format);
    }
}

TEST(Search, StopsWhenToldToAndCanBeUsedAgain) {
    const std::string xml = "<r><a>x</a><a>x</a><a>x</a></r>";
    Searcher searcher(looking_for({"x"}, "*"));
    const Bytes archive = stream_of({xml});
    for (const ByteView input : {as_bytes(xml), ByteView(archive)}) {
        EXPECT_EQ(searcher.search(input, [](const Match&) { return false; }), 1U);
        EXPECT_THROW(searcher.search(input, [](const Match&) -> bool { throw std::domain_error("stop"); }),
                     std::domain_error);
        EXPECT_EQ(searcher.search(input), 4U);
    }
}

TEST(Search, ReportsNothingFromADamagedUnit) {
    Bytes archive = stream_of({"<r>" + repeated("<a>x</a>", 100) + "</r>"}, archive_settings(64));
    Searcher searcher(looking_for({"x"}));
    const MatchHandler never = [](const Match&) -> bool { throw std::logic_error("reported"); };
    const Error cut = error_of([&] { searcher.search(ByteView(archive).first(archive.size() - 1), never); });
    EXPECT_TRUE(cut.cause().starts_with("the stream is cut short")) << cut.what();
    archive[archive.size() - 9] ^= 1;
    EXPECT_STREQ(error_of([&] { searcher.search(archive, never); }).what(),
                 "byte 0: the unit is damaged: its checksum is wrong");
}

TEST(Search, WarnsOfALostUnitAndSkipsACopy) {
    const std::vector<Unit> units = units_of(Strings(3, "<a>" + std::string(99, 'x') + "</a>"), archive_settings(64));
    SearchSettings settings = looking_for({"x"});
    int warnings = 0;
    settings.decoder.on_warning = [&warnings](const std::string&) { ++warnings; };
    EXPECT_EQ(Searcher(settings).search(joined({units[0], units[0], units[2]})), 2U);
    EXPECT_EQ(warnings, 1);
}

TEST(Search, WarnsOnceOfTextThatContradictsItsEncoding) {
    const std::string mislabelled = "<?xml version='1.0' encoding='ISO-8859-1'?><a>café</a>\n";
    SearchSettings settings = looking_for({"café"});
    Strings warnings;
    settings.decoder.on_warning = [&warnings](const std::string& message) { warnings.push_back(message); };
    EXPECT_EQ(Searcher(settings).search(as_bytes("<a>café</a>\n" + mislabelled + mislabelled)), 1U);
    ASSERT_EQ(warnings.size(), 1U);
    EXPECT_CONTAINS(warnings[0], "ISO-8859-1");
}

TEST(Search, RefusesKeywordsThatCannotBeText) {
    EXPECT_EQ(error_of([] { Searcher(looking_for({})); }).code(), ErrorCode::usage);
    EXPECT_EQ(error_of([] { Searcher(looking_for({"caf\xE9"})); }).code(), ErrorCode::usage);
}

}  // namespace
}  // namespace bimxml::test
