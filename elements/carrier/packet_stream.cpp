#include "carrier/packet_stream.hpp"

#include <utility>

namespace bimxml::gst {

std::vector<Packet> packets_of(const InputUnit& unit, const StreamKind& kind) {
    std::vector<Packet> packets;
    Content content = Content::native_unit;
    if (kind.format == Format::iso) {
        if (unit.key) packets.push_back({Content::decoder_init, kind.decoder_init});
        content = unit.key ? Content::iso_key_unit : Content::iso_delta_unit;
    }
    packets.push_back({content, Bytes(unit.bytes.begin(), unit.bytes.end())});
    return packets;
}

void Unwrapper::deliver(const Packet& packet, Stamp stamp) {
    if (packet.content == Content::native_unit) {
        deliver_native(packet.bytes, stamp);
    } else if (packet.content == Content::decoder_init) {
        change_to({Format::iso, packet.bytes});
    } else if (!kind_.decoder_init.empty() && (packet.content == Content::iso_key_unit || !after_loss_)) {
        if (!is_valid(stamp.time)) stamp.time = output_.position();
        send(packet.bytes, stamp, packet.content == Content::iso_key_unit);
    }
}

void Unwrapper::deliver_native(ByteView unit, Stamp stamp) {
    const std::optional<UnitHeader> header = peek_header(unit);
    if (!header && is_stream(unit)) read_header(unit);  // names what this release does not know
    if (!header || !is_intact(unit)) {
        note_loss();
        return;
    }
    const GstClockTime written = to_clock(header->timing.time);
    if (!is_valid(stamp.time)) {
        // A stream that is joined in its middle starts with the first unit that comes.
        if (!shift_ && is_valid(written)) shift_ = output_.segment().start - (written < GST_SECOND ? 0 : written);
        if (is_valid(written)) stamp.time = written + *shift_;
        if (!from_clock(stamp.time)) stamp.time = output_.position();
    } else if (is_valid(written)) {
        shift_ = stamp.time - written;
    }
    if (header->timing.duration) stamp.duration = to_clock(header->timing.duration);
    if (header->kind == UnitKind::heartbeat) {
        output_.gap(stamp);
        return;
    }
    change_to({header->format == Format::xeus ? Format::xeus : Format::bim, {}});
    keep_schema_known(unit, *header, stamp);
    send(unit, stamp, header->kind != UnitKind::delta);
}

// A seek may have flushed the unit with the schema out of a queue before the decoder saw it.
void Unwrapper::keep_schema_known(ByteView unit, const UnitHeader& header, const Stamp& stamp) {
    const bool flushed = std::exchange(flushed_, false);
    if (header.attachment_size != 0) {
        schema_unit_.assign(unit.begin(), unit.end());
    } else if (flushed && !schema_unit_.empty()) {
        BufferPtr buffer = make_buffer(schema_unit_, {stamp.time, 0});
        GST_BUFFER_FLAG_SET(buffer.get(), GST_BUFFER_FLAG_DECODE_ONLY);
        output_.push(std::move(buffer));
    }
}

void Unwrapper::send(ByteView unit, const Stamp& stamp, bool key) {
    BufferPtr buffer = make_buffer(unit, stamp, key);
    if (std::exchange(after_loss_, false)) GST_BUFFER_FLAG_SET(buffer.get(), GST_BUFFER_FLAG_DISCONT);
    output_.push(std::move(buffer));
}

// A player has chosen its decoder by now, and that reads any native format.
void Unwrapper::change_to(const StreamKind& kind) {
    if (kind == kind_) return;
    const bool only_renamed = kind.format != Format::iso && kind_.format != Format::iso;
    kind_ = kind;
    const bool is_in_player = is_autoplugged(element_.element());
    if (kind.format == Format::iso && !is_in_player) {
        announce_decoder_init(output_, kind.decoder_init);
    } else if (!only_renamed || !is_in_player) {
        output_.set_caps(caps());
    }
}

void Unwrapper::note_loss() {
    if (!std::exchange(after_loss_, true)) element_.warn("a unit was lost or damaged on its way");
}

void Unwrapper::flush() {
    after_loss_ = true;
    flushed_ = true;
}

}  // namespace bimxml::gst
