// Which codec each simple type has.
#pragma once

#include "bim/iso/fields.hpp"

namespace bimxml::iso {

enum class Codec : std::uint8_t {
    unknown,  // xs:anySimpleType and xs:NOTATION
    text,
    zlib,
    enumeration,
    boolean,
    integer,
    real,
    binary,
    time_point,
    time_span,
    list,
    union_of,
};

inline constexpr std::string_view unknown_codec =
    "has the type xs:anySimpleType or xs:NOTATION, whose standard coding is not known; give it a type in the schema";

// By simple type. The zlib codec is assigned to `zlib_types` and to what derives from them.
std::vector<Codec> codec_table(const SchemaTables& tables, std::span<const Index> zlib_types = {});

// The built-in type with this local name.
Index built_in_type(const SchemaTables& tables, std::string_view local);

// The simple type xs:string, whose codec the text in mixed content has too.
Index string_simple(const SchemaTables& tables);

}  // namespace bimxml::iso
