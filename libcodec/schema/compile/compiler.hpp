// From XSD text to the file of a compiled schema. Streams name that file by its checksum, so every byte that this
// folder puts out is part of the format. docs/format/schema.md says how a later release may compile differently.
#pragma once

#include "bimxml/schema.hpp"

namespace bimxml::xsd {

// Everything is visited in the order of expanded names, so the result does not depend on the order of the top-level
// definitions or on how they are spread over files. Throws Error (io, bad_resource or limit).
Bytes compile(std::string_view text, const std::filesystem::path& location, const SchemaSettings& settings);

}  // namespace bimxml::xsd
