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

// The two base64 digits for each 12 bits.
constexpr auto base64_pairs = [] {
    std::array<std::array<char, 2>, 4096> table{};
    for (std::size_t i = 0; i < table.size(); ++i) table[i] = {alphabets[0][i >> 6], alphabets[0][i & 63]};
    return table;
}();

// Eight digits for each six bytes, as far as whole words can be loaded. Returns how many it wrote.
std::size_t read_base64_words(WordReader& in, std::size_t size, char* out) {
    const std::uint64_t position = in.position();
    const ByteView bytes = in.bytes();
    if (position / 8 + 8 > bytes.size()) return 0;
    const std::size_t words = std::min<std::size_t>(size / 8, (bytes.size() - position / 8 - 2) / 6);
    const std::uint8_t* from = &bytes[static_cast<std::size_t>(position / 8)];
    for (std::size_t i = 0; i < words; ++i, from += 6, out += 8) {
        const std::uint64_t bits = load_be64(from) << (position & 7);
        for (std::size_t pair = 0; pair < 4; ++pair)
            std::memcpy(out + 2 * pair, &base64_pairs[bits >> (52 - 12 * pair) & 4095], 2);
    }
    in = WordReader(bytes, position + 48 * std::uint64_t{words});
    return 8 * words;
}

// The four bits of each digit spread to a byte, and then raised to the character.
std::uint64_t eight_hex_digits(std::uint64_t bits, Alphabet alphabet) {
    constexpr std::uint64_t ones = 0x0101010101010101;
    bits = (bits << 16 | bits) & 0x0000FFFF0000FFFF;
    bits = (bits << 8 | bits) & 0x00FF00FF00FF00FF;
    bits = __builtin_bswap64((bits << 4 | bits) & 15 * ones);
    return bits + '0' * ones + ((bits + 6 * ones) >> 4 & ones) * (alphabet == Alphabet::lower_hex ? 39 : 7);
}

// It may write 8 bytes too many.
char* read_run(WordReader& in, Alphabet alphabet, std::size_t size, char* out) {
    char* const end = out + size;
    if (alphabet == Alphabet::base64) {
        for (out += read_base64_words(in, size, out); out != end; ++out) *out = alphabets[0][in.get(6)];
        return end;
    }
    for (; out < end; out += 8) {
        const auto count = static_cast<unsigned>(std::min<std::ptrdiff_t>(end - out, 8));
        store_le64(out, eight_hex_digits(in.get(4 * count) << (32 - 4 * count), alphabet));
    }
    return end;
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
void write_packed(FieldWriter& out, std::string_view text, Alphabet alphabet) {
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
        if (!out.bit(between == gap.text())) gap.code(out, between);
        if (!out.bit(!text.empty())) return;
        const std::string_view run = take(false, text.size());
        if (last_size == 0 || !out.bit(run.size() == last_size))
            last_size = code_bounded(out, 3, max_typed_size, run.size());
        for (const char c : run) out.bits(width_in(alphabet), digit_value(alphabet, c));
    }
}

std::string_view read_packed(FieldReader& in, Scratch& scratch) {
    const Alphabet alphabet = in.below(alphabets.size(), Alphabet::base64);
    char* out = scratch.begin();
    Gap gap;
    for (std::size_t size = 0;;) {
        if (!in.bit()) gap.code(in, {});
        out = gap.write(out);
        if (!in.bit()) return scratch.up_to(out);
        if (size == 0 || !in.bit()) size = code_bounded(in, 3, max_typed_size, 0);
        scratch.check(out, size);
        out = read_run(in.bit_reader(), alphabet, size, out);
    }
}

}  // namespace bimxml
