// What bimenc and xeusenc share: everything but the choice of format.
#pragma once

#include "base/converter.hpp"
#include "base/document_clock.hpp"
#include "base/document_input.hpp"
#include "base/registration.hpp"
#include "base/ticker.hpp"
#include "bimxml/encoder.hpp"
#include "bimxml/xml.hpp"

namespace bimxml::gst {

class EncoderElement : public Converter {
public:
    using Converter::Converter;

    static Specs specs();
    static PadInfo sink_pad();

    void configure() override;
    void start() override;
    void interrupt() override { ticker_.reset(); }
    bool event(GstPad* pad, EventPtr event) override;

protected:
    // Fills in the format and what belongs to it alone.
    virtual void choose_format(EncoderSettings& settings) = 0;

    CapsPtr output_caps() override;
    void convert(BufferPtr buffer) override;
    void idle(const Stamp& stamp) override;
    void drain() override;
    void flush() override;

private:
    struct KeyRequest {
        GstClockTime running_time = no_time;
        gboolean all_headers = FALSE;
        guint count = 0;
    };

    // What configure() makes.
    struct Coding {
        Coding(EncoderElement& owner, const EncoderSettings& settings);

        Format format;
        Encoder encoder;
        XmlReader reader;
        Tree tree;
        DocumentClock clock;
        DocumentInput input;
        GstClockTime gap_interval;
        GstClockTime repeat_interval = no_time;
    };

    void encode(const SplitDocument& document);
    Timing timing_of(const Stamp& stamp);
    void send(const std::vector<Unit>& units, const Stamp& stamp);
    bool take_key_request(GstClockTime time);
    void cross_silence(GstClockTime until);
    void tick();
    void follow_clock();

    std::unique_ptr<Coding> coding_;
    GstClockTime last_key_ = no_time;
    bool had_input_ = false;  // since the last tick
    bool failed_ = false;
    std::mutex request_mutex_;
    std::optional<KeyRequest> request_;
    std::unique_ptr<Ticker> ticker_;
};

}  // namespace bimxml::gst
