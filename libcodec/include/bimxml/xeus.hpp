// XEUS: sheets, and the settings of the method. docs/sheets.md describes the sheet language.
#pragma once

#include "bimxml/resources.hpp"
#include "bimxml/tree.hpp"

namespace bimxml {

class Schema;

namespace xeus {
struct SheetParts;
}

class BIMXML_API Sheet final : public Resource {
public:
    // Reads a sheet, as text or XEUS-coded. Throws Error (io or bad_resource) with the line.
    // Where there is no such file, the name of a built-in sheet gives that sheet.
    static std::shared_ptr<const Sheet> open(const std::filesystem::path& file);
    // Loads what save() or text() gave. The bytes may come from anywhere, and no file is opened.
    static std::shared_ptr<const Sheet> from_bytes(ByteView bytes);

    // For the library's own use.
    explicit Sheet(std::unique_ptr<const xeus::SheetParts> parts);
    ~Sheet() override;

    ResourceKind kind() const override { return ResourceKind::sheet; }
    Fingerprint fingerprint() const override;
    // text() without comments and indentation, XEUS-coded with the sheet for sheets.
    Bytes save() const override;
    // True for its own streams, and for those of the sheets that it extends or reads.
    bool serves(Fingerprint wanted) const override;

    // The sheet as XML, with the files that it extends or reads written into it.
    const std::string& text() const;

    // For the library's own use.
    const xeus::SheetParts& parts() const { return *parts_; }

private:
    std::unique_ptr<const xeus::SheetParts> parts_;
};

// The names of the sheets that are built into the library, such as "svg".
BIMXML_API std::vector<std::string_view> builtin_sheet_names();
// Null if there is none.
BIMXML_API std::shared_ptr<const Sheet> builtin_sheet(std::string_view name);
BIMXML_API std::shared_ptr<const Sheet> builtin_sheet(Fingerprint fingerprint);

// Writes a first version of a sheet, for its author to refine.
class BIMXML_API SheetDrafter {
public:
    SheetDrafter();
    ~SheetDrafter();

    // Adds the elements, attributes and types that the schema declares.
    void add(const Schema& schema);
    // Adds the names that a sample uses. Types are guessed from the values in all samples.
    void add(const Tree& document);

    // The sheet as XML.
    std::string text() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

struct XeusSettings {
    enum class Layout : std::uint8_t { compact, skip };

    Layout layout = Layout::compact;
    bool subset = false;  // drop what the sheet does not list
};

}  // namespace bimxml
