#include "support/random_xml.hpp"

#include <algorithm>
#include <vector>

#include "bits/fail.hpp"

namespace bimxml::test {
namespace {

using Words = std::vector<std::string>;

unsigned below(std::mt19937& random, unsigned count) { return static_cast<unsigned>(random() % count); }

const std::string& pick(std::mt19937& random, const Words& words) { return words[random() % words.size()]; }

std::string escaped(const std::string& text) {
    std::string out;
    for (const char c : text) {
        const bool special = std::string_view("&<>\"\t\n\r").find(c) != std::string_view::npos;
        out += special ? concat("&#", static_cast<int>(c), ";") : std::string(1, c);
    }
    return out;
}

std::string random_space(std::mt19937& random, std::size_t depth) {
    static const Words odd{"", "", " ", "\n", "\n\n  ", " \n\t", "\n\t\t ", "&#13;\n"};
    return below(random, 3) != 0 ? "\n" + std::string(depth * 2, ' ') : pick(random, odd);
}

std::string random_attributes(std::mt19937& random) {
    Words names{"id", "x", "y", "time", "p:k", "q:m", "xml:lang", "href"};
    std::shuffle(names.begin(), names.end(), random);
    std::string out;
    for (unsigned i = below(random, 4); i > 0; --i)
        out += concat(" ", names[i], "=\"", escaped(random_value(random)), "\"");
    static const Words bindings{" xmlns=\"urn:d\"", " xmlns=\"\"", " xmlns:p=\"urn:q\"", " xmlns:unused=\"urn:d\""};
    return below(random, 8) == 0 ? out + pick(random, bindings) : out;
}

std::string random_leaf(std::mt19937& random) {
    static const Words leaves{"<!-- note -->",     "<!---->",           "<?go?>",
                              "<?style a=\"b\"?>", "<![CDATA[a < b]]>", "<![CDATA[ ]]>"};
    return below(random, 2) == 0 ? pick(random, leaves) : escaped(random_value(random));
}

}  // namespace

std::string random_value(std::mt19937& random) {
    static const Words fixed{"",
                             " ",
                             "true",
                             "0",
                             "-0",
                             "+007",
                             "1.50",
                             ".5",
                             "5.",
                             "1E3",
                             "-1.5e-07",
                             "INF",
                             " 12 ",
                             "PT2S",
                             "P0Y0M1DT0.0S",
                             "2026-02-28T24:00:00",
                             "2026-01-01T00:00:00.500Z",
                             "2026-03-14",
                             "12:30:00+01:00",
                             "p:name",
                             "123456789012345678901234567890",
                             "a < b & \"c\" ]]>",
                             "caf\xC3\xA9 \xE6\x97\xA5\xE6\x9C\xAC \xF0\x9D\x84\x9E",
                             "line\n\tbreak\r",
                             "SGVsbG8sIHdvcmxkIQ==",
                             "0FB7A1C2D3E4F5061728",
                             "red",
                             "the quick brown fox"};
    const unsigned a = below(random, 2000);
    const unsigned b = below(random, 50) + 10;
    switch (below(random, 8)) {
    case 0:
        return concat(a);
    case 1:
        return concat(a % 2 == 0 ? "-" : "", a, ".", b);
    case 2:
        return concat("2026-03-14T09:", b, ":", a % 50 + 10, "Z");
    case 3:
        return concat("http://example.org/item/", a);
    case 4:
        return concat(a, " ", b, " ", a + b, " 0 0 0 -", b, a % 3 == 0 ? " " : "");
    default:
        return pick(random, fixed);
    }
}

std::string random_document(std::mt19937& random, int elements) {
    static const Words prologs{"", "<?xml version=\"1.0\"?>\n",
                               "<?xml version=\"1.0\" standalone=\"yes\"?><!-- first -->",
                               "<!DOCTYPE r [<!ENTITY e \"text\">]>\n", "<?lead x?>"};
    static const Words names{"a", "a", "b", "item", "item", "p:a", "q:c", "\xC3\xA9t\xC3\xA9"};
    std::string out = pick(random, prologs) + R"(<r xmlns:p="urn:p" xmlns:q="urn:q">)";
    Words open{"r"};
    while (!open.empty()) {
        const unsigned choice = below(random, 10);
        if (elements <= 0 || (choice < 3 && open.size() > 1)) {
            out += concat(random_space(random, open.size() - 1), "</", open.back(), ">");
            open.pop_back();
        } else if (choice == 9) {
            out += random_space(random, open.size());
            out += random_leaf(random);
        } else {
            --elements;
            const std::string& name = pick(random, names);
            out += random_space(random, open.size());
            out += concat("<", name, random_attributes(random), ">");
            if (choice < 6) {
                open.push_back(name);
            } else {
                out += concat(choice == 6 ? "" : escaped(random_value(random)), "</", name, ">");
            }
        }
    }
    return out + (below(random, 5) == 0 ? "<!-- last -->" : "\n");
}

}  // namespace bimxml::test
