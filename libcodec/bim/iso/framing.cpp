#include "bim/iso/framing.hpp"

#include <array>

namespace bimxml::iso {
namespace {

constexpr std::uint64_t most_entries = 4096;  // schemas, codecs and types of one DecoderInit

// Once the bytes have ended, every field is zero or empty.
class Cursor {
public:
    Cursor(ByteView bytes, const Limits& limits) : bytes_(bytes), in_(bytes), limits_(limits) {}

    bool is_short() const { return in_.overrun(); }
    std::size_t offset() const { return static_cast<std::size_t>(in_.position() / 8); }
    std::uint64_t byte() { return in_.get(8); }
    std::uint64_t number() { return get_v8(in_); }

    ByteView sized() {
        const std::uint64_t size = number();
        if (size + offset() > limits_.max_unit_size) fail_unit_size(limits_);
        const std::size_t start = offset();
        in_.skip(size * 8);
        return is_short() ? ByteView() : bytes_.subspan(start, static_cast<std::size_t>(size));
    }

    // A count of entries in a DecoderInit.
    std::size_t entries() {
        const std::uint64_t count = number();
        entries_ += std::min(count, most_entries + 1);
        if (entries_ > most_entries) fail(ErrorCode::limit, "the DecoderInit has more than ", most_entries, " entries");
        return static_cast<std::size_t>(count);
    }

private:
    ByteView bytes_;
    BitReader in_;
    const Limits& limits_;
    std::uint64_t entries_ = 0;
};

// ISO/IEC 23001-1 clears the first reserved bit to announce its flags. Since a stream of 2002 may have any reserved
// bits, what follows decides: flags do not read as a count of schemas and a URI.
void refuse_later_edition(Cursor cursor) {
    Cursor as_2002 = cursor;
    const std::uint64_t schemas = as_2002.number();
    const std::uint64_t size = as_2002.number();
    const std::uint64_t first = as_2002.byte();
    if (as_2002.is_short() || (schemas != 0 && size != 0 && size < 128 && first > ' ' && first < 0x7F)) return;
    constexpr std::array<std::string_view, 9> features{"rational positions",
                                                       "advanced optimised decoders",
                                                       "additional schemas",
                                                       "schema updates only",
                                                       "fragment references",
                                                       "global position codes only",
                                                       "hierarchical substitution codes",
                                                       "a context path table",
                                                       "a prefix table"};
    const std::uint64_t flag_bytes = cursor.number();
    std::uint64_t flags = flag_bytes > 0 ? cursor.byte() << 8 : 0;
    flags |= flag_bytes > 1 ? cursor.byte() : 0;
    std::string named;
    for (std::size_t i = 0; i < features.size(); ++i) {
        if ((flags >> (15 - i) & 1) != 0) named += concat(named.empty() ? " with " : ", ", features[i]);
    }
    fail(ErrorCode::unsupported, "the stream is MPEG-B (ISO/IEC 23001-1)", named,
         "; only the 2002 edition is supported");
}

DecoderInit::Schema read_schema(Cursor& cursor) {
    DecoderInit::Schema schema;
    schema.uri = as_text(cursor.sized());
    if (schema.uri.empty() && !cursor.is_short()) fail_corrupt("the DecoderInit has a schema without a URI");
    schema.location = as_text(cursor.sized());
    schema.codecs.resize(cursor.entries());
    for (DecoderInit::Codec& codec : schema.codecs) {
        codec.uri = as_text(cursor.sized());
        codec.types.resize(cursor.entries());
        for (std::uint64_t& type : codec.types) type = cursor.number();
    }
    return schema;
}

void put_sized_octets(BitWriter& out, std::string_view bytes) {
    put_v8(out, bytes.size());
    put_octets(out, bytes);
}

}  // namespace

Bytes write_decoder_init(const DecoderInit& init) {
    BitWriter out;
    put_v8(out, 0);    // profile and level
    out.put(0x1F, 8);  // the default unit size, and reserved bits
    put_v8(out, init.schemas.size());
    for (const DecoderInit::Schema& schema : init.schemas) {
        put_sized_octets(out, schema.uri);
        put_sized_octets(out, schema.location);
        put_v8(out, schema.codecs.size());
        for (const DecoderInit::Codec& codec : schema.codecs) {
            put_sized_octets(out, codec.uri);
            put_v8(out, codec.types.size());
            for (const std::uint64_t type : codec.types) put_v8(out, type);
        }
    }
    put_sized_octets(out, as_text(init.initial_description));
    return out.finish();
}

std::optional<DecoderInit> read_decoder_init(ByteView bytes, const Limits& limits) {
    Cursor cursor(bytes, limits);
    const std::uint64_t profile = cursor.number();
    const std::uint64_t modes = cursor.byte();
    if (cursor.is_short()) return std::nullopt;
    if (profile != 0) {
        fail(ErrorCode::unsupported, "not standard BiM, or of profile and level ", profile, "; only 0 is supported");
    }
    if (modes >> 5 != 0) {
        fail(ErrorCode::unsupported, "the stream has UnitSizeCode ", modes >> 5, "; only 0, the default, is supported");
    }
    if ((modes & 0x10) == 0) refuse_later_edition(cursor);
    DecoderInit init;
    init.schemas.resize(cursor.entries());
    if (init.schemas.empty() && !cursor.is_short()) fail_corrupt("the DecoderInit names no schema");
    for (DecoderInit::Schema& schema : init.schemas) schema = read_schema(cursor);
    init.initial_description = cursor.sized();
    init.size = cursor.offset();
    if (cursor.is_short()) return std::nullopt;
    return init;
}

std::optional<std::size_t> access_unit_size(ByteView bytes, const Limits& limits) {
    Cursor cursor(bytes, limits);
    for (std::uint64_t left = cursor.number(); left != 0 && !cursor.is_short(); --left) cursor.sized();
    if (cursor.is_short()) return std::nullopt;
    return cursor.offset();
}

UpdateUnits::UpdateUnits(ByteView unit, const Limits& limits) : unit_(unit), in_(unit) {
    if (access_unit_size(unit, limits) != unit.size()) fail_corrupt("the access unit is not as long as its parts");
    left_ = get_v8(in_);
}

std::optional<ByteView> UpdateUnits::next() {
    if (left_ == 0) return std::nullopt;
    --left_;
    const auto size = static_cast<std::size_t>(get_v8(in_));
    const ByteView bytes = unit_.subspan(static_cast<std::size_t>(in_.position() / 8), size);
    in_.skip(std::uint64_t{size} * 8);
    return bytes;
}

Bytes write_access_unit(const std::vector<Bytes>& update_units) {
    BitWriter out;
    put_v8(out, update_units.size());
    for (const Bytes& unit : update_units) put_sized_octets(out, as_text(unit));
    return out.finish();
}

}  // namespace bimxml::iso
