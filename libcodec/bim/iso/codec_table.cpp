#include "bim/iso/codec_table.hpp"

#include "bim/iso/time_codecs.hpp"

namespace bimxml::iso {
namespace {

Codec plain_codec(const xsd::Simple& simple) {
    using xsd::Primitive;
    if (simple.enumeration.count != 0) return Codec::enumeration;
    if ((simple.flags & xsd::flag::untyped) != 0) return Codec::unknown;
    switch (simple.primitive) {
    case Primitive::boolean:
        return Codec::boolean;
    case Primitive::integer:
        return Codec::integer;
    case Primitive::float32:
    case Primitive::float64:
        return Codec::real;
    case Primitive::hex_binary:
    case Primitive::base64_binary:
        return Codec::binary;
    case Primitive::list:
        return Codec::list;
    case Primitive::union_of:
        return Codec::union_of;
    default:
        return Codec::text;
    }
}

Index named_type(const SchemaTables& tables, std::string_view uri, std::string_view local) {
    return tables.find_type(tables.find_name(tables.find_namespace(uri), local));
}

}  // namespace

Index built_in_type(const SchemaTables& tables, std::string_view local) {
    return named_type(tables, xsd::schema_namespace, local);
}

Index string_simple(const SchemaTables& tables) {
    const Index type = built_in_type(tables, "string");
    if (type == none || tables.types[type].value == none) fail(ErrorCode::bad_resource, "the schema lacks xs:string");
    return tables.types[type].value;
}

std::vector<Codec> codec_table(const SchemaTables& tables, std::span<const Index> zlib_types) {
    std::vector<Codec> assigned(tables.types.size(), Codec::unknown);
    const auto assign = [&](Index type, Codec codec) {
        if (type != none) assigned[type] = codec;
    };
    assign(named_type(tables, mpeg7_namespace, "basicTimePointType"), Codec::time_point);
    assign(named_type(tables, mpeg7_namespace, "basicDurationType"), Codec::time_span);
    for (const Index type : zlib_types) assign(type, Codec::zlib);
    for (Index type = 1; type < assigned.size(); ++type) {
        if (assigned[type] == Codec::unknown) assigned[type] = assigned[tables.types[type].base];
    }
    std::vector<Codec> codecs;
    codecs.reserve(tables.simples.size());
    for (const xsd::Simple& simple : tables.simples) {
        codecs.push_back(assigned[simple.type] != Codec::unknown ? assigned[simple.type] : plain_codec(simple));
    }
    return codecs;
}

}  // namespace bimxml::iso
