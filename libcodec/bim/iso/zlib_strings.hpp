// Strings through zlib: NUL-terminated, in chunks that are read when the strings before have run out.
#pragma once

#include <memory>

#include "bim/iso/description.hpp"

struct z_stream_s;

namespace bimxml::iso {

// What one chunk that is written here inflates to at most: TV-Anytime's default.
inline constexpr std::size_t zlib_buffer_size = 1000;

void put_zlib_chunk(BitWriter& out, std::string_view bytes);

// Takes chunks of any size, whether each is a zlib stream or they continue one.
class ZlibStrings {
public:
    // Forgets the buffer, as each payload must.
    void restart();
    // `room` bounds what may be inflated.
    std::string next(BitReader& in, const Description& room);
    // Grows with every string.
    std::uint64_t consumed() const { return consumed_; }

private:
    struct End {
        void operator()(z_stream_s* stream) const;
    };

    void read_chunk(BitReader& in, const Description& room);

    std::unique_ptr<z_stream_s, End> stream_;
    std::string buffer_;
    std::size_t start_ = 0;
    std::uint64_t consumed_ = 0;
};

}  // namespace bimxml::iso
