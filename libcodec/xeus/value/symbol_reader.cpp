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
    for (const std::uint32_t id : loaded_) slots_[id] = nullptr;
    loaded_.clear();
    huffman_codes_.clear();
    codes_used_ = 0;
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

const SymbolReader::Code& SymbolReader::load(Table table) {
    const Code& code = read_code(table);
    loaded_.push_back(table.id);
    slots_[table.id] = &code;
    return code;
}

const SymbolReader::Code& SymbolReader::read_code(Table table) {
    const auto mode = is_plain() ? TableMode::golomb : static_cast<TableMode>(descriptions_.get(2));
    if (mode == TableMode::shared) {
        if (huffman_codes_.empty()) fail_corrupt("a table refers to none");
        return *huffman_codes_[static_cast<std::size_t>(get_below(descriptions_, huffman_codes_.size()))];
    }
    // Every node takes at least a bit, so a short payload cannot hold endless nodes.
    if (mode == TableMode::lone && table.id == node_table.id) fail_corrupt("its nodes have no code");
    if (codes_used_ == codes_.size()) codes_.emplace_back();
    Code& code = codes_[codes_used_++];
    code.mode = mode;
    code.parameter = mode == TableMode::lone ? get_golomb_symbol(descriptions_, table.order) : table.order;
    if (mode == TableMode::huffman) {
        read_lengths();
        code.huffman.build(lengths_);
        huffman_codes_.push_back(&code);
    }
    return code;
}

void SymbolReader::read_lengths() {
    lengths_.clear();
    std::array<std::uint64_t, 2> before{5, 5};
    do {
        lengths_.resize(lengths_.size() + get_golomb_symbol(descriptions_, 0) + (lengths_.empty() ? 0 : 1));
        const unsigned run = get_golomb_symbol(descriptions_, 1) + 1;
        if (lengths_.size() + run > max_symbols) fail_corrupt("a Huffman table has too many symbols");
        for (unsigned i = 0; i < run; ++i) {
            before = {before[1], before[0] + static_cast<std::uint64_t>(unzigzag(get_golomb(descriptions_, 0)))};
            if (before[1] == 0 || before[1] > max_code_length) fail_corrupt("a Huffman code is too long");
            lengths_.push_back(static_cast<std::uint8_t>(before[1]));
        }
    } while (descriptions_.get(1) != 0);
}

}  // namespace bimxml::xeus
