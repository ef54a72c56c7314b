#include "xeus/payload/decoding.hpp"

#include <utility>

#include "xml/characters.hpp"

namespace bimxml::xeus {

void Decoding::start(const Rules& sheet_rules, EventSink& to) {
    rules = &sheet_rules;
    sink = &to;
    has_root = has_doctype = false;
    counts = {};
    budget.refill();
    symbols.prepare(sheet_rules.table_sets);
    fields.clear();
    scope.start(sheet_rules);
    tags.start(sheet_rules);
    values.start_document(sheet_rules, to.takes_numbers());
}

void Decoding::start_root() {
    if (std::exchange(has_root, true)) fail_corrupt("it has a second root element");
}

void Decoding::send_leaf(NodeKind kind, std::string_view value, std::size_t depth) {
    bool fits = depth != 0 || kind == NodeKind::comment || kind == NodeKind::instruction;
    if (kind == NodeKind::doctype) fits = !has_root && !std::exchange(has_doctype, true);
    if (!fits) fail_corrupt("a node stands where XML allows none");
    if (kind == NodeKind::instruction || kind == NodeKind::entity) {
        const std::string_view name = kind == NodeKind::entity ? value : value.substr(0, value.find(' '));
        if (!is_ncname(name)) fail_corrupt("a name is no XML name");
    }
    bimxml::send_leaf(*sink, kind, value);
}

void Decoding::check_text_used() const {
    if (!text.is_used_up()) fail_corrupt("it has text that nothing uses");
}

void Decoding::finish() const {
    if (!has_root) fail_corrupt("it has no root element");
}

}  // namespace bimxml::xeus
