// The caps of documents and of coded units.
#pragma once

#include "base/output.hpp"
#include "bimxml/unit.hpp"

namespace bimxml::gst {

inline constexpr const char* xml_caps =
    "application/xml; text/xml; application/x-onvif-metadata; application/ttml+xml; application/dash+xml; "
    "application/rss+xml; application/atom+xml; image/svg+xml";
// What typefind calls XML that it cannot see into, for elements that take their input as it was saved.
inline constexpr const char* saved_xml_caps = "application/x-gzip; text/utf-16; text/utf-32; text/plain";
// Autopluggers take a track for timed text by the name of its caps, so inside them units go by a second name.
inline constexpr const char* unit_caps = "application/x-bim; application/x-xeus; subtitle/x-bim; subtitle/x-xeus";
inline constexpr const char* parsed_unit_caps =
    "application/x-bim, parsed=true; application/x-xeus, parsed=true; subtitle/x-bim, parsed=true; "
    "subtitle/x-xeus, parsed=true";

// What caps say about a stream of units.
struct StreamKind {
    Format format = Format::bim;  // bim stands for every native format but xeus
    Bytes decoder_init;           // iso

    bool operator==(const StreamKind&) const = default;
};

StreamKind kind_of(const GstCaps* caps);
CapsPtr caps_of(const StreamKind& kind, bool as_subtitle = false);
// The same, under the first name that the peer of `source` takes. A decoder reads every native format, whatever the
// name.
CapsPtr negotiate_units(GstPad* source, const StreamKind& kind);

// Sets the caps of standard BiM. What takes any caps, as a file does, also gets the DecoderInit as a header buffer.
void announce_decoder_init(Output& output, const Bytes& decoder_init);

std::string_view media_type(const GstCaps* caps);
// Empty if there is none.
Bytes codec_data(const GstCaps* caps);
void set_codec_data(GstCaps* caps, ByteView bytes);
// Whether the peer of `source` could take caps like these.
bool peer_takes(GstPad* source, GstCaps* caps);

// Marks a stream as sparse timed text, without which playbin3 would not select it.
void describe_as_text(GstEvent* stream_start);

}  // namespace bimxml::gst
