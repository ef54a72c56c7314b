#include "values/fields.hpp"

namespace bimxml {
namespace {

// A block starts with a varint. 0 is left to the caller, 1 says that the block's size and then the block follow, with
// more blocks after it, and anything else is the size of the flags plus this.
constexpr std::uint64_t sized_block = 1;
constexpr std::uint64_t flag_size_bias = 2;

}  // namespace

void FieldWriter::finish(bool last, Bytes& out) {
    joined_.clear();
    text_.finish(joined_);
    joined_.append(bits_);
    const Bytes& flags = flags_.finish();
    const Bytes& rest = joined_.finish();
    Bytes head;
    put_varint(head, flags.size() + flag_size_bias);
    if (!last) {
        put_varint(out, sized_block);
        put_varint(out, head.size() + flags.size() + rest.size());
    }
    put_bytes(out, head);
    put_bytes(out, flags);
    put_bytes(out, rest);
    clear();
}

void FieldWriter::clear() {
    flags_.clear();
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
    flags_.start(in.bytes(in.varint() - flag_size_bias));
    bits_ = BitReader(in.rest());
    text_.start(bits_);
    const std::uint64_t text_size = std::min<std::uint64_t>(bits_.position() / 8, in.rest().size());
    sizes_.flags += bytes.size() - in.rest().size();
    sizes_.text += text_size;
    sizes_.bits += in.rest().size() - text_size;
}

void FieldReader::check_used_up() const {
    if (!text_.is_used_up()) fail_corrupt("it has text that nothing uses");
    if (bits_.overrun() || bits_.remaining() >= 8) fail_corrupt("its numbers do not end with their block");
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
