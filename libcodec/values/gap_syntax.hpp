// Coding a gap: a short string of white space and punctuation, such as what separates the items of a list.
#pragma once

#include "values/fields.hpp"

namespace bimxml {

struct Gap {
    static constexpr std::string_view alphabet = " \n\t,=-\r;";
    static constexpr std::size_t max_size = 255;

    static bool holds(char c) { return alphabet.find(c) != std::string_view::npos; }

    std::string_view text() const { return {bytes.data(), size}; }

    void assign(std::string_view text) {
        size = text.size();
        std::copy(text.begin(), text.end(), bytes.begin());
    }

    // Writes up to 16 bytes too many.
    char* write(char* out) const {
        std::memcpy(out, bytes.data(), 16);
        if (size > 16) std::memcpy(out, bytes.data(), size);
        return out + size;
    }

    std::size_t size = 0;
    std::array<char, max_size + 1> bytes{};
};

struct GapOdds {
    std::array<Odds, 2> more{Odds(50), Odds(25)};
    std::array<Odds, 4> character{Odds(50), Odds(45), Odds(70), Odds(60)};
};

// As runs of one character. The reader's `gap` is overwritten.
template <class Io>
void code_gap(Io& io, GapOdds& odds, Gap& gap) {
    const std::string_view given = Io::writing ? gap.text() : "";
    std::size_t done = 0;
    while (io.flag(odds.more[done != 0], done < given.size())) {
        const char first = Io::writing ? given[done] : ' ';
        const char c = Gap::alphabet[code_steps(io, odds.character, Gap::alphabet.size() - 1,
                                                static_cast<unsigned>(Gap::alphabet.find(first)))];
        const std::size_t end = std::min(given.find_first_not_of(c, done), given.size());
        const std::size_t run = 1 + code_bounded(io, c == ' ' && done != 0 ? 2 : 0, Gap::max_size, end - done - 1);
        if (done + run > Gap::max_size) fail_corrupt("a separator is too long");
        std::fill_n(&gap.bytes[done], run, c);
        done += run;
    }
    gap.size = done;
}

}  // namespace bimxml
