// Finds and writes the patches that give a value its exact spelling.
#pragma once

#include "xeus/value/scanner.hpp"
#include "xeus/value/symbol_writer.hpp"

namespace bimxml::xeus {

class SpellingWriter {
public:
    // The tokens' text must last as long as `style`.
    void write(std::span<const Token> tokens, const ValueRule& rule, Style& style, SymbolWriter& out);

private:
    // A token that has a gap before it.
    struct Gap {
        std::uint32_t token = 0;
        std::uint32_t context = 0;
    };

    void check_number(std::span<const Token> tokens, std::size_t at, Style& style, Spelled& spelled);
    void check_word(std::span<const Token> tokens, std::size_t at, Style& style);
    void check_gaps(std::span<const Token> tokens, const ValueRule& rule, Style& style);
    void write_patches(SymbolWriter& out) const;

    std::vector<Patch> patches_;
    std::vector<Gap> gaps_;
};

}  // namespace bimxml::xeus
