// The manual and the command agree.
#include <sstream>

#include "cli/run.hpp"

namespace bimxml::test {
namespace {

using Options = CommandTest;

TEST_F(Options, AreAllInTheManual) {
    std::istringstream options(
        output("for command in $(bimxml --help | sed -n 's/^  \\([a-z]*\\) .*/\\1/p'); do\n"
               "bimxml $command --help; done | grep -o -e '--[a-z-]*' | sort -u"));
    const std::string page = read_file(source_file("docs/command.md"));
    std::string man_page = read_file(source_file("plugins/cli/bimxml.1"));
    std::erase(man_page, '\\');
    int count = 0;
    for (std::string option; options >> option; ++count) {
        EXPECT_NE(page.find(option), std::string::npos) << option << " is not in docs/command.md";
        EXPECT_NE(man_page.find(option), std::string::npos) << option << " is not in plugins/cli/bimxml.1";
    }
    EXPECT_GT(count, 30);
}

TEST_F(Options, HaveTheDefaultsThatTheManualGives) {
    const std::string page = read_file(source_file("docs/command.md"));
    std::istringstream defaults(output(R"(bimxml encode --help | tr -d '\n' | sed 's/  --/\n--/g' |
        sed -n 's/^\(--[a-z-]*\) .*(default:* \([^)]*\)).*/\1 \2/p')"));
    int count = 0;
    for (std::string option, value; defaults >> option >> value; ++count) {
        const std::size_t row = page.find("`" + option + " ", page.find("| Limit |"));
        const std::size_t cell = page.find(" | ", row);
        const std::string said = page.substr(cell, page.find(" | ", cell + 1) - cell);
        if (said != " | chosen") {
            EXPECT_CONTAINS(said, value) << option;
        }
    }
    EXPECT_GT(count, 12);
}

}  // namespace
}  // namespace bimxml::test
