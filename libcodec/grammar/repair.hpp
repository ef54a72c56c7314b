// Re-Pair: replacing the most frequent pair of symbols by a new one, again and again.
#pragma once

#include "bimxml/base.hpp"
#include "grammar/format.hpp"

namespace bimxml::grammar {

struct Rule {
    std::uint16_t left = 0;  // both are earlier rules, except in generation 0
    std::uint16_t right = 0;
    std::uint16_t length = 1;
    std::uint8_t generation = 0;  // 0 for a single byte, else one more than that of its parts
    std::uint8_t context = 0;     // the byte before it in the context coding, else 0
    std::uint8_t last = 0;        // its last byte
};

struct Derivation {
    std::vector<Rule> rules;  // the bytes, by context and value; then the pairs, most frequent first
    std::vector<std::uint16_t> sequence;
};

// Goes on while a pair occurs `least_count` times and its context has fewer than `capacity` symbols.
// Takes time in proportion to `text`, which must not be empty.
Derivation derive(ByteView text, Coding coding, std::size_t capacity, std::uint32_t least_count);

// Takes back the newest rules, leaving `count`.
void keep_rules(Derivation& derivation, std::size_t count);

}  // namespace bimxml::grammar
