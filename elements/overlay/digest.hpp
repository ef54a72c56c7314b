// Documents as a few lines of plain text, for a player to show.
#pragma once

#include "bimxml/path.hpp"

namespace bimxml::gst {

// `text` with each run of white space as one space, none at the ends, and cut after `most` characters.
std::string one_line(std::string_view text, std::size_t most = 120);

// The objects of an ONVIF frame; else the document's first texts; else its first attributes.
std::string digest(const Tree& document);

// What `path` selects, a line for each of the first few nodes. An element without text shows its attributes.
std::string selected_text(const Tree& document, const Path& path);

}  // namespace bimxml::gst
