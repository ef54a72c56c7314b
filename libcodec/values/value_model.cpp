#include "values/value_model.hpp"

namespace bimxml {
namespace {

using xsd::Primitive;

Mode usual_mode(const xsd::Simple& simple, ValueType type) {
    if (simple.primitive == Primitive::hex_binary || simple.primitive == Primitive::base64_binary) return Mode::packed;
    if (simple.primitive == Primitive::qname) return Mode::qname;
    constexpr std::array<Mode, 8> by_type{Mode::text,   Mode::word,     Mode::number, Mode::number,
                                          Mode::moment, Mode::duration, Mode::list,   Mode::text};
    return by_type[static_cast<unsigned>(type)];
}

ValueType type_of_atom(Primitive primitive) {
    switch (primitive) {
    case Primitive::boolean:
        return ValueType::boolean;
    case Primitive::integer:
        return ValueType::integer;
    case Primitive::decimal:
    case Primitive::float32:
    case Primitive::float64:
        return ValueType::real;
    case Primitive::date_time:
    case Primitive::date:
    case Primitive::time:
        return ValueType::time;
    case Primitive::duration:
        return ValueType::duration;
    default:
        return ValueType::text;
    }
}

ValueType type_of(const SchemaTables& schema, const xsd::Simple& type) {
    if (type.primitive != Primitive::list) return type_of_atom(type.primitive);
    const ValueType item = type_of_atom(schema.simples[type.item].primitive);
    return item == ValueType::integer || item == ValueType::real ? ValueType::numbers : ValueType::text;
}

}  // namespace

ValueSlot::ValueSlot(const SchemaTables& schema, const TextContext& context, xsd::Index simple_type,
                     xsd::Index preset_value)
    : simple(simple_type), preset(preset_value), lane{context} {
    if (simple == xsd::none) return;
    type = type_of(schema, schema.simples[simple]);
    has_words = bimxml::has_words(schema, simple);
    first_mode = has_words ? Mode::word : usual_mode(schema.simples[simple], type);
}

void ValueModel::reset(const SchemaTables& schema) {
    static constexpr ValueOdds initial;
    schema_ = &schema;
    odds_ = initial;
    newest_slot_ = nullptr;
    slot_count_ = 0;
    usual_spelling_ = {};
    list_.reset();
    next_block();
}

void ValueModel::next_block() {
    for (ValueSlot* slot = newest_slot_; slot != nullptr; slot = slot->older) {
        slot->last = slot->recent_count = 0;
        slot->moment = nullptr;
    }
    arena_.clear();
    count_ = 1;
    follow_ = 0;
    load_ = 0;
    last_moment_ = nullptr;
}

void ValueModel::grow() {
    constexpr std::size_t most = 1 << 24;
    if (history_.size() >= most) fail(ErrorCode::limit, "a block has more than 16 million values");
    history_.resize(history_.size() * 2);
}

}  // namespace bimxml
