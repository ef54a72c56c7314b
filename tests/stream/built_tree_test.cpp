// Trees that a program builds node by node, which can hold what no text can.
#include <gtest/gtest.h>

#include "bimxml/decoder.hpp"
#include "bimxml/encoder.hpp"
#include "bimxml/xml.hpp"
#include "support/support.hpp"

namespace bimxml::test {
namespace {

using namespace std::string_view_literals;

class BuiltTree : public testing::TestWithParam<Format> {
protected:
    BuiltTree() {
        EncoderSettings settings;
        settings.format = GetParam();
        encoder = Encoder(settings);
    }

    // Adds a node to the second <a>, or beside the root.
    std::string refusal(NodeKind kind, std::string_view name, std::string_view value, bool inside = true) {
        Tree tree = parse_xml("<r><a><b/></a><!--c--><a k='1' xmlns:p='urn:p'><b/></a></r>");
        tree.add(inside ? tree[tree.root()].last_child : Tree::document, kind, tree.intern("", "", name), value);
        const Error error = error_of([&] { encoder.encode(tree); });
        EXPECT_EQ(error.code(), ErrorCode::malformed_xml);
        EXPECT_EQ(error_of([&] { encoder.encode_single(tree); }).cause(), error.cause());
        return error.cause();
    }

    Encoder encoder;
};

TEST_P(BuiltTree, NamesMustBeNames) {
    EXPECT_EQ(refusal(NodeKind::attribute, "a b", ""), "\"a b\" is not an XML name, in /r/a[2]");
    EXPECT_EQ(refusal(NodeKind::binding, "1", "urn:q"), "\"1\" is not an XML name, in /r/a[2]");
    EXPECT_EQ(refusal(NodeKind::element, "p:c", ""), "\"p:c\" is not an XML name, in /r/a[2]/p:c");
    EXPECT_EQ(refusal(NodeKind::instruction, "", "1 x"), "XML cannot hold the instruction target '1', in /r/a[2]");
    EXPECT_EQ(refusal(NodeKind::entity, "", "a b"), "XML cannot hold the entity name 'a b', in /r/a[2]");
    EXPECT_EQ(refusal(NodeKind::attribute, "xmlns", "urn:q"), "XML cannot hold an attribute named xmlns, in /r/a[2]");
}

TEST_P(BuiltTree, TextMustBeXmlText) {
    EXPECT_EQ(refusal(NodeKind::text, "", "a\0b"sv), "XML cannot hold the character with code 0, in /r/a[2]");
    EXPECT_EQ(refusal(NodeKind::attribute, "v", "caf\xE9"), "XML cannot hold text that is not UTF-8, in /r/a[2]");
    EXPECT_EQ(refusal(NodeKind::comment, "", "a--b"), "XML cannot hold \"--\" in a comment, in /r/a[2]");
}

TEST_P(BuiltTree, NodesMustStandWhereXmlLetsThem) {
    const std::string twice = "XML cannot hold the same attribute twice, as on <a>, in /r/a[2]";
    EXPECT_EQ(refusal(NodeKind::attribute, "k", "2"), twice);
    EXPECT_EQ(refusal(NodeKind::binding, "p", "urn:q"), twice);
    const std::string late = "XML cannot hold a DOCTYPE after the first, or after the start of the root element, in /";
    EXPECT_EQ(refusal(NodeKind::doctype, "", "r"), late + "r/a[2]");
    EXPECT_EQ(refusal(NodeKind::doctype, "", "r", false), late);
    EXPECT_EQ(refusal(NodeKind::text, "", "x", false), "XML cannot hold text outside the root element, in /");
    EXPECT_EQ(refusal(NodeKind::element, "s", "", false), "XML cannot hold a second root element, in /s");
}

TEST_P(BuiltTree, ARefusalLosesNoOtherDocument) {
    const std::string xml = "<!DOCTYPE r SYSTEM 'r.dtd'><r k='&e;'>&e;<?p q?><![CDATA[<]]></r><!--end-->";
    std::vector<Unit> units = encoder.encode(parse_xml(xml));
    refusal(NodeKind::text, "", "\xFF");
    for (const std::vector<Unit>& more : {encoder.encode(parse_xml(xml)), encoder.finish()})
        units.insert(units.end(), more.begin(), more.end());
    Decoder decoder;
    Trace trace;
    for (const Unit& unit : units) decoder.decode(unit.bytes, trace);
    EXPECT_EQ(trace.documents, std::vector(2, trace_of(xml)));
}

INSTANTIATE_TEST_SUITE_P(Formats, BuiltTree, testing::Values(Format::bim, Format::xeus, Format::xpst, Format::grammar));

}  // namespace
}  // namespace bimxml::test
