// bimxml compile: an XSD, with all it includes and imports, as one file that loads without work.
#include "commands.hpp"
#include "options.hpp"
#include "output.hpp"

namespace bimxml::cli {
namespace {

struct CompileOptions {
    std::string xsd;
    std::vector<std::string> catalogs;
    std::string output;
    Limits limits;
};

int compile(const CompileOptions& options) {
    refuse_to_replace(options.output, {options.xsd});
    refuse_to_replace(options.output, options.catalogs);
    OutputFile out(options.output, OutputFile::Content::binary);
    out.write(open_schema(options.xsd, options.catalogs, options.limits)->save());
    out.commit();
    return 0;
}

}  // namespace

void add_compile_command(CommandList& commands) {
    Command& command = commands.emplace_back("compile", "Compile an XML Schema");
    auto& options = command.make<CompileOptions>();
    command.text("XSD", "XSD", options.xsd, "The schema's main file").required();
    command.text("-o,--output", "FILE", options.output, "The compiled schema, by convention NAME.bims").required();
    command.list("--catalog", "FILE", options.catalogs, "An XML catalog that maps imports to local files");
    add_limit_options(command, options.limits);
    command.run = [&options] { return compile(options); };
}

}  // namespace bimxml::cli
