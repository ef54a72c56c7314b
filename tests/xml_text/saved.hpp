// Text as other programs save it.
#pragma once

#include <gtest/gtest.h>
#include <iconv.h>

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

}  // namespace bimxml::test
