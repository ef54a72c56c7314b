#include <gtest/gtest.h>

#include "bimxml/path.hpp"
#include "bimxml/xml.hpp"
#include "support/random_xml.hpp"
#include "support/support.hpp"
#include "xml/characters.hpp"
#include "xml/prune.hpp"

namespace bimxml::test {
namespace {

std::string pruned(std::string_view xml, std::string_view path, bool invert) {
    const Tree from = parse_xml(xml);
    Tree to;
    prune(from, Path(path).select(from), invert, to);
    EXPECT_TRUE(equal(to, Tree::document, parse_xml(to_xml(to)), Tree::document)) << "not as a builder makes it";
    return to_xml(to, to.root());
}

TEST(Tree, PlaysBackWhatItWasBuiltFrom) {
    std::mt19937 random(1);
    for (int i = 0; i < 100; ++i) {
        const std::string xml = random_document(random);
        Tree tree = parse_xml(xml);
        ASSERT_EQ(trace_of(tree), trace_of(xml));
        const Tree copy = tree;
        tree.compact();
        ASSERT_EQ(trace_of(tree), trace_of(xml));
        ASSERT_TRUE(equal(tree, Tree::document, copy, Tree::document));
    }
}

TEST(Tree, KeepsBlankTextAsLeads) {
    const Tree tree = parse_xml("<r>\n <a>x</a> y <b/>\n</r>");
    const NodeId a = tree.child(tree.root(), "a");
    EXPECT_EQ(tree.lead(a), "\n ");
    EXPECT_EQ(tree.value(tree[a].next), " y ");
    EXPECT_EQ(tree.value(tree.root()), "\n");
    EXPECT_EQ(tree.text_content(tree.root()), "\n x y \n");
}

TEST(Tree, CanBeEdited) {
    Tree tree = parse_xml(R"(<r a="1" b="2" c="3"><x/><y/></r>)");
    const NodeId root = tree.root();
    tree.remove(tree.attribute(root, "c"));
    tree.remove(tree.attribute(root, "a"));
    tree.add(root, NodeKind::attribute, tree.intern("", "", "d"), "4");
    tree.set_value(tree.attribute(root, "b"), "a longer value");
    tree.add(root, NodeKind::element, tree.intern("", "", "w"), "", tree.child(root, "x"));
    tree.remove(tree.child(root, "y"));
    EXPECT_EQ(to_xml(tree, root), R"(<r b="a longer value" d="4"><w/><x/></r>)");
}

TEST(Tree, NamesNodesByPathAndPlaysThemWithTheirBindings) {
    const Tree tree = parse_xml(R"(<r xmlns:p="urn:p"><a/><a><p:b k="v"/></a></r>)");
    const NodeId b = Path("//b").select(tree).at(0);
    EXPECT_EQ(tree.path_of(tree.attribute(b, "k")), "/r/a[2]/b/@k");
    EXPECT_EQ(to_xml(tree, b), R"(<p:b xmlns:p="urn:p" k="v"/>)");
}

TEST(Tree, EqualityIgnoresOnlyTheOrderOfAttributes) {
    const auto same = [](std::string_view a, std::string_view b) {
        return equal(parse_xml(a), Tree::document, parse_xml(b), Tree::document);
    };
    EXPECT_TRUE(same(R"(<r a="1" b="2"/>)", R"(<r b="2" a="1"></r>)"));
    EXPECT_FALSE(same(R"(<r a="1"/>)", R"(<r a="1" b="2"/>)"));
    EXPECT_FALSE(same("<r><a><b/></a></r>", "<r><a/><b/></r>"));
    EXPECT_FALSE(same("<r><a/></r>", "<r> <a/></r>"));
}

TEST(Strip, DropsIndentationButNotWordSpaces) {
    Tree tree = parse_xml(
        "<!--c--><r>\n <p>a<!--c-->b <i>c</i>\n<i>d</i></p><?pi?>\n <q><i/> <i/></q><s>\n</s><t "
        "xml:space='preserve'>\n<u/></t>\n</r>");
    strip(tree);
    EXPECT_EQ(
        trace_of(tree),
        trace_of("<r><p>ab <i>c</i>\n<i>d</i></p><q><i/> <i/></q><s>\n</s><t xml:space='preserve'>\n<u/></t></r>"));
}

TEST(Prune, KeepsSelectionsWithTheirAncestors) {
    const std::string xml = R"(<r k="1">t<a n="2"><b>x<b/></b><c/></a><!--z--><a n="3"/></r>)";
    EXPECT_EQ(pruned(xml, "//b", false), R"(<r k="1"><a n="2"><b>x<b/></b></a></r>)");
    EXPECT_EQ(pruned(xml, "//@n", false), R"(<r k="1"><a n="2"/><a n="3"/></r>)");
    EXPECT_EQ(pruned(xml, "//none", false), R"(<r k="1"/>)");
    EXPECT_EQ(pruned(xml, "//*", false), xml);
}

TEST(Prune, DropsSelectionsAndJoinsTheTextAroundThem) {
    EXPECT_EQ(pruned("<r>a<x/>b<x/> <y/>c<x/> </r>", "//x", true), "<r>ab <y/>c </r>");
    EXPECT_EQ(pruned(R"(<r a="1" b="2"><x a="3"/></r>)", "//@a", true), R"(<r b="2"><x/></r>)");
    EXPECT_EQ(pruned(R"(<r a="1"><x/></r>)", "/r", true), R"(<r a="1"/>)");
}

TEST(Characters, KnowNames) {
    for (const char* name : {"a", "_a-1.b", "\xC3\xA9t\xC3\xA9"}) EXPECT_TRUE(is_ncname(name)) << name;
    for (const char* name : {"", "1a", "a:b", "a b", "a<", "a\xFF"}) EXPECT_FALSE(is_ncname(name)) << name;
}

}  // namespace
}  // namespace bimxml::test
