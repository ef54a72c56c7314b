#include "values/value_reader.hpp"

#include <utility>

namespace bimxml {

// Takes what was written into the arena's reserve.
inline std::string_view ValueReader::keep(const char* begin, const char* end) {
    const std::string_view text(begin, end);
    arena_.commit(text.size());
    return text;
}

[[gnu::always_inline]] inline std::string_view ValueReader::read_fresh(FieldReader& in, ValueSlot& slot, Mode mode,
                                                                       const std::vector<Binding>& scope) {
    switch (mode) {
    case Mode::moment: {
        Moment moment;
        code_moment_in(in, slot, moment);
        char* room = arena_.reserve(max_moment_size);
        return keep(room, format_moment(moment, room));
    }
    case Mode::duration: {
        Duration duration;
        code_duration(in, duration_look_, duration);
        char* room = arena_.reserve(Duration::max_size);
        return keep(room, duration.format(room));
    }
    case Mode::variant: {
        char* room = arena_.reserve(variant_room);
        return keep(room, read_variant(in, history_[code_recent(in, slot, 0)].text(), room));
    }
    case Mode::edit:
        return read_edit(in, slot.lane, history_[code_recent(in, slot, 0)].text(), arena_);
    case Mode::list:
        return arena_.keep(list_.read(in, slot.list_size, scratch_));
    case Mode::packed:
        return arena_.keep(read_packed(in, scratch_));
    case Mode::word: {
        if (!slot.has_words) fail_corrupt("it picks a word of a type that has none");
        const std::string_view word = read_word(in, *schema_, slot.simple, scratch_);
        return word.data() == scratch_.begin() ? arena_.keep(word) : word;
    }
    case Mode::qname: {
        char* out = scratch_.append(scratch_.begin(), scope[in.below(scope.size(), std::size_t{0})].prefix);
        *out++ = ':';
        return arena_.keep(scratch_.up_to(scratch_.append(out, in.text(slot.lane))));
    }
    default:
        if (slot.preset == xsd::none) fail_corrupt("it asks for a default that the schema does not have");
        return schema_->string(slot.preset);
    }
}

std::string_view ValueReader::read_number(FieldReader& in, ValueSlot& slot) {
    code_number_in(in, slot, {});
    char* room = arena_.reserve(max_number_size);
    return take_fresh(slot, keep(room, format_number(slot.numbers.last, room)));
}

std::string_view ValueReader::read_other(FieldReader& in, ValueSlot& slot, Mode mode,
                                         const std::vector<Binding>& scope) {
    if (mode == Mode::recent) return take_earlier(slot, std::exchange(code_recent(in, slot, 0), count_));
    if (mode != Mode::earlier) return take_fresh(slot, read_fresh(in, slot, mode, scope));
    const std::uint32_t earlier = count_ - 1 - in.below(count_ - 1, 0U);
    add_recent(slot);
    return take_earlier(slot, earlier);
}

}  // namespace bimxml
