// Character encodings, for programs that take whatever files people have.
#pragma once

#include "bimxml/base.hpp"

namespace bimxml {

// A warning if a document's bytes can be read in the encoding that it declares, but were probably saved in another,
// such as UTF-8 under the label ISO-8859-1. XmlReader goes by the declaration. `bytes` are not gzipped.
BIMXML_API std::optional<std::string> encoding_doubt(std::string_view bytes);

// Plain text without its byte-order mark, and in UTF-8 if the mark is that of UTF-16 or UTF-32.
// Throws Error (bad_resource) if the rest is not what the mark says.
BIMXML_API std::string unmarked_text(std::string_view bytes);

}  // namespace bimxml
