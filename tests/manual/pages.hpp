// The README and the pages of the manual, taken apart. docs/architecture.md says what each kind of block promises.
#pragma once

#include <algorithm>
#include <sstream>

#include "cli/run.hpp"

namespace bimxml::test {

inline const std::filesystem::path build_folder = std::filesystem::path(BIMXML_COMMAND).parent_path() / "../..";

struct Block {
    std::string kind;  // what follows the opening fence
    std::string text;
};

struct Page {
    std::string name;   // from the project's root
    std::string prose;  // all but the blocks
    std::vector<Block> blocks;

    explicit Page(std::string file) : name(std::move(file)) {
        std::istringstream lines(read_file(source_file(name)));
        bool in_block = false;
        for (std::string line; std::getline(lines, line);) {
            if (line.starts_with("```")) {
                in_block = !in_block;
                if (in_block) blocks.push_back({line.substr(3), ""});
            } else {
                (in_block ? blocks.back().text : prose) += line + "\n";
            }
        }
    }

    std::string text_of(std::string_view kind) const {
        std::string text;
        for (const Block& block : blocks) text += block.kind == kind ? block.text : "";
        return text;
    }
};

inline void PrintTo(const Page& page, std::ostream* out) {
    std::string name = page.name.substr(0, page.name.size() - 3);
    std::replace_if(
        name.begin(), name.end(), [](char c) { return c == '/' || c == '-'; }, '_');
    *out << name;
}

inline std::vector<Page> all_pages() {
    std::vector<Page> pages{Page("README.md")};
    for (const auto& entry : std::filesystem::recursive_directory_iterator(source_file("docs"))) {
        if (entry.path().extension() != ".md") continue;
        pages.emplace_back("docs" / entry.path().lexically_relative(source_file("docs")));
    }
    return pages;
}

}  // namespace bimxml::test
