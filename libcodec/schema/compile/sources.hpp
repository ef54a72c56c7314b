// The documents of a schema, and the definitions at their top level.
#pragma once

#include <array>
#include <deque>
#include <map>

#include "bimxml/schema.hpp"
#include "schema/compile/catalog.hpp"
#include "schema/compile/diagnostics.hpp"

namespace bimxml::xsd {

// Each kind has names of its own.
enum class Kind : std::uint8_t { type, element, attribute, group, attribute_group };

class Sources {
public:
    using Definitions = std::map<std::string, XsdNode, std::less<>>;  // by expanded name

    // Reads `text` and all that it includes and imports.
    Sources(std::string_view text, const std::filesystem::path& location, const SchemaSettings& settings,
            Diagnostics& diagnostics);

    const std::string& target() const { return documents_.front().target; }
    const Definitions& definitions(Kind kind) const { return definitions_[static_cast<std::size_t>(kind)]; }
    // Pairs of namespaces, the importing one first.
    const std::set<std::pair<std::string, std::string>>& imports() const { return imports_; }

    // What `qname`, written at `from`, refers to. Warns and gives null if there is nothing, or throws Error
    // (bad_resource) if a file that could not be found is the likely cause.
    XsdNode resolve(Kind kind, std::string_view qname, XsdNode from);
    // Warns of the files that were neither found nor needed.
    void report_missing_files();

private:
    struct Missing {
        XsdNode at;
        std::string space;
        std::string cause;
    };

    XsdDocument& add_document(std::string_view text, const std::filesystem::path& file);
    void read_document(const XsdDocument& document);
    void follow(XsdNode reference);
    std::optional<std::filesystem::path> locate(XsdNode reference, std::string_view space);
    void define(XsdNode definition, bool replace);
    XsdNode find(Kind kind, std::string_view name) const;
    XsdNode redefined(XsdNode found, XsdNode from) const;

    Limits limits_;
    Diagnostics& diagnostics_;
    Catalog catalog_;
    std::deque<XsdDocument> documents_;
    std::set<std::pair<std::filesystem::path, std::string>> followed_;  // files, with the namespace they were read for
    std::array<Definitions, 5> definitions_;
    std::map<XsdNode, XsdNode> originals_;  // by redefinition
    std::set<std::pair<std::string, std::string>> imports_;
    std::vector<Missing> missing_;
    bool dated_xml_schema_ = false;
};

}  // namespace bimxml::xsd
