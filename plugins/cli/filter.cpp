// bimxml filter: a stream cut down to what a PATH selects.
#include "bimxml/filter.hpp"

#include "commands.hpp"
#include "input.hpp"
#include "options.hpp"
#include "output.hpp"

namespace bimxml::cli {
namespace {

struct FilterOptions {
    std::string file;
    std::string output;
    std::string path;
    std::string matches;
    Namespaces namespaces;
    FilterSettings settings;
    StreamOptions stream;
};

void write_matches(const Filtered& filtered, OutputFile& out) {
    for (const Filtered::Match& match : filtered.matches) {
        out.write("{\"time\": " + seconds_text(match.timing.time) + ", \"path\": " + json_string(match.path) +
                  ", \"content\": " + json_string(match.content) + "}\n");
    }
    out.flush();
}

int filter(const FilterOptions& options) {
    if (options.matches == options.output) throw Error(ErrorCode::usage, "--matches and -o need different files");
    refuse_to_replace(options.output, options.stream.files());
    refuse_to_replace(options.matches, options.stream.files());
    refuse_to_replace(options.matches, {options.file});
    const Path path(options.path, options.namespaces);
    OutputFile out(options.output, OutputFile::Content::binary);
    std::optional<OutputFile> matches;
    if (!options.matches.empty()) matches.emplace(options.matches);
    Progress progress("filtering", {&options.file, 1}, !matches || !matches->is_terminal());
    InputFile input(options.file, &progress);

    std::uint64_t at = 0;
    FilterSettings settings = options.settings;
    settings.decoder = with_placed_warnings(options.stream.load(), input, at);
    settings.list_matches = matches.has_value();
    Filter filter(path, settings);
    bool any_unit = false;
    const auto write = [&](const std::vector<Unit>& units) {
        for (const Unit& unit : units) out.write(unit.bytes);
        out.flush();
        any_unit = any_unit || !units.empty();
    };
    read_units(input, settings.decoder, [&](ByteView unit, std::uint64_t offset) {
        at = offset;
        const Filtered filtered = filter.filter(unit);
        write(filtered.units);
        if (matches) write_matches(filtered, *matches);
    });
    write(filter.finish());
    if (!any_unit) warn("nothing was kept, so the output is empty");
    out.settle();
    if (matches) matches->commit();
    out.commit();
    return 0;
}

}  // namespace

void add_filter_command(CommandList& commands) {
    Command& command = commands.emplace_back("filter", "Keep the parts of a stream that a PATH selects");
    auto& options = command.make<FilterOptions>();
    command.text("FILE", "FILE", options.file, "The stream").required();
    command.text("-o,--output", "FILE", options.output, "The filtered stream").required();
    command.text("--path", "PATH", options.path, "What to keep, with its ancestors and their attributes").required();
    add_namespace_option(command, options.namespaces);
    command.flag("--invert", options.settings.invert, "Drop what the PATH selects and keep the rest");
    command.flag("--drop-empty", options.settings.drop_empty, "Write no unit where nothing is kept");
    command.text("--matches", "FILE", options.matches, "Also list each match there, as a line of JSON");
    add_stream_options(command, options.stream);
    command.run = [&options] { return filter(options); };
}

}  // namespace bimxml::cli
