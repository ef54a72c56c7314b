#include "bim/iso/zlib_strings.hpp"

#include <zlib.h>

#include <array>

namespace bimxml::iso {

void put_zlib_chunk(BitWriter& out, std::string_view bytes) {
    uLongf size = compressBound(bytes.size());
    Bytes packed(size);
    if (compress2(packed.data(), &size, as_bytes(bytes).data(), bytes.size(), Z_BEST_COMPRESSION) != Z_OK) {
        throw std::bad_alloc();
    }
    put_v8(out, size);
    put_octets(out, as_text(packed).substr(0, size));
}

void ZlibStrings::End::operator()(z_stream_s* stream) const {
    inflateEnd(stream);
    delete stream;
}

void ZlibStrings::restart() {
    buffer_.clear();
    start_ = 0;
    if (stream_) inflateReset(stream_.get());
}

std::string ZlibStrings::next(BitReader& in, const Description& room) {
    std::size_t end = buffer_.find('\0', start_);
    while (end == std::string::npos) {
        buffer_.erase(0, start_);
        start_ = 0;
        const std::size_t searched = buffer_.size();
        read_chunk(in, room);
        end = buffer_.find('\0', searched);
    }
    std::string text = buffer_.substr(start_, end - start_);
    start_ = end + 1;
    ++consumed_;
    return text;
}

void ZlibStrings::read_chunk(BitReader& in, const Description& room) {
    std::string chunk = get_octets(in, get_v8(in));
    if (chunk.empty() || chunk.size() > 0xFFFFFFFF) fail_stream("a zlib chunk is missing");
    if (!stream_) {
        stream_.reset(new z_stream{});
        if (inflateInit(stream_.get()) != Z_OK) throw std::bad_alloc();
    }
    stream_->next_in = reinterpret_cast<Bytef*>(chunk.data());
    stream_->avail_in = static_cast<uInt>(chunk.size());
    std::array<std::uint8_t, 4096> piece{};
    int status = Z_OK;
    do {
        stream_->next_out = piece.data();
        stream_->avail_out = piece.size();
        status = inflate(stream_.get(), Z_SYNC_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR) fail_stream("a zlib chunk is damaged");
        const std::string_view inflated = as_text(piece).substr(0, piece.size() - stream_->avail_out);
        room.check_room(1, buffer_.size() + inflated.size());
        buffer_ += inflated;
    } while (status == Z_OK && stream_->avail_out == 0);
    if (stream_->avail_in != 0) fail_stream("a zlib chunk goes on after its end");
    if (status == Z_STREAM_END) inflateReset(stream_.get());
}

}  // namespace bimxml::iso
