// Archives through Encoder and Decoder.
#include <gtest/gtest.h>

#include "grammar/archives.hpp"
#include "stream/envelope.hpp"
#include "support/random_xml.hpp"

namespace bimxml::test {
namespace {

using namespace std::chrono_literals;

Trace decoded(ByteView stream, const DecoderSettings& settings = {}) {
    Trace trace;
    Decoder(settings).decode_all(stream, trace);
    return trace;
}

void expect_round_trip(const Strings& documents, const EncoderSettings& settings) {
    Strings wanted;
    for (const std::string& document : documents) wanted.push_back(trace_of(document));
    EXPECT_EQ(decoded(stream_of(documents, settings)).documents, wanted);
}

std::string noisy_document(std::mt19937& random, int size) {
    std::string text = "<a>";
    while (size-- > 0) text += static_cast<char>('a' + random() % 26);
    return text + "</a>";
}

TEST(Archive, ReturnsRandomDocumentsWithEveryMethodAndBlockSize) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        std::mt19937 random(seed);
        Strings documents(1 + seed % 4);
        for (std::string& document : documents) document = random_document(random, 1 + static_cast<int>(seed) * 2);
        const std::array<std::uint32_t, 4> sizes{0, 64, 300, 3000};
        expect_round_trip(documents, archive_settings(sizes[seed / 3 % 4], static_cast<Method>(seed % 3)));
    }
}

TEST(Archive, ReturnsStringsAndTagsLongerThanABlock) {
    const std::string text = repeated("\xE6\x97\xA5\xF0\x9D\x84\x9E x", 300);
    std::string attributes;
    for (int i = 0; i < 200; ++i) attributes += concat(" a", i, "='", i, "' xmlns:p", i, "='urn:", i, "'");
    const std::string blank(1000, ' ');
    const Strings documents{
        concat("<!DOCTYPE r [<!ENTITY e '", text, "'>]><!--", text, "--><r a='", text, "' b=''>", blank, "<?p ", text,
               "?> <![CDATA[", text, "]]> <![CDATA[]]>", text, "<s", attributes, "/> <!--", text, "--></r>"),
        "<!DOCTYPE r SYSTEM 'r.dtd'><r a='x&out;y'>a&out; &out;<u:v u:w=''/></r>"};
    for (const std::uint32_t size : {0U, 64U, 1000U}) expect_round_trip(documents, archive_settings(size));
}

TEST(Archive, ReturnsMoreNamesAndTokensThanABlockHolds) {
    std::string names = "<r>";
    for (int i = 0; i < 20000; ++i) names += concat("<n", i, "/>");
    expect_round_trip({names + repeated("<a/>", 140000) + "</r>"}, archive_settings());
}

TEST(Archive, KeepsTimesAndGathersDocuments) {
    const std::vector<Timing> timings{{5s, 40ms}, {}, {1ns, {}}, {{}, 0s}, {Time((1LL << 62) - 1), 1h}};
    Encoder encoder(archive_settings());
    for (const Timing& timing : timings) EXPECT_TRUE(encoder.encode("<a/>", timing).empty());
    EXPECT_EQ(error_of([&] { encoder.encode("<late/>", {-1s, {}}); }).code(), ErrorCode::usage);
    const std::vector<Unit> units = encoder.finish();
    ASSERT_EQ(units.size(), 1U);
    EXPECT_EQ(units[0].timing.time, 5s);
    EXPECT_EQ(decoded(units[0].bytes).timings, timings);
}

TEST(Archive, HoldsNothingBackForLongerThanTheKeyTime) {
    EncoderSettings settings = archive_settings();
    settings.key_time = 120ms;
    const std::vector<Unit> units = units_of(Strings(12, "<a/>"), settings);
    ASSERT_EQ(units.size(), 3U);
    EXPECT_EQ(units[1].timing, (Timing{160ms, 120ms}));
}

TEST(Archive, ADocumentTooLargeForAUnitLosesNoOther) {
    EncoderSettings settings = archive_settings();
    settings.limits.max_unit_size = 4000;
    Encoder encoder(settings);
    std::mt19937 random(1);
    EXPECT_TRUE(encoder.encode("<first/>").empty());
    for (const int size : {7500, 50000})
        EXPECT_EQ(error_of([&] { encoder.encode(noisy_document(random, size)); }).code(), ErrorCode::limit);
    EXPECT_EQ(decoded(joined(encoder.finish())).documents, Strings{trace_of("<first/>")});
}

TEST(Archive, RefusesSettingsOutOfRange) {
    for (const GrammarSettings wrong :
         {GrammarSettings{Method::repair, 257}, {Method::context, 2}, {Method::repair, 0, 63}}) {
        EncoderSettings settings = archive_settings();
        settings.grammar = wrong;
        EXPECT_EQ(error_of([&] { Encoder{settings}; }).code(), ErrorCode::usage);
    }
}

