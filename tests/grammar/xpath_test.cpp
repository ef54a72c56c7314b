// Search against libxml2's XPath, on random documents, paths and keywords.
#include <gtest/gtest.h>

#include "grammar/archives.hpp"
#include "path/xpath_oracle.hpp"
#include "support/random_xml.hpp"

namespace bimxml::test {
namespace {

// Whole characters out of a value.
std::string random_keyword(std::mt19937& random) {
    static const Strings usual{"0", "1", "e", " ", "\n ", "&", "<", "a", "item", "note", "b "};
    if (random() % 2 == 0) return usual[random() % usual.size()];
    const std::string value = random_value(random) + "0";
    std::size_t start = random() % value.size();
    std::size_t end = std::min<std::size_t>(start + 1 + random() % 6, value.size());
    while ((value[start] & 0xC0) == 0x80) --start;
    while ((value[end] & 0xC0) == 0x80) ++end;
    return value.substr(start, end - start);
}

// Adds random keywords, and returns the XPath test for them.
std::string add_keywords(std::mt19937& random, SearchSettings& settings, XPathOracle& oracle) {
    std::string test;
    for (auto count = 1 + random() % 3; count > 0; --count) {
        oracle.set_variable(concat("w", count), settings.keywords.emplace_back(random_keyword(random)));
        test += concat(test.empty() ? "" : " or ", "contains(., $w", count, ")");
    }
    return test;
}

Strings places_of(const Strings& matches) {
    Strings places;
    for (const std::string& match : matches) places.push_back("/r[1]" + match.substr(2, match.find(' ') - 2));
    return places;
}

TEST(SearchProperty, FindsWhatXPathDoes) {
    std::size_t fruitful = 0;
    for (unsigned seed = 0; seed < 90; ++seed) {
        std::mt19937 random(seed);
        const std::string xml = random_document(random, 60);
        const std::array<std::uint32_t, 3> sizes{0, 64, 700};
        const Bytes archive = stream_of({xml}, archive_settings(sizes[seed / 3 % 3], static_cast<Method>(seed % 3)));
        XPathOracle oracle(xml);
        for (int round = 0; round < 40; ++round) {
            SearchSettings settings;
            const std::string test = add_keywords(random, settings, oracle);
            const RandomPath made(random);
            std::string xpath = concat("//text()[", test, "]/..");
            if (round % 8 != 0) {
                const bool in_values = settings.path.emplace(made.path, random_path_namespaces()).selects_attributes();
                xpath = concat("(", made.xpath, in_values ? ")[" : ")[.//text()[", test, in_values ? "]" : "]]");
            }
            const Strings found = matches(archive, settings);
            ASSERT_EQ(found, matches(as_bytes(xml), settings)) << xpath << " in\n" << xml;
            Strings places = places_of(found);
            Strings wanted = oracle.select(xpath);
            if (!settings.path) {
                std::sort(places.begin(), places.end());
                std::sort(wanted.begin(), wanted.end());
            }
            ASSERT_EQ(places, wanted) << xpath << " in\n" << xml;
            fruitful += found.empty() ? 0 : 1;
        }
    }
    EXPECT_GT(fruitful, 1000U);
}

}  // namespace
}  // namespace bimxml::test
