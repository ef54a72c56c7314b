#include "values/value_writer.hpp"

namespace bimxml {
namespace {

bool is_primitive(const SchemaTables& schema, const ValueSlot& slot, xsd::Primitive primitive) {
    return slot.simple != xsd::none && schema.simples[slot.simple].primitive == primitive;
}

}  // namespace

void ValueWriter::reset(const SchemaTables& schema) {
    ValueModel::reset(schema);
    index_.clear();
}

void ValueWriter::next_block() {
    ValueModel::next_block();
    index_.clear();
}

void ValueWriter::write(FieldWriter& out, ValueSlot& slot, std::string_view text, std::span<const Binding> scope) {
    if (code_known(out, slot, text) != nullptr) return;
    const bool long_enough = text.size() >= shortest_tabled;
    const std::uint64_t hash = long_enough ? hash_text(text) : 0;
    const auto same = [&](std::uint32_t entry) { return table_[entry]->text() == text; };
    const std::uint32_t tabled = long_enough ? index_.find(hash, same) : HashIndex::missing;
    const Choice choice = choose(slot, text, scope, tabled, out.models_text());
    code_mode(out, slot, choice.mode);
    if (choice.mode == Mode::table) {
        out.below(table_.size(), table_.size() - 1 - tabled);
        return note_recalled(slot, table_[tabled]);
    }
    write_fresh(out, slot, text, choice, scope);
    if (long_enough && tabled == HashIndex::missing) index_.add(hash, static_cast<std::uint32_t>(table_.size()));
    note_fresh(slot, text);
}

ValueWriter::Choice ValueWriter::choose(const ValueSlot& slot, std::string_view text, std::span<const Binding> scope,
                                        std::uint32_t tabled, bool modelled) {
    const bool typable = text.size() <= max_typed_size && !text.empty();
    if (typable && slot.has_words && is_word(*schema_, slot.simple, text)) return {Mode::word};
    const std::optional<Choice> typed = typable ? choose_typed(slot, text) : std::nullopt;
    // In a large table, a short number or a time that follows the last one is cheaper than an index.
    const unsigned index_cost = width_of(table_.size()) + 4;
    const bool cheaper = typed && ((typed->mode == Mode::number && digits_cost(number_.digits) < index_cost) ||
                                   (typed->mode == Mode::moment && index_cost > 12));
    if (tabled != HashIndex::missing && !cheaper) return {Mode::table};
    if (typed) return *typed;
    if (slot.preset != xsd::none && schema_->string(slot.preset) == text) return {Mode::preset};
    if (!typable) return {};
    if (const std::optional<Choice> like = choose_likeness(slot, text, modelled)) return *like;
    if (is_primitive(*schema_, slot, xsd::Primitive::qname)) {
        const std::string_view prefix = text.substr(0, text.find(':'));
        for (auto i = static_cast<std::uint32_t>(scope.size()); prefix.size() < text.size() && i-- > 0;) {
            if (scope[i].prefix == prefix) return {Mode::qname, i};
        }
    }
    return {};
}

std::optional<ValueWriter::Choice> ValueWriter::choose_typed(const ValueSlot& slot, std::string_view text) {
    const char first = text[0];
    const bool binary = is_primitive(*schema_, slot, xsd::Primitive::hex_binary) ||
                        is_primitive(*schema_, slot, xsd::Primitive::base64_binary);
    if (first <= '9') {
        if (parse_number(text, number_) == text.size()) return Choice{Mode::number};
        if (parse_moment(text, moment_)) return Choice{Mode::moment};
        if (list_.parse(text) && (list_.size() > 2 || slot.type == ValueType::numbers)) return Choice{Mode::list};
    }
    if (first == 'P' || first == '-') {
        duration_ = {};
        if (duration_.parse(text)) return Choice{Mode::duration};
    }
    if (text.size() < 12 && !binary) return std::nullopt;
    const std::optional<Alphabet> alphabet = alphabet_of(text);
    if (!alphabet || !(looks_random(text, *alphabet) || (binary && text.size() < 64))) return std::nullopt;
    const bool repeats_much = slot.recent_count != 0 && kept_of(slot.recent[0]->text(), text).size() * 2 > text.size();
    return repeats_much ? std::nullopt : std::optional(Choice{Mode::packed, 0, *alphabet});
}

std::optional<ValueWriter::Choice> ValueWriter::choose_likeness(const ValueSlot& slot, std::string_view text,
                                                                bool modelled) {
    // Costs in bits. Text that resembles no recent value is taken to cost this much a byte.
    constexpr std::size_t byte_cost = 5;
    std::optional<Choice> best;
    std::size_t least = text.size() * byte_cost + 4;
    for (std::uint32_t rank = 0; rank < slot.recent_count && least > 8; ++rank) {
        const std::string_view model = slot.recent[rank]->text();
        if (const std::optional<unsigned> cost = variant_cost(model, text); cost && *cost + rank < least) {
            best = {Mode::variant, rank};
            least = *cost + rank;
        }
        // A back end finds short or partial likeness as cheaply by itself.
        const std::size_t kept = modelled ? 0 : kept_of(model, text).size();
        const std::size_t cost = (text.size() - kept) * byte_cost + 14 + rank;
        if (kept >= 6 && kept * 3 >= text.size() && cost < least) {
            best = {Mode::edit, rank};
            least = cost;
        }
    }
    return best;
}

void ValueWriter::write_fresh(FieldWriter& out, ValueSlot& slot, std::string_view text, const Choice& choice,
                              std::span<const Binding> scope) {
    switch (choice.mode) {
    case Mode::variant:
        return write_variant(out, odds_.variant, code_model(out, slot, choice.index), text);
    case Mode::edit:
        return write_edit(out, odds_.edit, slot.lane, code_model(out, slot, choice.index), text);
    case Mode::number:
        return code_number_in(out, slot, number_);
    case Mode::moment:
        return code_moment_in(out, slot, moment_);
    case Mode::list:
        return list_.write(out, odds_.list, slot.list_size);
    case Mode::duration:
        return code_duration(out, odds_.duration, duration_);
    case Mode::packed:
        return write_packed(out, odds_.packed, text, choice.alphabet);
    case Mode::word:
        return write_word(out, odds_.word, *schema_, slot.simple, text);
    case Mode::qname:
        out.below(scope.size(), choice.index);
        out.text(slot.lane, text.substr(text.find(':') + 1));
        return;
    case Mode::text:
        out.text(slot.lane, text);
        return;
    default:
        return;
    }
}

}  // namespace bimxml
