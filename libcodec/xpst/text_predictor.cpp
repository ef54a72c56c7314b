#include "xpst/text_predictor.hpp"

#include <utility>

#include "bits/bytes.hpp"

namespace bimxml::xpst {
namespace {

// The estimates of a byte's decisions: for each context its own tallies and inherited ones, then those below.
constexpr std::uint32_t fork_estimates = 13 * 512;
constexpr std::uint32_t longest_estimates = fork_estimates + 1024;
constexpr std::uint32_t previous_estimates = longest_estimates + 512;
constexpr std::uint32_t byte_estimates = previous_estimates + 512;

// Its weight vectors, after the common one.
constexpr std::uint32_t order_vectors = 1;
constexpr std::uint32_t echo_vectors = order_vectors + 6 * script_count;
constexpr std::uint32_t field_vectors = echo_vectors + 6 * 4;
constexpr std::uint32_t byte_vectors = field_vectors + 64;

// 0 to 15, finer for short lengths.
std::uint32_t length_class(std::uint32_t length) {
    return length < 8 ? length : std::min(length < 16 ? 4 + length / 2 : 7 + width_of(length), 15U);
}

// What an echo says about the decisions of one byte, for as long as it has been right about them.
class EchoVote {
public:
    EchoVote(bool present, std::uint32_t code, std::uint32_t estimates)
        : code_(code), estimates_(estimates), live_(present) {}

    bool live() const { return live_; }

    std::uint32_t estimate(const ByteTrees::Fork& fork) const {
        const std::uint32_t bit = code_ >> 31;
        return live_ ? estimates_ + (fork.branch[bit] >= ByteTrees::leaf ? 2 : 0) + bit : 0;
    }

    void advance(bool bit) {
        live_ &= (code_ >> 31 != 0) == bit;
        code_ <<= 1;
    }

private:
    std::uint32_t code_;
    std::uint32_t estimates_;
    bool live_;
};

// Four estimates: for an expected 0 and 1 inside the tree, and the same at a leaf. `right` is in 1/256.
void add_echo_estimates(std::vector<Estimate>& estimates, int right) {
    const auto share = static_cast<std::uint64_t>(std::clamp(right, 1, 255));
    for (int i = 0; i < 4; ++i) estimates.push_back(make_estimate(i % 2 == 1 ? share : 256 - share, 256, echo_trust));
}

}  // namespace

TextPredictor::ByteBlend TextPredictor::first_byte_blend() {
    std::vector<Estimate> estimates;
    for (std::size_t context = 0; context < contexts; ++context) {
        for (unsigned i = 0; i < 512; ++i) {
            estimates.push_back(
                first_estimate(static_cast<Tally>(i), (i < 256 ? own_doubts : inherited_doubts)[context]));
        }
    }
    for (const ByteTrees::Fork& fork : byte_trees().forks) {
        estimates.push_back(make_estimate(fork.weight[1], fork.weight[0] + fork.weight[1], fork_trust));
    }
    estimates.resize(longest_estimates, silent);
    for (int state = 0; state < 128; ++state) {
        const int length = state % 16;
        const int missed = state / 16 % 2;
        add_echo_estimates(estimates, state >= 64 ? 64 : 256 - longest_doubt[missed] * 8 / (8 + length * length));
    }
    for (unsigned state = 0; state < 128; ++state) {
        const int misses = std::popcount(state % 16) + static_cast<int>(state % 2);
        add_echo_estimates(estimates, previous_right[state / 16 % 4] - misses * previous_right[4]);
    }
    static_assert(byte_estimates == previous_estimates + 128 * 4);
    return {std::move(estimates), byte_vectors, byte_weights, byte_pace};
}

TextPredictor::RepeatBlend TextPredictor::first_repeat_blend() {
    std::vector<Estimate> estimates;
    for (unsigned i = 0; i < 5 * 256; ++i) estimates.push_back(first_estimate(static_cast<Tally>(i), repeat_doubt));
    estimates.resize(8 * 256, make_estimate(31, 32, echo_trust));
    return {std::move(estimates), 4, repeat_weights, repeat_pace};
}

TextPredictor::TextPredictor(ContextTable& table, std::uint32_t order, std::uint64_t memory, const TextPredictor* base)
    : table_(table), base_(base), order_(order), repeats_(memory, base != nullptr ? &base->repeats_ : nullptr) {
    reset();
}

void TextPredictor::reset() {
    repeats_.clear();
    seen_ = {};
    if (base_ != nullptr) {
        byte_blend_ = base_->byte_blend_;
        repeat_blend_ = base_->repeat_blend_;
    } else {
        byte_blend_ = first_byte_blend();
        repeat_blend_ = first_repeat_blend();
    }
}

void TextPredictor::loosen() {
    byte_blend_.loosen(static_cast<std::uint32_t>(loose_trust));
    repeat_blend_.loosen(static_cast<std::uint32_t>(loose_trust));
}

void TextPredictor::encode(RangeCoder& coder, const TextPlace& place, std::string_view text) {
    start(place);
    for (const std::uint8_t byte : as_bytes(text)) code(coder, byte);
    code(coder, 0);
}

bool TextPredictor::decode(RangeCoder& coder, const TextPlace& place, std::uint64_t max_size, std::string& out) {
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
        for (const std::uint8_t byte : as_bytes(text)) count_forks(byte);
        count_forks(0);
    }
}

