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

// Parses and visits each document of each file.
void read_trees(const DocumentOptions& options, const DecoderSettings& settings, Progress& progress,
                const std::function<void(const Document&, const Tree&)>& visit);

// For a table: the file's name, and after its first document the number of this one.
std::string label_of(const Document& document);
// The same as the start of a JSON object.
std::string json_start_of(const Document& document);

// One entry for each document on standard output, as soon as it is known: rows under a heading, or a JSON array.
class Report {
public:
    Report(bool json, std::string heading) : json_(json), heading_(std::move(heading)) {}

    bool is_on_terminal() const { return out_.is_terminal(); }
    void add(const std::string& entry);
    void finish();

private:
    bool json_;
    std::string heading_;
    bool empty_ = true;
    OutputFile out_{"-"};
};

}  // namespace bimxml::cli
