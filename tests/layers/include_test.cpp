// The order of includes in docs/architecture.md.
#include <gtest/gtest.h>

#include <fstream>
#include <map>

#include "support/support.hpp"

namespace bimxml::test {
namespace {

namespace fs = std::filesystem;

struct Include {
    fs::path file;  // from the folder that was read
    fs::path header;
};

std::vector<Include> includes_in(std::string_view folder) {
    std::vector<Include> found;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(source_file(folder))) {
        std::ifstream in(entry.path());
        for (std::string line; entry.is_regular_file() && std::getline(in, line);) {
            if (!line.starts_with("#include ")) continue;
            const std::size_t start = line.find_first_of("\"<") + 1;
            found.push_back({entry.path().lexically_relative(source_file(folder)),
                             line.substr(start, line.find_first_of("\">", start) - start)});
        }
    }
    return found;
}

std::string top_of(const fs::path& path) { return path.begin()->string(); }
bool climbs(const fs::path& header) { return header.string().find("..") != std::string::npos; }
bool is_private(const fs::path& header) { return fs::exists(source_file("libcodec") / top_of(header)); }

TEST(Includes, RunDownTheLayersAndNeverFromOneMethodToAnother) {
    const std::map<std::string, int> layers{{"include", 0}, {"bits", 1},    {"xml", 2},   {"schema", 3},
                                            {"values", 4},  {"method", 5},  {"bim", 6},   {"xeus", 6},
                                            {"xpst", 6},    {"grammar", 6}, {"stream", 7}};
    int crossings = 0;
    for (const auto& [file, header] : includes_in("libcodec")) {
        EXPECT_FALSE(climbs(header)) << file << " includes " << header;
        if (!is_private(header) || top_of(header) == top_of(file)) continue;
        ASSERT_TRUE(layers.contains(top_of(file)) && layers.contains(top_of(header))) << file << " includes " << header;
        EXPECT_LT(layers.at(top_of(header)), layers.at(top_of(file))) << file << " includes " << header;
        ++crossings;
    }
    EXPECT_GT(crossings, 100);
}

TEST(Includes, OutsideTheLibraryAreOfPublicHeadersOnly) {
    for (const char* folder : {"elements", "plugins", "examples"}) {
        int public_ones = 0;
        for (const auto& [file, header] : includes_in(folder)) {
            EXPECT_FALSE(climbs(header) || is_private(header) || top_of(header) == "libcodec")
                << folder << ": " << file << " includes " << header;
            public_ones += top_of(header) == "bimxml" ? 1 : 0;
        }
        EXPECT_GT(public_ones, 0) << folder;
    }
}

}  // namespace
}  // namespace bimxml::test
