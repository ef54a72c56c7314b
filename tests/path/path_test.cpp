#include "bimxml/path.hpp"

#include <gtest/gtest.h>

#include "bimxml/xml.hpp"
#include "support/support.hpp"
#include "xml/path/name_matcher.hpp"

namespace bimxml {
namespace {

constexpr std::string_view shop = R"(<shop xmlns:m="urn:money" xml:lang="en">
  <shelf id="1">
    <book id="a" m:price="9.50"><title>Tea</title><year>1999</year></book>
    <book id="b" m:price="12"><title>Rice <i>and</i> <i>salt</i></title><year>2004</year><year>2010</year></book>
    <m:book id="c"><title><![CDATA[it's]]></title><note> </note></m:book>
  </shelf>
  <shelf id="2"><book id="d" or="1e2"><shelf id="3"><book id="e"/></shelf></book></shelf>
</shop>)";

// The `id` of each selected element, or the value of each selected attribute.
std::string selected(std::string_view path) {
    const Tree tree = parse_xml(shop);
    std::string out;
    for (NodeId node : Path(path, {{"p", "urn:money"}}).select(tree)) {
        if (tree[node].kind == NodeKind::element) node = tree.attribute(node, "id");
        out += (out.empty() ? "" : " ") + std::string(node == no_node ? "?" : tree.value(node));
    }
    return out;
}

std::string refusal(std::string_view path) {
    const Error error = test::error_of([&] { static_cast<void>(Path(path)); });
    EXPECT_EQ(error.code(), ErrorCode::usage);
    return error.cause().substr(error.cause().find("column"));
}

TEST(Path, FollowsChildrenAndDescendants) {
    EXPECT_EQ(selected("/shop/shelf"), "1 2");
    EXPECT_EQ(selected("/shelf"), "");
    EXPECT_EQ(selected("shelf"), "1 2 3");
    EXPECT_EQ(selected("//shelf//book"), "a b c d e");
    EXPECT_EQ(selected("/*/*/*/shelf/."), "3");
    EXPECT_EQ(selected(" .//book / shelf "), "3");
}

TEST(Path, BareNamesIgnoreTheNamespaceAndPrefixesDoNot) {
    EXPECT_EQ(selected("//p:book"), "c");
    EXPECT_EQ(selected("//p:*"), "c");
    EXPECT_EQ(selected("@price"), "9.50 12");
    EXPECT_EQ(selected("@p:id"), "");
    EXPECT_EQ(selected("/shop/@xml:lang"), "en");
}

TEST(Path, SelectsAttributesButNoBindings) {
    EXPECT_EQ(selected("/shop/@*"), "en");
    EXPECT_EQ(selected("/shop/shelf[2]//@id"), "2 d 3 e");
    EXPECT_EQ(selected("book/@price[. > 10]"), "12");
    EXPECT_TRUE(Path("a/@b").selects_attributes());
    EXPECT_FALSE(Path("a[@b]").selects_attributes());
}

TEST(Path, CountsPositionsAmongSiblingsThatPassedSoFar) {
    EXPECT_EQ(selected("book[1]"), "a d e");
    EXPECT_EQ(selected("book[year > 2000][1]"), "b");
    EXPECT_EQ(selected("book[1][year > 2000]"), "");
    EXPECT_EQ(selected("book[0]"), "");
}

TEST(Path, ComparesStringsAndNumbers) {
    EXPECT_EQ(selected("book[@price = 9.5]"), "a");
    EXPECT_EQ(selected("book[@price = '9.5']"), "");
    EXPECT_EQ(selected("book[@price != 12]"), "a");
    EXPECT_EQ(selected("book[year = 2004 and year != 2004]"), "b");
    EXPECT_EQ(selected("book[-1 < @price and (title = 'Tea' or year >= 2010)]"), "a b");
    EXPECT_EQ(selected("book[@or = 100 or or]"), "d");
    EXPECT_EQ(selected("shelf[book/year <= 1999]"), "1");
    EXPECT_EQ(selected("shelf[book/@id = \"e\"]"), "3");
}

TEST(Path, StringValuesIncludeBlankTextAndCdata) {
    EXPECT_EQ(selected("book[title = 'Rice and salt']"), "b");
    EXPECT_EQ(selected("book[title = \"it's\"]"), "c");
    EXPECT_EQ(selected("book[note = ' ']"), "c");
    EXPECT_EQ(selected("book[. = 'Tea1999']"), "a");
}

TEST(Path, NamesTheColumnOfAMistake) {
    EXPECT_EQ(refusal(""), "column 1: expected a name, * or @name");
    EXPECT_EQ(refusal("/\xC3\xA9/"), "column 4: expected a name, * or @name");
    EXPECT_EQ(refusal("a[@b"), "column 5: expected ]");
    EXPECT_EQ(refusal("a[@b='c]"), "column 6: the string has no closing quote");
    EXPECT_EQ(refusal("a[1.2.3]"), "column 3: expected a number");
    EXPECT_EQ(refusal("a/@b/c"), "column 5: an attribute must be the last step");
    EXPECT_EQ(refusal("a/text()"), "column 3: functions such as text() are not supported");
    EXPECT_EQ(refusal("child::a"), "column 1: axes such as child:: are not supported");
    EXPECT_EQ(refusal("a|b"), "column 2: unions are not supported");
    EXPECT_EQ(refusal("a/.."), "column 3: the parent step .. is not supported");
    EXPECT_EQ(refusal("a//."), "column 5: the path must end in an element or an attribute");
    EXPECT_EQ(refusal("a/t:b"), "column 3: the prefix \"t\" is not bound; bind it (--ns t=URI) or leave it out");
}

TEST(Path, BoundsStepsAndNesting) {
    std::string steps;
    for (int i = 0; i < 63; ++i) steps += "/a";
    EXPECT_EQ(Path(steps).text(), steps);
    EXPECT_EQ(refusal(steps + "/a"), "column 128: more than 63 steps");
    EXPECT_EQ(refusal("a[" + std::string(100000, '(')), "column 36: more than 32 nested parentheses");
}

TEST(Path, TakesVeryDeepTrees) {
    Tree tree;
    NodeId at = Tree::document;
    for (int i = 0; i < 100000; ++i) at = tree.add(at, NodeKind::element, tree.intern("", "", "a"), "");
    tree.add(at, NodeKind::text, 0, "x");
    EXPECT_EQ(Path("//a//a[. = 'x']").select(tree).size(), 99999U);
    EXPECT_TRUE(Path("a").select(Tree()).empty());
}

TEST(NameMatcher, WalksDownByNames) {
    const NameMatcher matcher(Path("/a//p:b", {{"p", "urn:p"}}));
    EXPECT_TRUE(matcher.exact());
    EXPECT_EQ(matcher.last_local(), "b");
    EXPECT_FALSE(matcher.alive(matcher.step(matcher.start(), "", "x")));
    const NameMatcher::State a = matcher.step(matcher.start(), "urn:any", "a");
    EXPECT_FALSE(matcher.selects(matcher.step(a, "", "b")));
    EXPECT_TRUE(matcher.selects(matcher.step(matcher.step(a, "", "x"), "urn:p", "b")));
}

TEST(NameMatcher, TakesPredicatesAsTrueAndStopsAtTheOwnerOfAnAttribute) {
    const NameMatcher matcher(Path("/a[2]/@*"));
    EXPECT_FALSE(matcher.exact());
    EXPECT_EQ(matcher.last_local(), "");
    const NameMatcher::State a = matcher.step(matcher.start(), "", "a");
    EXPECT_TRUE(matcher.selects(a));
    EXPECT_FALSE(matcher.alive(a));
}

}  // namespace
}  // namespace bimxml
