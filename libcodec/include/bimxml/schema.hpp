// A compiled XML Schema.
#pragma once

#include "bimxml/resources.hpp"
#include "bimxml/tree.hpp"

namespace bimxml {

struct SchemaSettings {
    std::vector<std::filesystem::path> catalogs;  // XML catalogs that map imports to local files
    WarningHandler on_warning;                    // faults in the schema that were worked around
    Limits limits;
};

struct SchemaTables;

class BIMXML_API Schema final : public Resource {
public:
    // Compiles an XSD, or loads a compiled schema. Throws Error (io or bad_resource).
    static std::shared_ptr<const Schema> open(const std::filesystem::path& file, const SchemaSettings& settings = {});
    // Compiles XSD text. Includes and imports are resolved against `location`.
    static std::shared_ptr<const Schema> compile(std::string_view xsd, const std::filesystem::path& location = {},
                                                 const SchemaSettings& settings = {});
    // Loads what save() gave. The bytes are verified, so they may come from anywhere. Throws Error (bad_resource).
    static std::shared_ptr<const Schema> from_bytes(ByteView bytes);
    // The schema with only what XML itself defines, which serves documents that have no schema.
    static const std::shared_ptr<const Schema>& empty();

    ~Schema() override;

    ResourceKind kind() const override { return ResourceKind::schema; }
    Fingerprint fingerprint() const override;
    Bytes save() const override;

    // Throws Error (invalid_document), with the line and the expected names, unless the elements, attributes and
    // xsi:type of `document` fit. Values are not checked.
    void check(const Tree& document) const;

    // For the library's own use.
    const SchemaTables& tables() const;

private:
    struct State;
    explicit Schema(std::unique_ptr<State> state);
    std::unique_ptr<State> state_;
};

}  // namespace bimxml
