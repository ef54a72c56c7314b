// Turning a sheet's XML into rules.
// Streams carry a sheet's XML, so the numbering and the defaults of this folder are part of the format.
#pragma once

#include "xeus/sheet/source.hpp"

namespace bimxml::xeus {

// Fills in the rules, definitions and fingerprint from <xeus>, on top of `parts.extends` if that is set.
void compile_sheet(const Source& sheet, SheetParts& parts);

}  // namespace bimxml::xeus
