// bimxml surprise: how many bits each document takes, and where they go.
#include "model/model.hpp"

namespace bimxml::cli {
namespace {

struct SurpriseOptions {
    DocumentOptions documents;
    bool json = false;
    bool learn = false;
    bool no_learn = false;
    ScorerSettings scorer;
};

std::string as_rows(const Document& document, const Surprise& surprise) {
    std::string rows = padded(decimal_text(surprise.bits_per_byte(), 3), 9) +
                       padded(decimal_text(surprise.bits, 1), 12) + "  " + label_of(document) + "\n";
    for (const PathSurprise& path : surprise.paths) {
        rows += padded(decimal_text(path.bits, 1), 21) + "    " + printable(path.path) + "\n";
    }
    return rows;
}

std::string as_json(const Document& document, const Surprise& surprise) {
    std::string paths;
    for (const PathSurprise& path : surprise.paths) {
        if (!paths.empty()) paths += ", ";
        paths += std::string("{\"path\": ") + json_string(path.path) + ", \"bits\": " + decimal_text(path.bits, 1) +
                 ", \"peak_bits\": " + decimal_text(path.peak_bits, 1) + "}";
    }
    return json_start_of(document) + ", \"bytes\": " + std::to_string(surprise.bytes) +
           ", \"bits\": " + decimal_text(surprise.bits, 1) +
           ", \"bits_per_byte\": " + decimal_text(surprise.bits_per_byte(), 4) + ", \"paths\": [" + paths + "]}";
}

ScorerSettings scorer_settings(const SurpriseOptions& options, const DecoderSettings& given) {
    if (options.learn && options.no_learn) throw Error(ErrorCode::usage, "give --learn or --no-learn, not both");
    ScorerSettings settings = options.scorer;
    const auto models = given.resources->added(ResourceKind::model);
    if (!models.empty()) settings.model = std::static_pointer_cast<const Model>(models.back());
    settings.learn = options.learn || (!options.no_learn && !settings.model);
    settings.limits = given.limits;
    return settings;
}

int surprise(const SurpriseOptions& options) {
    const DecoderSettings given = options.documents.stream.load();
    Scorer scorer(scorer_settings(options, given));
    const char* heading = "bits/byte        bits  document, and its most surprising paths\n";
    const auto entry = [&](const Document& document, const Tree& tree) {
        return (options.json ? as_json : as_rows)(document, scorer.score(tree, document.xml.size()));
    };
    return print_report(options.documents, given, {options.json, "measuring", heading, entry});
}

}  // namespace

void add_surprise_command(CommandList& commands) {
    Command& command = commands.emplace_back("surprise", "Show how surprising each document is, and where");
    auto& options = command.make<SurpriseOptions>();
    command.flag("--json", options.json, "Write JSON instead of a table");
    command.count("--top", "N", options.scorer.max_paths, "Paths to show for each document");
    command.flag("--learn", options.learn, "Learn from each document for the next (default without --model)");
    command.flag("--no-learn", options.no_learn, "Judge each document on its own (default with --model)");
    add_xpst_options(command, options.scorer.xpst);
    add_document_options(command, options.documents);
    command.run = [&options] { return surprise(options); };
}

}  // namespace bimxml::cli