TEST(Archive, DecodingKeepsToTheLimits) {
    const Bytes deep = stream_of({repeated("<a>", 50) + "x" + repeated("</a>", 50)});
    DecoderSettings settings;
    settings.limits.max_depth = 50;
    EXPECT_EQ(decoded(deep, settings).documents.size(), 1U);
    settings.limits.max_depth = 49;
    EXPECT_EQ(error_of([&] { decoded(deep, settings); }).code(), ErrorCode::limit);
    settings.limits.max_document_size = 10000;
    const Bytes wide = stream_of({"<a>" + std::string(20000, 'x') + "</a>"});
    EXPECT_EQ(error_of([&] { decoded(wide, settings); }).code(), ErrorCode::limit);
}

TEST(Archive, ASmallUnitCannotExpandWithoutEnd) {
    const Bytes good = Encoder(archive_settings()).encode_single("<a>" + std::string(900000, 'x') + "</a>");
    const OpenUnit unit = open_unit(good, {});
    Bytes payload{0};
    put_varint(payload, 5000);
    for (int i = 0; i < 5000; ++i) put_bytes(payload, unit.payload.subspan(2));
    const Bytes bomb = seal(unit.header, {}, payload).bytes;
    EXPECT_EQ(error_of([&] { decoded(bomb); }).code(), ErrorCode::limit);
    EXPECT_EQ(error_of([&] { Searcher(looking_for({"y"})).search(bomb); }).code(), ErrorCode::limit);
}

TEST(Archive, TellsWhereItsBytesWent) {
    const Bytes unit = stream_of({"<a b='c'>text</a>"});
    UnitDetails details;
    EventSink nobody;
    Decoder().decode(unit, nobody, details);
    std::uint64_t total = 0;
    for (const UnitDetails::Part& part : details.parts) total += part.size;
    EXPECT_EQ(total, unit.size());
    EXPECT_EQ(details.parts.at(4).name, "text");
    EXPECT_EQ(details.parts.at(4).size, 6U);
}

TEST(Archive, NamesWhatALaterReleaseMayAdd) {
    UnitHeader header;
    header.format = Format::grammar;
    EXPECT_EQ(error_of([&] {
                  decoded(seal(header, {}, Bytes{4, 0}).bytes);
              }).cause(),
              "archive flag 2 is not known to this release");
    EXPECT_EQ(error_of([&] {
                  decoded(seal(header, {}, Bytes{0, 1, 6, 1, 3, 0, 0, 0, 0}).bytes);
              }).cause(),
              "grammar coding 3 is not known to this release");
}

TEST(Archive, HasNoDeltaUnitsAndNoLastUnitWithoutAKey) {
    UnitHeader header;
    header.format = Format::grammar;
    EXPECT_EQ(error_of([&] { decoded(seal(header, {}, Bytes{2, 0}).bytes); }).code(), ErrorCode::corrupt);
    Chain chain;
    header.kind = UnitKind::key;
    const Unit key = chain.extend(header, {}, Bytes{0, 0});
    header.kind = UnitKind::delta;
    const Bytes stream = joined({key, chain.extend(header, {}, Bytes{0, 0})});
    EXPECT_CONTAINS(error_of([&] { decoded(stream); }).cause(), "no delta units");
}

// Anything but an Error, or a report from a sanitizer, fails it.
TEST(Archive, SurvivesChangesBehindARightChecksum) {
    std::mt19937 random(7);
    const std::vector<SearchSettings> searches{looking_for({"e", " "}), looking_for({"0"}, "*[item > 3][1]"),
                                               looking_for({"1"}, "a[@x]/@*")};
    int refused = 0;
    for (unsigned round = 0; round < 12; ++round) {
        const EncoderSettings settings = archive_settings(round % 2 == 0 ? 0 : 200, static_cast<Method>(round % 3));
        const Bytes good = Encoder(settings).encode_single(random_document(random, 80));
        const OpenUnit unit = open_unit(good, {});
        for (int trial = 0; trial < 250; ++trial) {
            Bytes payload(unit.payload.begin(), unit.payload.end());
            payload[random() % payload.size()] ^=
                static_cast<std::uint8_t>(trial % 2 == 0 ? 1 << random() % 8 : random());
            const Bytes bad = seal(unit.header, {}, payload).bytes;
            try {
                XmlWriter writer;
                trial % 4 == 3 ? Decoder().decode_all(bad, writer) : matches(bad, searches[trial % 4]).size();
            } catch (const Error&) {
                ++refused;
            }
        }
    }
    EXPECT_GT(refused, 500);
}

}  // namespace
}  // namespace bimxml::test
