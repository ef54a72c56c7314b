#include "xeus/value/value_writer.hpp"

namespace bimxml::xeus {

void ValueWriter::start_block() {
    typed_.start_block();
    entries_.clear();
    entry_index_.clear();
    repeats_.clear();
    recurring_.assign(max_fields, 0);
    strings_.clear();
    string_index_.clear();
}

void ValueWriter::number_repeats() {
    recurring_.assign(max_fields, 0);
    for (Entry& entry : entries_) {
        if (!entry.recurs) continue;
        entry.number = recurring_[entry.slot.field]++;
        out_.symbol_at(entry.head) += head::remembered;
    }
    for (const Repeat& repeat : repeats_) out_.symbol_at(repeat.head) += entries_[repeat.entry].number;
}

void ValueWriter::write(const Slot& slot, std::string_view text) {
    if (out_.is_plain()) return write_plain(slot, text);
    const ValueKind kind = slot.rule->kind;
    // These types have ways of their own to say what was said before.
    const bool typed_first =
        kind == ValueKind::path || kind == ValueKind::points || kind == ValueKind::date || kind == ValueKind::choice;
    if (!typed_first || !typed_.parse(*slot.rule, text)) {
        const std::uint64_t hash = hash_text(text);
        if (write_repeat(slot, text, hash)) return;
        if (typed_first || !typed_.parse(*slot.rule, text)) return write_text(slot, text, hash);
    }
    out_.put(head_table(slot.field), head::typed);
    typed_.write(slot);
}

void ValueWriter::write_plain(const Slot& slot, std::string_view text) {
    const bool typed = typed_.parse(*slot.rule, text);
    if (!is_plain_text(*slot.rule)) out_.put_bits(typed ? 1 : 0, 1);
    if (typed) return typed_.write(slot);
    out_.put_text(fields_.lane(slot.field), text);
}

// Notes the value if it is new, so its first symbol must come next.
bool ValueWriter::write_repeat(const Slot& slot, std::string_view text, std::uint64_t hash) {
    hash = hash_mix(hash, slot.field);
    const Index known = entry_index_.find(hash, [&](Index it) {
        return entries_[it].slot.field == slot.field && entries_[it].slot.rule == slot.rule &&
               entries_[it].text == text;
    });
    if (known == HashIndex::missing) {
        entry_index_.add(hash, static_cast<Index>(entries_.size()));
        entries_.push_back({slot, text, out_.mark()});
        return false;
    }
    if (!entries_[known].recurs) {
        if (recurring_[slot.field] == max_remembered) return false;
        ++recurring_[slot.field];
        entries_[known].recurs = true;
    }
    repeats_.push_back({out_.mark(), known});
    out_.put(head_table(slot.field), head::repeat);
    return true;
}

void ValueWriter::write_text(const Slot& slot, std::string_view text, std::uint64_t hash) {
    if (text.size() >= least_echo_size) {
        const Index known = string_index_.find(hash, [&](Index it) { return strings_[it] == text; });
        if (known != HashIndex::missing) {
            out_.put(head_table(slot.field), head::echo);
            return out_.put_integer(echo_table(slot.field), strings_.size() - 1 - known);
        }
        string_index_.add(hash, static_cast<Index>(strings_.size()));
        strings_.push_back(text);
    }
    out_.put(head_table(slot.field), head::text);
    out_.put_text(fields_.lane(slot.field), text);
}

}  // namespace bimxml::xeus
