#include "stream/envelope.hpp"

#include <array>

#include "bits/bytes.hpp"

namespace bimxml {
namespace {

constexpr std::uint8_t marker = 0xB0;
constexpr std::uint8_t version = 1;

constexpr unsigned has_time = 0x20;
constexpr unsigned has_vocabulary = 0x40;
constexpr unsigned has_extension = 0x80;

constexpr unsigned has_duration = 1;
constexpr unsigned has_model = 2;
constexpr unsigned has_attachment = 4;
constexpr unsigned is_repeat = 8;
constexpr unsigned known_extensions = 15;

constexpr std::array<std::uint64_t, 4> time_units{1, 1'000, 1'000'000, 1'000'000'000};
constexpr std::uint64_t time_bound = 1ULL << 62;

void put_time(Bytes& out, Time time) {
    const auto count = static_cast<std::uint64_t>(time.count());
    if (count >= time_bound) fail(ErrorCode::usage, "a time must lie between 0 and 2^62 ns, not at ", time.count());
    unsigned unit = 3;
    while (count % time_units[unit] != 0) --unit;
    put_varint(out, count / time_units[unit] << 2 | unit);
}

[[gnu::always_inline]] inline Time get_time(ByteReader& in) {
    const std::uint64_t field = in.varint();
    std::uint64_t count = 0;
    if (__builtin_mul_overflow(field >> 2, time_units[field & 3], &count) || count >= time_bound) {
        fail_corrupt("its time is out of range");
    }
    return Time(static_cast<std::int64_t>(count));
}

bool is_ordered(const UnitHeader& header) { return header.kind == UnitKind::key || header.kind == UnitKind::delta; }
bool is_linked(const UnitHeader& header) { return header.kind == UnitKind::delta || header.repeat; }

void check_version(std::uint8_t first) {
    if ((first & 0xF0) != marker) fail(ErrorCode::corrupt, "not a bimxml stream: no unit starts here");
    if ((first & 15) != version)
        fail(ErrorCode::unsupported, "stream version ", first & 15, " is not known to this release");
}

// `bytes` has max_header_size.
void parse_header(const std::uint8_t* bytes, UnitHeader& header) {
    ByteReader in({bytes, max_header_size});
    check_version(in.byte());
    const unsigned flags = in.byte();
    if ((flags & 7) > static_cast<unsigned>(Format::grammar)) {
        fail(ErrorCode::unsupported, "coding method ", flags & 7, " is not known to this release");
    }
    const std::uint64_t more = (flags & has_extension) != 0 ? in.varint() : 0;
    if (more > known_extensions) {
        fail(ErrorCode::unsupported, "envelope flag ", width_of(more) - 1, " is not known to this release");
    }
    header.format = static_cast<Format>(flags & 7);
    header.kind = static_cast<UnitKind>(flags >> 3 & 3);
    header.repeat = (more & is_repeat) != 0;
    if (is_ordered(header)) header.order = in.byte();
    if (is_linked(header)) header.link = static_cast<std::uint32_t>(in.fixed(3));
    if ((flags & has_time) != 0) header.timing.time = get_time(in);
    if ((more & has_duration) != 0) header.timing.duration = get_time(in);
    if ((flags & has_vocabulary) != 0) header.vocabulary = static_cast<Fingerprint>(in.fixed(4));
    if ((more & has_model) != 0) header.model = static_cast<Fingerprint>(in.fixed(4));
    if ((more & has_attachment) != 0) header.attachment_size = in.varint();
    header.payload_size = in.varint();
    header.header_size = max_header_size - in.rest().size();
}

std::uint32_t stored_checksum(ByteView unit) { return static_cast<std::uint32_t>(ByteReader(unit.last(4)).fixed(4)); }

}  // namespace

std::string_view to_string(Format format) {
    constexpr std::array<std::string_view, 5> names{"bim", "xeus", "xpst", "grammar", "iso"};
    return names.at(static_cast<std::size_t>(format));
}

bool is_stream(ByteView bytes) { return !bytes.empty() && (bytes[0] & 0xF0) == marker; }

std::optional<UnitHeader> read_header(ByteView bytes, const Limits& limits) {
    std::optional<UnitHeader> header;
    if (bytes.empty()) return header;
    // Zeros end every field, so a short input parses, and shows by the size of its header that it was short.
    std::array<std::uint8_t, max_header_size> padded{};
    if (bytes.size() < padded.size()) std::copy(bytes.begin(), bytes.end(), padded.begin());
    parse_header(bytes.size() < padded.size() ? padded.data() : bytes.data(), header.emplace());
    if (header->header_size > bytes.size()) {
        header.reset();
    } else if (std::max(header->attachment_size, header->payload_size) >= time_bound ||
               header->size() > limits.max_unit_size) {
        fail_unit_size(limits);
    }
    return header;
}

OpenUnit open_unit(ByteView unit, const Limits& limits) {
    const std::optional<UnitHeader> header = read_header(unit, limits);
    if (!header) fail(ErrorCode::corrupt, "the unit is cut short within its header");
    if (header->size() != unit.size()) {
        fail(ErrorCode::corrupt, header->size() > unit.size() ? "the unit is cut short" : "bytes follow the unit",
             ": it has ", unit.size(), " bytes and its header says ", header->size());
    }
    const std::uint32_t sum = stored_checksum(unit);
    if (sum != checksum(unit.first(unit.size() - 4)))
        fail(ErrorCode::corrupt, "the unit is damaged: its checksum is wrong");
    ByteReader in(unit);
    in.bytes(header->header_size);
    const ByteView attachment = in.bytes(header->attachment_size);
    return {*header, attachment, in.bytes(header->payload_size), sum};
}

bool is_intact(ByteView unit) {
    Limits any_size;
    any_size.max_unit_size = unit.size();
    try {
        open_unit(unit, any_size);
        return true;
    } catch (const Error&) {
        return false;
    }
}

Unit seal(const UnitHeader& header, ByteView attachment, ByteView payload) {
    const unsigned more = (header.timing.duration ? has_duration : 0) | (header.model ? has_model : 0) |
                          (attachment.empty() ? 0 : has_attachment) | (header.repeat ? is_repeat : 0);
    const unsigned flags = static_cast<unsigned>(header.format) | static_cast<unsigned>(header.kind) << 3 |
                           (header.timing.time ? has_time : 0) | (header.vocabulary ? has_vocabulary : 0) |
                           (more != 0 ? has_extension : 0);
    Unit unit{{}, header.kind == UnitKind::key || header.kind == UnitKind::single, header.timing};
    Bytes& out = unit.bytes;
    out.reserve(max_header_size + attachment.size() + payload.size());
    put_fixed(out, marker | version | flags << 8, 2);
    if (more != 0) put_varint(out, more);
    if (is_ordered(header)) out.push_back(header.order);
    if (is_linked(header)) put_fixed(out, header.link, 3);
    if (header.timing.time) put_time(out, *header.timing.time);
    if (header.timing.duration) put_time(out, *header.timing.duration);
    if (header.vocabulary) put_fixed(out, *header.vocabulary, 4);
    if (header.model) put_fixed(out, *header.model, 4);
    if (!attachment.empty()) put_varint(out, attachment.size());
    put_varint(out, payload.size());
    put_bytes(out, attachment);
    put_bytes(out, payload);
    put_fixed(out, checksum(out), 4);
    return unit;
}

Unit heartbeat(Format format, const Timing& timing) {
    UnitHeader header;
    header.format = format == Format::iso ? Format::bim : format;
    header.kind = UnitKind::heartbeat;
    header.timing = timing;
    return seal(header, {}, {});
}

Unit Chain::extend(UnitHeader header, ByteView attachment, ByteView payload) {
    header.order = next_order_;
    header.link = link();
    Unit unit = seal(header, attachment, payload);
    pass(header.order, stored_checksum(unit.bytes));
    return unit;
}

}  // namespace bimxml
