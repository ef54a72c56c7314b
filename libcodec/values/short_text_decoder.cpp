#include "values/short_text_decoder.hpp"

namespace bimxml {
namespace {

using namespace short_text;

constexpr std::size_t buffer_slack = 512;  // the longest copy and a run of literals, rounded up

constexpr std::uint8_t no_copy = 3 * 8;

// By symbol: source * 8 + length class.
constexpr auto copy_kinds = [] {
    std::array<std::uint8_t, 32> table{};
    table.fill(no_copy);
    for (unsigned source = 0; source < 3; ++source) {
        for (unsigned i = 0; i < length_classes; ++i)
            table[copy_symbols[source][i]] = static_cast<std::uint8_t>(source * 8 + i);
    }
    return table;
}();

char* write_character(char* out, char32_t c) {
    const unsigned more = 1U + (c >= 0x800 ? 1U : 0U) + (c >= 0x10000 ? 1U : 0U);
    *out++ = static_cast<char>(0xFF80U >> more | c >> (6 * more));
    for (unsigned i = more; i-- > 0;) *out++ = static_cast<char>(0x80 | (c >> (6 * i) & 63));
    return out;
}

// Reads and writes up to 15 bytes too many.
char* copy_blocks(char* out, const char* from, std::size_t size) {
    for (std::size_t done = 0; done < size; done += 16) std::memcpy(out + done, from + done, 16);
    return out + size;
}

char* copy_back(char* out, std::size_t distance, std::size_t size) {
    if (distance >= 16) return copy_blocks(out, out - distance, size);
    for (; size > 0; --size, ++out) *out = *(out - distance);
    return out;
}

}  // namespace

std::size_t ShortTextDecoder::primer_count() {
    if (primer_starts_.empty()) primer_starts_ = string_starts(primer_);
    if (primer_starts_.size() == 1) fail_corrupt("its text copies from an empty primer");
    return primer_starts_.size() - 1;
}

inline char* ShortTextDecoder::copy_from_primer(std::uint32_t start, std::size_t size, char* out) const {
    if (start + size + 16 <= primer_.size()) return copy_blocks(out, &primer_[start], size);
    if (start + size > primer_.size()) fail_corrupt("its text copies from beyond the primer");
    return std::copy_n(&primer_[start], size, out);
}

[[gnu::always_inline]] inline char* ShortTextDecoder::decode_copy(unsigned symbol, WordReader& in, char* out) {
    const unsigned length_class = copy_kinds[symbol] & 7U;
    const auto size = static_cast<std::size_t>(length_base[length_class] + in.get(length_bits[length_class]));
    const auto source = static_cast<Source>(copy_kinds[symbol] >> 3);
    if (source == Source::text) {
        const auto done = static_cast<std::size_t>(out - buffer_.get());
        if (done == 0) fail_corrupt("its text copies from before its start");
        return copy_back(out, static_cast<std::size_t>(in.below(done)) + 1, size);
    }
    if (source == Source::primer) {
        const auto string = static_cast<std::size_t>(in.below(primer_count()));
        return copy_from_primer(primer_starts_[string], size, out);
    }
    if (source != Source::lexicon)
        fail(ErrorCode::unsupported, "text symbol ", symbol, " is not known to this release");
    const std::uint32_t start = lexicon_starts_[static_cast<std::size_t>(in.below(lexicon_starts_.size()))];
    if (start + size > lexicon_.size()) fail_corrupt("its text copies from beyond the lexicon");
    return copy_blocks(out, &lexicon_[start], size);
}

[[gnu::always_inline]] inline char* ShortTextDecoder::decode_rare(unsigned symbol, WordReader& in, char* out) {
    if (symbol == string_symbol) {
        const auto string = static_cast<std::size_t>(in.below(primer_count()));
        const std::size_t size = primer_starts_[string + 1] - primer_starts_[string];
        if (static_cast<std::size_t>(out - buffer_.get()) + size > max_size) fail_corrupt("its short text is too long");
        return copy_from_primer(primer_starts_[string], size, out);
    }
    if (symbol == near_symbol) {
        last_wide_ = (last_wide_ & ~char32_t{127}) | static_cast<char32_t>(in.get(7));
    } else if (symbol == far_symbol) {
        last_wide_ = static_cast<char32_t>(in.get(in.bit() ? 16 : (in.bit() ? 21 : 11)));
    } else if (symbol == rare_symbol) {
        fail_corrupt("its short text marks a symbol as rare twice");
    } else {
        *out = static_cast<char>(is_literal(symbol) ? symbol : in.get(8));
        return out + 1;
    }
    return write_character(out, last_wide_);
}

std::string_view ShortTextDecoder::decode(WordReader& source) {
    if (!buffer_) buffer_ = std::make_unique<char[]>(max_size + buffer_slack);
    WordReader in = source;
    char* out = buffer_.get();
    const char* const end = out + max_size;
    const std::uint16_t* const entries = tables_.entries.data();
    last_wide_ = 0x80;
    for (std::size_t table = 0; out <= end;) {
        unsigned entry = 0;
        in.window(4 * first_width);
#pragma GCC unroll 4
        for (unsigned i = 0; i < 4; ++i) {
            entry = (entries + table)[in.window(0) >> (64 - first_width)];
            in.skip(entry & 63);
            if ((entry & Tables::special) != 0) break;
            table = entry >> 1 & ~255U;
            *out++ = static_cast<char>(entry >> 9);
        }
        if ((entry & Tables::special) == 0) continue;
        if (entry >> 9 == rare_symbol) {
            entry = tables_.rare[in.window(first_width) >> (64 - first_width)];
            in.skip(entry & 63);
        }
        const unsigned symbol = entry >> 9;
        if (symbol == end_symbol) {
            source = in;
            return {buffer_.get(), static_cast<std::size_t>(out - buffer_.get())};
        }
        out = symbol > string_symbol && (entry & Tables::special) != 0 ? decode_copy(symbol, in, out)
                                                                       : decode_rare(symbol, in, out);
        table = std::min<unsigned>(static_cast<std::uint8_t>(out[-1]), symbol_count) << first_width;
    }
    fail_corrupt("its short text does not end");
}

}  // namespace bimxml
