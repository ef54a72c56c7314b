// Loading a sheet with those that it builds on.
#pragma once

#include "xeus/sheet/rules.hpp"

namespace bimxml::xeus {

// `bytes` are XML or XEUS-coded. Other sheets are read from beside `file`; if that is empty, no file is opened.
std::shared_ptr<const Sheet> load_sheet(ByteView bytes, const std::filesystem::path& file);

// The sheet for documents with this root element: a built-in one, else one in search_folders(), else "generic".
std::shared_ptr<const Sheet> sheet_for_root(const Name& root);

}  // namespace bimxml::xeus
