// Sheets as files, which may be XEUS streams themselves.
#pragma once

#include "bimxml/xeus.hpp"

namespace bimxml {

// The sheet for documents with this root element: a built-in one, else one in search_folders(), else "generic".
std::shared_ptr<const Sheet> sheet_for_root(const Name& root);

}  // namespace bimxml
