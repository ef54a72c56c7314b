// What bimxml train, surprise and classify share.
#pragma once

#include "input.hpp"
#include "options.hpp"
#include "output.hpp"

namespace bimxml::cli {

void add_train_command(CommandList& commands);
void add_surprise_command(CommandList& commands);
void add_classify_command(CommandList& commands);

struct DocumentOptions {
    std::vector<std::string> files;
    StreamOptions stream;
};

// The files, and what is needed if they are streams. Declare them after the command's own options.
void add_document_options(Command& command, DocumentOptions& options);

// For a table: the file's name, and after its first document the number of this one.
std::string label_of(const Document& document);
// The same as the start of a JSON object.
std::string json_start_of(const Document& document);

// What surprise and classify print.
struct Report {
    bool json = false;
    std::string verb;     // for the line of progress
    std::string heading;  // of the table
    std::function<std::string(const Document&, const Tree&)> entry;
};

// Prints each document's entry as soon as it is known: as rows under the heading, or in a JSON array.
int print_report(const DocumentOptions& options, const DecoderSettings& settings, const Report& report);

}  // namespace bimxml::cli
