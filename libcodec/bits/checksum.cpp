// libdeflate uses the processor's carry-less multiplication if it finds that at run time. zlib gives the same sums.
#include "bits/bytes.hpp"
#include "bits/checksum_config.hpp"

#if BIMXML_HAVE_LIBDEFLATE
#include <libdeflate.h>
#else
#include <zlib.h>
#endif

namespace bimxml {

std::uint32_t checksum(ByteView bytes, std::uint32_t before) {
    if (bytes.empty()) return before;
#if BIMXML_HAVE_LIBDEFLATE
    return libdeflate_crc32(before, bytes.data(), bytes.size());
#else
    return static_cast<std::uint32_t>(crc32_z(before, bytes.data(), bytes.size()));
#endif
}

}  // namespace bimxml
