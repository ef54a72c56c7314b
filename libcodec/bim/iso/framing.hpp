// The DecoderInit and the access unit.
#pragma once

#include <optional>

#include "bim/iso/fields.hpp"

namespace bimxml::iso {

inline constexpr std::string_view zlib_codec = "urn:mpeg:mpeg7:systems:SystemsAdvancedOptimisedDecodersCS:2004:1";
inline constexpr std::string_view zlib_codec_2007 = "urn:mpeg:mpegb:bim:SystemsAdvancedOptimisedDecodersCS:2007:1";

// Names a schema that has no target namespace, because the URI of a schema cannot be empty.
inline constexpr std::string_view unnamed_schema = "urn:bimxml:no-namespace";

struct DecoderInit {
    struct Codec {
        std::string uri;
        std::vector<std::uint64_t> types;  // type codes below xs:anyType
    };

    struct Schema {
        std::string uri;
        std::string location;  // a hint, which is never opened
        std::vector<Codec> codecs;
    };

    std::vector<Schema> schemas;
    ByteView initial_description;  // laid out as an access unit, or empty
    std::size_t size = 0;          // of all of it, when it was read
};

Bytes write_decoder_init(const DecoderInit& init);

// The functions that read give nothing if the bytes end too early. They throw Error (corrupt, unsupported or limit).
std::optional<DecoderInit> read_decoder_init(ByteView bytes, const Limits& limits);
std::optional<std::size_t> access_unit_size(ByteView bytes, const Limits& limits);

// Hands out the fragment update units of exactly one access unit.
class UpdateUnits {
public:
    UpdateUnits(ByteView unit, const Limits& limits);

    std::optional<ByteView> next();

private:
    ByteView unit_;
    BitReader in_;
    std::uint64_t left_ = 0;
};

Bytes write_access_unit(const std::vector<Bytes>& update_units);

}  // namespace bimxml::iso
