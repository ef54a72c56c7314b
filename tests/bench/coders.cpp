#include "coders.hpp"

#include <bimxml/sax.h>

namespace bimxml::bench {
namespace {

class TallySink final : public EventSink {
public:
    explicit TallySink(Tally& tally) : tally_(tally) {}

    void start_element(const StartTag& tag) override {
        ++tally_.elements;
        tally_.touch(tag.name->local.data());
        for (const Attribute& attribute : tag.attributes) {
            tally_.touch(attribute.name->local.data());
            text(attribute.value.text);
        }
    }

    void text(std::string_view text) override {
        if (!text.empty()) tally_.touch(text.data());
    }

    void value(const Value& value) override { text(value.text); }

private:
    Tally& tally_;
};

Read event_reader(const Family& family) {
    return [decoder = std::make_shared<Decoder>(decoder_settings(family))](const std::string& stream, Tally& tally) {
        TallySink sink(tally);
        decoder->decode_all(as_bytes(stream), sink);
    };
}

Read sax_reader(const Family& /*family*/) {
    return [sax = tallying_handler()](const std::string& stream, Tally& tally) mutable {
        bimxmlSAXUserParseMemory(&sax, &tally, stream.data(), static_cast<int>(stream.size()));
    };
}

Reader peer(const char* name, const char* packer, Read (*make)()) {
    return {name, packer, [make](const Family&) { return make(); }, true};
}

}  // namespace

const std::vector<Reader>& readers() {
    static const std::vector<Reader> all{
        peer("libxml2", "text", libxml2_reader),
        peer("gunzip+expat", "gzip-6", gunzip_expat_reader),
        peer("zstd+libxml2", "zstd-19", zstd_libxml2_reader),
        peer("zstd+pugixml", "zstd-19", zstd_pugixml_reader),
        {"sax", "default", sax_reader},
        {"default", "default", event_reader},
        {"fast", "fast", event_reader},
        {"best", "best", event_reader, false, true},
        {"xeus", "xeus", event_reader, false, true},
        {"xpst", "xpst", event_reader, false, true},
        {"grammar", "grammar", event_reader, false, true},
    };
    return all;
}

Pack make_packer(const std::string& name, const Family& family) {
    if (name == "text") return [](const std::string& xml) { return xml; };
    if (name == "gzip-6") return gzip_packer(6);
    if (name == "zstd-19") return zstd_packer(19);
    EncoderSettings settings;
    if (name == "fast") settings.level = Level::fast;
    if (name == "best") settings.level = Level::best;
    for (const Format format : {Format::xeus, Format::xpst, Format::grammar}) {
        if (name == to_string(format)) settings.format = format;
    }
    if (settings.format == Format::bim) settings.schema = family.schema();
    return [encoder = std::make_shared<Encoder>(settings)](const std::string& xml) {
        return std::string(as_text(encoder->encode_single(xml)));
    };
}

DecoderSettings decoder_settings(const Family& family) {
    const auto resources = std::make_shared<Resources>();
    resources->add(family.schema());
    return {resources};
}

xmlSAXHandler tallying_handler() {
    using Text = const xmlChar*;
    xmlSAXHandler sax{};
    sax.initialized = XML_SAX2_MAGIC;
    sax.startElementNs = [](void* user, Text name, Text, Text, int, Text*, int count, int, Text* attributes) {
        Tally& tally = *static_cast<Tally*>(user);
        ++tally.elements;
        tally.touch(name);
        for (; count > 0; --count, attributes += 5) {
            tally.touch(attributes[0]);
            if (attributes[3] != attributes[4]) tally.touch(attributes[3]);
        }
    };
    sax.endElementNs = [](void*, Text, Text, Text) {};
    sax.characters = sax.ignorableWhitespace = [](void* user, Text text, int size) {
        if (size > 0) static_cast<Tally*>(user)->touch(text);
    };
    return sax;
}

}  // namespace bimxml::bench
