// The documents to measure on.
#pragma once

#include <map>

#include "bimxml/schema.hpp"

namespace bimxml::bench {

struct Family {
    std::string name;
    std::filesystem::path xsd;  // empty without a schema
    std::filesystem::path catalog;
    std::vector<std::string> documents;
    std::vector<double> smallest_peer;  // for each document, if the corpus has peers.tsv
    bool is_feed = false;               // the documents follow one another in time

    double bytes() const;
    std::shared_ptr<const Schema> compile() const;
    // Compiled on first use, and made known to the libxml2 reader. Null without one.
    const std::shared_ptr<const Schema>& schema() const;

    mutable std::shared_ptr<const Schema> compiled{};
};

// FOLDER/families.tsv has a line for each family: name, XSD, catalog, with "-" for none. Its documents are in
// FOLDER/NAME/docs*/ and its feeds in FOLDER/NAME/series/*/. Without that file, all under FOLDER is one family.
std::vector<Family> load_corpus(const std::filesystem::path& folder);
// The project's example feed, and larger documents of its schema.
std::vector<Family> example_corpus();
// A feed with the schema of `family`, from a folder of documents or a file of them.
Family load_feed(const Family& family, const std::string& name, const std::filesystem::path& source);
// One generated document of about this size, for the example schema.
Family scene(const std::string& name, std::size_t size);

}  // namespace bimxml::bench
