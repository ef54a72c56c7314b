// The manual and the command agree.
#include <sstream>

#include "cli/run.hpp"

namespace bimxml::test {
namespace {

using Manual = CommandTest;

TEST_F(Manual, ItsExamplesRun) {
    std::istringstream page(read_file(source_file("docs/command.md")));
    std::string script;
    bool in_example = false;
    for (std::string line; std::getline(page, line);) {
        if (line.starts_with("```")) {
            in_example = line == "```sh";
        } else if (in_example) {
            script += line + "\n";
        }
    }
    const Outcome outcome = run("mkdir examples; ln -s .. examples/data\n" + script);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_CONTAINS(outcome.out, "documents     100");
}

TEST_F(Manual, ItNamesEveryOption) {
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

}  // namespace
}  // namespace bimxml::test
