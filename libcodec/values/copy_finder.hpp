// Finding what a text can copy from itself, the lexicon and a primer.
#pragma once

#include <algorithm>

#include "values/copy_sources.hpp"

namespace bimxml {

inline constexpr std::size_t shortest_copy = 4;
inline constexpr std::size_t longest_copy = 307;

struct Match {
    std::uint32_t start = 0;  // which of the starts, or in the text the distance less one
    std::uint32_t size = 0;
};

// The places of a fixed text where a copy can start, by their first four bytes.
class StartIndex {
public:
    StartIndex(std::string_view text, std::vector<std::uint32_t> starts);

    // `rest` has at least four bytes.
    Match longest(std::string_view rest, unsigned tries) const;
    std::size_t count() const { return starts_.size(); }

private:
    std::string_view text_;
    std::vector<std::uint32_t> starts_;
    std::vector<std::uint32_t> heads_;  // by hash: a start's number plus one
    std::vector<std::uint32_t> links_;
};

class CopyFinder {
public:
    // The longest from each source. Those under shortest_copy are none.
    struct Matches {
        Match text;
        Match lexicon;
        Match primer;
    };

    CopyFinder(std::string_view primer, bool hasty);

    std::size_t primer_count() const { return primer_.count(); }
    // A copy this long is taken whole, without looking inside it.
    std::size_t sure_size() const { return sure_size_; }

    // Calls `visit(at, matches)` for each place that is not inside a sure copy.
    template <class Visit>
    void scan(std::string_view text, const Visit& visit) {
        start(text);
        for (std::size_t at = 0; at < text.size();) {
            const Matches found = at + shortest_copy <= text.size() ? find(at) : Matches{};
            visit(at, found);
            const std::size_t longest = std::max({found.text.size, found.lexicon.size, found.primer.size});
            const std::size_t next = at + (longest >= sure_size_ ? longest : 1);
            while (++at < next) {
                if (at + shortest_copy <= text.size()) remember(at, 0);
            }
        }
    }

private:
    void start(std::string_view text);
    Matches find(std::size_t at);
    Match remember(std::size_t at, unsigned tries);

    StartIndex primer_;
    unsigned tries_;  // how many candidates are looked at in each place
    std::size_t sure_size_;
    std::string_view text_;
    std::vector<std::uint32_t> heads_;
    std::vector<std::uint32_t> links_;
    unsigned hash_width_ = 0;
};

}  // namespace bimxml
