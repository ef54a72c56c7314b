#include "carrier/usf.hpp"

#include "base/handles.hpp"

namespace bimxml::gst {

std::string usf_marker(Format format) {
    return std::string("<bimxml version=\"1\" format=\"")
        .append(format == Format::xeus ? "xeus" : "bim")
        .append("\"/>");
}

std::optional<Format> read_usf_marker(std::string_view codec_data) {
    if (!codec_data.starts_with("<bimxml version=\"1\"")) return std::nullopt;
    return codec_data.find("format=\"xeus\"") != std::string_view::npos ? Format::xeus : Format::bim;
}

std::string to_usf(const Packet& packet) {
    Bytes bytes(1, static_cast<std::uint8_t>(packet.content));
    append(bytes, packet.bytes);
    return Owned<gchar>(g_base64_encode(bytes.data(), bytes.size())).get();
}

std::optional<Packet> from_usf(std::string_view block) {
    Bytes bytes(block.size() / 4 * 3 + 3);
    gint state = 0;
    guint saved = 0;
    bytes.resize(block.empty() ? 0 : g_base64_decode_step(block.data(), block.size(), bytes.data(), &state, &saved));
    if (bytes.empty()) return std::nullopt;
    return Packet{content_of(bytes.front()), Bytes(bytes.begin() + 1, bytes.end())};
}

}  // namespace bimxml::gst
