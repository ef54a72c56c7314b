// Loading a sheet with those that it builds on.
#pragma once

#include "xeus/sheet/rules.hpp"

namespace bimxml::xeus {

// What holds for a sheet's own XML.
Limits sheet_limits();

// Gives the XML in the bytes of a sheet's file.
using SheetParser = Tree (*)(ByteView bytes);
// The parser for sheets that are text.
Tree parse_sheet(ByteView xml);

// Other sheets are read from beside `file`; if that is empty, no file is opened.
std::shared_ptr<const Sheet> load_sheet(ByteView bytes, const std::filesystem::path& file, SheetParser parse);

}  // namespace bimxml::xeus
