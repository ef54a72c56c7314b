// Options that several commands share.
#pragma once

#include "bimxml/decoder.hpp"
#include "bimxml/schema.hpp"
#include "bimxml/xpst.hpp"
#include "command.hpp"

namespace bimxml::cli {

// What the options say about the streams that a command reads. Parts whose options are not declared stay empty.
struct StreamOptions {
    std::vector<std::string> schemas;
    std::vector<std::string> catalogs;
    std::vector<std::string> sheets;
    std::vector<std::string> models;
    std::string key_file;
    Format format = Format::bim;
    Limits limits;

    // Opens the files. Warnings go to standard error.
    DecoderSettings load() const;
    // All that are named.
    std::vector<std::string> files() const;
};

// Opens an XSD or a compiled schema, which may be "-". Warnings go to standard error.
std::shared_ptr<const Schema> open_schema(const std::string& file, const std::vector<std::string>& catalogs,
                                          const Limits& limits);

// The words for Format, for Command::choice().
std::vector<std::string> format_words();

// --format, and all of the next two. Declare it after the command's own options.
void add_stream_options(Command& command, StreamOptions& options);
// --schema, --catalog, --sheet, --model, --key-file
void add_resource_options(Command& command, StreamOptions& options);
// --max-depth, --max-document-size, --max-unit-size, --max-model-memory
void add_limit_options(Command& command, Limits& limits);

// --ns
void add_namespace_option(Command& command, Namespaces& namespaces);
// --path-depth, --text-order, --memory
void add_xpst_options(Command& command, XpstSettings& settings);

}  // namespace bimxml::cli
