#include "xeus/value/charset.hpp"

#include <algorithm>
#include <array>

#include "bits/fail.hpp"

namespace bimxml::xeus {
namespace {

// A closed list, since a sheet may come from a stream. None of these has a state or writes NUL.
constexpr std::array<std::string_view, 22> charsets{
    "UTF-8",        "US-ASCII",     "Shift_JIS",    "EUC-JP",       "EUC-KR",     "GB2312",
    "GBK",          "GB18030",      "Big5",         "KOI8-R",       "KOI8-U",     "TIS-620",
    "ISO-8859-1",   "ISO-8859-2",   "ISO-8859-5",   "ISO-8859-7",   "ISO-8859-9", "ISO-8859-15",
    "windows-1250", "windows-1251", "windows-1252", "windows-1256",
};

bool convert(iconv_t converter, std::string_view in, std::string& out) {
    out.resize(4 * in.size());
    char* from = const_cast<char*>(in.data());
    char* to = out.data();
    std::size_t from_left = in.size();
    std::size_t to_left = out.size();
    if (!in.empty() && iconv(converter, &from, &from_left, &to, &to_left) != 0) return false;
    out.resize(out.size() - to_left);
    return true;
}

}  // namespace

std::string_view charset_name(std::string_view name) {
    const auto same = [](char a, char b) { return a == b || (b >= 'A' && b != '_' && (a ^ b) == 0x20); };
    for (const std::string_view known : charsets) {
        if (std::equal(name.begin(), name.end(), known.begin(), known.end(), same)) return known;
    }
    return {};
}

std::string charset_names() {
    std::string names;
    for (const std::string_view name : charsets) names += concat(names.empty() ? "" : ", ", name);
    return names;
}

const Charsets::Pair& Charsets::converters(const std::string& charset) {
    const auto open = [&](const char* to, const char* from) {
        iconv_t handle = iconv_open(to, from);
        if (reinterpret_cast<std::intptr_t>(handle) == -1) {
            fail(ErrorCode::unsupported, "the sheet names the encoding ", charset, ", which this system lacks");
        }
        return Converter(handle);
    };
    Pair& pair = pairs_[charset];
    if (!pair.to) pair = {open(charset.c_str(), "UTF-8"), open("UTF-8", charset.c_str())};
    return pair;
}

std::optional<std::string_view> Charsets::encode(const std::string& charset, std::string_view text) {
    const Pair& pair = converters(charset);
    if (!convert(pair.to.get(), text, encoded_) || !convert(pair.from.get(), encoded_, decoded_)) return {};
    if (decoded_ != text) return {};
    return encoded_;
}

std::string_view Charsets::decode(const std::string& charset, std::string_view bytes) {
    if (!convert(converters(charset).from.get(), bytes, decoded_)) fail_corrupt("a string is not in its encoding");
    return decoded_;
}

}  // namespace bimxml::xeus
