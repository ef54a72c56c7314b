// The encodings that a sheet may name for its strings.
#pragma once

#include <iconv.h>

#include <map>
#include <memory>
#include <optional>
#include <string>

namespace bimxml::xeus {

// The usual spelling of an encoding's name, or nothing if sheets cannot use it.
std::string_view charset_name(std::string_view name);
// All of them, for a message.
std::string charset_names();

// Results are valid until the next call. `charset` is a result of charset_name().
class Charsets {
public:
    // Nothing unless decode() gives `text` back, on any system.
    std::optional<std::string_view> encode(const std::string& charset, std::string_view text);
    // Throws Error (corrupt or unsupported).
    std::string_view decode(const std::string& charset, std::string_view bytes);

private:
    struct Closer {
        void operator()(iconv_t handle) const { iconv_close(handle); }
    };
    using Converter = std::unique_ptr<std::remove_pointer_t<iconv_t>, Closer>;
    struct Pair {
        Converter to;
        Converter from;
    };

    const Pair& converters(const std::string& charset);

    std::map<std::string, Pair> pairs_;
    std::string encoded_;
    std::string decoded_;
};

}  // namespace bimxml::xeus
