// Path against libxml2's XPath.
#include <gtest/gtest.h>

#include "bimxml/xml.hpp"
#include "path/xpath_oracle.hpp"
#include "support/random_xml.hpp"

namespace bimxml {
namespace {

// Tree::path_of leaves out the position of an only child.
std::string with_every_position(std::string path) {
    path += '/';
    for (std::size_t at = path.size() - 1; at > 0; --at) {
        if (path[at] == '/' && path[at - 1] != ']' && path[path.rfind('/', at - 1) + 1] != '@') path.insert(at, "[1]");
    }
    path.pop_back();
    return path;
}

TEST(PathProperty, SelectsWhatXPathDoes) {
    std::size_t fruitful = 0;
    for (unsigned seed = 0; seed < 100; ++seed) {
        std::mt19937 random(seed);
        const std::string xml = test::random_document(random, 50);
        const Tree tree = parse_xml(xml);
        test::XPathOracle oracle(xml);
        for (int round = 0; round < 60; ++round) {
            const test::RandomPath made(random);
            std::vector<std::string> places;
            for (const NodeId node : Path(made.path, test::random_path_namespaces()).select(tree))
                places.push_back(with_every_position(tree.path_of(node)));
            ASSERT_EQ(places, oracle.select(made.xpath)) << made.path << " in\n" << xml;
            fruitful += places.empty() ? 0 : 1;
        }
    }
    EXPECT_GT(fruitful, 2000U);
}

}  // namespace
}  // namespace bimxml
