// The time that a document says it has, for streams whose carrier gives none.
#pragma once

#include "bimxml/path.hpp"

namespace bimxml {

struct DocumentTime {
    Time time{0};
    bool from_start = false;  // it counts from the start of the media, and is not the reading of some clock
};

// The first value that `path` selects: an xs:dateTime, xs:date, xs:time, xs:duration or number of seconds. Nothing if
// it selects nothing. Throws Error (invalid_document) with the line if the value is none of those.
BIMXML_API std::optional<DocumentTime> time_at(const Path& path, const Tree& document);

}  // namespace bimxml
