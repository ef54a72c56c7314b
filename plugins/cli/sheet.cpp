// bimxml sheet: drafts a XEUS sheet, or writes out one that exists.
#include "bimxml/xeus.hpp"
#include "commands.hpp"
#include "input.hpp"
#include "options.hpp"
#include "output.hpp"

namespace bimxml::cli {
namespace {

struct SheetOptions {
    std::vector<std::string> samples;
    std::string schema;
    std::vector<std::string> catalogs;
    std::string sheet;
    std::string output;
    bool coded = false;
    Limits limits;
};

void add_samples(const SheetOptions& options, SheetDrafter& drafter) {
    DecoderSettings settings;
    settings.limits = options.limits;
    Progress progress("reading", options.samples);
    read_trees(options.samples, settings, progress,
               [&](const Document& /*document*/, const Tree& tree) { drafter.add(tree); });
}

std::shared_ptr<const Sheet> draft(const SheetOptions& options) {
    SheetDrafter drafter;
    if (!options.schema.empty()) drafter.add(*open_schema(options.schema, options.catalogs, options.limits));
    add_samples(options, drafter);
    return Sheet::from_bytes(as_bytes(drafter.text()));
}

int write_sheet(const SheetOptions& options) {
    const bool drafts = !options.schema.empty() || !options.samples.empty();
    if (drafts == !options.sheet.empty()) {
        throw Error(ErrorCode::usage,
                    "give sample documents or --schema to draft a sheet, or else --sheet to copy one");
    }
    refuse_to_replace(options.output, {options.schema});
    refuse_to_replace(options.output, options.catalogs);
    refuse_to_replace(options.output, options.samples);
    OutputFile out(options.output, options.coded ? OutputFile::Content::binary : OutputFile::Content::text);
    const std::shared_ptr<const Sheet> sheet = drafts ? draft(options) : Sheet::open(options.sheet);
    if (options.coded) {
        out.write(sheet->save());
    } else {
        out.write(sheet->text());
    }
    out.commit();
    return 0;
}

std::string builtin_names() {
    std::string names;
    for (const std::string_view name : builtin_sheet_names()) names.append(names.empty() ? "" : ", ").append(name);
    return names;
}

}  // namespace

void add_sheet_command(CommandList& commands) {
    Command& command = commands.emplace_back("sheet", "Draft a XEUS sheet from an XML Schema or from sample documents");
    auto& options = command.make<SheetOptions>();
    command.list("XML", "XML", options.samples, "Sample documents");
    command.text("-o,--output", "SHEET", options.output, "The sheet, by convention NAME.sheet").required();
    command.text("--schema", "XSD", options.schema, "An XSD or a compiled schema");
    command.list("--catalog", "FILE", options.catalogs, "An XML catalog that maps imports to local files");
    command.text("--sheet", "FILE", options.sheet,
                 "Check this sheet and write it with the files it builds on inside. Built in: " + builtin_names());
    command.flag("--coded", options.coded, "Write the sheet XEUS-coded");
    add_limit_options(command, options.limits);
    command.run = [&options] { return write_sheet(options); };
}

}  // namespace bimxml::cli
