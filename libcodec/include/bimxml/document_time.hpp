// The time that a document says it has, for streams whose carrier gives none.
#pragma once

#include "bimxml/path.hpp"

namespace bimxml {

struct DocumentTime {
    Time time{0};
    bool from_start = false;  // it counts from the start of the media, and is not the reading of some clock
    bool of_day = false;      // it is an xs:time, which names no day

    // The time, which for an xs:time is on the first day that puts it less than twelve hours before `previous`.
    Time following(Time previous) const {
        constexpr Time day = std::chrono::hours(24);
        if (!of_day || previous > Time::max() - 2 * day || previous < time + day / 2) return time;
        return time + (previous - (time - day / 2)) / day * day;
    }
};

// The first value that `path` selects: an xs:dateTime, xs:date, xs:time, xs:duration or number of seconds. Nothing if
// it selects nothing. Throws Error (invalid_document) with the line if the value is none of those.
BIMXML_API std::optional<DocumentTime> time_at(const Path& path, const Tree& document);

}  // namespace bimxml
