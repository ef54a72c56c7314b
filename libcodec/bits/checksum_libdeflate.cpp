// The checksum from libdeflate, which uses the processor's carry-less multiplication if it finds that at run time.
#include "bits/bytes.hpp"

#include <libdeflate.h>

namespace bimxml {

std::uint32_t checksum(ByteView bytes, std::uint32_t before) {
    return bytes.empty() ? before : libdeflate_crc32(before, bytes.data(), bytes.size());
}

}  // namespace bimxml
