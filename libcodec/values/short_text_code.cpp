#include "values/short_text_code.hpp"

#include <memory>
#include <numeric>
#include <utility>

#include "values/lexicon.hpp"
#include "xml/characters.hpp"

namespace bimxml::short_text {
namespace {

// Out of `whole` for a context.
using Weights = std::array<std::uint32_t, symbol_count>;
constexpr std::uint32_t whole = 1 << 20;
constexpr std::uint32_t thousandth = whole / 1000;

bool is_word(char c) { return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || is_digit(c); }

// Adds `share` in all, split as `counts` are.
void blend(Weights& weights, const Weights& counts, std::uint32_t share) {
    const std::uint64_t total = std::accumulate(counts.begin(), counts.end(), std::uint64_t{1});
    for (unsigned c = 0; c < symbol_count; ++c)
        weights[c] += static_cast<std::uint32_t>(std::uint64_t{counts[c]} * share / total);
}

void add_each(Weights& weights, std::string_view symbols, std::uint32_t thousandths) {
    for (const char c : symbols) weights[static_cast<std::uint8_t>(c)] += thousandths * thousandth;
}

void add_copies(Weights& weights, Source source, std::uint32_t thousandths) {
    constexpr std::array<std::uint32_t, length_classes> percent{14, 15, 24, 22, 13, 10, 2};
    for (unsigned i = 0; i < length_classes; ++i) {
        weights[copy_symbols[static_cast<unsigned>(source)][i]] += thousandths * thousandth * percent[i] / 100;
    }
}

// What the lexicon cannot show: copies, and how short strings and identifiers differ from running text.
void add_expectations(Weights& weights, unsigned context) {
    const bool starts_string = context == contexts[0];
    const bool starts_word = context <= contexts['-'] || context == contexts['_'];
    add_copies(weights, Source::text, starts_word ? 230 : 45);
    add_copies(weights, Source::lexicon, starts_word ? 260 : 12);
    add_copies(weights, Source::primer, starts_string ? 110 : 0);
    add_copies(weights, Source::primer, starts_word ? 30 : 0);
    weights[string_symbol] += starts_string ? 50 * thousandth : 0;
    weights[end_symbol] += starts_string ? 100 * thousandth : 0;
    weights[0] += (starts_word ? 12 : 30) * thousandth;
    add_each(weights, "0123456789", context == contexts['0'] ? 30 : 0);
    add_each(weights, "012", starts_word ? 12 : 0);
    add_each(weights, "ABCDEFGHILMNOPRSTVW",
             starts_word || context == contexts['A'] || context == contexts['B'] ? 7 : 0);
    add_each(weights, context == contexts['\n'] ? " \t\n" : "", 200);
    add_each(weights, context == contexts['0'] ? "._-:abcdef" : "", 14);
    weights[near_symbol] += (context == contexts[0x80] ? 1500 : 4) * thousandth;
    weights[far_symbol] += (context == contexts[0x80] ? 700 : 2) * thousandth;
}

void fill_entries(std::uint16_t* entries, unsigned symbol, const Code& code) {
    const unsigned spare = first_width - code.size;
    const unsigned entry = symbol << 9 | (is_literal(symbol) ? 0 : Tables::special) | code.size;
    std::fill_n(entries + (code.bits << spare), 1U << spare, static_cast<std::uint16_t>(entry));
}

// Symbols that would get a code longer than first_width go behind rare_symbol.
void build_context(Tables& out, unsigned context, Weights weights, const std::array<Code, symbol_count>& rare) {
    const std::uint32_t least = std::accumulate(weights.begin(), weights.end(), 0U) / 360;
    std::uint32_t escaped = least;
    for (std::uint32_t& weight : weights) {
        if (weight < least) escaped += std::exchange(weight, 0);
    }
    weights[rare_symbol] = escaped;
    const std::vector<std::uint8_t> sizes = huffman_lengths(weights, first_width);
    const std::vector<std::uint16_t> bits = huffman_codes(sizes);
    std::array<std::uint16_t, 1 << first_width> entries{};
    for (unsigned symbol = 0; symbol < symbol_count; ++symbol) {
        if (sizes[symbol] == 0) {
            const Code& rest = rare[symbol];
            out.codes[context][symbol] = {std::uint32_t{bits[rare_symbol]} << rest.size | rest.bits,
                                          sizes[rare_symbol] + rest.size};
            continue;
        }
        out.codes[context][symbol] = {bits[symbol], sizes[symbol]};
        fill_entries(entries.data(), symbol, out.codes[context][symbol]);
    }
    for (unsigned before = 0; before <= symbol_count; ++before) {
        if (contexts[before] == context) std::copy(entries.begin(), entries.end(), &out.entries[before << first_width]);
    }
}

std::array<Code, symbol_count> build_rare(Tables& out) {
    Weights weights;
    for (unsigned c = 0; c < symbol_count; ++c) weights[c] = is_word(static_cast<char>(c)) ? 4 : 2;
    for (const char c : std::string_view("._-/:,'\n)")) weights[static_cast<std::uint8_t>(c)] = 8;
    const std::vector<std::uint8_t> sizes = huffman_lengths(weights, first_width);
    const std::vector<std::uint16_t> bits = huffman_codes(sizes);

    std::array<Code, symbol_count> codes;
    for (unsigned c = 0; c < symbol_count; ++c) fill_entries(out.rare.data(), c, codes[c] = {bits[c], sizes[c]});
    return codes;
}

std::unique_ptr<Tables> build() {
    auto out = std::make_unique<Tables>();
    const std::string_view text = lexicon();
    std::vector<Weights> counts(context_count);
    Weights overall{};
    char before = '\0';
    for (std::uint32_t at = 0; at < text.size(); before = text[at++]) {
        const char c = text[at];

        if ((c & 0x80) != 0) continue;
        ++counts[contexts[static_cast<std::uint8_t>(before)]][static_cast<std::uint8_t>(c)];
        ++overall[static_cast<std::uint8_t>(c)];
    }
    const std::array<Code, symbol_count> rare = build_rare(*out);
    for (unsigned context = 0; context < context_count; ++context) {
        const std::uint32_t seen = std::accumulate(counts[context].begin(), counts[context].end(), 0U);
        const auto trust = static_cast<std::uint32_t>(std::uint64_t{whole} * 88 / 100 * seen / (seen + 20));
        Weights weights{};
        blend(weights, counts[context], trust);
        blend(weights, overall, whole - trust);
        add_expectations(weights, context);
        build_context(*out, context, weights, rare);
    }
    return out;
}

}  // namespace

const Tables& tables() {
    static const std::unique_ptr<const Tables> made = build();
    return *made;
}

}  // namespace bimxml::short_text
