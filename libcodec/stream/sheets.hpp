// Sheets as files, which may be XEUS streams themselves.
#pragma once

#include "bimxml/xeus.hpp"

namespace bimxml {

// Sheet::from_bytes() for an attachment. That never needs XPST, with which a few bytes could take seconds to load.
std::shared_ptr<const Sheet> load_embedded_sheet(ByteView bytes);

// The sheet for documents with this root element: a built-in one, else one in search_folders(), else "generic".
std::shared_ptr<const Sheet> sheet_for_root(const Name& root);

}  // namespace bimxml
