#include "base/decoder_element.hpp"

#include <utility>

#include "bimxml/xml.hpp"
#include "overlay/digest.hpp"

namespace bimxml::gst {
namespace {

constexpr const char* text_caps = "text/x-raw, format=utf8";

// A sink of kind `Base` that reports the end of each document. A unit of an archive holds many.
template <class Base, class Report>
class Reporting final : public Base {
public:
    template <class... Arguments>
    explicit Reporting(Report report, Arguments&... arguments) : Base(arguments...), report_(report) {}

    void start_document(const DocumentInfo& info) override {
        timing_ = info.timing;
        Base::start_document(info);
    }

    void end_document() override {
        Base::end_document();
        report_(*this, timing_);
    }

private:
    Report report_;
    Timing timing_;
};

}  // namespace

Specs DecoderElement::specs() {
    const Specs own{
        while_playing(text_spec("text-path", "PATH to what timed text shows; without it, a digest of the document")),
        while_playing(amount_spec("text-duration",
                                  "How long text shows at most if its unit has no duration, in nanoseconds",
                                  2 * GST_SECOND, 1)),
        while_playing(flag_spec("post-messages", "Post each document on the bus, as a bimxml-document message")),
    };
    return own + UnitConsumer::specs();
}

PadInfo DecoderElement::source_pad() { return {"src", GST_PAD_SRC, std::string(xml_caps) + "; " + text_caps}; }

void DecoderElement::adjust() {
    posts_ = properties().flag("post-messages");
    text_duration_ = properties().amount("text-duration");
    text_path_ = path_of(properties(), "text-path");
}

// Players know no XML, so they get text. Anyone else gets it only by refusing XML.
CapsPtr DecoderElement::output_caps() {
    CapsPtr text(gst_caps_from_string(text_caps));
    const CapsPtr xml(gst_caps_from_string(xml_caps));
    const CapsPtr offered(gst_pad_peer_query_caps(output().pad(), nullptr));
    CapsPtr common(gst_caps_intersect_full(xml.get(), offered.get(), GST_CAPS_INTERSECT_FIRST));
    gives_text_ = is_autoplugged(element()) || gst_caps_is_empty(common.get()) != FALSE;
    return gives_text_ ? std::move(text) : CapsPtr(gst_caps_fixate(common.release()));
}

void DecoderElement::describe_stream(GstEvent* stream_start) {
    if (is_autoplugged(element())) describe_as_text(stream_start);
}

void DecoderElement::open(const DecoderSettings& settings, ByteView decoder_init) {
    decoder_ = Decoder(settings);
    EventSink nobody;
    if (settings.iso) decoder_.decode(decoder_init, nobody);
}

void DecoderElement::forget() {
    decoder_.flush();
    last_text_ = no_time;
}

// Demuxers go back to a key frame after a seek. What lies before the segment only serves the units that follow.
std::optional<Stamp> DecoderElement::within_segment(Stamp stamp) {
    const GstSegment& segment = output().segment();
    if (is_valid(segment.stop) && stamp.time > segment.stop) return std::nullopt;
    if (stamp.time >= segment.start) return stamp;
    if (stamp.time + time_tolerance >= segment.start) return Stamp{segment.start, stamp.duration};
    return stamp.end() > segment.start + time_tolerance ? std::optional(stamp) : std::nullopt;
}

void DecoderElement::consume(const InputUnit& unit) {
    const std::optional<UnitHeader> header =
        input_kind().format == Format::iso ? std::nullopt : peek_header(unit.bytes);
    if (header && header->format == Format::grammar && !unit.decode_only) {
        consume_archive(unit);
        return;
    }
    const std::optional<Stamp> stamp = unit.decode_only ? std::nullopt : within_segment(unit.stamp);
    if (!stamp) {
        decoder_.apply(unit.bytes);
    } else if (decode(unit.bytes, [&](const Timing& /*own*/) { return stamp; }) != Decoded::document) {
        output().gap(*stamp);
    }
}

void DecoderElement::consume_archive(const InputUnit& unit) {
    const Decoded result =
        decode(unit.bytes, [&](const Timing& own) { return within_segment(unit.stamp_of_part(own)); });
    if (result != Decoded::document) output().gap(unit.stamp);
}

Decoded DecoderElement::decode(ByteView unit, const Stamper& stamp_for) {
    if (gives_text_) {
        const auto send = [&](TreeBuilder& /*builder*/, const Timing& timing) {
            if (const std::optional<Stamp> stamp = stamp_for(timing)) send_text(tree_, *stamp);
        };
        Reporting<TreeBuilder, decltype(send)> builder(send, tree_);
        return decoder_.decode(unit, builder);
    }
    const auto send = [&](XmlWriter& writer, const Timing& timing) {
        const std::string xml = writer.take();
        if (const std::optional<Stamp> stamp = stamp_for(timing)) send_xml(xml, *stamp);
    };
    Reporting<XmlWriter, decltype(send)> writer(send);
    return decoder_.decode(unit, writer);
}

void DecoderElement::send_xml(const std::string& xml, const Stamp& stamp) {
    if (posts_) announce(xml, stamp);
    output().push(make_buffer(as_bytes(xml), stamp));
}

// Renderers need a duration, and show no text before the last has ended. So the next document is expected after as long
// as this one took to come.
void DecoderElement::send_text(const Tree& document, Stamp stamp) {
    if (posts_) announce(to_xml(document), stamp);
    const GstClockTime before = std::exchange(last_text_, stamp.time);
    if (or_zero(stamp.duration) == 0) {
        stamp.duration = before < stamp.time ? std::min(stamp.time - before, text_duration_) : text_duration_;
    }
    const std::string text = text_path_ ? selected_text(document, *text_path_) : digest(document);
    if (text.empty()) {
        output().gap(stamp);
    } else {
        output().push(make_buffer(as_bytes(text), stamp));
    }
}

void DecoderElement::announce(const std::string& xml, const Stamp& stamp) {
    post(gst_structure_new("bimxml-document", "xml", G_TYPE_STRING, xml.c_str(), nullptr), stamp, output().segment());
}

}  // namespace bimxml::gst
