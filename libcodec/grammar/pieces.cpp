#include "grammar/pieces.hpp"

#include <algorithm>

namespace bimxml::grammar {
namespace {

[[noreturn]] void fail_missing() { fail_corrupt("a block has fewer strings than its markup takes"); }

}  // namespace

void Pieces::open(ByteView coded) {
    coded_ = coded;
    loaded_ = expanded_ = false;
    pieces_before_.clear();
    chunk_ = {};
    at_ = passed_ = 0;
}

Section& Pieces::section() {
    if (!loaded_) section_.load(coded_, max_section_size);
    loaded_ = true;
    return section_;
}

void Pieces::expand() {
    section().expand(text_);
    expanded_ = true;
    at_ = passed_ = 0;
}

std::string_view Pieces::get(std::uint32_t piece) {
    if (expanded_) {
        if (piece < passed_) at_ = passed_ = 0;
        for (;;) {
            const auto start = text_.begin() + static_cast<std::ptrdiff_t>(at_);
            const auto end = std::find_if(start, text_.end(), [](std::uint8_t byte) { return byte >= piece_goes_on; });
            if (end == text_.end()) fail_missing();
            at_ = static_cast<std::size_t>(end - text_.begin()) + 1;
            if (passed_++ == piece) return as_text({start, end});
        }
    }
    seek(piece);
    text_.clear();
    // Stops at the symbol in which the piece ends, since the next may start there.
    for (;; ++at_) {
        if (at_ == chunk_.size()) {
            chunk_ = section_.chunk(++chunk_index_, buffer_);
            at_ = 0;
        }
        const std::uint32_t after = passed_ + section_.symbols()[chunk_[at_]].pieces;
        if (after >= piece) gather(chunk_[at_], passed_, piece);
        if (after > piece) return as_text(text_);
        passed_ = after;
    }
}

void Pieces::index_chunks() {
    const std::span<const Symbol> symbols = section().symbols();
    std::uint64_t size = 0;
    std::uint32_t pieces = 0;
    std::vector<std::uint32_t> before{0};
    for (std::size_t index = 0; index < section_.chunk_count(); ++index) {
        for (const std::uint16_t id : section_.chunk(index, buffer_)) {
            size += symbols[id].length;
            pieces += symbols[id].pieces;
        }
        before.push_back(pieces);
    }
    if (size != section_.size()) fail_corrupt("a section is not as long as it says");
    pieces_before_ = std::move(before);
}

// Goes to the symbol in which the piece before this one ends.
void Pieces::seek(std::uint32_t piece) {
    if (pieces_before_.empty()) index_chunks();
    if (piece >= pieces_before_.back()) fail_missing();
    if (chunk_.empty() || passed_ >= piece || pieces_before_[chunk_index_ + 1] < piece) {
        const auto next = std::lower_bound(pieces_before_.begin() + 1, pieces_before_.end(), piece);
        chunk_index_ = static_cast<std::size_t>(next - pieces_before_.begin()) - 1;
        chunk_ = section_.chunk(chunk_index_, buffer_);
        passed_ = pieces_before_[chunk_index_];
        at_ = 0;
    }
    const std::span<const Symbol> symbols = section_.symbols();
    std::size_t at = at_;
    std::uint32_t passed = passed_;
    while (passed + symbols[chunk_[at]].pieces < piece) passed += symbols[chunk_[at++]].pieces;
    at_ = at;
    passed_ = passed;
}

// Appends the bytes of a symbol that belong to the wanted piece.
void Pieces::gather(std::uint16_t id, std::uint32_t first_piece, std::uint32_t wanted) {  // NOLINT(misc-no-recursion)
    const Symbol& symbol = section_.symbols()[id];
    if (symbol.length == 0) fail_corrupt("a code stands for nothing");
    if (symbol.length == 1) {
        if (symbol.pieces == 0) text_.push_back(static_cast<std::uint8_t>(symbol.left));
        return;
    }
    const std::uint32_t middle = first_piece + section_.symbols()[symbol.left].pieces;
    if (middle >= wanted) gather(symbol.left, first_piece, wanted);
    if (middle <= wanted) gather(symbol.right, middle, wanted);
}

}  // namespace bimxml::grammar
