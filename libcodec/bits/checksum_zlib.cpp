// The checksum from zlib, for builds without libdeflate.
#include "bits/bytes.hpp"

#include <zlib.h>

namespace bimxml {

std::uint32_t checksum(ByteView bytes, std::uint32_t before) {
    return bytes.empty() ? before : static_cast<std::uint32_t>(crc32_z(before, bytes.data(), bytes.size()));
}

}  // namespace bimxml
