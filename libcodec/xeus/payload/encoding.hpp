// What the encoders of both layouts work with.
#pragma once

#include "bits/utf8.hpp"
#include "xeus/payload/tag_writer.hpp"
#include "xeus/value/value_writer.hpp"

namespace bimxml::xeus {

// Longer text is cut into nodes of up to this size, so that it can go in several blocks.
inline constexpr std::size_t max_text_piece = 1U << 20;

// The element's only child, if it is of this kind, is not long, and has no white space around it.
inline bool holds_only(const Tree& tree, NodeId element, NodeKind kind) {
    const Node& node = tree[element];
    if (node.first_child == no_node || node.first_child != node.last_child || node.value.size != 0) return false;
    const Node& child = tree[node.first_child];
    return child.kind == kind && child.lead.size == 0 && child.value.size <= max_text_piece;
}

struct Encoding {
    Encoding(bool plain, Level level) : symbols(plain), tags(symbols, fields, scope), values(symbols, fields, level) {}

    void start(const Rules& sheet_rules, const Tree& document) {
        rules = &sheet_rules;
        tree = &document;
        symbols.clear();
        fields.clear();
        scope.start(sheet_rules);
        tags.start(sheet_rules, document);
        values.start_block();
    }

    void write_attributes(NodeId element, const Tag& tag) {
        attribute_texts.clear();
        for (NodeId at = (*tree)[element].first_attribute; at != no_node; at = (*tree)[at].next) {
            if ((*tree)[at].kind == NodeKind::attribute) attribute_texts.push_back(tree->value(at));
        }
        for (const TagAttribute& attribute : tag.attributes)
            values.write(attribute.slot, attribute_texts[attribute.position]);
    }

    const Rules* rules = nullptr;
    const Tree* tree = nullptr;
    TextCoder* text = nullptr;
    bool with_alphabet = true;
    SymbolWriter symbols;
    Fields fields;
    Scope scope;
    TagWriter tags;
    ValueWriter values;
    std::vector<std::string_view> attribute_texts;
};

// Each appends the blocks of the document that `encoding` was started with.
void write_compact(Encoding& encoding, BitWriter& out);
void write_skip(Encoding& encoding, BitWriter& out);

}  // namespace bimxml::xeus
