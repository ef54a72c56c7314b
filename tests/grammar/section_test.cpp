// The two grammars, and matching on their codes.
#include <gtest/gtest.h>

#include <random>

#include "grammar/archives.hpp"
#include "grammar/matcher.hpp"
#include "grammar/pieces.hpp"
#include "grammar/repair.hpp"
#include "grammar/section_writer.hpp"

namespace bimxml::grammar {
namespace {

using test::Method;
using test::Strings;

const std::vector<GrammarSettings> every_coding{
    {Method::repair, 0}, {Method::repair, 1}, {Method::repair, 3}, {Method::context, 0}};

Bytes coded(std::string_view text, const GrammarSettings& settings) {
    Bytes out;
    put_section(out, as_bytes(text), settings, Level::normal);
    const ByteView section = ByteReader(out).sized();
    return {section.begin(), section.end()};
}

std::string expanded(ByteView bytes) {
    Section section;
    section.load(bytes, max_section_size);
    Bytes text;
    section.expand(text);
    return std::string(as_text(text));
}

std::string random_word(std::mt19937& random, unsigned letters, unsigned longest) {
    std::string word;
    for (auto size = random() % (longest + 1); size > 0; --size) word += static_cast<char>('a' + random() % letters);
    return word;
}

Strings random_pieces(std::mt19937& random, unsigned letters, std::size_t count) {
    Strings pieces;
    while (pieces.size() < count) {
        const bool copies = !pieces.empty() && random() % 2 == 0;
        pieces.push_back((copies ? pieces[random() % pieces.size()] : "") +
                         random_word(random, letters, copies ? 1 : 12));
    }
    return pieces;
}

std::string text_of(const Strings& pieces) {
    std::string text;
    for (const std::string& piece : pieces) text += piece + static_cast<char>(piece_end);
    return text;
}

TEST(RePair, ReplacesTheMostFrequentPairFirst) {
    const Derivation made = derive(as_bytes("abcabcabxbc-bc"), Coding::repair, 256, 2);
    ASSERT_EQ(made.rules.size(), 7U);  // - a b c x, then bc, then a(bc)
    EXPECT_EQ(std::pair(made.rules[5].left, made.rules[5].right), (std::pair<std::uint16_t, std::uint16_t>(2, 3)));
    EXPECT_EQ(std::pair(made.rules[6].left, made.rules[6].right), (std::pair<std::uint16_t, std::uint16_t>(1, 5)));
    EXPECT_EQ(made.sequence, (std::vector<std::uint16_t>{6, 6, 1, 2, 4, 5, 0, 5}));
}

TEST(Section, InnerNodesBoundTheSymbols) {
    std::mt19937 random(1);
    const std::string text = text_of(random_pieces(random, 26, 5000));
    for (const std::uint32_t nodes : {1U, 2U, 10U}) {
        const Bytes bytes = coded(text, {Method::repair, nodes});
        Section section;
        section.load(bytes, max_section_size);
        EXPECT_EQ(section.order().size(), 255 * nodes + 1);
        EXPECT_EQ(expanded(bytes), text);
    }
}

TEST(Section, ContextsHoldMoreRulesThanBytePairsDoAndAutomaticTakesTheSmallest) {
    std::mt19937 random(2);
    const std::string text = text_of(random_pieces(random, 26, 5000));
    const Bytes by_context = coded(text, {Method::context});
    Section section;
    section.load(by_context, max_section_size);
    EXPECT_GT(section.order().size(), 2000U);
    EXPECT_LT(by_context.size(), coded(text, {Method::repair, 1}).size());
    EXPECT_EQ(coded(text, {}).size(), std::min(by_context.size(), coded(text, {Method::repair}).size()));
}

TEST(Section, TakesRunsEveryByteAndNoise) {
    std::mt19937 random(3);
    std::string noise(70000, '\0');
    for (char& byte : noise) byte = static_cast<char>(random());
    const Strings texts{"", "x", std::string(300001, 'a'), test::repeated("aab", 999), noise, noise + noise + noise};
    for (const GrammarSettings& settings : every_coding) {
        for (const std::string& text : texts) {
            const Bytes bytes = coded(text, settings);
            EXPECT_LE(bytes.size(), text.size() + 1);
            EXPECT_TRUE(expanded(bytes) == text);
        }
        EXPECT_LT(coded(texts[2], settings).size(), 100U);
    }
}

TEST(Pieces, ComeOutInAnyOrder) {
    std::mt19937 random(4);
    const Strings all = random_pieces(random, 20, 4000);
    for (const GrammarSettings& settings : every_coding) {
        const Bytes bytes = coded(text_of(all), settings);
        Pieces pieces;
        pieces.open(bytes);
        for (std::uint32_t i = 0; i < all.size(); ++i) ASSERT_EQ(pieces.get(i), all[i]);
        for (int round = 0; round < 500; ++round) {
            const auto i = static_cast<std::uint32_t>(random() % all.size());
            ASSERT_EQ(pieces.get(i), all[i]);
        }
        EXPECT_EQ(test::error_of([&] { pieces.get(4000); }).code(), ErrorCode::corrupt);
    }
}

TEST(Matcher, FindsWhatAPlainSearchDoes) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        std::mt19937 random(seed);
        const unsigned letters = 2 + seed % 5;
        const Strings pieces = random_pieces(random, letters, seed % 10 == 0 ? 4000 : 300);
        Strings words(seed % 3 == 0 ? 40 : 1 + seed % 4);
        for (std::string& word : words) word = "ab" + random_word(random, letters, 7);
        std::vector<std::uint32_t> wanted;
        for (std::uint32_t i = 0; i < pieces.size(); ++i) {
            const auto is_in = [&](const std::string& word) { return pieces[i].find(word) != std::string::npos; };
            if (std::any_of(words.begin(), words.end(), is_in)) wanted.push_back(i);
        }
        const Keywords keywords(words, false);
        for (const GrammarSettings& settings : every_coding) {
            const Bytes bytes = coded(text_of(pieces), settings);
            Section section;
            section.load(bytes, max_section_size);
            std::vector<std::uint32_t> hits;
            Matcher(keywords).scan(section, hits);
            ASSERT_EQ(hits, wanted) << "seed " << seed;
        }
    }
}

}  // namespace
}  // namespace bimxml::grammar
