// The wrappings. Every input is read as KLV, as SEI and as USF, and is also wrapped in each and must come back.
#include "carrier/klv.hpp"
#include "carrier/sei.hpp"
#include "carrier/usf.hpp"
#include "fuzz/target.hpp"

namespace bimxml::fuzz {
namespace {

using gst::Packet;

gst::NalSyntax syntax_for(unsigned choice) { return {(choice & 2) != 0, (choice >> 2 & 7) % 5}; }

// Each returns how many packets it found.
std::size_t unwrap_klv(unsigned choice, const std::vector<Bytes>& buffers) {
    gst::KlvReader reader({.max_unit_size = 2000});
    std::size_t count = 0;
    for (const Bytes& buffer : buffers)
        accepts([&] { count += reader.push(buffer, (choice & 1) != 0).packets.size(); });
    return count;
}

std::size_t unwrap_sei(unsigned choice, const std::vector<Bytes>& frames) {
    std::size_t count = 0;
    for (const Bytes& frame : frames) accepts([&] { count += gst::from_sei(frame, syntax_for(choice)).size(); });
    return count;
}

std::size_t unwrap_usf(const std::vector<Bytes>& blocks) {
    std::size_t count = 0;
    for (const Bytes& block : blocks) {
        gst::read_usf_marker(as_text(block));
        accepts([&] { count += gst::from_usf(as_text(block)) ? 1U : 0U; });
    }
    return count;
}

// Nothing if the frame has no slice, or the packet is too long for it.
std::optional<Bytes> with_sei(const gst::SeiPacket& packet, Bytes frame, const gst::NalSyntax& syntax) {
    std::optional<gst::SeiInsertion> insertion;
    if (!accepts([&] { insertion = gst::to_sei({&packet, 1}, frame, syntax); }) || !insertion) return std::nullopt;
    frame.insert(frame.begin() + static_cast<std::ptrdiff_t>(insertion->position), insertion->bytes.begin(),
                 insertion->bytes.end());
    return frame;
}

void wrap(unsigned choice, const Packet& packet, const Bytes& frame) {
    const Bytes triplet = gst::to_klv(packet).front();
    require(gst::KlvReader().push(triplet, true).packets == std::vector{packet}, "KLV gives the packet back");
    require(gst::from_usf(gst::to_usf(packet)) == packet, "USF gives the packet back");
    const gst::SeiPacket sent{packet, 7, -40};
    const std::optional<Bytes> carrying = with_sei(sent, frame, syntax_for(choice));
    std::vector<gst::SeiPacket> found;
    if (carrying && accepts([&] { found = gst::from_sei(*carrying, syntax_for(choice)); }))
        require(!found.empty() && found.back() == sent, "SEI gives the packet back");
}

bool run_carriers(ByteView input) {
    const unsigned choice = take_choice(input);
    const std::vector<Bytes> parts = split(input);
    wrap(choice, {gst::content_of(choice >> 6), parts.back()}, parts.front());
    return unwrap_klv(choice, parts) + unwrap_sei(choice, parts) + unwrap_usf(parts) > 0;
}

// A parameter set and a slice.
Bytes sample_frame(const gst::NalSyntax& syntax) {
    Bytes frame;
    for (const unsigned type : {syntax.h265 ? 32U << 1 : 7U, syntax.h265 ? 19U << 1 : 5U}) {
        gst::append_big_endian(frame, syntax.length_size == 0 ? 1 : 3,
                               syntax.length_size == 0 ? 4 : syntax.length_size);
        frame.insert(frame.end(), {static_cast<std::uint8_t>(type), 1, 0x80});
    }
    return frame;
}

std::vector<Bytes> carrier_seeds() {
    const Packet packet{gst::Content::native_unit, heartbeat(Format::bim, {Time(0), Time(0)}).bytes};
    const Bytes whole = gst::to_klv(packet).front();
    constexpr std::size_t key_size = 16;
    Bytes first = whole;
    first[key_size + 1] |= 0x80;
    Bytes second(whole.begin(), whole.begin() + key_size);
    second.insert(second.end(), {0x81, 6, 0x40, 0, 0, 0, static_cast<std::uint8_t>(packet.bytes.size()), 9});
    std::vector<Bytes> seeds{
        with_choice(1, join({whole, first, second})),
        with_choice(0, join({{whole.begin(), whole.begin() + 9}, {whole.begin() + 9, whole.end()}})),
        with_choice(0, join({bytes_of(gst::usf_marker(Format::xeus)), bytes_of(gst::to_usf(packet))}))};
    for (unsigned choice = 0; choice < 20; choice += 2) {
        const gst::NalSyntax syntax = syntax_for(choice);
        seeds.push_back(with_choice(choice, *with_sei({packet, 1, 40'000'000}, sample_frame(syntax), syntax)));
    }
    return seeds;
}

}  // namespace

const Target carriers_target{"carriers", run_carriers, carrier_seeds};

}  // namespace bimxml::fuzz
