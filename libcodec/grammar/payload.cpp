#include "grammar/payload.hpp"

#include <algorithm>
#include <utility>

#include "bits/bytes.hpp"
#include "grammar/format.hpp"

namespace bimxml::grammar {
namespace {

constexpr unsigned is_protected_flag = 1;
constexpr unsigned is_last_flag = 2;
constexpr unsigned known_flags = 3;
constexpr std::size_t longest_varint = 10;

[[noreturn]] void fail_mixed() {
    fail(ErrorCode::corrupt, "the protected archive was changed: it has units that are not protected");
}

}  // namespace

Bytes PayloadWriter::write(std::vector<Bytes> blocks, bool is_last) {
    Bytes out;
    put_varint(out, key_ ? is_protected_flag | (is_last ? is_last_flag : 0) : 0);
    put_varint(out, blocks.size());
    if (key_) {
        if (!cipher_) {
            id_ = random_archive_id();
            cipher_.emplace(*key_, id_);
            unit_ = 0;
        }
        put_bytes(out, id_);
        put_varint(out, unit_);
        put_bytes(out, cipher_->check());
        Bytes tag;
        std::uint32_t index = 0;
        cipher_->seal(tag, unit_, index, out);
        for (Bytes& block : blocks) cipher_->seal(block, unit_, ++index, out);
        put_bytes(out, tag);
        ++unit_;
        if (is_last) cipher_.reset();
    }
    for (const Bytes& block : blocks) put_sized(out, block);
    return out;
}

ByteView MemorySource::read(std::uint64_t offset, std::size_t size, Bytes& /*buffer*/) {
    const ByteView rest = bytes_.subspan(static_cast<std::size_t>(std::min<std::uint64_t>(offset, bytes_.size())));
    return rest.first(std::min(size, rest.size()));
}

BlockPlace PayloadReader::open(ByteSource& source, std::uint64_t offset, std::uint64_t size) {
    source_ = &source;
    end_ = offset + size;
    cipher_.reset();
    Bytes buffer;
    const ByteView start = source.read(offset, std::min<std::size_t>(size, PayloadWriter::head_bound), buffer);
    ByteReader in(start);
    const std::uint64_t flags = in.varint();
    if (flags > known_flags)
        fail(ErrorCode::unsupported, "archive flag ", width_of(flags) - 1, " is not known to this release");
    if (flags == is_last_flag) fail_corrupt("only a protected archive marks its last unit");
    block_count_ = in.varint();
    if (block_count_ > std::min<std::uint64_t>(size, 1U << 31)) fail_corrupt("a unit has more blocks than bytes");
    if ((flags & is_protected_flag) == 0) {
        pass_unprotected();
    } else {
        if (!key_) fail(ErrorCode::missing_resource, "the archive is protected: give its key (--key-file)");
        ArchiveId id{};
        std::copy_n(in.bytes(id.size()).begin(), id.size(), id.begin());
        unit_ = in.varint();
        const Cipher& cipher = cipher_.emplace(*key_, id);
        if (!std::equal(cipher.check().begin(), cipher.check().end(), in.bytes(cipher.check().size()).begin()))
            fail(ErrorCode::bad_resource, "wrong key: the archive was protected with another, or was changed");
        head_.assign(start.begin(), start.end() - static_cast<std::ptrdiff_t>(in.rest().size()));
        Bytes nothing;
        if (!cipher.open(in.bytes(Cipher::tag_size), unit_, 0, head_, nothing))
            fail(ErrorCode::corrupt, "the protected archive was changed: the head of a unit is not authentic");
        check_order(id, (flags & is_last_flag) != 0);
    }
    const BlockPlace first{offset + start.size() - in.rest().size(), 0};
    if (block_count_ == 0 && first.offset != end_) fail_corrupt("bytes follow the last block");
    return first;
}

// Takes note of the unit before it complains, so that a decoder can resume at the next.
void PayloadReader::check_order(const ArchiveId& id, bool is_last) {
    const bool is_foreign = std::exchange(archive_, id).value_or(id) != id;
    const bool had_ended = std::exchange(ended_, is_last);
    const std::uint64_t due = std::exchange(next_unit_, unit_ + 1);
    if (std::exchange(saw_unprotected_, false)) fail_mixed();
    if (is_foreign) fail(ErrorCode::corrupt, "the protected archive was changed: a unit belongs to another archive");
    if (had_ended) fail(ErrorCode::corrupt, "the protected archive was changed: a unit follows its last");
    if (unit_ != due) {
        fail(ErrorCode::corrupt, "blocks of the protected archive are missing or reordered: unit ", unit_,
             " stands where unit ", due, " belongs");
    }
}

ByteView PayloadReader::read(BlockPlace& place, Bytes& buffer) {
    Bytes field;
    const ByteView start =
        source_->read(place.offset, std::min<std::size_t>(end_ - place.offset, longest_varint), field);
    ByteReader in(start);
    const std::uint64_t size = in.varint();
    place.offset += start.size() - in.rest().size();
    if (size > end_ - place.offset || size > max_block_size) fail_corrupt("a block runs past the end of its unit");
    const ByteView block = source_->read(place.offset, static_cast<std::size_t>(size), buffer);
    if (block.size() != size) fail(ErrorCode::corrupt, "the archive is cut short");
    place = {place.offset + size, place.index + 1};
    if (!has(place) && place.offset != end_) fail_corrupt("bytes follow the last block");
    if (!cipher_) return block;
    if (!cipher_->open(block, unit_, place.index, head_, buffer)) {
        fail(ErrorCode::corrupt, "the protected archive was changed: block ", place.index - 1, " of unit ", unit_,
             " is not authentic, or not in its place");
    }
    return buffer;
}

void PayloadReader::pass_unprotected() {
    if (archive_) fail_mixed();
    saw_unprotected_ = true;
}

void PayloadReader::finish() {
    const bool is_cut = archive_ && !ended_;
    *this = PayloadReader(key_);
    if (is_cut) fail(ErrorCode::corrupt, "the protected archive is cut short: its last blocks are missing");
}

}  // namespace bimxml::grammar
