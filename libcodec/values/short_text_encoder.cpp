#include "values/short_text_encoder.hpp"

#include <utility>

#include "bits/codes.hpp"
#include "bits/utf8.hpp"

namespace bimxml {
namespace {

using namespace short_text;

static_assert(shortest_copy == length_base.front() && longest_copy < length_base.back());
constexpr unsigned copy_penalty = 3;  // in bits: a copy takes as long to read as several literals

unsigned length_class_of(std::size_t size) {
    unsigned length_class = 0;
    while (size >= length_base[length_class + 1]) ++length_class;
    return length_class;
}

}  // namespace

ShortTextEncoder::ShortTextEncoder(std::string_view primer, bool hasty) : finder_(primer, hasty) {}

const std::array<Code, symbol_count>& ShortTextEncoder::codes_at(std::size_t at) const {
    return tables_.codes[contexts[at == 0 ? 0 : static_cast<std::uint8_t>(text_[at - 1])]];
}

inline void ShortTextEncoder::offer(std::size_t at, std::uint32_t extra_bits, Step step) {
    step.cost = steps_[at].cost + codes_at(at)[step.symbol].size + extra_bits;
    if (step.cost < steps_[at + step.size].cost) steps_[at + step.size] = step;
}

// Whether a character is near the last depends on the path taken, so its cost is a guess.
void ShortTextEncoder::offer_character(std::size_t at) {
    const auto byte = static_cast<std::uint8_t>(text_[at]);
    if (is_literal(byte)) return offer(at, 0, {0, 0, 1, byte});
    offer(at, 8, {0, 0, 1, byte_symbol});
    const Utf8Character wide = first_character(text_.substr(at));
    if (wide.size > 1) offer(at, wide.size == 2 ? 8 : 15, {0, 0, static_cast<std::uint16_t>(wide.size), near_symbol});
}

void ShortTextEncoder::offer_copies(std::size_t at, Source source, Match match, std::size_t choices) {
    if (match.size < shortest_copy) return;
    const unsigned place_bits = width_of(choices - 1) + copy_penalty;
    for (std::size_t size = match.size >= finder_.sure_size() ? match.size : shortest_copy; size <= match.size;
         ++size) {
        const unsigned length_class = length_class_of(size);
        offer(at, place_bits + length_bits[length_class],
              {0, match.start, static_cast<std::uint16_t>(size),
               copy_symbols[static_cast<unsigned>(source)][length_class]});
    }
}

void ShortTextEncoder::offer_matches(std::size_t at, const CopyFinder::Matches& found) {
    offer_copies(at, Source::text, found.text, at);
    offer_copies(at, Source::lexicon, found.lexicon, lexicon_count_);
    offer_copies(at, Source::primer, found.primer, finder_.primer_count());
    if (found.primer.size < shortest_copy) return;
    const std::size_t end = text_.substr(at, found.primer.size).find('\0');
    if (end == std::string_view::npos) return;
    offer(at, width_of(finder_.primer_count() - 1),
          {0, found.primer.start, static_cast<std::uint16_t>(end + 1), string_symbol});
}

void ShortTextEncoder::write(std::size_t at, const Step& step, BitWriter& out) {
    const auto put_symbol = [&](unsigned symbol) { out.put(codes_at(at)[symbol].bits, codes_at(at)[symbol].size); };
    if (step.symbol == near_symbol) {
        const char32_t wide = first_character(text_.substr(at)).code;
        const bool near = wide >> 7 == std::exchange(last_wide_, wide) >> 7;
        put_symbol(near ? near_symbol : far_symbol);
        if (near) return out.put(wide & 127, 7);
        if (wide < 0x800) return out.put(wide, 13);
        return wide < 0x10000 ? out.put(0x10000 | wide, 17) : out.put(0x200000 | wide, 23);
    }
    put_symbol(step.symbol);
    if (is_literal(step.symbol)) return;
    if (step.symbol == byte_symbol) return out.put(static_cast<std::uint8_t>(text_[at]), 8);
    if (step.symbol == string_symbol) return put_below(out, finder_.primer_count(), step.from);
    const unsigned length_class = length_class_of(step.size);
    out.put(step.size - length_base[length_class], length_bits[length_class]);
    std::size_t choices = finder_.primer_count();
    if (step.symbol == copy_symbols[0][length_class]) choices = at;
    if (step.symbol == copy_symbols[1][length_class]) choices = lexicon_count_;
    put_below(out, choices, step.from);
}

void ShortTextEncoder::encode(std::string_view text, BitWriter& out) {
    text_ = text;
    steps_.assign(text.size() + 1, {});
    steps_[0].cost = 0;
    finder_.scan(text, [this](std::size_t at, const CopyFinder::Matches& found) {
        offer_character(at);
        offer_matches(at, found);
    });
    path_.clear();
    for (std::size_t at = text.size(); at > 0; at -= steps_[at].size) path_.push_back(static_cast<std::uint32_t>(at));
    last_wide_ = 0x80;
    for (auto end = path_.rbegin(); end != path_.rend(); ++end) write(*end - steps_[*end].size, steps_[*end], out);
    const Code& last = codes_at(text.size())[end_symbol];
    out.put(last.bits, last.size);
}

}  // namespace bimxml
