#include "bim/iso/value_reader.hpp"

#include "bim/iso/time_codecs.hpp"
#include "xml/characters.hpp"

namespace bimxml::iso {

std::string ValueReader::read(Index simple, BitReader& in) {
    const std::uint64_t start = in.position();
    std::string value = read_value(simple, in);
    if (in.overrun()) fail_stream("it ends within a value");
    bits_read_ += in.position() - start;
    return value;
}

std::string ValueReader::literal(Index simple, Index string) {
    const std::string_view text = tables_.string(string);
    return tables_.simples[simple].primitive == xsd::Primitive::qname ? prefixes_.qname(text) : std::string(text);
}

std::string ValueReader::read_string(bool packed, BitReader& in) {
    std::string text = packed ? strings_.next(in, room_) : get_octets(in, get_v5(in));
    if (!is_xml_text(text)) fail_stream("a string is not XML text in UTF-8");
    return text;
}

// Recursive; loading bounds the depth of simple types.
std::string ValueReader::read_value(Index index, BitReader& in) {
    const xsd::Simple& simple = tables_.simples[index];
    switch (codecs_[index]) {
    case Codec::text:
    case Codec::zlib:
        return read_string(codecs_[index] == Codec::zlib, in);
    case Codec::enumeration:
        return literal(index, tables_.indices[simple.enumeration.first + get_choice(in, simple.enumeration.count)]);
    case Codec::boolean:
        return get_flag(in) ? "true" : "false";
    case Codec::integer:
        return get_integer(in, simple);
    case Codec::real:
        return get_real(in, simple);
    case Codec::binary:
        return get_binary(in, simple);
    case Codec::time_point:
        return get_time_point(in);
    case Codec::time_span:
        return get_time_span(in);
    case Codec::list:
        return read_list(simple, in);
    case Codec::union_of:
        return read_value(tables_.indices[simple.members.first + get_choice(in, simple.members.count)], in);
    default:
        fail(ErrorCode::unsupported, "a value ", unknown_codec);
    }
}

std::string ValueReader::read_list(const xsd::Simple& simple, BitReader& in) {
    std::string list;
    for (std::uint64_t left = get_count(in, simple.min_length, simple.max_length); left != 0; --left) {
        const std::uint64_t before = progress(in);
        const std::string item = read_value(simple.item, in);
        if (in.overrun()) fail_stream("it ends within a list");
        // Items that take no bits are all alike, so their total is known at once.
        if (progress(in) == before) room_.check_room(left, item.size() + 1);
        room_.check_room(1, list.size() + item.size());
        list += item;
        if (left > 1) list += ' ';
    }
    return list;
}

}  // namespace bimxml::iso
