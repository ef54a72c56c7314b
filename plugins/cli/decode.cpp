// bimxml decode: a stream's documents as text.
#include "bimxml/xml.hpp"
#include "commands.hpp"
#include "input.hpp"
#include "options.hpp"
#include "output_folder.hpp"

namespace bimxml::cli {
namespace {

struct DecodeOptions {
    std::string file;
    std::string output;
    std::string folder;
    StreamOptions stream;
};

class FileWriter final : public XmlWriter {
public:
    explicit FileWriter(OutputFile& out) : XmlWriter([&out](std::string_view text) { out.write(text); }), out_(out) {}

    void end_document() override {
        XmlWriter::end_document();
        out_.flush();
    }

private:
    OutputFile& out_;
};

class FolderWriter final : public XmlWriter {
public:
    explicit FolderWriter(OutputFolder& out)
        : XmlWriter([&out](std::string_view text) { out.write(text); }), out_(out) {}

    void start_document(const DocumentInfo& info) override {
        out_.start_file();
        XmlWriter::start_document(info);
    }

private:
    OutputFolder& out_;
};

void decode_into(EventSink& writer, const std::string& file, const DecoderSettings& settings, bool show_progress) {
    Progress progress("decoding", {&file, 1}, show_progress);
    InputFile input(file, &progress);
    decode_stream(input, settings, writer);
}

int decode(const DecodeOptions& options) {
    if (!options.output.empty() && !options.folder.empty())
        throw Error(ErrorCode::usage, "give -o or --split, not both");
    refuse_to_replace(options.output, options.stream.files());
    const DecoderSettings settings = options.stream.load();
    if (options.folder.empty()) {
        OutputFile out(options.output.empty() ? "-" : options.output);
        FileWriter writer(out);
        decode_into(writer, options.file, settings, !out.is_terminal());
        out.commit();
    } else {
        OutputFolder out(options.folder);
        FolderWriter writer(out);
        decode_into(writer, options.file, settings, true);
        out.commit();
    }
    return 0;
}

}  // namespace

void add_decode_command(CommandList& commands) {
    Command& command = commands.emplace_back("decode", "Turn a stream back into XML");
    auto& options = command.make<DecodeOptions>();
    command.text("FILE", "FILE", options.file, "The stream").required();
    command.text("-o,--output", "XML", options.output, "Write the documents one after another (default -)");
    command.text("--split", "DIR", options.folder, "Write DIR/000000.xml, DIR/000001.xml and so on");
    add_stream_options(command, options.stream);
    command.run = [&options] { return decode(options); };
}

}  // namespace bimxml::cli
