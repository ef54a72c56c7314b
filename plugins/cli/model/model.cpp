#include "model/model.hpp"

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

std::string label_of(const Document& document) {
    std::string label = printable(document.file);
    if (document.index != 0) label.append("#").append(std::to_string(document.index));
    return label;
}

std::string json_start_of(const Document& document) {
    return std::string("{\"file\": ") + json_string(document.file) + ", \"index\": " + std::to_string(document.index);
}

int print_report(const DocumentOptions& options, const DecoderSettings& settings, const Report& report) {
    OutputFile out("-");
    Progress progress(report.verb, options.files, !out.is_terminal());
    bool empty = true;
    read_trees(options.files, settings, progress, [&](const Document& document, const Tree& tree) {
        const std::string entry = report.entry(document, tree);
        if (empty) out.write(report.json ? "[\n" : report.heading);
        if (!empty && report.json) out.write(",\n");
        empty = false;
        out.write(entry);
        out.flush();
    });
    if (report.json) out.write(empty ? "[]\n" : "\n]\n");
    out.commit();
    return 0;
}

}  // namespace bimxml::cli
