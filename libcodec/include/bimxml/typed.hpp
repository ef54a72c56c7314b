// Values as numbers and times.
#pragma once

#include "bimxml/events.hpp"

namespace bimxml {

struct TypedValue {
    ValueType type = ValueType::text;
    std::int64_t integer = 0;     // boolean: 0 or 1; integer; time: see parse_time(); duration: nanoseconds
    double real = 0;              // integer and real
    std::vector<double> numbers;  // numbers and path
    std::string commands;         // path: one SVG command letter for each segment
};

// Fills `out`, reusing its buffers. False if the value is plain text, is not what its type says, or is out of range.
BIMXML_API bool convert(const Value& value, TypedValue& out);

// An xs:dateTime or xs:date as the time since 1970 (UTC if it names no zone), or an xs:time as the time since midnight.
BIMXML_API std::optional<Time> parse_time(std::string_view text);

// An xs:duration without years or months.
BIMXML_API std::optional<Time> parse_duration(std::string_view text);

// An xs:double, whatever the locale.
BIMXML_API std::optional<double> parse_real(std::string_view text);

}  // namespace bimxml
