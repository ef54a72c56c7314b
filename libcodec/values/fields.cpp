#include "values/fields.hpp"

namespace bimxml {
namespace {

// A block starts with a varint. 0 is left to the caller, 1 says that the block's size and then the block follow, with
// more blocks after it, and anything else, less this, is the size of the codes.
constexpr std::uint64_t sized_block = 1;
constexpr std::uint64_t code_size_bias = 2;

}  // namespace

void FieldWriter::finish(bool last, Bytes& out) {
    joined_.clear();
    text_.finish(joined_);
    joined_.append(bits_);

    const Bytes& rest = joined_.finish();
    const Bytes& codes = codes_.finish();
    Bytes head;
    put_varint(head, codes.size() + code_size_bias);
    if (!last) {
        put_varint(out, sized_block);
        put_varint(out, head.size() + codes.size() + rest.size());
    }
    put_bytes(out, head);
    put_bytes(out, codes);
    put_bytes(out, rest);
    clear();
}

void FieldWriter::clear() {
    codes_.clear();
    bits_.clear();
    text_.clear();
}

void FieldReader::start(ByteView bytes) {
    later_blocks_ = {};
    if (bytes.empty() || bytes[0] != sized_block) return open(bytes);
    ByteReader in(bytes.subspan(1));
    const ByteView block = in.sized();
    later_blocks_ = in.rest();
    open(block);
}

void FieldReader::open(ByteView bytes) {
    ByteReader in(bytes);
    codes_ = WordReader(in.bytes(in.varint() - code_size_bias));
    BitReader text(in.rest());
    text_.start(text);
    if (text.overrun()) fail_corrupt("its text runs past its block");
    bits_ = WordReader(in.rest(), text.position());
    sizes_.structure += bytes.size() - in.rest().size();
    sizes_.text += text.position() / 8;
    sizes_.numbers += in.rest().size() - text.position() / 8;
}

void FieldReader::check_used_up() const {
    if (!text_.is_used_up()) fail_corrupt("it has text that nothing uses");
    if (!codes_.is_at_end() || !bits_.is_at_end()) fail_corrupt("its codes or numbers do not end with their block");
}

void FieldReader::next_block() {
    check_used_up();
    start(later_blocks_);
}

void FieldReader::finish() const {
    check_used_up();
    if (!later_blocks_.empty()) fail_corrupt("blocks follow its end");
}

}  // namespace bimxml
