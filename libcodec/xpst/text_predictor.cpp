#include "xpst/text_predictor.hpp"

#include "bits/bytes.hpp"

namespace bimxml::xpst {
namespace {

constexpr std::size_t repeat_tally_count = 1 << 16;

// 0 to 15, finer for short lengths.
std::uint32_t length_class(std::uint32_t length) {
    return length < 8 ? length : std::min(length < 16 ? 4 + length / 2 : 7 + width_of(length), 15U);
}

// What an echo says about the forks of one byte, for as long as it has been right about them.
class EchoVote {
public:
    EchoVote(const Repeats::Echo& echo, std::span<const std::uint32_t> codes, std::uint32_t estimates,
             std::uint32_t vector)
        : code_(echo ? codes[echo.byte()] : 0), live_(echo ? ~0U : 0), estimates_(estimates), vector_(vector) {}

    std::uint32_t vector() const { return vector_ & live_; }

    std::uint32_t estimate(const ByteTrees::Fork& fork) const {
        const std::uint32_t bit = code_ >> 31;
        return (estimates_ + (fork.branch[bit] >= ByteTrees::leaf ? 2 : 0) + bit) & live_;
    }

    void advance(std::uint32_t bit) {
        live_ &= (code_ >> 31 ^ bit) - 1;
        code_ <<= 1;
    }

private:
    std::uint32_t code_;
    std::uint32_t live_;  // all ones, or 0
    std::uint32_t estimates_;
    std::uint32_t vector_;
};

// `refused` says that the byte is known not to be the expected one.
EchoVote longest_vote(const Repeats& repeats, std::span<const std::uint32_t> codes, bool at_start, bool refused) {
    const Repeats::Echo& echo = repeats.longest();
    const std::uint32_t length = length_class(echo.length);
    const std::uint32_t state =
        length + (echo.misses != 0 ? 16 : 0) + (at_start || !repeats.is_own(echo) ? 32 : 0) + (refused ? 64 : 0);
    return {echo, codes, longest_estimates + 4 * state, refused ? 5 : 1 + length / 4};
}

EchoVote previous_vote(const Repeats& repeats, std::span<const std::uint32_t> codes, const TextContexts& contexts) {
    const Repeats::Echo& echo = repeats.previous();
    const std::uint32_t size = contexts.size();
    const std::uint32_t agreed = size < 4 ? 2 : 3;
    const std::uint32_t progress = echo.length < size ? 1 : agreed;
    const std::uint32_t state =
        (echo.misses & 15) + (size == 0 ? 0 : 16 * progress) + (contexts.script() == Script::numbers ? 64 : 0);
    const std::uint32_t vector = (echo.misses & 3) == 0 ? 2 : 3;
    return {echo, codes, previous_estimates + 4 * state, size == 0 ? 1 : vector};
}

}  // namespace

TextPredictor::TextPredictor(ContextTable& table, std::uint32_t order, std::uint64_t memory, const TextPredictor* base)
    : table_(table), base_(base), contexts_(order), repeats_(memory, base != nullptr ? &base->repeats_ : nullptr) {
    reset();
}

void TextPredictor::reset() {
    repeats_.clear();
    contexts_.clear();
    lean_bytes_ = 0;
    start_document();
    if (base_ != nullptr) {
        repeat_tallies_ = base_->repeat_tallies_;
        byte_blend_ = base_->byte_blend_;
        repeat_blend_ = base_->repeat_blend_;
    } else {
        repeat_tallies_.assign(repeat_tally_count, 0);
        byte_blend_ = first_byte_blend();
        repeat_blend_ = first_repeat_blend();
    }
}

void TextPredictor::loosen() {
    byte_blend_.loosen();
    repeat_blend_.loosen();
}

void TextPredictor::encode(Coder& coder, const TextPlace& place, std::string_view text) {
    start(place);
    for (const std::uint8_t byte : as_bytes(text)) code(coder, byte);
    code(coder, 0);
}

bool TextPredictor::decode(Coder& coder, const TextPlace& place, std::uint64_t max_size, std::string& out) {
    start(place);
    for (std::uint8_t byte = code(coder, 0); byte != 0; byte = code(coder, 0)) {
        if (max_size-- == 0) return false;
        out += static_cast<char>(byte);
    }
    return true;
}

void TextPredictor::memorize(std::string_view strings) {
    while (!strings.empty()) {
        const std::string_view text = strings.substr(0, strings.find('\0'));
        strings.remove_prefix(std::min(text.size() + 1, strings.size()));
        start({});
        for (const std::uint8_t byte : as_bytes(text)) count(byte);
        count(0);
    }
}

void TextPredictor::start(const TextPlace& place) {
    contexts_.start(place);
    repeats_.start_string(place.field);
}

std::uint8_t TextPredictor::code(Coder& coder, std::uint8_t byte) {
    byte = rich_bytes_ > 0 ? code_with<TextContexts::count>(coder, byte)
                           : code_with<TextContexts::lean_count>(coder, byte);
    repeats_.append(byte);
    contexts_.advance(byte);
    return byte;
}

template <std::size_t Count>
inline void TextPredictor::prefetch(std::uint32_t page) const {
    const bool inherit = Count == TextContexts::count || table_.has_deep_base();
    for (std::size_t i = 0; i < Count; ++i) table_.prefetch(keys_[i] ^ page, inherit);
}

// Deep in a repeat, one decision says whether it goes on, and the contexts are left alone if it does.
template <std::size_t Count>
std::uint8_t TextPredictor::code_with(Coder& coder, std::uint8_t byte) {
    const Repeats::Echo& longest = repeats_.longest();
    const int deep_length = Count == TextContexts::count ? deep_repeat : lean_deep_repeat;
    const bool deep = static_cast<int>(longest.length) >= deep_length && contexts_.size() != 0;
    if (deep) {
        repeats_.seek(Count == TextContexts::count || table_.has_deep_base());
        if (code_repeat(coder, byte == longest.byte())) return longest.byte();
    }
    // The slots are on their way from memory while the repeat is sought.
    contexts_.find_keys<Count>(repeats_.previous(), keys_);
    const std::uint32_t page = trees_.forks[ByteTrees::root(contexts_.script())].page;
    prefetch<Count>(page);
    if (Count != TextContexts::count) prefetch<Count>(page + 1);
    if (!deep) repeats_.seek(Count == TextContexts::count || table_.has_deep_base());
    if (Count == TextContexts::count) --rich_bytes_;
    return code_forks<Count>(coder, byte, deep);
}

bool TextPredictor::code_repeat(Coder& coder, bool repeats) {
    const Repeats::Echo& longest = repeats_.longest();
    const Repeats::Echo& previous = repeats_.previous();
    const std::uint32_t expected = longest.byte();
    const std::uint32_t agreement = previous ? 1U + (previous.byte() == expected ? 0U : 1U) : 0;
    const auto keys = contexts_.repeat_keys(expected);
    std::array<Tally*, keys.size()> cells{};
    std::array<std::uint32_t, 8> choice{};
    for (std::uint32_t i = 0; i < keys.size(); ++i) {
        cells[i] = &repeat_tallies_[keys[i] % repeat_tally_count];
        choice[i] = 256 * i + *cells[i];
    }
    choice[4] = 4 * 256 + 4 * (contexts_.place().field >> 26) + agreement;
    choice[5] = 5 * 256 + 8 * width_of(longest.length) + 2 * agreement + (repeats_.is_own(longest) ? 1 : 0);
    choice[6] = 6 * 256 + expected;
    choice[7] = 7 * 256 + 64 * agreement + 16 * std::min(contexts_.size() / 2, 3U) + (previous.misses & 15);
    repeats = repeat_blend_.code(coder, repeats, choice, std::array{0U, 1 + agreement});
    for (std::size_t i = 0; i < keys.size(); ++i) *cells[i] = tallies.next[choice[i] & 255][repeats ? 1 : 0];
    return repeats;
}

template <std::size_t Count>
std::uint8_t TextPredictor::code_forks(Coder& coder, std::uint8_t byte, bool refused) {
    constexpr bool rich = Count == TextContexts::count;
    constexpr std::uint32_t lot = rich ? 0 : lean_vectors;
    const bool inherit = rich || table_.has_deep_base();
    const auto script = static_cast<std::uint32_t>(contexts_.script());
    const std::uint32_t root = ByteTrees::root(contexts_.script());
    const auto& codes = trees_.codes[script];
    EchoVote longest = longest_vote(repeats_, codes, contexts_.size() == 0, refused);
    EchoVote previous = previous_vote(repeats_, codes, contexts_);

    const bool adapting = rich || ++lean_bytes_ % 8 == 0;

    std::array<std::uint32_t, rich ? 6 : 4> situation{lot};
    if constexpr (rich) {
        situation[4] = field_vectors + (contexts_.place().field >> 26);
        situation[5] = position_vectors + std::min(contexts_.size(), 7U) + 8 * std::min(contexts_.run(), 7U);
    }
    std::array<Tally*, Count> slots{};
    std::array<std::uint32_t, Count> banks{};
    std::uint32_t code = codes[byte];
    std::uint32_t at = root;
    while (at < ByteTrees::leaf) {
        const ByteTrees::Fork& fork = trees_.forks[at];
        const std::size_t cell = fork.cell;
        if (cell == 0) {
            table_.make_room();
            if (at != root) prefetch<Count>(fork.page);
            for (std::uint32_t i = 0; i < Count; ++i) {
                const ContextTable::Found found = table_.find(keys_[i] ^ fork.page, inherit);
                slots[i] = found.slot->data();
                banks[i] = 512 * i + (found.inherited ? 256 : 0);
            }
        }
        std::array<std::uint32_t, rich ? Count + 3 : Count + 2> choice{longest.estimate(fork), previous.estimate(fork)};
        for (std::size_t i = 0; i < Count; ++i) choice[2 + i] = banks[i] + slots[i][cell];
        if (rich) choice.back() = fork_estimates + at;
        std::uint32_t known = 0;
        for (std::size_t i = rich ? 0 : 1; i < (rich ? 7 : 5); ++i) known += (choice[2 + i] & 255) != 0 ? 1U : 0U;
        situation[1] = lot + order_vectors + 8 * script + known;
        situation[2] = lot + echo_vectors + 4 * longest.vector() + previous.vector();
        situation[3] = lot + fork_vectors + at - root;
        const std::uint32_t bit = byte_blend_.code(coder, code >> 31 != 0, choice, situation, adapting) ? 1 : 0;
        for (std::size_t i = 0; i < Count; ++i) slots[i][cell] = tallies.next[choice[2 + i] & 255][bit];
        longest.advance(bit);
        previous.advance(bit);
        code <<= 1;
        at = fork.branch[bit];
    }
    return static_cast<std::uint8_t>(at);
}

// Counts only in the contexts that do not depend on the place, and not deep in a repeat.
void TextPredictor::count(std::uint8_t byte) {
    constexpr std::array<std::size_t, 7> placeless{0, 1, 2, 3, 6, 7, 8};
    contexts_.find_keys<TextContexts::count>({}, keys_);
    repeats_.seek(true);
    const bool repeated =
        static_cast<int>(repeats_.longest().length) >= memorized_repeat && repeats_.longest().byte() == byte;
    std::array<Tally*, placeless.size()> slots{};
    std::uint32_t code = trees_.codes[static_cast<std::size_t>(contexts_.script())][byte];
    for (std::uint32_t at = ByteTrees::root(contexts_.script()); !repeated && at < ByteTrees::leaf; code <<= 1) {
        const ByteTrees::Fork& fork = trees_.forks[at];
        if (fork.cell == 0) {
            table_.make_room();
            for (const std::size_t context : placeless) table_.prefetch(keys_[context] ^ fork.page);
            for (std::size_t i = 0; i < slots.size(); ++i)
                slots[i] = table_.find(keys_[placeless[i]] ^ fork.page).slot->data();
        }
        for (Tally* slot : slots) slot[fork.cell] = tallies.next[slot[fork.cell]][code >> 31];
        at = fork.branch[code >> 31];
    }
    repeats_.append(byte);
    contexts_.advance(byte);
}

}  // namespace bimxml::xpst
