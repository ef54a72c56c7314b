// From units to packets, and from packets back to a pad's buffers.
#pragma once

#include "base/element.hpp"
#include "base/output.hpp"
#include "base/unit_input.hpp"
#include "carrier/packet.hpp"

namespace bimxml::gst {

// The unit's packet. A key unit of standard BiM gets the DecoderInit before it, for receivers that join late.
std::vector<Packet> packets_of(const InputUnit& unit, const StreamKind& kind);

// Gives units back the caps, flags and times that their carrier lost.
class Unwrapper {
public:
    Unwrapper(const Element& element, Output& output) : element_(element), output_(output) {}

    // What to expect before any unit has come.
    void expect(Format format) { kind_ = {format, {}}; }
    CapsPtr caps() const { return negotiate_units(output_.pad(), kind_); }

    // A damaged unit is dropped as a lost one is.
    void deliver(const Packet& packet, Stamp stamp);
    // Warns, once until the next unit.
    void note_loss();
    void flush();

private:
    void deliver_native(ByteView unit, Stamp stamp);
    void send(ByteView unit, const Stamp& stamp, bool key);
    void keep_schema_known(ByteView unit, const UnitHeader& header, const Stamp& stamp);
    void change_to(const StreamKind& kind);

    const Element& element_;
    Output& output_;
    StreamKind kind_;
    Bytes schema_unit_;  // the last that carried a schema or sheet
    bool flushed_ = false;
    std::optional<GstClockTime> shift_;  // from envelope time to buffer time, modulo 2^64
    bool after_loss_ = true;             // at first, since a stream may be joined within a unit
};

}  // namespace bimxml::gst
