// What the decoders of both layouts work with.
#pragma once

#include "xeus/payload/tag_reader.hpp"
#include "xeus/value/value_reader.hpp"
#include "xml/outline.hpp"

namespace bimxml::xeus {

// Where a payload's bits went.
struct BitCounts {
    std::uint64_t tables = 0;
    std::uint64_t text = 0;
};

struct Decoding {
    explicit Decoding(const Limits& limits)
        : budget(limits),
          text(limits),
          symbols(limits),
          tags(symbols, fields, scope, budget),
          values(symbols, fields, budget) {}

    void start(const Rules& sheet_rules, EventSink& to, ValueForm form);

    // Reads the values of the attributes and sends the start tag of an element with `depth` others around it.
    void start_element(const Tag& tag, std::size_t depth) {
        if (depth >= budget.limits().max_depth) fail_depth(budget.limits());
        if (depth == 0) outline.start_root();
        values.release();
        if (attributes.size() < tag.attributes.size()) attributes.resize(tag.attributes.size());
        Attribute* next = attributes.data();
        for (const TagAttribute& attribute : tag.attributes) *next++ = {attribute.name, values.read(attribute.slot)};
        sink->start_element({tag.name, tag.bindings, {attributes.data(), next}});
    }

    void send_value(const Value& value) const {
        if (value.type == ValueType::text) return sink->text(value.text);
        sink->value(value);
    }

    // Checks that the node can stand at this depth.
    void send_leaf(NodeKind kind, std::string_view value, std::size_t depth);
    // Text that nothing uses would be unpacked without counting toward the limits.
    void check_text_used() const;

    const Rules* rules = nullptr;
    EventSink* sink = nullptr;
    Outline outline;
    BitCounts counts;
    SizeBudget budget;
    TextReader text;
    SymbolReader symbols;
    Fields fields;
    Scope scope;
    TagReader tags;
    ValueReader values;
    std::vector<Attribute> attributes;
};

}  // namespace bimxml::xeus
