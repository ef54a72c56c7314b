#include "xeus/payload/decoding.hpp"

#include <utility>

namespace bimxml::xeus {

void Decoding::start(const Rules& sheet_rules, EventSink& to, ValueForm form) {
    rules = &sheet_rules;
    sink = &to;
    outline = {};
    counts = {};
    budget.refill();
    symbols.prepare(sheet_rules.table_sets);
    fields.clear();
    scope.start(sheet_rules);
    tags.start(sheet_rules);
    values.start_document(sheet_rules, form);
}

void Decoding::send_leaf(NodeKind kind, std::string_view value, std::size_t depth) {
    outline.add_leaf(kind, value, depth);
    bimxml::send_leaf(*sink, kind, value);
}

void Decoding::check_text_used() const {
    if (!text.is_used_up()) fail_corrupt("it has text that nothing uses");
}

}  // namespace bimxml::xeus
