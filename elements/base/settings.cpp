#include "base/settings.hpp"

#include <array>

namespace bimxml::gst {
namespace {

enum OnError : std::uint8_t { fail, skip };

// The non-empty parts between separators that are not within quotes.
std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> parts;
    std::size_t start = 0;
    char quote = 0;
    for (std::size_t i = 0; i <= text.size(); ++i) {
        if (i == text.size() || (quote == 0 && separators.find(text[i]) != std::string_view::npos)) {
            if (text.find_first_not_of(' ', start) < i) parts.push_back(text.substr(start, i - start));
            start = i + 1;
        } else if (quote == 0 && (text[i] == '\'' || text[i] == '"')) {
            quote = text[i];
        } else if (text[i] == quote) {
            quote = 0;
        }
    }
    return parts;
}

Namespaces namespaces_of(const Properties& properties) {
    Namespaces namespaces;
    const std::string text = properties.text("namespaces");
    for (const std::string_view binding : split(text, " \t\n")) {
        const std::size_t equals = binding.find('=');
        if (equals == 0 || equals == std::string_view::npos) {
            throw Error(ErrorCode::usage, std::string(binding).append(" is not of the form prefix=URI"));
        }
        namespaces.emplace(binding.substr(0, equals), binding.substr(equals + 1));
    }
    return namespaces;
}

}  // namespace

Specs limit_specs() {
    const Limits limits;
    return {
        count_spec("max-depth", "Refuse documents whose elements nest deeper than this", limits.max_depth, 1),
        amount_spec("max-document-size", "Refuse documents with more bytes of text", limits.max_document_size, 1),
        amount_spec("max-unit-size", "Refuse coded units with more bytes", limits.max_unit_size, 1),
        amount_spec("max-model-memory", "Refuse streams whose text model needs more bytes", limits.max_model_memory, 1),
    };
}

Limits limits_of(const Properties& properties) {
    Limits limits;
    limits.max_depth = properties.count("max-depth");
    limits.max_document_size = properties.amount("max-document-size");
    limits.max_unit_size = properties.amount("max-unit-size");
    limits.max_model_memory = properties.amount("max-model-memory");
    return limits;
}

Specs schema_specs() {
    return {
        text_spec("schema",
                  "The XML Schema file, as XSD or compiled; decoders also find it in the stream or by BIMXML_PATH"),
        text_spec("catalog", "An XML catalog file that maps the schema's imports to local files"),
    };
}

GParamSpec* sheet_spec() {
    return text_spec("sheet",
                     "The XEUS sheet: a file, or a built-in name such as svg; by default it goes by the root element");
}

GParamSpec* model_spec() { return text_spec("model", "A model file made by 'bimxml train'"); }

std::shared_ptr<const Schema> load_schema(const Element& element) {
    const std::string file = element.properties().text("schema");
    if (file.empty()) return nullptr;
    SchemaSettings settings;
    if (const std::string catalog = element.properties().text("catalog"); !catalog.empty()) {
        settings.catalogs.emplace_back(catalog);
    }
    settings.on_warning = element.warning_handler();
    return Schema::open(file, settings);
}

std::shared_ptr<const Sheet> load_sheet(const Properties& properties) {
    const std::string file = properties.text("sheet");
    return file.empty() ? nullptr : Sheet::open(file);
}

std::shared_ptr<const Model> load_model(const Properties& properties) {
    const std::string file = properties.text("model");
    return file.empty() ? nullptr : Model::open(file);
}

GParamSpec* input_format_spec() {
    static constexpr std::array<GEnumValue, 3> choices{{
        {static_cast<int>(Format::bim), "Any native format, or what the caps say", "auto"},
        {static_cast<int>(Format::iso), "Standard BiM that starts with its DecoderInit", "iso"},
        {},
    }};
    return choice_spec("format", "What the input is, where no caps tell", "GstBimxmlInputFormat", choices.data());
}

bool is_input_iso(const Properties& properties) { return properties.choice("format") == static_cast<int>(Format::iso); }

DecoderSettings decoder_settings(const Element& element) {
    const auto resources = std::make_shared<Resources>();
    resources->add(load_schema(element));
    resources->add(load_sheet(element.properties()));
    resources->add(load_model(element.properties()));
    DecoderSettings settings;
    settings.resources = resources;
    settings.limits = limits_of(element.properties());
    settings.on_warning = element.warning_handler();
    return settings;
}

GParamSpec* namespaces_spec() {
    return text_spec("namespaces", "Prefixes for the PATH properties, as prefix=URI separated by spaces");
}

Path parse_path(const Properties& properties, std::string_view name, std::string_view text) {
    try {
        return Path(text, namespaces_of(properties));
    } catch (const Error& error) {
        throw Error(ErrorCode::usage, std::string(name).append(": ").append(error.cause()));
    }
}

std::optional<Path> path_of(const Properties& properties, std::string_view name) {
    const std::string text = properties.text(name);
    return text.empty() ? std::nullopt : std::optional(parse_path(properties, name, text));
}

std::vector<Path> paths_of(const Properties& properties, std::string_view name) {
    std::vector<Path> paths;
    const std::string text = properties.text(name);
    for (const std::string_view each : split(text, ";")) paths.push_back(parse_path(properties, name, each));
    return paths;
}

GParamSpec* on_error_spec() {
    static constexpr std::array<GEnumValue, 3> choices{{
        {fail, "Post an error and stop", "fail"},
        {skip, "Post a warning and go on with the next document", "skip"},
        {},
    }};
    return while_playing(choice_spec("on-error", "What to do about bad input", "GstBimxmlOnError", choices.data()));
}

void run_or_skip(const Element& element, const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        if (element.properties().choice("on-error") != skip && !is_autoplugged(element.element())) throw;
        element.warn(error.what());
    }
}

}  // namespace bimxml::gst
