#include "xeus/value/symbol_reader.hpp"

namespace bimxml::xeus {
namespace {

// Returns a reader at the start of the section, and leaves `in` after it.
BitReader take_section(BitReader& in) {
    const std::uint64_t size = get_golomb(in, 8);
    if (size > in.remaining()) fail_corrupt("a block runs past the end");
    const BitReader section = in;
    in.skip(size);
    return section;
}

}  // namespace

void SymbolReader::prepare(std::size_t table_sets) {
    slots_.resize(std::max<std::size_t>(slots_.size(), set_tables(static_cast<Index>(table_sets)).first));
}

void SymbolReader::forget_tables() {
    for (const std::uint32_t id : loaded_) slots_[id] = {};
    loaded_.clear();
    huffman_codes_.clear();
}

void SymbolReader::start_block(BitReader& in, TextReader& text) {
    forget_tables();
    arena_.clear();
    markup_ = {};
    text_ = &text;
    descriptions_ = take_section(in);
    table_bits_ = in.position() - descriptions_.position();
    bits_ = take_section(in);
    codes_end_ = in.position();
    alphabet_.read(in);
    text.start(in);
    if (in.overrun()) fail_corrupt("a block runs past the end");
    text_bits_ = in.position() - codes_end_;
}

void SymbolReader::start_plain(ByteView codes, std::string_view text) {
    if (!is_plain()) forget_tables();
    text_ = nullptr;
    bits_ = BitReader(codes);
    codes_end_ = bits_.remaining();
    plain_rest_ = text;
}

std::uint64_t SymbolReader::get_integer(Table table) {
    const unsigned bin = get(table);
    if (bin < direct_bins) return bin;
    if (bin >= bin_count) fail_corrupt("a number is too long");
    return least_of(bin) + bits_.get_wide(raw_bits_of(bin));
}

std::string_view SymbolReader::plain_text(std::uint64_t size) {
    if (size == 0) size = get_integer(text_size_table);
    if (size > plain_rest_.size()) fail_corrupt("its text runs out");
    const std::string_view text = plain_rest_.substr(0, static_cast<std::size_t>(size));
    plain_rest_.remove_prefix(text.size());
    return text;
}

unsigned SymbolReader::get_golomb_symbol(BitReader& in, unsigned order) {
    const std::uint64_t symbol = get_golomb(in, order);
    if (symbol >= max_symbols) fail_corrupt("a symbol is out of range");
    return static_cast<unsigned>(symbol);
}

unsigned SymbolReader::get_slowly(Table table) {
    CodeTable& code = slots_[table.id];
    if (!code.is_loaded()) {
        loaded_.push_back(table.id);
        code = read_code(table);
        return get(table);
    }
    if (!code.is_golomb) fail_corrupt("a Huffman code stands for no symbol");
    return get_golomb_symbol(bits_, table.order);
}

CodeTable SymbolReader::read_code(Table table) {
    switch (is_plain() ? TableMode::golomb : static_cast<TableMode>(descriptions_.get(2))) {
    case TableMode::golomb:
        return golomb_table(table.order);
    case TableMode::lone:
        // Every node takes at least a bit, so a short payload cannot hold endless nodes.
        if (table.id == node_table.id) fail_corrupt("its nodes have no code");
        return lone_table(get_golomb_symbol(descriptions_, table.order), arena_);
    case TableMode::shared:
        if (huffman_codes_.empty()) fail_corrupt("a table refers to none");
        return huffman_codes_[static_cast<std::size_t>(get_below(descriptions_, huffman_codes_.size()))];
    default:
        read_lengths();
        if (huffman_codes_.size() == max_huffman_codes) fail_corrupt("a block has too many Huffman codes");
        return huffman_codes_.emplace_back(huffman_table(symbols_, lengths_, arena_));
    }
}

void SymbolReader::read_lengths() {
    symbols_.clear();
    lengths_.clear();
    std::array<std::uint64_t, 2> before{5, 5};
    unsigned symbol = 0;
    do {
        symbol += get_golomb_symbol(descriptions_, 0) + (lengths_.empty() ? 0 : 1);
        const unsigned end = symbol + get_golomb_symbol(descriptions_, 1) + 1;
        if (end > max_symbols) fail_corrupt("a Huffman table has too many symbols");
        for (; symbol < end; ++symbol) {
            before = {before[1], before[0] + static_cast<std::uint64_t>(unzigzag(get_golomb(descriptions_, 0)))};
            if (before[1] == 0 || before[1] > max_code_length) fail_corrupt("a Huffman code is too long");
            symbols_.push_back(static_cast<std::uint16_t>(symbol));
            lengths_.push_back(static_cast<std::uint8_t>(before[1]));
        }
    } while (descriptions_.get(1) != 0);
}

}  // namespace bimxml::xeus
