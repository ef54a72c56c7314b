#include "base/unit_input.hpp"

#include <algorithm>
#include <utility>

namespace bimxml::gst {

std::optional<UnitHeader> peek_header(ByteView unit) {
    Limits any_size;
    any_size.max_unit_size = G_MAXUINT64;
    try {
        return read_header(unit, any_size);
    } catch (const Error&) {
        return std::nullopt;
    }
}

Stamp InputUnit::stamp_of_part(const Timing& part) const {
    if (part == timing || !part.time || !timing.time || *part.time < *timing.time) return stamp;
    return {stamp.time + to_clock(*part.time - *timing.time), to_clock(part.duration)};
}

Stamp UnitClock::next(const Timing& timing, bool filler) {
    constexpr GstClockTime latest = G_MAXINT64 / 2;
    if (timing.time) {
        const GstClockTime time = to_clock(timing.time);
        if (time + shift_ < last_.time) shift_ = std::min(last_.end(), latest) - std::min(time, latest);
        const Stamp stamp{std::min(time + shift_, latest), to_clock(timing.duration)};
        if (filler) return stamp;
        last_ = stamp;
        anchor_ = last_.end();
        untimed_ = 0;
    } else {
        const GstClockTime start = rate_.time_of(untimed_);
        last_ = {anchor_ + start, rate_.time_of(++untimed_) - start};
    }
    return last_;
}

UnitInput::UnitInput(const Limits& limits, bool iso, const Rate& rate)
    : limits_(limits), iso_(iso), rate_(rate), kind_{iso ? Format::iso : Format::bim, {}}, clock_(rate) {}

void UnitInput::set_caps(const GstCaps* caps) {
    StreamKind kind = kind_of(caps);
    if (!iso_ || kind.format == Format::iso) kind_ = std::move(kind);
    gboolean parsed = FALSE;
    gst_structure_get_boolean(gst_caps_get_structure(caps, 0), "parsed", &parsed);
    parsed_ = parsed != FALSE || !kind_.decoder_init.empty();
}

void UnitInput::push(GstBuffer* buffer, bool timed, const Handler& handler) {
    const Mapped mapped(buffer);
    if (mapped.bytes().empty()) return;
    if (!splitter_ && (parsed_ || (timed && is_valid(buffer->pts)))) {
        const bool key = !has_flag(buffer, GST_BUFFER_FLAG_DELTA_UNIT);
        deliver({mapped.bytes(), stamp_of(buffer), key, false, has_flag(buffer, GST_BUFFER_FLAG_DECODE_ONLY), {}},
                handler);
        return;
    }
    if (!splitter_) splitter_.emplace(limits_, kind_.format == Format::iso);
    splitter_->push(mapped.bytes());
    while (const std::optional<ByteView> bytes = splitter_->next()) {
        deliver({*bytes, {}, true, false, false, splitter_->offset() - bytes->size()}, handler);
    }
}

void UnitInput::deliver(InputUnit unit, const Handler& handler) {
    if (kind_.format == Format::iso) {
        if (kind_.decoder_init.empty()) kind_.decoder_init.assign(unit.bytes.begin(), unit.bytes.end());
        if (std::equal(unit.bytes.begin(), unit.bytes.end(), kind_.decoder_init.begin(), kind_.decoder_init.end()))
            return;
    } else if (const std::optional<UnitHeader> header = peek_header(unit.bytes)) {
        unit.timing = header->timing;
        unit.key = is_key(*header);
        unit.filler = is_filler(*header);
        unit.heartbeat = header->kind == UnitKind::heartbeat;
        if (!unit.heartbeat) kind_.format = header->format == Format::xeus ? Format::xeus : Format::bim;
    }
    if (!is_valid(unit.stamp.time)) unit.stamp = clock_.next(unit.timing, unit.filler);
    if (!is_valid(unit.stamp.duration)) unit.stamp.duration = to_clock(unit.timing.duration);
    handler(unit);
}

void UnitInput::finish() {
    const std::optional<UnitSplitter> splitter = std::exchange(splitter_, std::nullopt);
    if (splitter) splitter->finish();
}

void UnitInput::flush() {
    splitter_.reset();
    clock_ = UnitClock(rate_);
}

}  // namespace bimxml::gst
