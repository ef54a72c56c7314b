// What bimdec and xeusdec share: everything but their caps and the resource that they are given.
#pragma once

#include "base/registration.hpp"
#include "base/unit_consumer.hpp"

namespace bimxml::gst {

class DecoderElement : public UnitConsumer {
public:
    using UnitConsumer::UnitConsumer;

    static Specs specs();
    static PadInfo source_pad();

    void adjust() override;

protected:
    void open(const DecoderSettings& settings, ByteView decoder_init) override;
    void consume(const InputUnit& unit) override;
    void forget() override;
    CapsPtr output_caps() override;
    void describe_stream(GstEvent* stream_start) override;

private:
    // The stamp of a document with this timing, or nothing if it is not to be sent.
    using Stamper = std::function<std::optional<Stamp>(const Timing&)>;

    void consume_archive(const InputUnit& unit);
    Decoded decode(ByteView unit, const Stamper& stamp_for);
    void send_xml(const std::string& xml, const Stamp& stamp);
    void send_text(const Tree& document, Stamp stamp);
    void announce(const std::string& xml, const Stamp& stamp);
    std::optional<Stamp> within_segment(Stamp stamp);

    Decoder decoder_;
    Tree tree_;
    bool gives_text_ = false;
    bool posts_ = false;
    std::optional<Path> text_path_;
    GstClockTime text_duration_ = 0;
    GstClockTime last_text_ = no_time;
};

}  // namespace bimxml::gst
