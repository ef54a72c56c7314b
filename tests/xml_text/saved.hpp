// Text as other programs save it.
#pragma once

#include <gtest/gtest.h>
#include <iconv.h>
#include <zlib.h>

namespace bimxml::test {

inline std::string in_encoding(const char* encoding, std::string text) {
    std::string out(4 * text.size() + 8, '\0');
    char* from = text.data();
    char* to = out.data();
    std::size_t left = text.size();
    std::size_t room = out.size();
    iconv_t handle = iconv_open(encoding, "UTF-8");
    EXPECT_EQ(iconv(handle, &from, &left, &to, &room), 0U) << encoding;
    iconv_close(handle);
    return out.substr(0, out.size() - room);
}

inline std::string gzipped(std::string text) {
    std::string out(text.size() + 100, '\0');
    z_stream stream{};
    deflateInit2(&stream, 6, Z_DEFLATED, 31, 8, Z_DEFAULT_STRATEGY);
    stream.next_in = reinterpret_cast<Bytef*>(text.data());
    stream.avail_in = static_cast<uInt>(text.size());
    stream.next_out = reinterpret_cast<Bytef*>(out.data());
    stream.avail_out = static_cast<uInt>(out.size());
    deflate(&stream, Z_FINISH);
    out.resize(stream.total_out);
    deflateEnd(&stream);
    return out;
}

}  // namespace bimxml::test
