// Text that every text back end knows before it starts.
#pragma once

#include <string_view>

namespace bimxml {

// Everyday English, and the idioms of the web and of media specifications, as NUL-terminated strings. At least 32
// bytes after its end are readable. It is part of the format: no byte of it may change.
std::string_view lexicon();

}  // namespace bimxml
