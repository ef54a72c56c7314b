// A schema with every construct that has a code of its own, documents for it, and random edits.
#pragma once

#include <gtest/gtest.h>

#include <random>

#include "bimxml/decoder.hpp"
#include "bimxml/encoder.hpp"
#include "bimxml/xml.hpp"
#include "bits/fail.hpp"
#include "support/random_xml.hpp"
#include "support/support.hpp"

namespace bimxml::test {

inline const std::shared_ptr<const Schema>& shop_schema() {
    static const auto schema = Schema::compile(R"(
<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:s="urn:shop" targetNamespace="urn:shop" elementFormDefault="qualified">
  <element name="shop"><complexType>
    <sequence>
      <element name="name" type="string" minOccurs="0"/>
      <element name="shelf" maxOccurs="unbounded"><complexType>
        <choice minOccurs="0" maxOccurs="unbounded">
          <element name="item" type="s:Item" nillable="true"/><element ref="s:note"/>
        </choice>
        <attribute name="id" type="int" use="required"/>
      </complexType></element>
      <any namespace="##other" processContents="lax" minOccurs="0"/>
    </sequence>
    <attribute name="time" type="dateTime"/><anyAttribute processContents="lax"/>
  </complexType></element>
  <complexType name="Item">
    <sequence><element name="price" type="decimal"/><element name="size" type="s:Sizes" minOccurs="0"/></sequence>
    <attribute name="id" type="ID"/><attribute name="x" type="int"/><attribute name="unit" type="token" default="piece"/>
  </complexType>
  <complexType name="Book"><complexContent><extension base="s:Item">
    <sequence><element name="title" type="string"/></sequence><attribute name="used" type="boolean"/>
  </extension></complexContent></complexType>
  <simpleType name="Sizes"><list itemType="int"/></simpleType>
  <element name="note"><complexType mixed="true"><sequence><element name="b" minOccurs="0"/></sequence></complexType></element>
  <element name="warning" substitutionGroup="s:note"/>
</schema>)");
    return schema;
}

inline std::string shop_item(unsigned id, unsigned price = 250) {
    const std::string rest =
        concat(" id=\"i", id, "\" x=\"", id * 7, "\">\n      <price>", price / 100, ".", price % 100, "</price>");
    if (id % 3 != 0) return concat("\n    <item", rest, "\n    </item>");
    return concat("\n    <item xsi:type=\"Book\"", rest, "\n      <size>1 2 ", id, "</size>\n      <title>Volume ", id,
                  "</title>\n    </item>");
}

// `shelves` holds the content of each.
inline std::string shop_with(const std::vector<std::string>& shelves, std::string_view time = "2026-03-14T09:26:00Z") {
    std::string xml = concat("<shop xmlns=\"urn:shop\" xmlns:xsi=\"", xsi_namespace, "\" time=\"", time,
                             "\">\n  <name>Corner</name>");
    for (std::size_t i = 0; i < shelves.size(); ++i)
        xml += concat("\n  <shelf id=\"", i, "\">", shelves[i], "\n  </shelf>");
    return xml + "\n</shop>";
}

inline std::string shop_items(unsigned first, unsigned end) {
    std::string xml;
    for (unsigned id = first; id < end; ++id) xml += shop_item(id, 100 + id * id * 37 % 900);
    return xml;
}

inline std::string sample_shop() {
    return shop_with(
        {shop_items(1, 5) + "\n    <warning>Mind <b>the</b> step</warning>", shop_items(5, 8) + "\n    <note/>"});
}

inline EncoderSettings with_shop_schema() {
    EncoderSettings settings;
    settings.schema = shop_schema();
    return settings;
}

inline DecoderSettings knowing_shop_schema() { return knowing(shop_schema()); }

// "command path" for each command of a unit.
inline std::vector<std::string> commands_of(Decoder& decoder, const Unit& unit, Trace& trace) {
    UnitDetails details;
    decoder.decode(unit.bytes, trace, details);
    std::vector<std::string> commands;
    for (const auto& command : details.commands) commands.push_back(command.name + " " + command.path);
    return commands;
}

inline void edit_once(std::mt19937& random, Tree& tree) {
    std::vector<NodeId> nodes;
    for (NodeId at = tree.root(); at != no_node; at = tree.following(at, tree.root())) nodes.push_back(at);
    const NodeId node = nodes[random() % nodes.size()];
    const NodeId other = nodes[random() % nodes.size()];
    const auto choice = random() % 10;
    if (choice == 0 && node != tree.root()) return tree.remove(node);
    if (choice <= 2 && node != tree.root() && other != tree.root() && nodes.size() < 150) {
        tree.copy(Tree(tree), other, tree[node].parent, choice == 1 ? node : no_node);
    } else if (choice == 3 && node != tree.root()) {
        tree.set_lead(node, random() % 2 == 0 ? "" : "\n \t");
    } else if (tree[node].kind == NodeKind::text) {
        tree.set_value(node, random_value(random));
    } else if (tree[node].kind == NodeKind::element) {
        const char* name = std::array{"id", "x", "used", "extra"}[random() % 4];
        if (const NodeId attribute = tree.attribute(node, name); attribute != no_node) tree.remove(attribute);
        if (choice != 4) tree.add(node, NodeKind::attribute, tree.intern("", "", name), random_value(random));
    }
}

// The next version of a document.
inline std::string edited(std::mt19937& random, const std::string& xml) {
    Tree tree = parse_xml(xml);
    for (auto count = random() % 5; count > 0; --count) edit_once(random, tree);
    return to_xml(tree);
}

}  // namespace bimxml::test
