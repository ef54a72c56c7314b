// Searchable grammar compression: the settings of the method.
#pragma once

#include <filesystem>
#include <memory>

#include "bimxml/base.hpp"

namespace bimxml {

// The secret of a protected archive.
class ArchiveKey;

// Throws Error (io or bad_resource).
BIMXML_API std::shared_ptr<const ArchiveKey> read_key_file(const std::filesystem::path& file);

struct GrammarSettings {
    enum class Method : std::uint8_t { automatic, repair, context };

    Method method = Method::automatic;
    std::uint32_t inner_nodes = 0;  // of the Re-Pair method's byte-oriented Huffman tree; 0 chooses
};

}  // namespace bimxml