void TextPredictor::start(const TextPlace& place) {
    place_ = place;
    seen_ = {.last_string = seen_.last_string};
    repeats_.start_string(place.field);
}

// Deep in a repeat, one decision says whether it goes on, and the contexts are left alone if it does.
std::uint8_t TextPredictor::code(RangeCoder& coder, std::uint8_t byte) {
    const Repeats::Echo& longest = repeats_.longest();
    const bool deep = longest.length >= static_cast<std::uint32_t>(deep_repeat) && seen_.size != 0;
    byte = deep && code_repeat(coder, byte == longest.byte()) ? longest.byte() : code_forks(coder, byte, deep);
    advance(byte);
    return byte;
}

bool TextPredictor::code_repeat(RangeCoder& coder, bool repeats) {
    const Repeats::Echo& longest = repeats_.longest();
    const Repeats::Echo& previous = repeats_.previous();
    const std::uint32_t expected = longest.byte();
    const std::uint32_t agreement = !previous ? 0 : previous.byte() == expected ? 1 : 2;
    const std::array<std::uint32_t, 5> keys{join(20, expected, place_.field, seen_.prefix),
                                            join(21, expected, last_bytes(6)), join(22, expected, last_bytes(2)),
                                            join(23, place_.field, seen_.shape, seen_.run),
                                            join(24, place_.field, agreement, length_class(longest.length))};
    table_.make_room();
    for (const std::uint32_t key : keys) table_.prefetch(key);
    std::array<Tally*, keys.size()> cells{};
    RepeatBlend::Choice choice{};
    for (std::uint32_t i = 0; i < keys.size(); ++i) {
        cells[i] = table_.find(keys[i]).slot->cells.data();
        choice[i] = 256 * i + *cells[i];
    }
    choice[5] = 5 * 256 + 8 * width_of(longest.length) + 2 * agreement + (repeats_.is_own(longest) ? 1 : 0);
    choice[6] = 6 * 256 + expected;
    choice[7] = 7 * 256 + 64 * agreement + 16 * std::min(seen_.size / 2, 3U) + (previous.misses & 15);
    repeats = repeat_blend_.code(coder, repeats, choice, {0, 1 + agreement});
    for (Tally* cell : cells) *cell = tallies.next[*cell][repeats ? 1 : 0];
    return repeats;
}

// A hash of as many of the string's last bytes as `count` and the text order allow.
std::uint32_t TextPredictor::last_bytes(std::uint32_t count) const {
    count = std::min(count, order_);
    const std::uint64_t bytes = count >= 8 ? seen_.bytes : seen_.bytes & ((1ULL << 8 * count) - 1);
    return static_cast<std::uint32_t>(bytes * 0x9E3779B97F4A7C15 >> 32);
}

