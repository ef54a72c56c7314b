// Seeded documents for property tests.
#pragma once

#include <random>
#include <string>

namespace bimxml::test {

// A well-formed document with about `elements` elements, and every construct and odd spelling that fidelity covers.
std::string random_document(std::mt19937& random, int elements = 30);

// A value as it would be parsed: numbers, times, lists and words, well spelled and badly.
std::string random_value(std::mt19937& random);

}  // namespace bimxml::test
