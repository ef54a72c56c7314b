// Finding the local file for a schema location, with OASIS XML catalogs. Nothing is ever fetched.
#pragma once

#include <filesystem>
#include <optional>

#include "bimxml/tree.hpp"

namespace bimxml::xsd {

// The file that a URI reference means in a document in `folder`. Nothing if it has a scheme other than file.
std::optional<std::filesystem::path> local_file(std::string_view reference, const std::filesystem::path& folder);

// Reads an XML file of a schema or catalog. Throws Error (bad_resource) with its name and the line.
Tree parse_resource(std::string_view bytes, const std::filesystem::path& file, const Limits& limits);

class Catalog {
public:
    // Throws Error (io or bad_resource).
    Catalog(std::vector<std::filesystem::path> files, const Limits& limits);

    // Where a location or a namespace is mapped to.
    std::optional<std::filesystem::path> find(std::string_view identifier) const;

private:
    enum class Match : std::uint8_t { suffix, prefix, whole };  // the later ones win

    struct Entry {
        Match match = Match::whole;
        std::string key;
        std::string target;
        std::filesystem::path folder;
    };

    // Returns the catalogs that this one refers to.
    std::vector<std::filesystem::path> read(const std::filesystem::path& file, const Limits& limits);
    void add_entry(const Tree& tree, NodeId node, const std::filesystem::path& folder);

    std::vector<Entry> entries_;
};

}  // namespace bimxml::xsd