TextPredictor::Keys TextPredictor::context_keys() const {
    const Repeats::Echo& previous = repeats_.previous();
    const std::uint32_t expected = previous ? previous.byte() + 256U : 0;
    const bool ideographs = seen_.script >= Script::within_character;
    return {
        join(1, last_bytes(1), seen_.lacking),
        join(2, last_bytes(2)),
        join(3, last_bytes(3)),
        join(4, last_bytes(4)),
        join(5, last_bytes(8)),
        join(6, seen_.word),
        join(7, seen_.word, seen_.last_word),
        join(8, place_.field,
             ideographs        ? seen_.lacking
             : seen_.size == 0 ? 4
                               : 5),
        join(9, place_.path, last_bytes(2)),
        join(10, place_.field, seen_.prefix),
        join(11, place_.path, seen_.prefix, seen_.last_string),
        join(12, place_.field, expected, previous.misses & 3),
        join(13, place_.field, seen_.shape, seen_.run),
    };
}

// `refused` says that the byte is not the one that the longest repeat expects.
std::uint8_t TextPredictor::code_forks(RangeCoder& coder, std::uint8_t byte, bool refused) {
    const auto script = static_cast<std::uint32_t>(seen_.script);
    const auto& codes = trees_.codes[script];
    const Repeats::Echo& longest = repeats_.longest();
    const Repeats::Echo& previous = repeats_.previous();
    const std::uint32_t longest_state = length_class(longest.length) + (longest.misses != 0 ? 16 : 0) +
                                        (repeats_.is_own(longest) && seen_.size != 0 ? 0 : 32) + (refused ? 64 : 0);
    const std::uint32_t previous_state = (previous.misses & 15) +
                                         16 * (seen_.size == 0                ? 0
                                               : previous.length < seen_.size ? 1
                                               : seen_.size < 4               ? 2
                                                                              : 3) +
                                         (seen_.script == Script::numbers ? 64 : 0);
    EchoVote longest_vote(bool{longest}, longest ? codes[longest.byte()] : 0, longest_estimates + 4 * longest_state);
    EchoVote previous_vote(bool{previous}, previous ? codes[previous.byte()] : 0,
                           previous_estimates + 4 * previous_state);
    const std::uint32_t longest_vector = refused ? 5 : 1 + length_class(longest.length) / 4;
    const std::uint32_t previous_vector = seen_.size == 0 ? 1 : (previous.misses & 3) == 0 ? 2 : 3;

    const Keys keys = context_keys();
    std::array<Tally*, contexts> cells;
    std::array<std::uint32_t, contexts> banks;
    std::uint32_t code = codes[byte];
    std::uint32_t at = ByteTrees::root(seen_.script);
    while (at < ByteTrees::leaf) {
        const ByteTrees::Fork& fork = trees_.forks[at];
        if (fork.cell == 0) {
            table_.make_room();
            for (const std::uint32_t key : keys) table_.prefetch(key + at * 0x3D4D51CB);
            for (std::uint32_t i = 0; i < contexts; ++i) {
                const ContextTable::Found found = table_.find(keys[i] + at * 0x3D4D51CB);
                cells[i] = found.slot->cells.data();
                banks[i] = 512 * i + (found.inherited ? 256 : 0);
            }
        }
        const std::size_t cell = fork.cell;
        ByteBlend::Choice choice;
        std::uint32_t orders = 0;
        for (std::size_t i = 0; i < contexts; ++i) {
            choice[i] = banks[i] + cells[i][cell];
            if (i < 5) orders += cells[i][cell] != 0 ? 1U : 0U;
        }
        choice[contexts] = fork_estimates + at;
        choice[contexts + 1] = longest_vote.estimate(fork);
        choice[contexts + 2] = previous_vote.estimate(fork);
        const ByteBlend::Situation situation{0, order_vectors + 6 * script + orders,
                                             echo_vectors + 4 * (longest_vote.live() ? longest_vector : 0) +
                                                 (previous_vote.live() ? previous_vector : 0),
                                             field_vectors + (place_.field >> 26)};
        const bool bit = byte_blend_.code(coder, code >> 31 != 0, choice, situation);
        for (std::size_t i = 0; i < contexts; ++i) cells[i][cell] = tallies.next[choice[i] & 255][bit ? 1 : 0];
        longest_vote.advance(bit);
        previous_vote.advance(bit);
        code <<= 1;
        at = fork.branch[bit ? 1 : 0];
    }
    return static_cast<std::uint8_t>(at);
}

