// Reading an element with all that is in it.
#pragma once

#include "bim/iso/reading.hpp"

namespace bimxml::iso {

// Adds the element that a path has announced as `top`, at `depth` (1 for the root), to the description.
void read_element(BitReader& in, const Item& top, std::uint32_t depth, xsd::CodeBook& codes, Reading& reading);

}  // namespace bimxml::iso
