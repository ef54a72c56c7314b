#include "xeus/samples.hpp"

#include <array>
#include <vector>

#include "bits/fail.hpp"

namespace bimxml::test {
namespace {

std::string hundredths(int value) {
    const int size = std::abs(value);
    return concat(value < 0 ? "-" : "", size / 100, ".", size / 10 % 10, size % 10);
}

std::string words(std::mt19937& random, unsigned count) {
    constexpr std::array syllables{"ta", "ro", "mi", "ken", "su", "val", "o", "pre", "li", "don", "est", "u"};
    std::string text;
    for (; count > 0; --count) {
        for (auto word = 1 + random() % (1 + random() % 1700); word != 0; word /= syllables.size()) {
            text += syllables[word % syllables.size()];
        }
        text += count == 1 ? "" : " ";
    }
    return text;
}

std::string random_number(std::mt19937& random, unsigned style) {
    constexpr std::array odd{"-0",
                             "+5",
                             "007",
                             "1.",
                             "1e3",
                             "1E-2",
                             "2.5e-4",
                             "53e-5",
                             "0.000",
                             "-0.0",
                             "1e-17",
                             "-.05",
                             "0",
                             "100",
                             "1.50",
                             "6.123233995736766e-17",
                             "12345678.12345678"};
    if (random() % 12 == 0) return odd[random() % odd.size()];
    std::string text = hundredths(static_cast<int>(random() % 4000) - 2000);
    if (random() % 9 == 0) text += std::to_string(random() % 100000);
    while (style % 2 == 0 && text.find('.') != std::string::npos && (text.back() == '0' || text.back() == '.'))
        text.pop_back();
    const std::size_t zero = text[0] == '-' ? 1 : 0;
    if (style % 3 == 0 && text.compare(zero, 2, "0.") == 0) text.erase(zero, 1);
    return text;
}

}  // namespace

std::string sample_map(unsigned regions, unsigned points) {
    std::mt19937 random(regions);
    const auto make_border = [&] {
        std::vector<std::array<int, 2>> border(points);
        for (auto& step : border) step = {static_cast<int>(random() % 401) - 200, static_cast<int>(random() % 150)};
        return border;
    };
    std::string xml = "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 1000 800\">\n";
    auto west = make_border();
    for (unsigned region = 0; region < regions; ++region) {
        const auto east = make_border();
        xml += concat("  <path id=\"r", region, "\" fill=\"#cde5b8\" d=\"m ", 20 * region, ",0");
        for (const auto& step : east) xml += concat(" ", hundredths(step[0]), ",", hundredths(step[1]));
        for (auto step = west.rbegin(); step != west.rend(); ++step) {
            xml += concat(" ", hundredths(-(*step)[0]), ",", hundredths(-(*step)[1]));
        }
        xml += " z\"/>\n";
        west = east;
    }
    return xml + "</svg>\n";
}

std::string sample_feed(unsigned items) {
    std::mt19937 random(items);
    std::string xml = "<rss version=\"2.0\">\n  <channel>\n    <title>Samples</title>\n";
    for (unsigned item = 0; item < items; ++item) {
        const std::string link = concat("https://example.org/news/", random() % 1000000);
        xml += concat("    <item>\n      <title>", words(random, 6), "</title>\n      <link>", link, "</link>\n");
        xml += concat("      <description>&lt;p>", words(random, 60), "&lt;/p></description>\n");
        xml += concat("      <guid isPermaLink=\"true\">", link, "</guid>\n      <pubDate>Mon, 02 Mar 2026 ");
        xml += concat(10 + item % 14, ":", 10 + random() % 50, ":00 GMT</pubDate>\n    </item>\n");
    }
    return xml + "  </channel>\n</rss>\n";
}

std::string random_path(std::mt19937& random) {
    constexpr std::string_view letters = "MmZzLlHhVvTtQqSsCcAa";
    constexpr std::array counts{2, 0, 2, 1, 1, 2, 4, 4, 6, 7};
    constexpr std::array gaps{" ", ",", ", ", "  ", " , ", "&#10;&#9;"};
    const unsigned style = random() % 36;
    std::string text = style % 5 == 0 ? " " : "";
    std::size_t command = 0;
    for (auto left = random() % 30; left > 0; --left) {
        const bool repeats = text.size() > 1 && command / 2 != 1 && random() % 2 == 0;
        if (!repeats) command = random() % letters.size();
        const bool has_letter = !repeats || random() % 8 == 0;
        if (has_letter) text += concat(style % 4 == 0 ? " " : "", letters[command]);
        for (int i = 0; i < counts[command / 2]; ++i) {
            const bool is_arc = command >= 18;
            const std::string number =
                is_arc && (i == 3 || i == 4) ? concat(random() % 2) : random_number(random, style);
            const bool may_touch = number[0] == '-' || (i == 0 && has_letter) || (is_arc && (i == 4 || i == 5));
            if (!may_touch || style % 7 > 3) text += gaps[random() % 10 == 0 ? random() % gaps.size() : style / 12];
            text += number;
        }
    }
    return text;
}

}  // namespace bimxml::test
