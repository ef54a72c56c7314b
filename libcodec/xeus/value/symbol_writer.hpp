// Gathers the symbols, raw bits and strings of a block, and writes them once their statistics are known.
#pragma once

#include "bits/bit_io.hpp"
#include "xeus/value/alphabet.hpp"
#include "xeus/value/symbols.hpp"
#include "xeus/value/text_coder.hpp"

namespace bimxml::xeus {

// In the skip layout the writer is plain: it has no Huffman tables, and its caller cuts the blocks.
class SymbolWriter {
public:
    // A string as it waits for the end of its block.
    struct Piece {
        TextLane* lane = nullptr;
        std::string_view text;
        bool as_is = false;  // the block's alphabet does not apply
    };

    explicit SymbolWriter(bool plain) : plain_(plain) {}

    bool is_plain() const { return plain_; }

    void put(Table table, unsigned symbol);
    // Up to 64 bits.
    void put_bits(std::uint64_t value, unsigned width);
    // One of `count` values, as put_below() in bits/codes.hpp.
    void put_below(std::uint64_t count, std::uint64_t value);
    void put_integer(Table table, std::uint64_t value);
    void put_text(TextLane& lane, std::string_view text) { put_string({&lane, text, false}, false); }
    // A string in an encoding that the sheet names. The sheet may also have fixed its size.
    void put_encoded(TextLane& lane, std::string_view bytes, bool fixed) { put_string({&lane, bytes, true}, fixed); }
    // A string that is no value, such as a name or a comment.
    void put_markup(std::string_view text) { put_text(markup_, text); }

    // The number of the next symbol, by which it can be changed until the block ends.
    std::size_t mark() const { return tokens_.size(); }
    std::uint32_t& symbol_at(std::size_t mark) { return tokens_[mark].value; }

    bool is_full() const;
    // Writes the tables, the codes, the alphabet and the text.
    void finish_block(TextCoder& coder, bool with_alphabet, BitWriter& out);
    void clear();

    // What a plain writer has gathered.
    BitWriter& plain_codes() { return plain_codes_; }
    const std::string& plain_text() const { return plain_text_; }

private:
    static constexpr std::uint16_t raw = 0xFFFF;

    struct Token {
        std::uint16_t table = raw;
        std::uint16_t order = 0;  // or the number of raw bits
        std::uint32_t value = 0;
    };

    void put_string(const Piece& piece, bool fixed);
    void write_codes(BitWriter& out);

    bool plain_;
    TextLane markup_;
    std::vector<Token> tokens_;
    std::vector<Piece> pieces_;
    std::size_t text_size_ = 0;
    Arena texts_;
    AlphabetWriter alphabet_;
    BitWriter plain_codes_;
    std::string plain_text_;
};

}  // namespace bimxml::xeus
