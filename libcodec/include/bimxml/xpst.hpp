// XPST: models, and the settings of the method.
#pragma once

#include "bimxml/resources.hpp"

namespace bimxml {

struct XpstSettings {
    std::uint32_t path_depth = 3;
    std::uint32_t text_order = 5;
    std::uint64_t memory = 256ULL << 20;
};

class BIMXML_API Model : public Resource {
public:
    // Throws Error (io or bad_resource).
    static std::shared_ptr<const Model> open(const std::filesystem::path& file);
    // Loads what save() gave. The bytes may come from anywhere.
    static std::shared_ptr<const Model> from_bytes(ByteView bytes);
};

}  // namespace bimxml
