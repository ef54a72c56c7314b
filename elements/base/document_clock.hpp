// Gives documents their times.
#pragma once

#include "base/element.hpp"
#include "bimxml/path.hpp"

namespace bimxml::gst {

// Goes by upstream's timestamp if there is one, else by `time-path`, else by `rate`.
class DocumentClock {
public:
    static Specs specs();
    explicit DocumentClock(const Element& element);

    // Whether documents without a timestamp get the time at which they come.
    bool goes_by_arrival() const { return !path_ && rate_.numerator == 0; }
    bool needs_tree(const Timing& upstream) const { return path_ && !upstream.time; }
    // `tree` is read if needs_tree(). Up to `position` the stream has been declared silent.
    // Throws Error (invalid_document) if what the path selects is not a time.
    Stamp next(const Timing& upstream, const Tree& tree, GstClockTime position);
    void reset();

private:
    Stamp by_rate(GstClockTime position);
    Stamp by_path(const Tree& tree, GstClockTime position);
    void warn_once(bool& warned, const std::string& text) const;

    const Element& element_;
    Rate rate_;
    std::optional<Path> path_;
    GstClockTime anchor_ = 0;
    std::uint64_t count_ = 0;     // documents since the anchor
    std::optional<Time> origin_;  // the time in a document that stands for the anchor
    std::optional<Time> last_reading_;
    GstClockTime last_ = 0;
    bool warned_of_absence_ = false;
    bool warned_of_order_ = false;
};

}  // namespace bimxml::gst
