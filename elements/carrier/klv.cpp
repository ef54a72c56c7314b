#include "carrier/klv.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace bimxml::gst {
namespace {

// A label in class 15, which SMPTE 336 leaves to private use.
constexpr std::array<std::uint8_t, 16> key{0x06, 0x0E, 0x2B, 0x34, 1, 1, 1, 1, 0x0F, 'b', 'i', 'm', 'x', 'm', 'l', 1};
constexpr std::size_t label_prefix_size = 4;
constexpr std::size_t max_fragment_size = 65'000;
constexpr std::size_t offset_size = 4;
constexpr unsigned continues = 0x80;
constexpr unsigned continued = 0x40;

struct Triplet {
    std::size_t header_size = 0;
    std::uint64_t value_size = 0;
};

// Nothing if `bytes` end within the key or the length.
std::optional<Triplet> read_triplet(ByteView bytes) {
    if (bytes.size() <= key.size()) return std::nullopt;
    const std::uint8_t first = bytes[key.size()];
    if (first < 0x80) return Triplet{key.size() + 1, first};
    const std::size_t length_size = first & 0x7FU;
    if (bytes.size() - key.size() <= length_size) return std::nullopt;
    return Triplet{key.size() + 1 + length_size, big_endian(bytes.subspan(key.size() + 1, length_size))};
}

bool starts_like(ByteView bytes, std::size_t key_bytes) {
    const ByteView start = bytes.first(std::min(bytes.size(), key_bytes));
    return std::equal(start.begin(), start.end(), key.begin());
}

Bytes make_triplet(const Packet& packet, std::size_t offset, std::size_t size) {
    const std::size_t value_size = 1 + (offset != 0 ? offset_size : 0) + size;
    Bytes out(key.begin(), key.end());
    const std::size_t length_size = value_size < 0x100 ? 1 : 2;
    if (value_size >= 0x80) out.push_back(static_cast<std::uint8_t>(0x80 | length_size));
    append_big_endian(out, value_size, length_size);
    out.push_back(static_cast<std::uint8_t>(static_cast<unsigned>(packet.content) | (offset != 0 ? continued : 0) |
                                            (offset + size < packet.bytes.size() ? continues : 0)));
    if (offset != 0) append_big_endian(out, offset, offset_size);
    append(out, ByteView(packet.bytes).subspan(offset, size));
    return out;
}

}  // namespace

std::vector<Bytes> to_klv(const Packet& packet) {
    std::vector<Bytes> triplets;
    for (std::size_t offset = 0; offset == 0 || offset < packet.bytes.size(); offset += max_fragment_size) {
        triplets.push_back(make_triplet(packet, offset, std::min(max_fragment_size, packet.bytes.size() - offset)));
    }
    return triplets;
}

KlvReader::Result KlvReader::push(ByteView bytes, bool framed) {
    Bytes joined = std::exchange(rest_, {});
    if (!joined.empty()) {
        append(joined, bytes);
        bytes = joined;
    }
    Result result;
    while (!bytes.empty()) {
        if (!starts_like(bytes, label_prefix_size)) {
            result.foreign = true;
            break;
        }
        const bool ours = starts_like(bytes, key.size());
        const std::optional<Triplet> triplet = read_triplet(bytes);
        if (!triplet || triplet->value_size > bytes.size() - triplet->header_size) {
            if (framed) {
                (ours ? result.lost : result.foreign) = true;
            } else if (!triplet || triplet->value_size <= 0xFFFFF) {
                rest_.assign(bytes.begin(), bytes.end());
            }
            break;
        }
        if (ours) take_value(bytes.subspan(triplet->header_size, triplet->value_size), result);
        result.foreign = result.foreign || !ours;
        bytes = bytes.subspan(triplet->header_size + triplet->value_size);
    }
    return result;
}

void KlvReader::take_value(ByteView value, Result& result) {
    std::optional<Packet> packet = std::exchange(partial_, std::nullopt);
    const unsigned flags = value.empty() ? continued : value[0];
    const Content content = content_of(flags & ~(continues | continued));
    if ((flags & continued) == 0) {
        result.lost = result.lost || packet.has_value();
        packet = Packet{content, {}};
        value = value.subspan(1);
    } else if (packet && value.size() > offset_size &&
               big_endian(value.subspan(1, offset_size)) == packet->bytes.size()) {
        value = value.subspan(1 + offset_size);
    } else {
        result.lost = true;
        return;
    }
    check_size(packet->bytes.size() + value.size());
    append(packet->bytes, value);
    if ((flags & continues) != 0) {
        partial_ = std::move(packet);
    } else {
        result.packets.push_back(std::move(*packet));
    }
}

void KlvReader::check_size(std::uint64_t size) const {
    if (size <= limits_.max_unit_size) return;
    throw Error(ErrorCode::limit, std::string("the unit is larger than max_unit_size (")
                                      .append(std::to_string(limits_.max_unit_size))
                                      .append(" bytes)"));
}

}  // namespace bimxml::gst
