#include "iso/iso_support.hpp"

#include <set>

#include "bits/bit_io.hpp"

namespace bimxml::test {
namespace {

class Sketch final : public EventSink {
public:
    void start_element(const StartTag& tag) override {
        std::set<std::string> attributes;
        for (const Attribute& attribute : tag.attributes) {
            const std::string_view value = attribute.value.text;
            const bool is_type = attribute.name->uri == xsi_namespace && attribute.name->local == "type";
            attributes.insert(
                concat(" ", attribute.name->local, "='", is_type ? value.substr(value.find(':') + 1) : value, "'"));
        }
        if (depth_ != 0) out += concat("<", tag.name->local);
        for (const std::string& attribute : attributes) out += attribute;
        if (depth_++ != 0) out += '>';
    }

    void end_element(const Name& name) override {
        if (--depth_ != 0) out += concat("</", name.local, ">");
    }

    void text(std::string_view text) override { out += text; }

    std::string out;

private:
    unsigned depth_ = 0;
};

EncoderSettings completed(EncoderSettings settings, Iso& iso) {
    settings.format = Format::iso;
    settings.schema = iso.schema;
    settings.on_warning = [&iso](const std::string& warning) { iso.warnings.push_back(warning); };
    return settings;
}

}  // namespace

Bytes bits(std::string_view text) {
    BitWriter out;
    for (const char c : text) {
        if (c != ' ') out.put(c == '1' ? 1 : 0, 1);
    }
    return out.finish();
}

std::string bit_text(ByteView bytes) {
    std::string text;
    for (BitReader in(bytes); in.remaining() != 0;) text += in.get(1) != 0 ? '1' : '0';
    return text;
}

std::string octets(std::string_view text) { return bit_text(as_bytes(text)); }

Bytes access_unit(const std::vector<std::string>& update_units) {
    Bytes out{static_cast<std::uint8_t>(update_units.size())};
    for (const std::string& unit : update_units) put_sized(out, bits(unit));
    return out;
}

Bytes decoder_init(const std::vector<std::string>& uris, const Bytes& initial_description) {
    Bytes out{0, 0x1F, static_cast<std::uint8_t>(uris.size())};
    for (const std::string& uri : uris) {
        put_sized(out, as_bytes(uri));
        put_fixed(out, 0, 2);
    }
    put_sized(out, initial_description);
    return out;
}

std::string inside(std::string_view xml) {
    Sketch sketch;
    parse_xml(xml).replay(sketch);
    return sketch.out;
}

Iso::Iso(std::shared_ptr<const Schema> given, EncoderSettings settings)
    : schema(std::move(given)), encoder(completed(std::move(settings), *this)) {
    decoding = knowing(schema);
    decoding.iso = true;
    decoding.on_warning = [this](const std::string& warning) { warnings.push_back(warning); };
    decoder = Decoder(decoding);
    decode(encoder.header());
}

std::string Iso::decode(ByteView unit) {
    XmlWriter writer;
    decoder.decode(unit, writer, details);
    last_xml = writer.take();
    return last_xml.empty() ? "(none)" : inside(last_xml);
}

std::string Iso::round_trip(std::string_view content, std::string_view attributes) {
    return decode(encode(document(content, attributes)));
}

void Iso::expect_payload(std::string_view content, std::string_view payload_bits) {
    Bytes stream = encoder.header();
    decode(stream);
    const Bytes unit = access_unit({concat(add_root, payload_bits)});
    put_bytes(stream, unit);
    EXPECT_EQ(bit_text(encoder.encode_single(document(content))), bit_text(stream)) << content;
    EXPECT_EQ(decode(unit), inside(document(content)));
}

std::string Iso::commands() const {
    std::string out;
    for (const UnitDetails::Command& command : details.commands)
        out += concat(out.empty() ? "" : ", ", command.name, " ", command.path);
    return out;
}

}  // namespace bimxml::test
