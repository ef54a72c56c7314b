#include "xeus/value/charset.hpp"

#include <algorithm>
#include <array>

#include "bits/fail.hpp"
#include "bits/utf8.hpp"

namespace bimxml::xeus {
namespace {

struct CodeRange {
    char32_t first;
    char32_t last;
};

struct Charset {
    std::string_view name;
    std::span<const CodeRange> disputed{};
};

// These cover the characters whose bytes glibc, ICU and Python read differently.
constexpr auto japanese_disputes = std::to_array<CodeRange>({{0x5C, 0x5C},
                                                             {0x7E, 0xAC},
                                                             {0x2014, 0x2016},
                                                             {0x203E, 0x203E},
                                                             {0x2212, 0x2212},
                                                             {0x2225, 0x2225},
                                                             {0x301C, 0x301C},
                                                             {0xFF0D, 0xFF0D},
                                                             {0xFF3C, 0xFF3C},
                                                             {0xFF5E, 0xFF5E},
                                                             {0xFFE0, 0xFFE5}});
constexpr auto korean_disputes =
    std::to_array<CodeRange>({{0x80, 0xAE}, {0x20AC, 0x20AC}, {0x3164, 0x3164}, {0x327E, 0x327E}});
constexpr auto gb_disputes = std::to_array<CodeRange>({{0xB4, 0xB7},
                                                       {0x1E3F, 0x1E3F},
                                                       {0x2014, 0x2015},
                                                       {0x20AC, 0x20AC},
                                                       {0x30FB, 0x30FB},
                                                       {0x9FB4, 0x9FBB},
                                                       {0xE000, 0xF8FF},
                                                       {0xFE10, 0xFE19},
                                                       {0xFF07, 0xFF07},
                                                       {0x20087, 0x241FE}});
constexpr auto big5_disputes = std::to_array<CodeRange>({{0x80, 0x451},
                                                         {0x2022, 0x2022},
                                                         {0x2027, 0x2027},
                                                         {0x203E, 0x2641},
                                                         {0x3005, 0x3005},
                                                         {0x3041, 0x30FE},
                                                         {0x58BB, 0x58BB},
                                                         {0x5AFA, 0x5AFA},
                                                         {0x6052, 0x6052},
                                                         {0x7881, 0x7881},
                                                         {0x7CA7, 0x7CA7},
                                                         {0x88CF, 0x88CF},
                                                         {0x92B9, 0x92B9},
                                                         {0xE000, 0xF8FF},
                                                         {0xFE51, 0xFE68},
                                                         {0xFF0F, 0xFF0F},
                                                         {0xFF3C, 0xFF3C},
                                                         {0xFF5E, 0xFFE5}});

// A closed list, since a sheet may come from a stream. None of these has a state or writes NUL. The names are part of
// the format.
constexpr auto charsets = std::to_array<Charset>({
    {"UTF-8"},
    {"US-ASCII"},
    {"Shift_JIS", japanese_disputes},
    {"EUC-JP", japanese_disputes},
    {"EUC-KR", korean_disputes},
    {"GB2312", gb_disputes},
    {"GBK", gb_disputes},
    {"GB18030", gb_disputes},
    {"Big5", big5_disputes},
    {"KOI8-R"},
    {"KOI8-U"},
    {"TIS-620"},
    {"ISO-8859-1"},
    {"ISO-8859-2"},
    {"ISO-8859-5"},
    {"ISO-8859-7"},
    {"ISO-8859-9"},
    {"ISO-8859-15"},
    {"windows-1250"},
    {"windows-1251"},
    {"windows-1252"},
    {"windows-1256"},
});

// Whether another system could read the text's bytes as other characters.
bool is_disputed(std::string_view name, std::string_view text) {
    const std::span<const CodeRange> ranges =
        std::find_if(charsets.begin(), charsets.end(), [name](const Charset& it) { return it.name == name; })->disputed;
    while (!ranges.empty() && !text.empty()) {
        const Utf8Character next = first_character(text);
        if (next.size == 0) return true;
        for (const CodeRange& range : ranges) {
            if (next.code >= range.first && next.code <= range.last) return true;
        }
        text.remove_prefix(next.size);
    }
    return false;
}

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
    for (const Charset& known : charsets) {
        if (std::equal(name.begin(), name.end(), known.name.begin(), known.name.end(), same)) return known.name;
    }
    return {};
}

std::string charset_names() {
    std::string names;
    for (const Charset& known : charsets) names += concat(names.empty() ? "" : ", ", known.name);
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
    if (is_disputed(charset, text)) return {};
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
