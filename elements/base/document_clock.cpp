#include "base/document_clock.hpp"

#include <utility>

#include "base/settings.hpp"
#include "bimxml/document_time.hpp"

namespace bimxml::gst {

Specs DocumentClock::specs() {
    return {
        rate_spec("rate", "Documents a second, for input without timestamps; 0/1 stamps each as it arrives", 0),
        text_spec("time-path", "PATH to each document's time, such as //Frame/@UtcTime, for input without timestamps"),
    };
}

DocumentClock::DocumentClock(const Element& element)
    : element_(element), rate_(element.properties().rate("rate")), path_(path_of(element.properties(), "time-path")) {}

void DocumentClock::reset() {
    anchor_ = 0;
    count_ = 0;
    origin_.reset();
    last_reading_.reset();
    last_ = 0;
}

Stamp DocumentClock::next(const Timing& upstream, const Tree& tree, GstClockTime position) {
    Stamp stamp{to_clock(upstream.time), to_clock(upstream.duration)};
    if (upstream.time) {
        anchor_ = upstream.duration ? stamp.end() : stamp.time;
        count_ = upstream.duration ? 0 : 1;
    } else {
        stamp = path_ ? by_path(tree, position) : by_rate(position);
    }
    last_ = stamp.time;
    return stamp;
}

Stamp DocumentClock::by_rate(GstClockTime position) {
    if (rate_.numerator == 0) return {std::max(position, or_zero(running_time_now(element_.element()))), no_time};
    if (anchor_ + rate_.time_of(count_) < position) {
        anchor_ = position;
        count_ = 0;
    }
    const GstClockTime start = rate_.time_of(count_);
    return {anchor_ + start, rate_.time_of(++count_) - start};
}

Stamp DocumentClock::by_path(const Tree& tree, GstClockTime position) {
    const std::optional<DocumentTime> moment = time_at(*path_, tree);
    if (!moment) {
        warn_once(warned_of_absence_, "time-path selects nothing in a document, so it gets the time of the one before");
        return {std::max(last_, position), no_time};
    }
    if (!origin_) {
        origin_ = moment->from_start ? Time(0) : moment->time;
        anchor_ = moment->from_start ? 0 : position;
    }
    const Time reading = moment->following(last_reading_.value_or(moment->time));
    const GstClockTime elapsed = to_clock(reading) - to_clock(origin_);
    if (reading >= *origin_ && anchor_ + elapsed >= last_) {
        last_reading_ = reading;
        return {anchor_ + elapsed, no_time};
    }
    warn_once(warned_of_order_, "time-path goes backwards in a document, so it gets the time of the one before");
    return {last_, no_time};
}

void DocumentClock::warn_once(bool& warned, const std::string& text) const {
    if (!std::exchange(warned, true)) element_.warn(text);
}

}  // namespace bimxml::gst
