// An author's updates, resolved against a tree.
#include "method/edits.hpp"

#include <gtest/gtest.h>

#include "bimxml/xml.hpp"
#include "support/support.hpp"

namespace bimxml::test {
namespace {

using Command = Update::Command;

std::string updated(std::string_view xml, Command command, std::string path, std::string content,
                    Namespaces namespaces = {}) {
    Tree tree = parse_xml(xml);
    resolve({command, std::move(path), std::move(content), {}, std::move(namespaces)}, tree, {},
            [&tree](const Edit& edit) { apply_edit(edit, tree); });
    return trace_of(to_xml(tree));
}

TEST(Edits, AnAttributeInAPredicateIsNotWhatIsAdded) {
    EXPECT_EQ(updated("<a><b c='1'/><d/></a>", Command::add, "/a[b/@c='1']/d", "<e/>"),
              trace_of("<a><b c='1'/><d><e/></d></a>"));
    EXPECT_EQ(updated("<a><b c='1'/></a>", Command::add, "/a[b/@c='1']/@d", "2"), trace_of("<a d='2'><b c='1'/></a>"));
}

TEST(Edits, AnAttributeTakesOnlyWhatXmlCanHold) {
    for (const std::string& value : {std::string("a\0b", 3), std::string("\x1B"), std::string("caf\xE9")}) {
        EXPECT_EQ(error_of([&] { updated("<a/>", Command::add, "/a/@b", value); }).code(), ErrorCode::usage);
        EXPECT_EQ(error_of([&] { updated("<a b=''/>", Command::replace, "/a/@b", value); }).code(), ErrorCode::usage);
    }
}

TEST(Edits, ANewAttributeIsInTheNamespaceThatTheUpdateBinds) {
    const std::string xml = "<a xmlns='urn:d' xmlns:p='urn:p'/>";
    const std::string wanted = trace_of("<a xmlns='urn:d' xmlns:p='urn:p' p:c='1'/>");
    EXPECT_EQ(updated(xml, Command::add, "/a/@k:c", "1", {{"k", "urn:p"}}), wanted);
    EXPECT_EQ(updated(xml, Command::add, "/a/@p:c", "1"), wanted);
    const Error error = error_of([&] { updated(xml, Command::add, "/a/@p:c", "1", {{"p", "urn:d"}}); });
    EXPECT_EQ(error.cause(), "the document has no prefix for urn:d, as /a/@p:c needs");
}

}  // namespace
}  // namespace bimxml::test
