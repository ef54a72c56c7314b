// A made-up document of any size, in which each element has a kind of content of its own.
#pragma once

#include <array>
#include <random>

#include "bits/fail.hpp"

namespace bimxml::test {

// A word from an endless vocabulary in which a few are common.
inline std::string ledger_word(std::mt19937& random) {
    constexpr std::string_view consonants = "tnsrldmpkv";
    constexpr std::string_view vowels = "eaoiu";
    const auto rarity = static_cast<unsigned>(3 + random() % 14);
    std::string word;
    for (auto rank = 1 + random() % (1U << rarity); rank != 0; rank /= 50)
        word += {consonants[rank % 10], vowels[rank / 10 % 5]};
    return word;
}

inline std::string ledger(std::size_t size, unsigned seed = 1) {
    constexpr std::array states{"open", "paid", "shipped", "returned"};
    std::mt19937 random(seed);
    std::string text = "<ledger>\n";
    for (int number = 1000; text.size() < size; ++number) {
        text += concat("  <order id=\"", number, "\" state=\"", states.at(random() % 4), "\">\n");
        text += concat("    <buyer><code>", 100 + random() % 40, "</code></buyer>\n");
        for (auto items = 1 + random() % 3; items > 0; --items) {
            text += concat("    <item><code>", 7000 + random() % 300, "</code>");
            text += concat("<count>", 1 + random() % 4, "</count></item>\n");
        }
        text += "    <note>";
        for (auto words = 2 + random() % 12; words > 0; --words)
            text += concat(ledger_word(random), words > 1 ? " " : ".");
        text += "</note>\n  </order>\n";
    }
    return text + "</ledger>\n";
}

}  // namespace bimxml::test