// Only the contexts that do not depend on the place.
void TextPredictor::count_forks(std::uint8_t byte) {
    constexpr std::size_t placeless = 7;
    const Keys keys = context_keys();
    std::array<Tally*, placeless> cells{};
    std::uint32_t code = trees_.codes[static_cast<std::size_t>(seen_.script)][byte];
    std::uint32_t at = repeats_.longest().length >= 16 && repeats_.longest().byte() == byte
                           ? ByteTrees::leaf
                           : ByteTrees::root(seen_.script);
    for (; at < ByteTrees::leaf; code <<= 1) {
        const ByteTrees::Fork& fork = trees_.forks[at];
        if (fork.cell == 0) {
            table_.make_room();
            for (std::size_t i = 0; i < placeless; ++i) table_.prefetch(keys[i] + at * 0x3D4D51CB);
            for (std::size_t i = 0; i < placeless; ++i)
                cells[i] = table_.find(keys[i] + at * 0x3D4D51CB).slot->cells.data();
        }
        for (Tally* cell : cells) cell[fork.cell] = tallies.next[cell[fork.cell]][code >> 31];
        at = fork.branch[code >> 31];
    }
    advance(byte);
}

void TextPredictor::advance(std::uint8_t byte) {
    repeats_.append(byte);
    if (byte == 0) {
        seen_.last_string = seen_.prefix;
        return;
    }
    const auto before = static_cast<std::uint8_t>(seen_.bytes);
    const auto kind_of = [](std::uint8_t b) -> std::uint32_t {
        return b >= 0x80              ? 0x80
               : b >= '0' && b <= '9' ? '0'
               : b >= 'a' && b <= 'z' ? 'a'
               : b >= 'A' && b <= 'Z' ? 'A'
                                      : b;
    };
    const std::uint32_t kind = kind_of(byte);
    const std::uint32_t last_kind = kind_of(before);
    seen_.bytes = seen_.bytes << 8 | byte;
    seen_.prefix = join(seen_.prefix, byte);
    ++seen_.size;
    seen_.run = kind == last_kind ? std::min(seen_.run + 1, 24U) : 0;
    if (kind != last_kind) seen_.shape = seen_.shape << 8 | kind;

    const bool in_word = is_word_byte(byte);
    const bool hump = (kind == 'A' && last_kind == 'a') || byte >= 0xE3;
    if (seen_.word != 0 && (!in_word || hump)) seen_.last_word = std::exchange(seen_.word, 0);
    if (in_word) seen_.word = join(seen_.word, kind == 'A' ? byte | 0x20U : byte);

    if (byte >= 0xC0) {
        seen_.lacking = byte >= 0xF0 ? 3 : byte >= 0xE0 ? 2 : 1;
    } else {
        seen_.lacking = byte >= 0x80 && seen_.lacking != 0 ? seen_.lacking - 1 : 0;
    }
    if (seen_.lacking != 0) {
        seen_.script = Script::within_character;
    } else if (kind == 0x80 && before < 0xC0 && (seen_.bytes >> 16 & 0xFF) >= 0xE3) {
        seen_.script = Script::ideographs;
    } else {
        seen_.script = kind == '0' || (!in_word && last_kind == '0') ? Script::numbers : Script::words;
    }
}

}  // namespace bimxml::xpst
