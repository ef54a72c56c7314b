#include "fuzz/target.hpp"

#include "bimxml/unit.hpp"
#include "bits/bytes.hpp"

namespace bimxml::fuzz {
namespace {

constexpr std::string_view mark = "\xF7|\xF5|";

}  // namespace

std::vector<Bytes> split(ByteView input) {
    std::vector<Bytes> parts;
    for (std::string_view rest = as_text(input);;) {
        const std::size_t end = rest.find(mark);
        parts.push_back(bytes_of(rest.substr(0, end)));
        if (end == std::string_view::npos) return parts;
        rest.remove_prefix(end + mark.size());
    }
}

Bytes join(const std::vector<Bytes>& parts) {
    Bytes input;
    for (const Bytes& part : parts) {
        if (&part != parts.data()) put_bytes(input, as_bytes(mark));
        put_bytes(input, part);
    }
    return input;
}

unsigned take_choice(ByteView& input) {
    if (input.empty()) return 0;
    const unsigned choice = input.front();
    input = input.subspan(1);
    return choice;
}

Bytes with_choice(unsigned choice, ByteView rest) {
    Bytes input(1, static_cast<std::uint8_t>(choice));
    put_bytes(input, rest);
    return input;
}

Bytes with_right_checksums(ByteView stream) {
    Bytes mended;
    mended.reserve(stream.size());
    accepts([&] {
        for (std::optional<UnitHeader> header; (header = read_header(stream)) && header->size() <= stream.size();) {
            put_bytes(mended, with_right_checksum(stream.first(header->size())));
            stream = stream.subspan(header->size());
        }
    });
    put_bytes(mended, stream);
    return mended;
}

}  // namespace bimxml::fuzz
