#include "xeus/value/symbol_writer.hpp"

#include "bits/codes.hpp"
#include "xeus/value/table_plan.hpp"
#include "xml/characters.hpp"

namespace bimxml::xeus {
namespace {

// A reader holds a block's text and path history whole.
constexpr std::size_t block_tokens = 1U << 20;
constexpr std::size_t block_text = 2U << 20;

}  // namespace

void SymbolWriter::put(Table table, unsigned symbol) {
    if (plain_) return put_golomb(plain_codes_, table.order, symbol);
    tokens_.push_back({static_cast<std::uint16_t>(table.id), static_cast<std::uint16_t>(table.order), symbol});
}

void SymbolWriter::put_bits(std::uint64_t value, unsigned width) {
    if (plain_) return plain_codes_.put_wide(value, width);
    if (width > 32)
        tokens_.push_back({raw, static_cast<std::uint16_t>(width - 32), static_cast<std::uint32_t>(value >> 32)});
    if (width != 0)
        tokens_.push_back({raw, static_cast<std::uint16_t>(std::min(width, 32U)), static_cast<std::uint32_t>(value)});
}

void SymbolWriter::put_below(std::uint64_t count, std::uint64_t value) {
    const unsigned width = width_of(count - 1);
    const std::uint64_t spare = (1ULL << width) - count;
    put_bits(value < spare ? value : value + spare, value < spare ? width - 1 : width);
}

void SymbolWriter::put_integer(Table table, std::uint64_t value) {
    const unsigned bin = bin_of(value);
    put(table, bin);
    put_bits(value - least_of(bin), raw_bits_of(bin));
}

void SymbolWriter::put_string(const Piece& piece, bool fixed) {
    const std::string_view text = piece.text;
    if (plain_) {
        if (!fixed) put_integer(text_size_table, text.size());
        plain_text_ += text;
        return;
    }
    pieces_.push_back({piece.lane, texts_.keep(text), piece.as_is});
    text_size_ += text.size() + sizeof(std::string_view);
}

bool SymbolWriter::is_full() const { return tokens_.size() >= block_tokens || text_size_ >= block_text; }

void SymbolWriter::write_codes(BitWriter& out) {
    std::vector<TableUse> uses;
    std::vector<Index> use_of;
    for (const Token& token : tokens_) {
        if (token.table == raw) continue;
        if (token.table >= use_of.size()) use_of.resize(token.table + std::size_t{1}, none);
        if (use_of[token.table] == none) {
            use_of[token.table] = static_cast<Index>(uses.size());
            uses.push_back({{token.table, token.order}, {}});
        }
        std::vector<std::uint32_t>& counts = uses[use_of[token.table]].counts;
        if (token.value >= counts.size()) counts.resize(token.value + std::size_t{1});
        ++counts[token.value];
    }
    BitWriter descriptions;
    const std::vector<HuffmanCode> codes = plan_tables(uses, descriptions);
    BitWriter bits;
    for (const Token& token : tokens_) {
        if (token.table == raw) {
            bits.put(token.value, token.order);
        } else if (const TableUse& use = uses[use_of[token.table]]; use.code != none) {
            bits.put(codes[use.code].words[token.value], codes[use.code].lengths[token.value]);
        } else if (use.mode == TableMode::golomb) {
            put_golomb(bits, use.table.order, token.value);
        }
    }
    for (const BitWriter* section : {&descriptions, &bits}) {
        put_golomb(out, 8, section->bit_count());
        out.append(*section);
    }
}

void SymbolWriter::finish_block(TextCoder& coder, bool with_alphabet, BitWriter& out) {
    write_codes(out);
    std::uint64_t size = 0;
    std::uint64_t foreign = 0;
    for (const Piece& piece : pieces_) {
        if (with_alphabet && !piece.as_is) alphabet_.count(piece.text);
        size += piece.text.size();
        if (piece.as_is && !is_utf8(piece.text)) foreign += piece.text.size();
        *piece.lane = {piece.lane->context};
    }
    TextWriter& text = coder.writer_for(size, alphabet_.choose(with_alphabet, out) ? size : foreign);
    for (const Piece& piece : pieces_) text.add(*piece.lane, piece.as_is ? piece.text : alphabet_.pack(piece.text));
    text.finish(out);
    clear();
}

void SymbolWriter::clear() {
    markup_ = {};
    tokens_.clear();
    pieces_.clear();
    text_size_ = 0;
    texts_.clear();
    plain_codes_.clear();
    plain_text_.clear();
}

}  // namespace bimxml::xeus
