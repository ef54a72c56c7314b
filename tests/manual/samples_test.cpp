// The manual's samples of code come from examples that are built, and its XML loads.
#include "manual/pages.hpp"

namespace bimxml::test {
namespace {

std::string without_indentation(const std::string& text) {
    std::istringstream lines(text);
    std::string out = "\n";
    for (std::string line; std::getline(lines >> std::ws, line);) out += line + "\n";
    return out;
}

bool stands_in_an_example(const std::string& text) {
    static const std::string examples = [] {
        std::string all;
        for (const auto& entry : std::filesystem::recursive_directory_iterator(source_file("examples"))) {
            if (entry.is_regular_file()) all += without_indentation(read_file(entry.path()));
        }
        return all;
    }();
    return examples.find(without_indentation(text)) != std::string::npos;
}

using Samples = CommandTest;

TEST_F(Samples, OfCodeStandInExamples) {
    int count = 0;
    for (const Page& page : all_pages()) {
        for (const Block& block : page.blocks) {
            if (block.kind != "c" && block.kind != "cpp") continue;
            for (std::size_t at = 0, end = 0; end != std::string::npos; at = end + 2, ++count) {
                end = block.text.find("\n\n", at);
                const std::string paragraph = block.text.substr(at, end - at);
                EXPECT_TRUE(stands_in_an_example(paragraph)) << page.name << ":\n" << paragraph;
            }
        }
    }
    EXPECT_GT(count, 5);
}

TEST_F(Samples, OfXmlLoad) {
    for (const Page& page : all_pages()) {
        for (const Block& block : page.blocks) {
            if (block.kind != "xml") continue;
            dir.write("sample", block.text);
            if (block.text.starts_with("<xeus")) {
                output("bimxml sheet --sheet sample -o out");
            } else if (block.text.starts_with("<catalog")) {
                output("bimxml compile camera.xsd --catalog sample -o out");
            } else {
                EXPECT_TRUE(stands_in_an_example(block.text)) << page.name << ":\n" << block.text;
            }
        }
    }
}

TEST_F(Samples, ComeFromProgramsThatWork) {
    const std::string folder = "'" + (build_folder / "examples/library").string() + "'";
    const std::string frame = "<Frame xmlns=\"urn:bimxml:example:camera\" UtcTime=\"2025-06-01T";
    EXPECT_EQ(output(folder + "/first"), frame + "08:00:00Z\"/>\n" + frame + "12:00:00Z\"/>\n");
    EXPECT_EQ(
        output("bimxml encode --format grammar feed.xml -o a; " + folder + "/search a | grep -c '^/Frame/Object'"),
        "115\n");
}

}  // namespace
}  // namespace bimxml::test
