#include "values/value_writer.hpp"

#include <utility>

namespace bimxml {
namespace {

// Shorter values are not worth finding again.
constexpr std::size_t shortest_earlier = 4;

bool is_primitive(const SchemaTables& schema, const ValueSlot& slot, xsd::Primitive primitive) {
    return slot.simple != xsd::none && schema.simples[slot.simple].primitive == primitive;
}

}  // namespace

void ValueWriter::forget() {
    index_.clear();
    latest_.clear();
}

void ValueWriter::write(FieldWriter& out, ValueSlot& slot, std::string_view text, std::span<const Binding> scope) {
    const bool had_value = open(slot);
    if (const std::optional<Choice> repeat = had_value ? choose_repeat(slot, text) : std::nullopt) {
        if (code_mode(out, slot, had_value, repeat->mode) == Mode::guess) {
            take_guess(slot);
        } else {
            take_earlier(slot, std::exchange(code_recent(out, slot, repeat->index), count_));
        }
        return;
    }
    std::uint32_t earlier = 0;
    if (text.size() >= shortest_earlier) {
        const std::uint64_t hash = hash_text(text);
        const std::uint32_t found =
            index_.find(hash, [&](std::uint32_t at) { return history_[latest_[at]].text() == text; });
        if (found == HashIndex::missing) {
            index_.add(hash, static_cast<std::uint32_t>(latest_.size()));
            latest_.push_back(count_);
        } else {
            earlier = std::exchange(latest_[found], count_);
        }
    }
    const Choice choice = choose(slot, text, scope, earlier, out);
    if (code_mode(out, slot, had_value, choice.mode) == Mode::earlier) {
        out.below(count_ - 1, count_ - 1 - earlier);
        add_recent(slot);
        take_earlier(slot, earlier);
        return;
    }
    write_fresh(out, slot, text, choice, scope);
    take_fresh(slot, text);
}

std::optional<ValueWriter::Choice> ValueWriter::choose_repeat(ValueSlot& slot, std::string_view text) const {
    if (history_[guess_for(slot)].text() == text) return Choice{Mode::guess};
    // An index among the type's own words is no longer.
    if (slot.mode == Mode::word && schema_->simples[slot.simple].enumeration.count - 1 < 8) return std::nullopt;
    for (unsigned rank = 0; rank < slot.recent_kept(); ++rank) {
        if (history_[slot.recent_at(rank)].text() == text) return Choice{Mode::recent, rank};
    }
    return std::nullopt;
}

ValueWriter::Choice ValueWriter::choose(ValueSlot& slot, std::string_view text, std::span<const Binding> scope,
                                        std::uint32_t earlier, const FieldWriter& out) {
    const bool modelled = out.models_text();
    const bool typable = text.size() <= max_typed_size && !text.empty();
    if (typable && slot.has_words && is_word(*schema_, slot.simple, text)) return {Mode::word};
    const std::optional<Choice> typed = typable ? choose_typed(slot, text) : std::nullopt;
    // In a long history, a short number or a time that follows the last one is cheaper than an index.
    const unsigned index_cost = width_of(count_) + 4;
    const bool cheaper = typed && ((typed->mode == Mode::number && digits_cost(number_.digits) < index_cost) ||
                                   (typed->mode == Mode::moment && index_cost > 12));
    if (earlier != 0 && !cheaper) return {Mode::earlier};
    // Long encoded files often have much in common, which the predictive back end finds.
    constexpr std::size_t longest_packed = 1024;
    if (typed && !(modelled && typed->mode == Mode::packed && text.size() > longest_packed)) return *typed;
    if (slot.preset != xsd::none && schema_->string(slot.preset) == text) return {Mode::preset};
    if (!typable) return {};
    if (const std::optional<Choice> like = choose_likeness(slot, text, out)) return *like;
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
    const bool repeats_much = kept_of(history_[slot.last].text(), text).size() * 2 > text.size();
    return repeats_much ? std::nullopt : std::optional(Choice{Mode::packed, 0, *alphabet});
}

std::optional<ValueWriter::Choice> ValueWriter::choose_likeness(ValueSlot& slot, std::string_view text,
                                                                const FieldWriter& out) const {
    // An edit is slow to read, and the predictive back end does better on whole strings.
    const bool may_edit = !out.models_text() && !out.favours_speed();
    // Costs in bits. Text that resembles no recent value is taken to cost this much a byte.
    constexpr std::size_t byte_cost = 5;
    std::optional<Choice> best;
    std::size_t least = text.size() * byte_cost + 4;
    for (std::uint32_t rank = 0; rank < slot.recent_kept() && least > 8; ++rank) {
        const std::string_view model = history_[slot.recent_at(rank)].text();
        if (const std::optional<unsigned> cost = variant_cost(model, text); cost && *cost + rank < least) {
            best = {Mode::variant, rank};
            least = *cost + rank;
        }
        // A back end finds short or partial likeness as cheaply by itself.
        const std::size_t kept = may_edit ? kept_of(model, text).size() : 0;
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
        return write_variant(out, history_[code_recent(out, slot, choice.index)].text(), text);
    case Mode::edit:
        return write_edit(out, slot.lane, history_[code_recent(out, slot, choice.index)].text(), text);
    case Mode::number:
        return code_number_in(out, slot, number_);
    case Mode::moment:
        return code_moment_in(out, slot, moment_);
    case Mode::list:
        return list_.write(out, slot.list_size);
    case Mode::duration:
        return code_duration(out, duration_look_, duration_);
    case Mode::packed:
        return write_packed(out, text, choice.alphabet);
    case Mode::word:
        return write_word(out, *schema_, slot.simple, text);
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
