#include "values/short_text_encoder.hpp"

#include <utility>

#include "bits/codes.hpp"
#include "bits/utf8.hpp"
#include "values/lexicon.hpp"

namespace bimxml {
namespace {

using namespace short_text;

constexpr unsigned index_width = 13;
constexpr std::size_t shortest_copy = length_base.front();
constexpr std::size_t longest_copy = length_base.back() - 1;
constexpr unsigned copy_penalty = 3;  // in bits: a copy takes as long to read as several literals

std::uint32_t hash_of(const char* at, unsigned width) {
    std::uint32_t word = 0;
    std::memcpy(&word, at, 4);
    return word * 2654435761U >> (32 - width);
}

std::uint32_t shared_size(std::string_view a, std::string_view b) {
    const std::size_t most = std::min({a.size(), b.size(), longest_copy});
    std::size_t size = 0;
    for (; size + 8 <= most; size += 8) {
        const std::uint64_t difference = load_le64(&a[size]) ^ load_le64(&b[size]);
        if (difference != 0)
            return static_cast<std::uint32_t>(size + static_cast<unsigned>(std::countr_zero(difference)) / 8);
    }
    while (size < most && a[size] == b[size]) ++size;
    return static_cast<std::uint32_t>(size);
}

const StartIndex& lexicon_index() {
    static const StartIndex index(lexicon(), tables().lexicon_starts);
    return index;
}

bool is_small_letter(char c) { return c >= 'a' && c <= 'z'; }

unsigned length_class_of(std::size_t size) {
    unsigned length_class = 0;
    while (size >= length_base[length_class + 1]) ++length_class;
    return length_class;
}

}  // namespace

StartIndex::StartIndex(std::string_view text, std::vector<std::uint32_t> starts)
    : text_(text), starts_(std::move(starts)), heads_(1U << index_width), links_(starts_.size()) {
    for (std::uint32_t i = 0; i < starts_.size(); ++i) {
        if (starts_[i] + shortest_copy > text.size()) continue;
        std::uint32_t& head = heads_[hash_of(&text[starts_[i]], index_width)];
        links_[i] = head;
        head = i + 1;
    }
}

StartIndex::Match StartIndex::longest(std::string_view rest, unsigned tries) const {
    Match best;
    for (std::uint32_t next = heads_[hash_of(rest.data(), index_width)]; next != 0 && tries-- > 0;
         next = links_[next - 1]) {
        const std::uint32_t size = shared_size(rest, text_.substr(starts_[next - 1]));
        if (size >= best.size) best = {next - 1, size};
    }
    return best;
}

ShortTextEncoder::ShortTextEncoder(std::string_view primer, bool hasty)
    : tries_(hasty ? 1 : 24), sure_copy_(hasty ? 6 : 24) {
    std::vector<std::uint32_t> starts = string_starts(primer);
    starts.pop_back();
    primer_ = StartIndex(primer, std::move(starts));
}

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

void ShortTextEncoder::offer_copies(std::size_t at, Source source, StartIndex::Match match, std::size_t choices) {
    if (match.size < shortest_copy) return;
    const unsigned place_bits = width_of(choices - 1) + copy_penalty;
    for (std::size_t size = match.size >= sure_copy_ ? match.size : shortest_copy; size <= match.size; ++size) {
        const unsigned length_class = length_class_of(size);
        offer(at, place_bits + length_bits[length_class],
              {0, match.start, static_cast<std::uint16_t>(size),
               copy_symbols[static_cast<unsigned>(source)][length_class]});
    }
}

// Enters a position into the hash chains, and returns the longest earlier match.
StartIndex::Match ShortTextEncoder::remember(std::size_t at, unsigned tries) {
    std::uint32_t& head = heads_[hash_of(&text_[at], hash_width_)];
    StartIndex::Match best;
    for (std::uint32_t next = head; next != 0 && tries-- > 0; next = links_[next - 1]) {
        const std::uint32_t size = shared_size(text_.substr(at), text_.substr(next - 1));
        if (size > best.size) best = {static_cast<std::uint32_t>(at - next), size};
    }
    links_[at] = head;
    head = static_cast<std::uint32_t>(at + 1);
    return best;
}

// Returns the size of the longest.
std::uint32_t ShortTextEncoder::offer_matches(std::size_t at) {
    const std::string_view rest = text_.substr(at);
    const StartIndex::Match earlier = remember(at, tries_);
    const bool inside_word = at != 0 && is_small_letter(text_[at - 1]) && is_small_letter(text_[at]);
    if (inside_word && tries_ == 1) {
        offer_copies(at, Source::text, earlier, at);
        return earlier.size;
    }
    const StartIndex::Match common = lexicon_index().longest(rest, 2 * tries_);
    const StartIndex::Match named = primer_.longest(rest, 2 * tries_);
    offer_copies(at, Source::text, earlier, at);
    offer_copies(at, Source::lexicon, common, lexicon_index().count());
    offer_copies(at, Source::primer, named, primer_.count());
    if (named.size >= shortest_copy) {
        const std::size_t end = rest.substr(0, named.size).find('\0');
        const auto size = static_cast<std::uint16_t>(end + 1);
        if (end != std::string_view::npos)
            offer(at, width_of(primer_.count() - 1), {0, named.start, size, string_symbol});
    }
    return std::max({earlier.size, common.size, named.size});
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
    if (step.symbol == string_symbol) return put_below(out, primer_.count(), step.from);
    const unsigned length_class = length_class_of(step.size);
    out.put(step.size - length_base[length_class], length_bits[length_class]);
    std::size_t choices = primer_.count();
    if (step.symbol == copy_symbols[0][length_class]) choices = at;
    if (step.symbol == copy_symbols[1][length_class]) choices = lexicon_index().count();
    put_below(out, choices, step.from);
}

void ShortTextEncoder::encode(std::string_view text, BitWriter& out) {
    text_ = text;
    steps_.assign(text.size() + 1, {});
    steps_[0].cost = 0;
    hash_width_ = width_of(text.size() | 63);
    heads_.assign(std::size_t{1} << hash_width_, 0);
    links_.resize(text.size());
    for (std::size_t at = 0; at < text.size();) {
        offer_character(at);
        const std::size_t longest = at + shortest_copy <= text.size() ? offer_matches(at) : 0;
        const std::size_t next = at + (longest >= sure_copy_ ? longest : 1);
        while (++at < next) {
            if (at + shortest_copy <= text.size()) remember(at, 0);
        }
    }
    path_.clear();
    for (std::size_t at = text.size(); at > 0; at -= steps_[at].size) path_.push_back(static_cast<std::uint32_t>(at));
    last_wide_ = 0x80;
    for (auto end = path_.rbegin(); end != path_.rend(); ++end) write(*end - steps_[*end].size, steps_[*end], out);
    const Code& last = codes_at(text.size())[end_symbol];
    out.put(last.bits, last.size);
}

}  // namespace bimxml
