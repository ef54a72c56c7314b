// Running the bimxml command as a user would. The build defines BIMXML_COMMAND as its path.
#pragma once

#include <gtest/gtest.h>
#include <sys/wait.h>

#include <cstdlib>
#include <set>

#include "bits/file.hpp"
#include "support/support.hpp"

namespace bimxml::test {

struct Outcome {
    int status = 0;
    std::string out;
    std::string err;
};

// A folder to work in, with the example schema as camera.xsd and its feed as feed.xml.
class CommandTest : public testing::Test {
protected:
    CommandTest() {
        for (const std::string name : {"camera.xsd", "feed.xml"}) {
            std::filesystem::copy(source_file("examples/data/" + name), dir / name);
        }
    }

    // Runs shell commands there, with bimxml and its plugin at hand. The first that fails ends them.
    Outcome run(const std::string& script) const {
        const std::string folder = std::filesystem::path(BIMXML_COMMAND).parent_path();
        const std::string gstreamer = "export GST_PLUGIN_PATH='" + folder + "/../gstreamer' GST_REGISTRY='" + folder +
                                      "/../../gstreamer-registry.bin'\n";
        const std::string file = logs_.write("script", "cd '" + dir.path().string() + "'; PATH='" + folder +
                                                           "':$PATH; unset BIMXML_PATH\n" + gstreamer + script + "\n");
        const std::string line = "sh -e '" + file + "' </dev/null >'" + file + ".out' 2>'" + file + ".err'";
        const int status = std::system(line.c_str());
        return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read_file(file + ".out"), read_file(file + ".err")};
    }

    // The standard output of commands that must succeed in silence.
    std::string output(const std::string& script) const {
        const Outcome outcome = run(script);
        EXPECT_EQ(outcome.status, 0) << script;
        EXPECT_EQ(outcome.err, "") << script;
        return outcome.out;
    }

    void expect_failure(const std::string& script, int status, const std::string& words) const {
        const Outcome outcome = run(script);
        EXPECT_EQ(outcome.status, status) << script;
        EXPECT_CONTAINS(outcome.err, words) << script;
    }

    std::string read(std::string_view name) const { return read_file(dir / name); }

    // Everything in the folder, hidden or not, at any depth.
    std::set<std::string> listing() const {
        std::set<std::string> names;
        for (const auto& entry : std::filesystem::recursive_directory_iterator(dir.path())) {
            names.insert(entry.path().lexically_relative(dir.path()));
        }
        return names;
    }

    TempDir dir;

private:
    TempDir logs_;
};

}  // namespace bimxml::test
