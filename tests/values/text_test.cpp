#include <gtest/gtest.h>

#include "support/random_xml.hpp"
#include "support/support.hpp"
#include "values/copy_sources.hpp"
#include "values/quick_text_code.hpp"
#include "values/short_text_code.hpp"
#include "values/text_reader.hpp"
#include "values/text_writer.hpp"
#include "xpst/xpst_method.hpp"

namespace bimxml::test {
namespace {

using namespace std::string_view_literals;
using Strings = std::vector<std::string>;

constexpr std::string_view primer = "urn:example:zebra-crossing\0Quagga\0"sv;

// Returns the size. The strings take turns among three lanes.
std::size_t round_trip(const Strings& strings, Level level = Level::normal,
                       TextBackend backend = TextBackend::automatic, bool quick = false) {
    const TextModelMaker model = bind_text_model(make_text_model, nullptr, {}, {});
    TextWriter writer(level, backend, primer, model);
    writer.favour_speed(quick);
    std::array<TextLane, 3> lanes{};
    for (std::size_t i = 0; i < strings.size(); ++i) writer.add(lanes[i % 3], strings[i]);
    BitWriter out;
    writer.finish(out);
    out.put(0x2A, 7);
    TextReader reader({});
    reader.prepare(primer, model);
    BitReader in(out.finish());
    reader.start(in);
    lanes = {};
    for (std::size_t i = 0; i < strings.size(); ++i) EXPECT_EQ(reader.next(lanes[i % 3]), strings[i]);
    EXPECT_TRUE(reader.is_used_up());
    EXPECT_EQ(in.get(7), 0x2AU);
    return out.finish().size();
}

std::size_t quick_round_trip(const Strings& strings, Level level = Level::normal) {
    return round_trip(strings, level, TextBackend::automatic, true);
}

TEST(Text, ComesBackThroughEveryBackEndAtEverySize) {
    std::mt19937 random(1);
    for (const std::size_t count : {0, 1, 20, 700, 4000}) {
        Strings strings(count);
        for (std::string& each : strings) each = random_value(random);
        for (const Level level : {Level::fast, Level::normal, Level::best}) {
            round_trip(strings, level);
            quick_round_trip(strings, level);
        }
        for (const TextBackend backend : {TextBackend::zstd, TextBackend::zlib})
            round_trip(strings, Level::normal, backend);
    }
}

TEST(Text, ShortTextTakesAnyBytes) {
    std::mt19937 random(2);
    for (int round = 0; round < 200; ++round) {
        std::string text(random() % 80, ' ');
        for (char& c : text) c = static_cast<char>(1 + random() % 255);
        round_trip({text, text + text, std::string(random() % 700, 'a'),
                    "\xD0\x9F\xD1\x80\xD0\xB8 \xE6\x97\xA5\xE6\x9C\xAC \xF0\x9D\x84\x9E\xF0\x9D\x84\x9F"});
    }
}

TEST(Text, QuickTextTakesAnyBytesAndAnyOverlap) {
    std::mt19937 random(3);
    for (int round = 0; round < 300; ++round) {
        std::string noise(random() % (round % 10 == 0 ? 3000 : 120), ' ');
        for (char& c : noise) c = static_cast<char>(1 + random() % 255);
        std::string beat;
        for (const std::size_t size = random() % 700; beat.size() < size;)
            beat += ("#" + noise).substr(0, 1 + round % 40);
        quick_round_trip({noise, beat, "the government of Quagga, urn:example:zebra", noise.substr(noise.size() / 2)});
    }
}

TEST(Text, QuickTextHasCodesForOtherScripts) {
    std::mt19937 random(4);
    std::string cyrillic;
    std::string chinese;
    for (int i = 0; i < 500; ++i) {
        cyrillic += {'\xD0', static_cast<char>(0x90 + random() % 48)};
        chinese += {static_cast<char>(0xE4 + random() % 6), static_cast<char>(0x80 + random() % 64),
                    static_cast<char>(0x80 + random() % 64)};
    }
    EXPECT_LT(quick_round_trip({cyrillic}), cyrillic.size() * 7 / 10);
    EXPECT_LT(quick_round_trip({chinese}), chinese.size() * 9 / 10);
}

TEST(Text, EveryStartOfTheLexiconHasAPlaceInQuickText) {
    EXPECT_LE(lexicon_starts().size(), 1U << quick_text::lexicon_width);
}

TEST(Text, ShortTextIsSmallerThanZstdAndUsesThePrimer) {
    const Strings prose{
        "A retired teacher opens a bakery in a quiet seaside town, and soon learns everybody's business."};
    EXPECT_LT(round_trip(prose), prose[0].size() * 6 / 10);
    EXPECT_LT(round_trip(prose), round_trip(prose, Level::normal, TextBackend::zstd));
    EXPECT_LE(round_trip({"urn:example:zebra-crossing", "Quagga"}), 4U);
}

TEST(Text, RefusesBackEndsThatItDoesNotKnow) {
    TextReader reader({});
    const Bytes block{0b11100100};
    BitReader in(block);
    EXPECT_EQ(error_of([&] { reader.start(in); }).cause(), "text back end 3 is not known to this release");
}

TEST(Text, ShortTextRefusesSymbolsThatNoEncoderWrites) {
    const auto refusal = [](const std::function<void(BitWriter&)>& write) {
        BitWriter out;
        out.put(0b10, 2);
        write(out);
        out.put(0, 32);
        TextReader reader({});
        BitReader in(out.finish());
        return error_of([&] { reader.start(in); }).cause();
    };
    const short_text::Tables& tables = short_text::tables();
    const short_text::Code unassigned = tables.codes[0][31];
    EXPECT_EQ(refusal([&](BitWriter& out) { out.put(unassigned.bits, unassigned.size); }),
              "text symbol 31 is not known to this release");
    const short_text::Code rare = tables.codes[0][short_text::rare_symbol];
    const auto twice = std::find_if(tables.rare.begin(), tables.rare.end(),
                                    [](unsigned entry) { return entry >> 9 == short_text::rare_symbol; });
    EXPECT_EQ(refusal([&](BitWriter& out) {
                  out.put(rare.bits, rare.size);
                  out.put(twice - tables.rare.begin(), short_text::first_width);
              }),
              "corrupt unit: its short text marks a symbol as rare twice");
}

}  // namespace
}  // namespace bimxml::test
