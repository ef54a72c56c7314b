// Encrypting and authenticating blocks, with libsodium. The ciphers, the nonces and the derived keys are part of the
// format.
#pragma once

#include <array>

#include "bimxml/grammar.hpp"

namespace bimxml {

// Wiped when it goes.
class ArchiveKey {
public:
    ArchiveKey() = default;
    ArchiveKey(const ArchiveKey&) = default;
    ArchiveKey& operator=(const ArchiveKey&) = default;
    ~ArchiveKey();

    std::array<std::uint8_t, 32> bytes{};
};

namespace grammar {

using ArchiveId = std::array<std::uint8_t, 16>;

ArchiveId random_archive_id();

// The cipher of one archive. A message is tied to its unit, to its place there and to `head`.
class Cipher {
public:
    static constexpr std::size_t tag_size = 16;
    using Check = std::array<std::uint8_t, 4>;

    Cipher(const ArchiveKey& key, const ArchiveId& id);

    // Tells a wrong key from a changed block.
    const Check& check() const { return check_; }
    // Encrypts in place, and appends the tag.
    void seal(Bytes& message, std::uint64_t unit, std::uint32_t index, ByteView head) const;
    // Replaces `out`, whose bytes `sealed` may be, by the message. Returns false if the tag is wrong.
    bool open(ByteView sealed, std::uint64_t unit, std::uint32_t index, ByteView head, Bytes& out) const;

private:
    ArchiveKey key_;
    Check check_{};
};

}  // namespace grammar
}  // namespace bimxml
