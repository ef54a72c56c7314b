// The one exception that the library throws.
#pragma once

#include <stdexcept>

#include "bimxml/base.hpp"

namespace bimxml {

enum class ErrorCode {
    usage,             // settings or arguments that make no sense, such as a PATH with a syntax error
    io,                // a file cannot be read or written
    malformed_xml,     // text that is not namespace-well-formed XML
    invalid_document,  // a document that does not fit the schema, where it has to
    bad_resource,      // a schema, sheet, model or key that cannot be used
    missing_resource,  // a stream needs a schema, sheet, model or key that was not found
    corrupt,           // coded bytes that are cut, changed or not bimxml's
    unsupported,       // a version, method or feature that this release does not know
    limit,             // past one of Limits
};

// Where in its input an error lies. Parts that are unknown stay empty or 0.
struct Place {
    std::string file;
    std::uint32_t line = 0;
    std::optional<std::uint64_t> offset;
};

// what() reads "file:line: cause" or "file: byte N: cause".
class BIMXML_API Error : public std::runtime_error {
public:
    Error(ErrorCode code, std::string cause, Place place = {});

    ErrorCode code() const { return code_; }
    const std::string& cause() const { return cause_; }
    const Place& place() const { return place_; }

    // The same error, with the parts of its place that are unknown taken from `outer`.
    Error within(const Place& outer) const;

private:
    ErrorCode code_;
    std::string cause_;
    Place place_;
};

// `text` made safe for a terminal or a log: control characters and bytes that are not UTF-8 become escapes.
BIMXML_API std::string printable(std::string_view text);

}  // namespace bimxml
