#include "values/packed_text.hpp"

namespace bimxml {
namespace {

constexpr std::array<std::string_view, 3> alphabets{"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",
                                                    "0123456789abcdef", "0123456789ABCDEF"};
constexpr std::uint8_t in_gap = 0xFE;
constexpr std::uint8_t foreign = 0xFF;

constexpr auto digit_values = [] {
    std::array<std::array<std::uint8_t, 256>, 3> table{};
    for (std::size_t alphabet = 0; alphabet < table.size(); ++alphabet) {
        table[alphabet].fill(foreign);
        for (const char c : Gap::alphabet) table[alphabet][static_cast<std::uint8_t>(c)] = in_gap;
        std::uint8_t value = 0;
        for (const char c : alphabets[alphabet]) table[alphabet][static_cast<std::uint8_t>(c)] = value++;
    }
    return table;
}();

std::uint8_t digit_value(Alphabet alphabet, char c) {
    return digit_values[static_cast<unsigned>(alphabet)][static_cast<std::uint8_t>(c)];
}
unsigned width_in(Alphabet alphabet) { return alphabet == Alphabet::base64 ? 6 : 4; }

// The two base64 digits for each 12 bits, the first in the low byte.
constexpr auto base64_pairs = [] {
    std::array<std::uint16_t, 4096> table{};
    for (std::size_t i = 0; i < table.size(); ++i)
        table[i] = static_cast<std::uint16_t>(alphabets[0][i >> 6] | alphabets[0][i & 63] << 8);
    return table;
}();

char* read_run(WordReader& source, Alphabet alphabet, std::size_t size, char* out) {
    WordReader in = source;
    for (; alphabet == Alphabet::base64 && size >= 8; size -= 8, out += 8) {
        const std::uint64_t bits = in.get(48);
        const auto pair = [bits](unsigned at) {
            return std::uint64_t{base64_pairs[bits >> (36 - 12 * at) & 4095]} << (16 * at);
        };
        store_le64(out, pair(0) | pair(1) | pair(2) | pair(3));
    }
    const char* const digits = alphabets[static_cast<unsigned>(alphabet)].data();
    for (const unsigned width = width_in(alphabet); size > 0; --size) *out++ = digits[in.get(width)];
    source = in;
    return out;
}

}  // namespace

std::optional<Alphabet> alphabet_of(std::string_view text) {
    for (const Alphabet alphabet : {Alphabet::lower_hex, Alphabet::upper_hex, Alphabet::base64}) {
        if (std::none_of(text.begin(), text.end(), [alphabet](char c) { return digit_value(alphabet, c) == foreign; }))
            return alphabet;
    }
    return std::nullopt;
}

// Random digits change between capitals, small letters and figures all the time. Words and padding do not.
bool looks_random(std::string_view text, Alphabet alphabet) {
    std::size_t digits = 0;
    std::size_t changes = 0;
    std::size_t gaps = 0;
    int last_class = 0;
    for (const char c : text) {
        const int kind = digit_value(alphabet, c) == in_gap ? 0 : c >> 5;
        digits += kind != 0 ? 1U : 0U;
        gaps += kind == 0 && last_class != 0 ? 1U : 0U;
        changes += kind != 0 && last_class != 0 && kind != last_class ? 1U : 0U;
        last_class = kind;
    }
    if (alphabet != Alphabet::base64) return digits >= 12 && changes * 6 >= digits && gaps * 6 <= digits;
    return digits >= 20 && changes * 5 >= digits * 2 && gaps * 16 <= digits;
}

// Gaps and runs of digits in turn, a gap first and last.
void write_packed(FieldWriter& out, PackedOdds& odds, std::string_view text, Alphabet alphabet) {
    const auto take = [&](bool gap, std::size_t most) {
        std::size_t size = 0;
        while (size < std::min(most, text.size()) && (digit_value(alphabet, text[size]) == in_gap) == gap) ++size;
        const std::string_view taken = text.substr(0, size);
        text.remove_prefix(size);
        return taken;
    };
    out.below(alphabets.size(), alphabet);
    Gap gap;
    for (std::size_t last_size = 0;;) {
        const std::string_view between = take(true, Gap::max_size);
        if (!out.flag(odds.same_gap, between == gap.text())) {
            gap.assign(between);
            code_gap(out, odds.gaps, gap);
        }
        if (!out.flag(odds.more, !text.empty())) return;
        const std::string_view run = take(false, text.size());
        if (last_size == 0 || !out.flag(odds.same_run, run.size() == last_size))
            last_size = code_bounded(out, 3, max_typed_size, run.size());
        for (const char c : run) out.bits(width_in(alphabet), digit_value(alphabet, c));
    }
}

std::string_view read_packed(FieldReader& in, PackedOdds& odds, Scratch& scratch) {
    const Alphabet alphabet = in.below(alphabets.size(), Alphabet::base64);
    char* out = scratch.begin();
    Gap gap;
    for (std::size_t size = 0;;) {
        if (!in.flag(odds.same_gap)) code_gap(in, odds.gaps, gap);
        out = gap.write(out);
        if (!in.flag(odds.more)) return scratch.up_to(out);
        if (size == 0 || !in.flag(odds.same_run)) size = code_bounded(in, 3, max_typed_size, 0);
        scratch.check(out, size);
        out = read_run(in.bit_reader(), alphabet, size, out);
    }
}

}  // namespace bimxml
