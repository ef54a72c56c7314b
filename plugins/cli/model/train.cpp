// bimxml train: a model from sample documents.
#include "model/model.hpp"

namespace bimxml::cli {
namespace {

struct TrainOptions {
    DocumentOptions documents;
    std::string output;
    XpstSettings xpst;
};

int train(const TrainOptions& options) {
    Trainer trainer(options.xpst, options.documents.stream.limits);
    refuse_to_replace(options.output, options.documents.files);
    refuse_to_replace(options.output, options.documents.stream.files());
    OutputFile out(options.output, OutputFile::Content::binary);
    Progress progress("training", options.documents.files);
    read_trees(options.documents.files, options.documents.stream.load(), progress,
               [&](const Document& /*document*/, const Tree& tree) { trainer.add(tree); });
    out.write(trainer.model()->save());
    out.commit();
    return 0;
}

}  // namespace

void add_train_command(CommandList& commands) {
    Command& command = commands.emplace_back("train", "Make an XPST model from sample documents");
    auto& options = command.make<TrainOptions>();
    command.text("-o,--output", "MODEL", options.output, "The model, which holds the documents; name it NAME.model")
        .required();
    add_xpst_options(command, options.xpst);
    add_document_options(command, options.documents);
    command.run = [&options] { return train(options); };
}

}  // namespace bimxml::cli
