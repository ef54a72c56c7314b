// bimxml encode: documents, as text or from other streams, coded as one stream.
#include <cmath>
#include <utility>

#include "bimxml/encoder.hpp"
#include "commands.hpp"
#include "encode/clock.hpp"
#include "encode/idle_options.hpp"
#include "options.hpp"
#include "output.hpp"

namespace bimxml::cli {
namespace {

struct EncodeOptions {
    std::vector<std::string> files;
    std::string output;
    std::vector<std::string> fragments;
    Namespaces namespaces;
    std::optional<long double> period;  // nanoseconds from one document to the next
    std::string time_path;
    EncoderSettings settings;
    StreamOptions stream;
};

template <class Kind>
std::shared_ptr<const Kind> last_given(const DecoderSettings& given, ResourceKind kind) {
    const auto all = given.resources->added(kind);
    return all.empty() ? nullptr : std::static_pointer_cast<const Kind>(all.back());
}

// When the input is a stream, a sheet, model or key that the output has no use for is taken to be the input's.
EncoderSettings with_resources(EncoderSettings settings, const DecoderSettings& given, bool from_stream) {
    const Format format = settings.format;
    settings.schema = last_given<Schema>(given, ResourceKind::schema);
    if (!from_stream || format == Format::xeus) settings.sheet = last_given<Sheet>(given, ResourceKind::sheet);
    if (!from_stream || uses_xpst(settings)) settings.model = last_given<Model>(given, ResourceKind::model);
    if (!from_stream || format == Format::grammar) settings.key = given.key;
    if (given.key && !settings.key) warn("the output is not protected: only the grammar format can be");
    return settings;
}

// Holds the first document back, because one that stays alone is coded better.
class StreamWriter {
public:
    StreamWriter(EncoderSettings settings, const DecoderSettings& given, OutputFile& out)
        : settings_(std::move(settings)), given_(given), out_(out) {}

    void add(const Document& document, const Timing& timing) {
        if (!encoder_) {
            settings_ = with_resources(settings_, given_, document.line == 0);
            encoder_.emplace(settings_);
            warn_of_idle_options(settings_, timing.time.has_value(), document.line == 0);
            first_ = document;
            first_->xml = first_text_ = document.xml;
            first_->timing = timing;
            return;
        }
        if (first_) {
            const auto units = with_first([this](const auto&... first) { return encoder_->encode(first...); });
            out_.write(encoder_->header());
            write(units);
        }
        write(encoder_->encode(document.xml, timing));
    }

    void finish() {
        if (!encoder_) throw Error(ErrorCode::corrupt, "the input holds no document");
        if (first_) {
            out_.write(with_first([this](const auto&... first) { return encoder_->encode_single(first...); }));
        } else {
            write(encoder_->finish());
        }
    }

private:
    template <class Encode>
    std::invoke_result_t<Encode, std::string_view, Timing> with_first(const Encode& encode) {
        const Document first = *std::exchange(first_, std::nullopt);
        try {
            return encode(first.xml, first.timing);
        } catch (const Error& error) {
            throw first.locate(error);
        }
    }

    void write(const std::vector<Unit>& units) {
        for (const Unit& unit : units) out_.write(unit.bytes);
        out_.flush();
    }

    EncoderSettings settings_;
    const DecoderSettings& given_;
    OutputFile& out_;
    std::optional<Encoder> encoder_;
    std::optional<Document> first_;
    std::string first_text_;
};

int encode(const EncodeOptions& options) {
    EncoderSettings settings = options.settings;
    for (const std::string& path : options.fragments) settings.fragments.emplace_back(path, options.namespaces);
    settings.limits = options.stream.limits;
    settings.on_warning = warn;
    std::optional<Path> time_path;
    if (!options.time_path.empty()) time_path.emplace(options.time_path, options.namespaces);
    Clock clock(time_path, options.period, settings.limits);
    refuse_to_replace(options.output, options.stream.files());
    OutputFile out(options.output, OutputFile::Content::binary);
    const DecoderSettings given = options.stream.load();
    StreamWriter writer(settings, given, out);
    Progress progress("encoding", options.files);
    for (const std::string& file : options.files) {
        InputFile input(file, &progress);
        read_documents(input, given, [&](const Document& document) { writer.add(document, clock.time(document)); });
    }
    writer.finish();
    out.commit();
    return 0;
}

void add_coding_options(Command& command, EncodeOptions& options) {
    EncoderSettings& settings = options.settings;
    command.choice("--format", "FORMAT", settings.format, format_words(), "The output's format");
    command.choice("--level", "LEVEL", settings.level, {"fast", "default", "best"}, "Speed against size");
    command.choice("--text", "CODER", settings.text, {"auto", "zstd", "zlib"}, "What compresses text");
    command.flag("--strict", settings.strict, "Refuse documents that do not fit the schema");
    command.flag("--strip", settings.strip, "Drop comments, processing instructions and indentation");
    command.flag("--embed-schema", settings.embed_schema, "Carry the schema or sheet, so that decoding needs no file");
    command.choice("--input-format", "FORMAT", options.stream.format, format_words(), "").help =
        "iso if the input is standard BiM; all else is recognised without this";
}

void add_timing_options(Command& command, EncodeOptions& options) {
    EncoderSettings& settings = options.settings;
    command.group("Streams of several documents");
    command.option("--rate", "N[/D]", "Documents a second, such as 25 or 30000/1001",
                   [&options](const std::string& rate) { options.period = parse_period(rate); });
    command.text("--time-path", "PATH", options.time_path, "Where each document says its time");
    command.count("--key-interval", "N", settings.key_interval, "Most units from one key unit to the next; 0 for any");
    command.option("--key-time", "SECONDS", "Most time from one key unit to the next", [&settings](const auto& text) {
        settings.key_time = to_time(std::round(1e9L * parse_decimal(text)));
    });
    command.count("--schema-interval", "N", settings.schema_interval, "Embed the schema again after so many units");
    command.list("--fragment", "PATH", options.fragments, "Elements that a filter can pick without decoding");
    add_namespace_option(command, options.namespaces);
}

void add_format_options(Command& command, EncoderSettings& settings) {
    command.group("Format xeus");
    command.choice("--layout", "LAYOUT", settings.xeus.layout, {"compact", "skip"}, "Smallest, or fit for jumping");
    command.flag("--subset", settings.xeus.subset, "Drop what the sheet does not list");
    command.group("Format xpst, and level best");
    add_xpst_options(command, settings.xpst);
    command.group("Format grammar");
    command.choice("--method", "METHOD", settings.grammar.method, {"auto", "repair", "context"}, "The kind of grammar");
    command.count("--inner-nodes", "N", settings.grammar.inner_nodes, "Of Re-Pair's Huffman tree; 0 chooses");
    command.count("--block-size", "BYTES", settings.grammar.block_size,
                  "Of the text that one grammar covers; 0 chooses");
}

}  // namespace

void add_encode_command(CommandList& commands) {
    Command& command = commands.emplace_back("encode", "Code XML documents as a stream");
    auto& options = command.make<EncodeOptions>();
    command.list("XML", "XML", options.files, "Files of one or more documents each, or streams").required();
    command.text("-o,--output", "FILE", options.output, "The stream").required();
    add_coding_options(command, options);
    add_resource_options(command, options.stream);
    add_timing_options(command, options);
    add_format_options(command, options.settings);
    add_limit_options(command, options.stream.limits);
    command.run = [&options] { return encode(options); };
}

}  // namespace bimxml::cli
