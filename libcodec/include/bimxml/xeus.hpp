// XEUS: sheets, and the settings of the method.
#pragma once

#include "bimxml/resources.hpp"

namespace bimxml {

class BIMXML_API Sheet : public Resource {
public:
    // Reads a sheet, as text or XEUS-coded. Throws Error (io or bad_resource) with the line.
    static std::shared_ptr<const Sheet> open(const std::filesystem::path& file);
    // Loads what save() gave. The bytes may come from anywhere, and no file is opened.
    static std::shared_ptr<const Sheet> from_bytes(ByteView bytes);
};

struct XeusSettings {
    enum class Layout : std::uint8_t { compact, skip };

    Layout layout = Layout::compact;
    bool subset = false;  // drop what the sheet does not list
};

}  // namespace bimxml
