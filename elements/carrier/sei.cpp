#include "carrier/sei.hpp"

#include <algorithm>
#include <array>

namespace bimxml::gst {
namespace {

constexpr std::array<std::uint8_t, 16> uuid{0x62, 0x69, 0x6D, 0x78, 0x6D, 0x6C, 0x4A, 0x91,
                                            0x8E, 0x53, 0x27, 0xC4, 0x1D, 0xB6, 0x7F, 0x35};
constexpr unsigned unregistered_user_data = 5;
constexpr unsigned h264_sei = 6;
constexpr unsigned h265_prefix_sei = 39;
constexpr std::uint8_t trailing_bits = 0x80;
constexpr std::string_view start_code("\0\0\1", 3);

struct Nal {
    std::size_t position = 0;  // of its start code or length
    ByteView bytes;            // a slice reaches to the end of the frame
};

unsigned type_of(ByteView nal, const NalSyntax& syntax) { return syntax.h265 ? nal[0] >> 1 & 0x3FU : nal[0] & 0x1FU; }

// In H.264 a prefix NAL unit, type 14, belongs right before its slice.
bool starts_picture(ByteView nal, const NalSyntax& syntax) {
    const unsigned type = type_of(nal, syntax);
    return syntax.h265 ? type < 32 : (type >= 1 && type <= 5) || type == 14;
}

std::optional<Nal> nal_after_length(ByteView frame, std::size_t position, const NalSyntax& syntax) {
    if (frame.size() - position < syntax.length_size) return std::nullopt;
    const std::uint64_t size = big_endian(frame.subspan(position, syntax.length_size));
    const ByteView rest = frame.subspan(position + syntax.length_size);
    return size <= rest.size() ? std::optional(Nal{position, rest.first(size)}) : std::nullopt;
}

std::optional<Nal> nal_after_start_code(ByteView frame, std::size_t position, const NalSyntax& syntax) {
    const std::size_t code = as_text(frame).find(start_code, position);
    if (code == std::string_view::npos) return std::nullopt;
    ByteView bytes = frame.subspan(code + start_code.size());
    if (!bytes.empty() && !starts_picture(bytes, syntax)) {
        bytes = bytes.first(std::min(bytes.size(), as_text(bytes).find(start_code)));
        while (!bytes.empty() && bytes.back() == 0) bytes = bytes.first(bytes.size() - 1);
    }
    return Nal{code > position && frame[code - 1] == 0 ? code - 1 : code, bytes};
}

// Calls `visit` for each NAL unit before the first slice, and returns that slice.
template <class Visit>
std::optional<Nal> walk_to_picture(ByteView frame, const NalSyntax& syntax, const Visit& visit) {
    const auto next = syntax.length_size != 0 ? nal_after_length : nal_after_start_code;
    std::size_t position = 0;
    while (const std::optional<Nal> nal = next(frame, position, syntax)) {
        if (nal->bytes.size() >= 2) {
            if (starts_picture(nal->bytes, syntax)) return nal;
            visit(nal->bytes);
        }
        position = static_cast<std::size_t>(nal->bytes.data() - frame.data()) + nal->bytes.size();
    }
    return std::nullopt;
}

void append_escaped(Bytes& out, ByteView raw) {
    unsigned zeros = 0;
    for (const std::uint8_t byte : raw) {
        if (zeros == 2 && byte <= 3) {
            out.push_back(3);
            zeros = 0;
        }
        out.push_back(byte);
        zeros = byte == 0 ? zeros + 1 : 0;
    }
}

Bytes unescaped(ByteView bytes) {
    Bytes raw;
    raw.reserve(bytes.size());
    unsigned zeros = 0;
    for (const std::uint8_t byte : bytes) {
        if (zeros < 2 || byte != 3) raw.push_back(byte);
        zeros = byte == 0 ? zeros + 1 : 0;
    }
    return raw;
}

Bytes message_of(const SeiPacket& packet) {
    Bytes payload(uuid.begin(), uuid.end());
    payload.push_back(static_cast<std::uint8_t>(packet.packet.content));
    append_big_endian(payload, packet.sequence, 2);
    std::uint64_t zigzag =
        static_cast<std::uint64_t>(packet.offset) << 1 ^ static_cast<std::uint64_t>(packet.offset >> 63);
    for (; zigzag >= 0x80; zigzag >>= 7) payload.push_back(static_cast<std::uint8_t>(zigzag | 0x80));
    payload.push_back(static_cast<std::uint8_t>(zigzag));
    append(payload, packet.packet.bytes);

    Bytes message(1 + payload.size() / 255, 255);
    message.front() = unregistered_user_data;
    message.push_back(static_cast<std::uint8_t>(payload.size() % 255));
    append(message, payload);
    message.push_back(trailing_bits);
    return message;
}

void append_nal(Bytes& out, ByteView nal, const NalSyntax& syntax) {
    if (syntax.length_size == 0) {
        append_big_endian(out, 1, 4);
    } else if (nal.size() >> (8 * syntax.length_size) == 0) {
        append_big_endian(out, nal.size(), syntax.length_size);
    } else {
        throw Error(ErrorCode::limit, "a unit is too long for the video's NAL lengths: use stream-format=byte-stream");
    }
    append(out, nal);
}

// A type or size: bytes of 255 add up, and any other ends it.
std::size_t take_count(ByteView& bytes) {
    std::size_t count = 0;
    for (std::uint8_t byte = 255; byte == 255 && !bytes.empty(); bytes = bytes.subspan(1)) {
        byte = bytes.front();
        count += byte;
    }
    return count;
}

std::optional<SeiPacket> read_payload(ByteView payload) {
    if (payload.size() < uuid.size() + 4 || !std::equal(uuid.begin(), uuid.end(), payload.begin())) return std::nullopt;
    payload = payload.subspan(uuid.size());
    const Content content = content_of(payload[0]);
    const auto sequence = static_cast<std::uint16_t>(big_endian(payload.subspan(1, 2)));
    std::uint64_t zigzag = 0;
    for (std::size_t at = 3, shift = 0; at < payload.size() && shift < 63; ++at, shift += 7) {
        zigzag |= std::uint64_t{payload[at] & 0x7FU} << shift;
        if (payload[at] >= 0x80) continue;
        const ByteView unit = payload.subspan(at + 1);
        const auto half = static_cast<std::int64_t>(zigzag >> 1);
        return SeiPacket{{content, Bytes(unit.begin(), unit.end())}, sequence, (zigzag & 1) != 0 ? ~half : half};
    }
    return std::nullopt;
}

void read_messages(ByteView messages, std::vector<SeiPacket>& packets) {
    while (messages.size() > 1) {
        const std::size_t type = take_count(messages);
        const std::size_t size = take_count(messages);
        if (size > messages.size()) return;
        if (type == unregistered_user_data) {
            if (auto packet = read_payload(messages.first(size))) packets.push_back(std::move(*packet));
        }
        messages = messages.subspan(size);
    }
}

}  // namespace

std::optional<SeiInsertion> to_sei(std::span<const SeiPacket> packets, ByteView frame, const NalSyntax& syntax) {
    const std::optional<Nal> slice = walk_to_picture(frame, syntax, [](ByteView /*nal*/) {});
    if (!slice) return std::nullopt;
    SeiInsertion insertion{slice->position, {}};
    for (const SeiPacket& packet : packets) {
        Bytes nal(1, static_cast<std::uint8_t>(syntax.h265 ? h265_prefix_sei << 1 : h264_sei));
        if (syntax.h265) nal.push_back(slice->bytes[1] & 7);  // the picture's temporal layer
        append_escaped(nal, message_of(packet));
        append_nal(insertion.bytes, nal, syntax);
    }
    return insertion;
}

std::vector<SeiPacket> from_sei(ByteView frame, const NalSyntax& syntax) {
    std::vector<SeiPacket> packets;
    walk_to_picture(frame, syntax, [&](ByteView nal) {
        if (type_of(nal, syntax) != (syntax.h265 ? h265_prefix_sei : h264_sei)) return;
        read_messages(unescaped(nal.subspan(syntax.h265 ? 2 : 1)), packets);
    });
    return packets;
}

}  // namespace bimxml::gst
