#include "grammar/protection.hpp"

#include <sodium.h>

#include "bits/bytes.hpp"
#include "bits/file.hpp"

namespace bimxml {
namespace {

constexpr std::size_t least_secret_size = 32;

void start_sodium() {
    if (sodium_init() < 0) fail(ErrorCode::io, "libsodium cannot start");
}

bool is_printable(char c) { return c >= ' ' && c <= '~'; }

// A line of text is the same secret with any line end or none.
std::string_view without_line_end(std::string_view secret) {
    const std::string_view line = secret.substr(0, secret.find_last_not_of("\r\n") + 1);
    return std::all_of(line.begin(), line.end(), is_printable) ? line : secret;
}

}  // namespace

ArchiveKey::~ArchiveKey() { sodium_memzero(bytes.data(), bytes.size()); }

std::shared_ptr<const ArchiveKey> make_key(ByteView secret) {
    if (secret.size() < least_secret_size) {
        fail(ErrorCode::bad_resource, "a key needs at least ", least_secret_size, " random bytes, and this has ",
             secret.size(), ": make one with `head -c 32 /dev/urandom`");
    }
    start_sodium();
    auto key = std::make_shared<ArchiveKey>();
    crypto_generichash(key->bytes.data(), key->bytes.size(), secret.data(), secret.size(), nullptr, 0);
    return key;
}

std::shared_ptr<const ArchiveKey> read_key_file(const std::filesystem::path& file) {
    std::string secret = read_file(file);
    try {
        auto key = make_key(as_bytes(without_line_end(secret)));
        sodium_memzero(secret.data(), secret.size());
        return key;
    } catch (const Error& error) {
        throw error.within({file.string(), 0, {}});
    }
}

namespace grammar {
namespace {

Bytes nonce_of(std::uint64_t unit, std::uint32_t index) {
    Bytes nonce;
    put_fixed(nonce, unit, 8);
    put_fixed(nonce, index, 4);
    return nonce;
}

}  // namespace

ArchiveId random_archive_id() {
    start_sodium();
    ArchiveId id{};
    randombytes_buf(id.data(), id.size());
    return id;
}

Cipher::Cipher(const ArchiveKey& key, const ArchiveId& id) {
    std::array<std::uint8_t, 64> derived{};
    crypto_generichash(derived.data(), derived.size(), id.data(), id.size(), key.bytes.data(), key.bytes.size());
    std::copy_n(derived.begin(), key_.bytes.size(), key_.bytes.begin());
    std::copy_n(derived.begin() + 32, check_.size(), check_.begin());
    sodium_memzero(derived.data(), derived.size());
}

void Cipher::seal(Bytes& message, std::uint64_t unit, std::uint32_t index, ByteView head) const {
    const std::size_t size = message.size();
    message.resize(size + tag_size);
    crypto_aead_chacha20poly1305_ietf_encrypt(message.data(), nullptr, message.data(), size, head.data(), head.size(),
                                              nullptr, nonce_of(unit, index).data(), key_.bytes.data());
}

bool Cipher::open(ByteView sealed, std::uint64_t unit, std::uint32_t index, ByteView head, Bytes& out) const {
    if (sealed.size() < tag_size) return false;
    out.resize(sealed.size());
    const int result = crypto_aead_chacha20poly1305_ietf_decrypt(out.data(), nullptr, nullptr, sealed.data(),
                                                                 sealed.size(), head.data(), head.size(),
                                                                 nonce_of(unit, index).data(), key_.bytes.data());
    out.resize(sealed.size() - tag_size);
    return result == 0;
}

}  // namespace grammar
}  // namespace bimxml
