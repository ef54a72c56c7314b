#include <gtest/gtest.h>

#include "xml_text/refusal.hpp"

namespace bimxml::test {
namespace {

// The root element, written again.
std::string body(const std::string& xml) {
    const Tree tree = parse_xml(xml);
    return to_xml(tree, tree.root());
}

std::string laughs(const std::string& leaf, int levels) {
    std::string subset = "<!ENTITY e0 '" + leaf + "'>";
    for (int level = 1; level <= levels; ++level) {
        subset += "<!ENTITY e" + std::to_string(level) + " '";
        for (int i = 0; i < 10; ++i) subset += "&e" + std::to_string(level - 1) + ";";
        subset += "'>";
    }
    return subset;
}

TEST(Entities, InternalOnesAreExpandedEachTime) {
    EXPECT_EQ(body("<!DOCTYPE a [<!ENTITY t 'x &amp; y'><!ENTITY t 'second'><!ENTITY lt '&#38;#60;'><!ENTITY n ''>"
                   "<!ENTITY m '<p:b v=\"&t;\">&t;<!--c--></p:b>'>]><a xmlns:p='u' v='&t;&n;'>&m;&n;&lt;&m;</a>"),
              "<a xmlns:p=\"u\" v=\"x &amp; y\"><p:b v=\"x &amp; y\">x &amp; y<!--c--></p:b>&lt;"
              "<p:b v=\"x &amp; y\">x &amp; y<!--c--></p:b></a>");
}

TEST(Entities, ParameterEntitiesCanDeclareThem) {
    EXPECT_EQ(body("<!DOCTYPE a [<!ENTITY % p '<!ENTITY t \"x\">'>%p;]><a>&t;</a>"), "<a>x</a>");
}

TEST(Entities, ExternalOnesStayReferencesAndAreNotRead) {
    const TempDir dir;
    const std::string text = dir.write("text", "outside");
    const std::string dtd = dir.write("dtd", "<!ENTITY d 'outside'><!ATTLIST a xmlns CDATA 'outside'>");
    EXPECT_EQ(body("<!DOCTYPE a [<!ENTITY x SYSTEM '" + text + "'><!ENTITY i '(&x;)'>]><a>&x;&i;&x;</a>"),
              "<a>&x;(&x;)&x;</a>");
    EXPECT_EQ(body("<!DOCTYPE a SYSTEM '" + dtd + "'><a>1&d;2</a>"), "<a>1&d;2</a>");
    EXPECT_EQ(body("<!DOCTYPE a [<!ENTITY % p SYSTEM '" + dtd + "'>%p;]><a>&d;</a>"), "<a>&d;</a>");
}

TEST(Entities, UnknownOnesAreMarkedInAttributes) {
    const std::string xml = "<!DOCTYPE a SYSTEM 'a.dtd' [<!ENTITY i '[&u;]'>]><a v='1&u;&amp;&i;'>&u;</a>";
    const Tree tree = parse_xml(xml);
    EXPECT_EQ(tree.value(tree.attribute(tree.root(), "v")), "1\x01u;&[\x01u;]");
    EXPECT_EQ(body(xml), "<a v=\"1&u;&amp;[&u;]\">&u;</a>");
}

TEST(Entities, WrongOnesAreErrors) {
    for (const char* xml :
         {"<a>&u;</a>", "<!DOCTYPE a []><a>&u;</a>", "<!DOCTYPE a []><a v='&u;'/>",
          "<?xml version='1.0' standalone='yes'?><!DOCTYPE a SYSTEM 'a.dtd'><a>&u;</a>",
          "<!DOCTYPE a [<!ENTITY x SYSTEM 'x'>]><a v='&x;'/>", "<!DOCTYPE a [<!ENTITY e '<b>'>]><a>&e;</a>",
          "<!DOCTYPE a [<!ENTITY e '&f;&f;'><!ENTITY f '&e;&e;'>]><a>&e;</a>",
          "<!DOCTYPE a [<!ENTITY x SYSTEM 'x' NDATA n>]><a>&x;</a>"}) {
        EXPECT_EQ(refusal(xml).code(), ErrorCode::malformed_xml) << xml;
    }
}

TEST(Entities, BombsAreRefusedBeforeTheyAreExpanded) {
    std::string many;
    for (int i = 0; i < 20000; ++i) many += "&e0;";
    for (const std::string& xml :
         {"<!DOCTYPE a [" + laughs("lol", 10) + "]><a>&e10;</a>", "<!DOCTYPE a [" + laughs("", 8) + "]><a v='&e8;'/>",
          "<!DOCTYPE a [" + laughs(std::string(100000, 'x'), 0) + "]><a>" + many + "</a>",
          "<!DOCTYPE a [" + laughs("lol", 10) + "<!ATTLIST a v CDATA '&e10;'>]><a/>"}) {
        struct Counter : EventSink {
            void text(std::string_view text) override { bytes += text.size(); }
            std::size_t bytes = 0;
        } counter;
        EXPECT_TRUE(says(error_of([&] { XmlReader().read(xml, counter); }), "max_document_size"));
        EXPECT_EQ(counter.bytes, 0U);
    }
}

TEST(Entities, ParameterEntityBombsAreRefused) {
    std::string subset = "<!ENTITY % p0 '<!-- -->'>";
    for (int level = 1; level <= 12; ++level) {
        subset += "<!ENTITY % p" + std::to_string(level) + " '";
        for (int i = 0; i < 10; ++i) subset += "&#37;p" + std::to_string(level - 1) + ";<?p?>";
        subset += "'>";
    }
    EXPECT_THROW(parse_xml("<!DOCTYPE a [" + subset + "%p12;]><a/>", {.max_document_size = 1 << 20}), Error);
}

TEST(Entities, TheirExpansionCountsTowardTheDocument) {
    const std::string xml = "<!DOCTYPE a [" + laughs(std::string(100, 'x'), 2) + "]><a>&e2;</a>";
    EXPECT_EQ(parse_xml(xml, {.max_document_size = 12000}).text_content(Tree::document).size(), 10000U);
    EXPECT_EQ(refusal(xml, {.max_document_size = 9000}).code(), ErrorCode::limit);
}

}  // namespace
}  // namespace bimxml::test
