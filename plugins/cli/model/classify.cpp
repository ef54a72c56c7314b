// bimxml classify: the model that needs the fewest bits for the opening of each document.
#include <algorithm>

#include "model/model.hpp"

namespace bimxml::cli {
namespace {

struct ClassifyOptions {
    DocumentOptions documents;
    bool json = false;
};

struct Candidate {
    std::string name;
    Scorer scorer;
};

struct Fit {
    const std::string* model = nullptr;
    double bits = 0;
};

std::vector<Candidate> open_candidates(const StreamOptions& options, const DecoderSettings& given) {
    const auto models = given.resources->added(ResourceKind::model);
    std::vector<Candidate> candidates;
    for (std::size_t i = 0; i < models.size(); ++i) {
        const auto model = std::static_pointer_cast<const Model>(models[i]);
        const std::string& name = options.models[i];
        try {
            candidates.push_back({name, Scorer({model, model->settings(), false, 0, given.limits})});
        } catch (const Error& error) {
            throw error.within({name, 0, {}});
        }
    }
    return candidates;
}

// The best first. Of equals, the one named first wins.
std::vector<Fit> rank(std::vector<Candidate>& candidates, const Tree& tree) {
    std::vector<Fit> fits;
    fits.reserve(candidates.size());
    for (Candidate& each : candidates) fits.push_back({&each.name, each.scorer.glance(tree)});
    std::stable_sort(fits.begin(), fits.end(), [](const Fit& a, const Fit& b) { return a.bits < b.bits; });
    return fits;
}

std::string as_row(const Document& document, const std::vector<Fit>& fits) {
    return label_of(document) + "\t" + printable(*fits.front().model) + "\n";
}

std::string as_json(const Document& document, const std::vector<Fit>& fits) {
    std::string all;
    for (const Fit& fit : fits) {
        if (!all.empty()) all += ", ";
        all += std::string("{\"model\": ") + json_string(*fit.model) + ", \"bits\": " + decimal_text(fit.bits, 1) + "}";
    }
    return json_start_of(document) + ", \"model\": " + json_string(*fits.front().model) + ", \"ranking\": [" + all +
           "]}";
}

int classify(const ClassifyOptions& options) {
    const StreamOptions& stream = options.documents.stream;
    if (stream.models.size() < 2) throw Error(ErrorCode::usage, "give --model at least twice, once for each class");
    const DecoderSettings given = stream.load();
    std::vector<Candidate> candidates = open_candidates(stream, given);
    const auto entry = [&](const Document& document, const Tree& tree) {
        return (options.json ? as_json : as_row)(document, rank(candidates, tree));
    };
    return print_report(options.documents, given, {options.json, "classifying", "", entry});
}

}  // namespace

void add_classify_command(CommandList& commands) {
    Command& command = commands.emplace_back("classify", "Name the --model that fits each document best");
    auto& options = command.make<ClassifyOptions>();
    command.flag("--json", options.json, "Write JSON, with every model's bits");
    add_document_options(command, options.documents);
    command.run = [&options] { return classify(options); };
}

}  // namespace bimxml::cli
