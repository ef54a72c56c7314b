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

// The second cell of the option's row, without commas and spaces. The limits have their own page and their C++ names.
std::string default_in_manual(const std::string& option) {
    const bool is_limit = option.starts_with("--max-");
    const std::string page = read_file(source_file(is_limit ? "docs/limits.md" : "docs/command.md"));
    std::string name = option.substr(2);
    std::replace(name.begin(), name.end(), '-', '_');
    const std::size_t row = is_limit ? page.find("`" + name) : page.find("`" + option + " ", page.find("## encode"));
    const std::size_t cell = page.find(" | ", row) + 3;
    std::string said = page.substr(cell, page.find(" | ", cell) - cell);
    std::erase_if(said, [](char c) { return c == ',' || c == ' '; });
    return said;
}

TEST_F(Options, HaveTheDefaultsThatTheManualGives) {
    std::istringstream defaults(output(R"(bimxml encode --help | tr -d '\n' | sed 's/  --/\n--/g' |
        sed -n 's/^\(--[a-z-]*\) .*(default:* \([^)]*\)).*/\1 \2/p')"));
    int count = 0;
    for (std::string option, value; defaults >> option >> value; ++count) {
        if (const std::string said = default_in_manual(option); said != "chosen") {
            EXPECT_CONTAINS(said, value) << option;
        }
    }
    EXPECT_GT(count, 12);
}

}  // namespace
}  // namespace bimxml::test
