#include "values/value_reader.hpp"

namespace bimxml {

std::string_view ValueReader::read_other(FieldReader& in, ValueSlot& slot, std::span<const Binding> scope) {
    const Mode mode = code_mode(in, slot, Mode::text);
    if (mode != Mode::table) return note_fresh(slot, read_fresh(in, slot, mode, scope))->text();
    ValueEntry* entry = table_[table_.size() - 1 - in.below(table_.size(), std::size_t{0})];
    note_recalled(slot, entry);
    return entry->text();
}

// Takes what was written into the arena's reserve.
inline std::string_view ValueReader::keep(const char* begin, const char* end) {
    const std::string_view text(begin, end);
    arena_.commit(text.size());
    return text;
}

inline std::string_view ValueReader::read_fresh(FieldReader& in, ValueSlot& slot, Mode mode,
                                                std::span<const Binding> scope) {
    switch (mode) {
    case Mode::number: {
        Number number;
        code_number_in(in, slot, number);
        char* room = arena_.reserve(max_number_size);
        return keep(room, format_number(number, room));
    }
    case Mode::moment: {
        Moment moment;
        code_moment_in(in, slot, moment);
        char* room = arena_.reserve(max_moment_size);
        return keep(room, format_moment(moment, room));
    }
    case Mode::duration: {
        Duration duration;
        code_duration(in, odds_.duration, duration);
        char* room = arena_.reserve(Duration::max_size);
        return keep(room, duration.format(room));
    }
    case Mode::variant:
        return arena_.keep(read_variant(in, odds_.variant, code_model(in, slot, 0), scratch_));
    case Mode::edit:
        return arena_.keep(read_edit(in, odds_.edit, slot.lane, code_model(in, slot, 0), scratch_));
    case Mode::list:
        return arena_.keep(list_.read(in, odds_.list, slot.list_size, scratch_));
    case Mode::packed:
        return arena_.keep(read_packed(in, odds_.packed, scratch_));
    case Mode::word: {
        const std::string_view word = read_word(in, odds_.word, *schema_, slot.simple, scratch_);
        return word.data() == scratch_.begin() ? arena_.keep(word) : word;
    }
    case Mode::qname: {
        char* out = scratch_.append(scratch_.begin(), scope[in.below(scope.size(), std::size_t{0})].prefix);
        *out++ = ':';
        return arena_.keep(scratch_.up_to(scratch_.append(out, in.text(slot.lane))));
    }
    case Mode::preset:
        return schema_->string(slot.preset);
    default:
        return in.text(slot.lane);
    }
}

}  // namespace bimxml
