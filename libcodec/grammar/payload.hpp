// Putting blocks into payloads and getting them out, protected or not.
#pragma once

#include "grammar/protection.hpp"

namespace bimxml::grammar {

class PayloadWriter {
public:
    // The most that a payload adds to its blocks: once, and for each.
    static constexpr std::size_t head_bound = 64;
    static constexpr std::size_t block_overhead = 24;

    explicit PayloadWriter(std::shared_ptr<const ArchiveKey> key) : key_(std::move(key)) {}

    // What follows the last payload starts a new archive.
    Bytes write(std::vector<Bytes> blocks, bool is_last);
    // Whether a protected archive still lacks its last payload.
    bool is_unfinished() const { return cipher_.has_value(); }

private:
    std::shared_ptr<const ArchiveKey> key_;
    std::optional<Cipher> cipher_;
    ArchiveId id_{};
    std::uint64_t unit_ = 0;
};

// Bytes that can be read in any order.
class ByteSource {
public:
    virtual ~ByteSource() = default;

    // Fewer than `size` bytes only at the end. They lie in the source itself, or else they are all of `buffer`.
    virtual ByteView read(std::uint64_t offset, std::size_t size, Bytes& buffer) = 0;
    // The same, but where bytes are slow to come it waits only for the first.
    virtual ByteView read_some(std::uint64_t offset, std::size_t size, Bytes& buffer) {
        return read(offset, size, buffer);
    }
    // Nothing before this offset will be read again.
    virtual void release(std::uint64_t /*offset*/) {}
};

class MemorySource final : public ByteSource {
public:
    explicit MemorySource(ByteView bytes) : bytes_(bytes) {}

    ByteView read(std::uint64_t offset, std::size_t size, Bytes& buffer) override;

private:
    ByteView bytes_;
};

// Where a block starts in its source, and its number in its payload.
struct BlockPlace {
    std::uint64_t offset = 0;
    std::uint32_t index = 0;

    bool operator==(const BlockPlace&) const = default;
};

// Reads the payloads of one archive in order, and the blocks of each in any order.
// Every function throws Error (corrupt, unsupported, missing_resource or bad_resource).
class PayloadReader {
public:
    explicit PayloadReader(std::shared_ptr<const ArchiveKey> key) : key_(std::move(key)) {}

    // Moves on to the next payload, and returns the place of its first block. `source` must stay valid.
    BlockPlace open(ByteSource& source, std::uint64_t offset, std::uint64_t size);
    bool is_protected() const { return cipher_.has_value(); }
    // Whether a block is there, or the payload has ended.
    bool has(const BlockPlace& place) const { return place.index < block_count_; }
    // The block, decrypted if need be, in the source or in `buffer`. Moves `place` to the next.
    ByteView read(BlockPlace& place, Bytes& buffer);

    // The stream has a unit that no key protects, of any format.
    void pass_unprotected();
    // The stream has ended. The reader is then ready for another.
    void finish();

private:
    void check_order(const ArchiveId& id, bool is_last);

    std::shared_ptr<const ArchiveKey> key_;
    ByteSource* source_ = nullptr;
    std::uint64_t end_ = 0;
    std::uint64_t block_count_ = 0;
    std::optional<Cipher> cipher_;
    Bytes head_;
    std::uint64_t unit_ = 0;

    std::optional<ArchiveId> archive_;
    std::uint64_t next_unit_ = 0;
    bool ended_ = false;
    bool saw_unprotected_ = false;
};

}  // namespace bimxml::grammar
