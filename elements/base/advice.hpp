// The library's messages advise users of the command. These are for those who write pipelines.
#pragma once

#include <string>

namespace bimxml::gst {

// With properties in place of the command's options.
std::string in_element_terms(std::string message);

}  // namespace bimxml::gst
