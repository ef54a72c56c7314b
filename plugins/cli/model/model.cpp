#include "model/model.hpp"

#include "bimxml/xml.hpp"
#include "commands.hpp"

namespace bimxml::cli {

void add_model_commands(CommandList& commands) {
    add_train_command(commands);
    add_surprise_command(commands);
    add_classify_command(commands);
}

void add_document_options(Command& command, DocumentOptions& options) {
    command.list("XML", "XML", options.files, "Documents, as text or as streams").required();
    add_stream_options(command, options.stream);
}

void read_trees(const DocumentOptions& options, const DecoderSettings& settings, Progress& progress,
                const std::function<void(const Document&, const Tree&)>& visit) {
    XmlReader reader(settings.limits);
    Tree tree;
    for (const std::string& file : options.files) {
        InputFile input(file, &progress);
        read_documents(input, settings, [&](const Document& document) {
            reader.read(document.xml, tree);
            visit(document, tree);
        });
    }
}

std::string label_of(const Document& document) {
    std::string label = printable(document.file);
    if (document.index != 0) label.append("#").append(std::to_string(document.index));
    return label;
}

std::string json_start_of(const Document& document) {
    return std::string("{\"file\": ") + json_string(document.file) + ", \"index\": " + std::to_string(document.index);
}

void Report::add(const std::string& entry) {
    if (empty_) out_.write(json_ ? "[\n" : heading_);
    if (!empty_ && json_) out_.write(",\n");
    empty_ = false;
    out_.write(entry);
    out_.flush();
}

void Report::finish() {
    if (json_) out_.write(empty_ ? "[]\n" : "\n]\n");
    out_.commit();
}

}  // namespace bimxml::cli
