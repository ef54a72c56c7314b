// The files of released format versions. They never change: see docs/architecture.md.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>

#include "bits/file.hpp"
#include "support/support.hpp"

namespace bimxml::test {

using Strings = std::vector<std::string>;

inline std::filesystem::path golden(const std::string& name) { return source_file("tests/golden/v1/" + name); }

inline Strings files_in(const std::string& folder) {
    Strings names;
    for (const auto& entry : std::filesystem::directory_iterator(golden(folder)))
        names.push_back(entry.path().filename());
    std::sort(names.begin(), names.end());
    return names;
}

inline std::string test_name(const testing::TestParamInfo<std::string>& file) {
    std::string name = file.param;
    std::replace_if(
        name.begin(), name.end(), [](char c) { return c == '-' || c == '.'; }, '_');
    return name;
}

// A file is named TEXT.HOW..., and holds the documents of texts/TEXT.xml.
inline Strings expected_in(const std::string& name) {
    const std::string text = golden("texts/" + name.substr(0, name.find('.')) + ".xml");
    return traces_of(read_file(std::filesystem::exists(text) ? text : text + ".gz"));
}

}  // namespace bimxml::test
