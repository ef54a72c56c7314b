// The files of schemas, sheets and models in search_folders().
#pragma once

#include "bimxml/resources.hpp"

namespace bimxml {

// Those whose names end as such a file's do, in the order in which to try them.
std::vector<std::filesystem::path> resource_files(ResourceKind kind);

// Null if the file is not one of its kind, since a faulty file in a shared folder must not stop others' work.
std::shared_ptr<const Resource> try_open(const std::filesystem::path& file, ResourceKind kind);

}  // namespace bimxml
