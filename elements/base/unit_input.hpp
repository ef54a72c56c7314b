// Units that arrive on a sink pad, one a buffer or as the bytes of a file.
#pragma once

#include "base/caps.hpp"
#include "base/properties.hpp"

namespace bimxml::gst {

struct InputUnit {
    ByteView bytes;
    Stamp stamp;
    bool key = true;
    bool heartbeat = false;
    bool decode_only = false;             // sent out of turn, for the schema that it carries
    std::optional<std::uint64_t> offset;  // in a file
    Timing timing{};                      // in its envelope
    bool filler = false;                  // see is_filler()

    // An archive's unit has the time of its first document, and the others keep their distance from that.
    Stamp stamp_of_part(const Timing& part) const;
};

// Gives the units of a file their times: those in their envelopes, kept from going backwards, or else a steady rate.
class UnitClock {
public:
    explicit UnitClock(const Rate& rate = {}) : rate_(rate) {}

    Stamp next(const Timing& timing, bool filler);

private:
    Rate rate_;
    Stamp last_{0, 0};
    GstClockTime shift_ = 0;
    GstClockTime anchor_ = 0;  // of the untimed units
    std::uint64_t untimed_ = 0;
};

class UnitInput {
public:
    using Handler = std::function<void(const InputUnit&)>;

    // With `iso`, input without codec_data starts with its DecoderInit, which goes into kind() and is no unit.
    explicit UnitInput(const Limits& limits = {}, bool iso = false, const Rate& rate = {});

    void set_caps(const GstCaps* caps);
    const StreamKind& kind() const { return kind_; }

    // Throws Error if the bytes of a file are no units. A buffer that should be one unit is handed on as it is.
    void push(GstBuffer* buffer, bool timed, const Handler& handler);
    // Throws Error (corrupt) if a file ends within a unit.
    void finish();
    void flush();

private:
    void deliver(InputUnit unit, const Handler& handler);

    Limits limits_;
    bool iso_;
    Rate rate_;
    StreamKind kind_;
    bool parsed_ = false;
    std::optional<UnitSplitter> splitter_;
    UnitClock clock_;
};

inline bool is_key(const UnitHeader& header) { return header.kind == UnitKind::key || header.kind == UnitKind::single; }

// A heartbeat or a repeat goes by the sender's clock, so a late document may lie before it.
inline bool is_filler(const UnitHeader& header) { return header.repeat || header.kind == UnitKind::heartbeat; }

// The header of a native unit, or nothing if it has none that this release can read.
std::optional<UnitHeader> peek_header(ByteView unit);

}  // namespace bimxml::gst
