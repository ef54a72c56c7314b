#include "stream/attachment.hpp"

#include <zstd.h>

#include "bimxml/schema.hpp"
#include "bits/bytes.hpp"
#include "stream/sheets.hpp"

namespace bimxml {
namespace {

constexpr std::uint8_t zstd_frame = 0;
constexpr int zstd_level = 15;

}  // namespace

Bytes pack_attachment(const Resource& resource) {
    const Bytes plain = resource.save();
    Bytes packed(1 + ZSTD_compressBound(plain.size()), zstd_frame);
    const std::size_t size = ZSTD_compress(&packed[1], packed.size() - 1, plain.data(), plain.size(), zstd_level);
    if (ZSTD_isError(size) != 0) throw std::bad_alloc();
    packed.resize(1 + size);
    return packed;
}

std::shared_ptr<const Resource> unpack_attachment(ByteView attachment, ResourceKind kind, Fingerprint fingerprint,
                                                  const Limits& limits) {
    ByteReader in(attachment);
    if (const std::uint8_t packing = in.byte(); packing != zstd_frame) {
        fail(ErrorCode::unsupported, "attachment packing ", packing, " is not known to this release");
    }
    const ByteView frame = in.rest();
    const std::uint64_t size = ZSTD_getFrameContentSize(frame.data(), frame.size());
    if (size >= ZSTD_CONTENTSIZE_ERROR) fail_corrupt("its attachment is no zstd frame");
    if (size > limits.max_unit_size) fail_unit_size(limits);
    Bytes plain(static_cast<std::size_t>(size));
    if (ZSTD_decompress(plain.data(), plain.size(), frame.data(), frame.size()) != size) {
        fail_corrupt("its attachment does not decompress");
    }
    std::shared_ptr<const Resource> resource;
    if (kind == ResourceKind::schema) {
        resource = Schema::from_bytes(plain);
    } else {
        resource = load_embedded_sheet(plain);
    }
    if (!resource->serves(fingerprint)) fail_corrupt("its attachment is not the one that it names");
    return resource;
}

}  // namespace bimxml
