// A large document to search.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace bimxml::test {

struct Listing {
    std::string name;
    std::string xml;
    std::string element;             // whose text has the first word
    std::vector<std::string> words;  // from its text, drawn at random among the distinct ones
};

// A made-up bibliography, whose words and authors are as unevenly common as real ones.
Listing make_listing(std::size_t size);

// The content of a document's root, repeated.
Listing repeat_document(const std::filesystem::path& file, std::size_t size);

}  // namespace bimxml::test
