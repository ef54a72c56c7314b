#include "grammar/listing.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <random>

#include "bimxml/xml.hpp"
#include "bits/fail.hpp"
#include "bits/file.hpp"

namespace bimxml::test {
namespace {

class Lexicon {
public:
    Lexicon(std::mt19937& random, std::size_t size, bool capitals) : random_(random), words_(size) {
        static const std::vector<std::string> onsets{"b", "c",  "d", "f", "g",  "h",  "l", "m", "n",
                                                     "p", "pr", "r", "s", "st", "th", "t", "v", ""};
        static const std::vector<std::string> rhymes{"a", "al", "an", "ar",  "e", "ed", "en", "er", "es",
                                                     "i", "ic", "in", "ion", "o", "on", "or", "u",  "y"};
        for (std::size_t rank = 0; rank < size; ++rank) {
            std::string& word = words_[rank];
            for (auto count = (rank < 20 ? 1 : 2) + random() % 3; count > 0; --count) {
                word += onsets[random() % onsets.size()];
                word += rhymes[random() % rhymes.size()];
            }
            if (capitals) word[0] = static_cast<char>(word[0] - 'a' + 'A');
        }
    }

    // By Zipf's law.
    const std::string& draw() {
        const double share = static_cast<double>(random_()) / 4294967296.0;
        return words_[static_cast<std::size_t>(std::pow(static_cast<double>(words_.size()), share)) - 1];
    }

private:
    std::mt19937& random_;
    std::vector<std::string> words_;
};

void choose_words(const Tree& tree, Listing& listing) {
    std::map<std::string, NodeId> places;
    for (NodeId at = tree.root(); at != no_node; at = tree.following(at, Tree::document)) {
        if (tree[at].kind != NodeKind::text) continue;
        std::string word;
        for (const char c : concat(tree.value(at), " ")) {
            if ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') {
                word += c;
                continue;
            }
            if (word.size() >= 6) places.emplace(word, tree[at].parent);
            word.clear();
        }
    }
    for (const auto& [word, place] : places) listing.words.push_back(word);
    std::shuffle(listing.words.begin(), listing.words.end(), std::mt19937(1));
    if (!places.empty()) listing.element = tree.name(places[listing.words.front()]).local;
}

}  // namespace

Listing make_listing(std::size_t size) {
    std::mt19937 random(1);
    Lexicon words(random, 30000, false);
    Lexicon given_names(random, 3000, true);
    Lexicon family_names(random, 50000, true);
    Lexicon journals(random, 300, true);
    Listing listing{"bibliography", "<listing>\n", {}, {}};
    std::string& xml = listing.xml;
    while (xml.size() < size) {
        const std::string& journal = journals.draw();
        for (auto year = 1990 + random() % 35, page = 1UL; page < 300;) {
            const std::string key = concat(family_names.draw(), year % 100);
            xml += concat("  <article key=\"", journal, "/", key, "\" changed=\"", year + 1, "-03-14\">\n");
            for (auto count = 1 + random() % 4; count > 0; --count) {
                const std::string& given = given_names.draw();
                xml += concat("    <author>", given, " ", family_names.draw(), "</author>\n");
            }
            xml += concat("    <title>", words.draw());
            for (auto count = 4 + random() % 8; count > 0; --count) xml += concat(" ", words.draw());
            const auto last = page + 4 + random() % 12;
            xml += concat(".</title>\n    <pages>", page, "-", last, "</pages>\n    <year>", year,
                          "</year>\n    <journal>", journal, "</journal>\n    <url>https://example.org/", journal, "/",
                          year, ".html#", key, "</url>\n  </article>\n");
            page = last + 1;
        }
        if (listing.words.empty() && xml.size() > 200000) choose_words(parse_xml(xml + "</listing>"), listing);
    }
    xml += "</listing>\n";
    return listing;
}

Listing repeat_document(const std::filesystem::path& file, std::size_t size) {
    const Tree tree = parse_xml(read_file(file));
    const std::string whole = to_xml(tree, tree.root());
    const std::size_t start = whole.find('>') + 1;
    const std::size_t end = whole.rfind('<');
    Listing listing{file.stem().string(), whole.substr(0, start), {}, {}};
    while (start < end && listing.xml.size() < size) listing.xml.append(whole, start, end - start);
    listing.xml.append(whole, end);
    choose_words(tree, listing);
    return listing;
}

}  // namespace bimxml::test
