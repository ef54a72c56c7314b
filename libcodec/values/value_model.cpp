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

}  // namespace

ValueOdds::ValueOdds() : same_mode{Odds(70, 4), Odds(65, 6), Odds(88, 4), Odds(93, 6), Odds(65, 4), Odds(60)} {
    // By the older and the newer outcome: none, guessed, recalled, fresh.
    constexpr std::array<unsigned, 16> guess{50, 80, 45, 35, 50, 88, 40, 35, 50, 65, 25, 15, 50, 72, 25, 8};
    constexpr std::array<unsigned, 16> recall{20, 30, 40, 15, 20, 45, 55, 25, 20, 60, 70, 35, 20, 35, 50, 10};
    for (unsigned outcomes = 0; outcomes < 16; ++outcomes) {
        const unsigned usual = guess[outcomes];
        guessed[0][outcomes] = Odds(usual, 4);
        guessed[1][outcomes] = Odds((usual + 45) / 2, 4);
        guessed[2][outcomes] = Odds(usual + (100 - usual) / 8, 4);
        guessed[3][outcomes] = Odds((usual + 190) / 3, 4);
        recalled[outcomes] = Odds(recall[outcomes], 4);
    }
    constexpr std::array<std::array<unsigned, mode_count>, 2> modes{
        {{45, 28, 45, 50, 65, 45, 45, 30, 70, 80, 80, 80}, {25, 50, 25, 55, 30, 30, 40, 20, 20, 80, 80, 80}}};
    for (unsigned typed = 0; typed < 2; ++typed) {
        for (unsigned mode = 0; mode < mode_count; ++mode) is_mode[typed][mode] = Odds(modes[typed][mode], 3);
    }
}

ValueType value_type_of(const SchemaTables& schema, xsd::Index simple) {
    if (simple == xsd::none) return ValueType::text;
    const xsd::Simple& type = schema.simples[simple];
    if (type.primitive != Primitive::list) return type_of_atom(type.primitive);
    const ValueType item = type_of_atom(schema.simples[type.item].primitive);
    return item == ValueType::integer || item == ValueType::real ? ValueType::numbers : ValueType::text;
}

void ValueModel::reset(const SchemaTables& schema) {
    static const ValueOdds initial;
    schema_ = &schema;
    odds_ = initial;
    newest_slot_ = nullptr;
    usual_spelling_ = {};
    list_.reset();
    next_block();
}

void ValueModel::next_block() {
    for (ValueSlot* slot = newest_slot_; slot != nullptr; slot = slot->older) {
        slot->recent_count = 0;
        slot->moment = nullptr;
    }
    arena_.clear();
    table_.clear();
    history_.clear();
    follow_ = nowhere;
    on_track_ = false;
    load_ = 0;
    last_moment_ = nullptr;
}

ValueSlot* ValueModel::make_slot(Arena& arena, const TextContext& context, xsd::Index simple, xsd::Index preset) {
    auto* slot = new (arena.allocate<ValueSlot>(1)) ValueSlot;
    slot->lane.context = context;
    slot->simple = simple;
    slot->preset = preset;
    slot->older = newest_slot_;
    newest_slot_ = slot;
    if (simple == xsd::none) return slot;
    slot->type = value_type_of(*schema_, simple);
    slot->has_words = has_words(*schema_, simple);
    slot->mode = slot->has_words ? Mode::word : usual_mode(schema_->simples[simple], slot->type);
    return slot;
}

void ValueModel::bring_forward(ValueSlot& slot, ValueEntry* entry) {
    ValueEntry* moving = entry;
    for (unsigned i = 0; i < slot.recent_count; ++i) {
        std::swap(moving, slot.recent[i]);
        if (moving == entry) return;
    }
    if (slot.recent_count < ValueSlot::recent_size) slot.recent[slot.recent_count++] = moving;
}

void ValueModel::note_recalled(ValueSlot& slot, ValueEntry* entry) {
    follow_ = (aligned_ && entry->size < telling_size ? follow_ : entry->position) + 1;
    on_track_ = false;
    bring_forward(slot, entry);
    use(slot, entry, ValueSlot::recalled);
}

}  // namespace bimxml
