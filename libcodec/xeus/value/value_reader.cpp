#include "xeus/value/value_reader.hpp"

namespace bimxml::xeus {

void ValueReader::start_document(const Rules& rules, ValueForm form) {
    typed_.start_document(rules, form);
    typed_bits_ = 0;
    release();
}

void ValueReader::start_block() {
    typed_.start_block();
    for (; fields_remembering_ > 0; --fields_remembering_) remembered_[fields_remembering_ - 1].clear();
    strings_.clear();
}

Value ValueReader::read(const Slot& slot) {
    if (in_.is_plain()) {
        if (!is_plain_text(*slot.rule) && in_.bits().get(1) != 0) return read_typed(slot, scratch_);
        return text_value(slot, in_.get_text(fields_.lane(slot.field)));
    }
    const unsigned symbol = in_.get(head_table(slot.field));
    std::vector<Value>& remembered = remembered_[slot.field];
    if (symbol >= head::repeat) {
        if (symbol - head::repeat >= remembered.size()) fail_corrupt("a value repeats none");
        const Value& value = remembered[symbol - head::repeat];
        budget_.spend(value.numbers != nullptr && value.text.empty() ? value.numbers->values.size()
                                                                     : value.text.size());
        return value;
    }
    const Value value = read_new(slot, symbol);
    if ((symbol & head::remembered) != 0) {
        if (remembered.size() == max_remembered) fail_corrupt("a field remembers too many values");
        fields_remembering_ = std::max(fields_remembering_, slot.field + 1);
        remembered.push_back(value);
    }
    return value;
}

Value ValueReader::read_new(const Slot& slot, unsigned symbol) {
    if (symbol >= head::echo) {
        const std::uint64_t distance = in_.get_integer(echo_table(slot.field));
        if (distance >= strings_.size()) fail_corrupt("a value echoes none");
        return text_value(slot, strings_[strings_.size() - 1 - static_cast<std::size_t>(distance)]);
    }
    if (symbol >= head::typed) return read_typed(slot, symbol == head::typed ? scratch_ : in_.arena());
    const std::string_view text = in_.get_text(fields_.lane(slot.field));
    if (text.size() >= least_echo_size) strings_.push_back(text);
    return text_value(slot, text);
}

Value ValueReader::read_typed(const Slot& slot, Arena& arena) {
    const std::uint64_t start = in_.bits().position();
    const Value value = typed_.read(slot, arena);
    in_.check();
    typed_bits_ += in_.bits().position() - start;
    return value;
}

Value ValueReader::text_value(const Slot& slot, std::string_view text) {
    budget_.spend(text.size());
    return {text, type_of(*slot.rule)};
}

}  // namespace bimxml::xeus
