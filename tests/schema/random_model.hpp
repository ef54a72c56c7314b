// Random content models over the letters a to c, with a plain matcher to compare with.
#pragma once

#include <algorithm>
#include <numeric>
#include <random>
#include <set>

#include "bits/fail.hpp"

// Recursive; the models are three levels deep.
namespace bimxml::test {

struct RandomModel {
    static constexpr unsigned many = 99;

    std::string kind = "element";
    char letter = 'a';
    unsigned min = 1;
    unsigned max = 1;
    std::vector<RandomModel> members;

    static RandomModel make(std::mt19937& random, unsigned depth = 0) {
        const auto below = [&random](unsigned bound) { return static_cast<unsigned>(random() % bound); };
        RandomModel model;
        model.letter = static_cast<char>('a' + below(3));
        if (below(2) == 0) {
            model.min = below(3);
            model.max = below(4) == 0 ? many : std::max(1U, model.min + below(3));
        }
        if (depth == 3 || (depth != 0 && below(2) == 0)) return model;
        model.kind = below(2) == 0 ? "sequence" : "choice";
        const bool all = below(6) == 0;
        if (all) model.kind = "all";
        for (unsigned count = 1 + below(3); count != 0; --count) {
            model.members.push_back(make(random, all ? 3 : depth + 1));
            if (all) model.members.back().min = below(2);
            if (all) model.members.back().max = 1;
        }
        return model;
    }

    // Each element has the type `type`.
    std::string text(std::string_view type) const {
        std::string out =
            concat("<", kind, " minOccurs='", min, "' maxOccurs='", max == many ? "unbounded" : concat(max), "'");
        if (kind == "element") return concat(out, " name='", letter, "' type='", type, "'/>");
        out += '>';
        for (const RandomModel& member : members) out += member.text(type);
        return concat(out, "</", kind, ">");
    }

    bool matches(std::string_view word) const { return ends(word, {0}).contains(word.size()); }

private:
    using Places = std::set<std::size_t>;

    Places ends(std::string_view word, Places from) const {
        Places found = min == 0 ? from : Places{};
        for (unsigned count = 1; count <= std::min<std::size_t>(max, min + word.size()); ++count) {
            from = once(word, from);
            if (count >= min) found.insert(from.begin(), from.end());
        }
        return found;
    }

    Places once(std::string_view word, const Places& from) const {
        Places found;
        if (kind == "element") {
            for (const std::size_t at : from) {
                if (at < word.size() && word[at] == letter) found.insert(at + 1);
            }
        } else if (kind == "choice") {
            for (const RandomModel& member : members) found.merge(member.ends(word, from));
        } else {
            std::vector<std::size_t> order(members.size());
            std::iota(order.begin(), order.end(), 0);
            do {
                Places at = from;
                for (const std::size_t member : order) at = members[member].ends(word, at);
                found.merge(at);
            } while (kind == "all" && std::next_permutation(order.begin(), order.end()));
        }
        return found;
    }
};

inline std::string random_word(std::mt19937& random) {
    std::string word(random() % 7, 'a');
    for (char& letter : word) letter = static_cast<char>('a' + random() % 3);
    return word;
}

}  // namespace bimxml::test
