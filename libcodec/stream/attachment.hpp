// Schemas and sheets as they travel inside a key unit.
#pragma once

#include "bimxml/resources.hpp"

namespace bimxml {

Bytes pack_attachment(const Resource& resource);

// Verifies what it loads, and that it is the resource which the unit names.
std::shared_ptr<const Resource> unpack_attachment(ByteView attachment, ResourceKind kind, Fingerprint fingerprint,
                                                  const Limits& limits);

}  // namespace bimxml
