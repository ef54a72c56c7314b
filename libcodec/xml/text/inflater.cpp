#include "xml/text/inflater.hpp"

#include <algorithm>
#include <new>

namespace bimxml {

Inflater::Inflater() {
    constexpr int gzip_wrapper = 16;
    if (inflateInit2(&stream_, MAX_WBITS + gzip_wrapper) != Z_OK) throw std::bad_alloc();
}

Inflater::~Inflater() { inflateEnd(&stream_); }

void Inflater::push(std::string_view bytes) {
    input_.erase(0, read_);
    read_ = 0;
    input_ += bytes;
}

Inflater::Result Inflater::expand(std::string& out) {
    constexpr uInt piece = 1U << 16;
    const auto offered = static_cast<uInt>(std::min<std::size_t>(rest().size(), piece));
    out.resize(out.size() + piece);
    stream_.next_in = reinterpret_cast<Bytef*>(input_.data() + read_);
    stream_.avail_in = offered;
    stream_.next_out = reinterpret_cast<Bytef*>(out.data() + out.size() - piece);
    stream_.avail_out = piece;
    const int status = inflate(&stream_, Z_SYNC_FLUSH);
    read_ += offered - stream_.avail_in;
    out.resize(out.size() - stream_.avail_out);
    if (status == Z_STREAM_END) return stream_.avail_out == piece ? Result::ended : Result::more;
    if (status == Z_BUF_ERROR) return Result::starved;
    return status == Z_OK ? Result::more : Result::broken;
}

}  // namespace bimxml
