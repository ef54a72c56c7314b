// Searchable grammar compression: the settings of the method.
#pragma once

#include <filesystem>
#include <memory>

#include "bimxml/base.hpp"

namespace bimxml {

// The secret of a protected archive.
class ArchiveKey;

// From at least 32 random bytes. Throws Error (bad_resource).
BIMXML_API std::shared_ptr<const ArchiveKey> make_key(ByteView secret);
// The same from a file, less the line end if it is one line of text. Throws Error (io or bad_resource).
BIMXML_API std::shared_ptr<const ArchiveKey> read_key_file(const std::filesystem::path& file);

struct GrammarSettings {
    enum class Method : std::uint8_t { automatic, repair, context };

    Method method = Method::automatic;
    std::uint32_t inner_nodes = 0;  // of the Re-Pair method's byte-oriented Huffman tree, up to 256; 0 chooses
    std::uint32_t block_size = 0;   // bytes before compression, from 64 to 1 MiB; 0 for the largest
};

}  // namespace bimxml
