// An author's updates, resolved against a tree.
#include "method/edits.hpp"

#include <gtest/gtest.h>

#include "bimxml/xml.hpp"
#include "support/support.hpp"

namespace bimxml::test {
namespace {

using Command = Update::Command;

std::string updated(std::string_view xml, Command command, std::string path, std::string content) {
    Tree tree = parse_xml(xml);
    resolve({command, std::move(path), std::move(content), {}, {}}, tree, {},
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

}  // namespace
}  // namespace bimxml::test
