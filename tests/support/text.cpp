#include "support/text.hpp"

#include <zlib.h>

#include "bimxml/splitter.hpp"
#include "bits/bytes.hpp"

namespace bimxml::test {

std::string repeated(std::string_view text, std::size_t count) {
    std::string all;
    while (count-- > 0) all += text;
    return all;
}

std::string joined(const std::vector<std::string>& parts) {
    std::string all;
    for (const std::string& part : parts) all += part;
    return all;
}

std::string gzipped(std::string_view text, int level) {
    z_stream stream{};
    deflateInit2(&stream, level, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY);
    std::string out(deflateBound(&stream, text.size()), '\0');
    stream.next_in = const_cast<Bytef*>(as_bytes(text).data());
    stream.avail_in = static_cast<uInt>(text.size());
    stream.next_out = reinterpret_cast<Bytef*>(out.data());
    stream.avail_out = static_cast<uInt>(out.size());
    deflate(&stream, Z_FINISH);
    out.resize(stream.total_out);
    deflateEnd(&stream);
    return out;
}

// The result has no spare room, so that a sanitizer sees a read past its end.
Bytes with_right_checksum(ByteView bytes) {
    if (bytes.size() < 4) return {bytes.begin(), bytes.end()};
    Bytes mended;
    mended.reserve(bytes.size());
    put_bytes(mended, bytes.first(bytes.size() - 4));
    put_fixed(mended, checksum(mended), 4);
    return mended;
}

std::vector<std::string> documents_of(std::string_view text) {
    DocumentSplitter splitter;
    splitter.push(text);
    splitter.finish();
    std::vector<std::string> documents;
    while (const auto document = splitter.next()) documents.emplace_back(document->bytes);
    return documents;
}

}  // namespace bimxml::test
