// Links lead somewhere, and the README leads to every page.
#include "manual/pages.hpp"

namespace bimxml::test {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> links_of(const Page& page) {
    std::vector<std::string> links;
    const std::string& text = page.prose;
    bool in_code = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '`') in_code = !in_code;
        if (!in_code && text.compare(at, 2, "](") == 0)
            links.push_back(text.substr(at + 2, text.find(')', at) - at - 2));
    }
    return links;
}

// As repository hosts make them of headings.
std::set<std::string> anchors_of(const Page& page) {
    std::set<std::string> anchors;
    std::istringstream lines(page.prose);
    for (std::string line; std::getline(lines, line);) {
        if (!line.starts_with('#')) continue;
        std::string anchor;
        for (const unsigned char c : line.substr(line.find(' ') + 1)) {
            if (std::isalnum(c) != 0 || c == '_') anchor += static_cast<char>(std::tolower(c));
            if (c == ' ' || c == '-') anchor += '-';
        }
        anchors.insert(anchor);
    }
    return anchors;
}

TEST(Links, LeadToFilesAndHeadingsThatExist) {
    int count = 0;
    for (const Page& page : all_pages()) {
        for (const std::string& link : links_of(page)) {
            if (link.find("://") != std::string::npos) continue;
            ++count;
            const std::size_t mark = link.find('#');
            const fs::path target =
                mark == 0 ? fs::path(page.name) : fs::path(page.name).parent_path() / link.substr(0, mark);
            if (!exists(source_file(target.string()))) {
                ADD_FAILURE() << page.name << " links to " << link;
            } else if (mark != std::string::npos) {
                EXPECT_TRUE(anchors_of(Page(target)).contains(link.substr(mark + 1)))
                    << page.name << " links to " << link;
            }
        }
    }
    EXPECT_GT(count, 80);
}

TEST(Links, LeadFromTheReadmeToEveryPage) {
    const Page readme("README.md");
    for (const Page& page : all_pages()) {
        if (page.name != readme.name) {
            EXPECT_NE(readme.prose.find("](" + page.name + ")"), std::string::npos) << page.name;
        }
    }
}

}  // namespace
}  // namespace bimxml::test
