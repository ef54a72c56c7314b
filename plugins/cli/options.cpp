#include "options.hpp"

#include "bimxml/xeus.hpp"
#include "input.hpp"

namespace bimxml::cli {

DecoderSettings StreamOptions::load() const {
    const auto resources = std::make_shared<Resources>();
    for (const std::string& file : schemas) resources->add(open_schema(file, catalogs, limits));
    for (const std::string& file : sheets) resources->add(Sheet::open(file));
    for (const std::string& file : models) resources->add(Model::open(file));
    DecoderSettings settings;
    settings.resources = resources;
    if (!key_file.empty()) settings.key = read_key_file(key_file);
    settings.iso = format == Format::iso;
    settings.limits = limits;
    settings.on_warning = warn;
    return settings;
}

std::vector<std::string> StreamOptions::files() const {
    std::vector<std::string> all{key_file};
    for (const auto* kind : {&schemas, &catalogs, &sheets, &models}) all.insert(all.end(), kind->begin(), kind->end());
    return all;
}

std::shared_ptr<const Schema> open_schema(const std::string& file, const std::vector<std::string>& catalogs,
                                          const Limits& limits) {
    const SchemaSettings settings{{catalogs.begin(), catalogs.end()}, warn, limits};
    if (file != "-") return Schema::open(file, settings);
    InputFile input(file);
    const std::string bytes = input.read_all(limits.max_document_size);
    try {
        return bytes.starts_with("BIMS") ? Schema::from_bytes(as_bytes(bytes)) : Schema::compile(bytes, {}, settings);
    } catch (const Error& error) {
        throw error.within({input.name(), 0, {}});
    }
}

std::vector<std::string> format_words() { return {"bim", "xeus", "xpst", "grammar", "iso"}; }

void add_stream_options(Command& command, StreamOptions& options) {
    command.choice("--format", "FORMAT", options.format, format_words(), "").help =
        "iso for standard BiM; the native formats are recognised without this";
    add_resource_options(command, options);
    add_limit_options(command, options.limits);
}

void add_resource_options(Command& command, StreamOptions& options) {
    command.group("Schemas, sheets and models");
    command.list("--schema", "FILE", options.schemas, "An XSD or a compiled schema");
    command.list("--catalog", "FILE", options.catalogs, "An XML catalog that maps the XSD's imports to local files");
    command.list("--sheet", "FILE", options.sheets, "A XEUS sheet");
    command.list("--model", "FILE", options.models, "A model from bimxml train");
    command.text("--key-file", "FILE", options.key_file, "The secret of a protected grammar archive");
}

void add_limit_options(Command& command, Limits& limits) {
    command.group("Limits");
    command.count("--max-depth", "N", limits.max_depth, "Nested elements");
    command.count("--max-document-size", "BYTES", limits.max_document_size, "One document as text");
    command.count("--max-unit-size", "BYTES", limits.max_unit_size, "One coded unit");
    command.count("--max-model-memory", "BYTES", limits.max_model_memory, "What a stream may ask XPST to allocate");
}

void add_namespace_option(Command& command, Namespaces& namespaces) {
    const auto bind = [&namespaces](const std::string& text) {
        const std::size_t sign = text.find('=');
        if (sign == 0 || sign == std::string::npos) throw std::invalid_argument("'" + text + "' is not PREFIX=URI");
        namespaces[text.substr(0, sign)] = text.substr(sign + 1);
    };
    command.option("--ns", "PREFIX=URI", "Bind a prefix for use in a PATH", bind).repeats = true;
}

void add_xpst_options(Command& command, XpstSettings& settings) {
    command.count("--path-depth", "N", settings.path_depth, "Enclosing elements that serve as context");
    command.count("--text-order", "N", settings.text_order, "Bytes of text that serve as context");
    command.count("--memory", "BYTES", settings.memory, "Memory for what is learned");
}

}  // namespace bimxml::cli
