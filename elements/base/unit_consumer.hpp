// The base of the converters that decode their input.
#pragma once

#include "base/converter.hpp"
#include "base/settings.hpp"
#include "base/unit_input.hpp"

namespace bimxml::gst {

// Decides which errors stop the stream. A receiver that was given no schema waits for one to come in the stream.
class UnitConsumer : public Converter {
public:
    using Converter::Converter;

    // What every such element has, besides the properties that name resources.
    static Specs specs();
    void configure() override;

protected:
    // Starts on a stream. In the iso format the DecoderInit must go to the decoder first.
    virtual void open(const DecoderSettings& settings, ByteView decoder_init) = 0;
    virtual void consume(const InputUnit& unit) = 0;
    // Forgets the current document.
    virtual void forget() = 0;

    void set_input_caps(const GstCaps* caps) override { input_.set_caps(caps); }
    void convert(BufferPtr buffer) override;
    void drain() override;
    void flush() override;

    const StreamKind& input_kind() const { return input_.kind(); }
    bool is_open() const { return opened_with_.has_value(); }

private:
    void take(const InputUnit& unit);
    bool can_wait_for(const Error& error) const;

    DecoderSettings settings_;
    UnitInput input_;
    std::optional<Bytes> opened_with_;
    std::optional<Error> missing_;  // what a decoder that waits for its schema would have failed with
    GstClockTime unit_time_ = 0;
    bool had_input_ = false;
    bool has_decoded_ = false;
};

}  // namespace bimxml::gst
