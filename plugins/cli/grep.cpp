// bimxml grep: the elements or attributes that contain a keyword.
#include <unistd.h>

#include <utility>

#include "bimxml/encoding.hpp"
#include "bimxml/search.hpp"
#include "commands.hpp"
#include "input.hpp"
#include "options.hpp"
#include "output.hpp"

namespace bimxml::cli {
namespace {

struct GrepOptions {
    std::vector<std::string> files;
    std::vector<std::string> keywords;
    std::vector<std::string> keyword_files;
    std::optional<std::string> path;
    Namespaces namespaces;
    bool ignore_case = false;
    bool count = false;
    bool list = false;
    bool quiet = false;
    bool json = false;
    StreamOptions stream;
};

std::string read_text(const std::string& file, const Limits& limits) {
    InputFile input(file);
    try {
        return unmarked_text(input.read_all(limits.max_document_size));
    } catch (const Error& error) {
        throw error.within({input.name(), 0, {}});
    }
}

void add_lines(const std::string& file, const Limits& limits, std::vector<std::string>& keywords) {
    const std::string text = read_text(file, limits);
    std::string_view rest = text;
    while (!rest.empty()) {
        const std::string_view line = rest.substr(0, rest.find_first_of("\r\n"));
        if (!line.empty()) keywords.emplace_back(line);
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    }
}

SearchSettings settings_of(const GrepOptions& options) {
    SearchSettings settings{options.keywords, {}, options.ignore_case, {}};
    for (const std::string& file : options.keyword_files) add_lines(file, options.stream.limits, settings.keywords);
    if (settings.keywords.empty()) throw Error(ErrorCode::usage, "give a keyword: bimxml grep -e WORD FILE");
    if (options.path) settings.path.emplace(*options.path, options.namespaces);
    settings.decoder = options.stream.load();
    return settings;
}

// Control characters become character references, so that a match is one line and cannot steer a terminal.
void write_on_one_line(OutputFile& out, std::string_view text) {
    std::size_t written = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        auto code = static_cast<std::uint8_t>(text[at]);
        const bool is_wide = code == 0xC2 && at + 1 < text.size() && static_cast<std::uint8_t>(text[at + 1]) < 0xA0;
        if ((code >= 0x20 || code == '\t') && code != 0x7F && !is_wide) continue;
        out.write(text.substr(written, at - written));
        if (is_wide) code = static_cast<std::uint8_t>(text[++at]);
        out.write(std::string("&#").append(std::to_string(code)).append(1, ';'));
        written = at + 1;
    }
    out.write(text.substr(written));
}

class Grep {
public:
    explicit Grep(const GrepOptions& options) : options_(options), searcher_(settings_of(options)) {}

    // As grep does: a file that cannot be searched does not stop the others, and gives status 2.
    int run() {
        bool any_match = false;
        bool any_fault = false;
        const bool is_silent = options_.count || options_.list || options_.quiet;
        Progress progress("searching", options_.files, is_silent && !out_.is_terminal());
        for (const std::string& file : options_.files) {
            try {
                any_match |= search(file) != 0;
            } catch (const Error& error) {
                if (error.place().file != name_) throw;
                if (std::exchange(in_line_, false)) out_.write("\n");
                out_.flush();
                complain(error.what());
                any_fault = true;
            }
            if (any_match && options_.quiet) return 0;
            std::error_code unknown;
            const std::uintmax_t size = std::filesystem::file_size(file, unknown);
            if (!unknown) progress.advance(size);
        }
        out_.commit();
        if (any_fault) return 2;
        return any_match ? 0 : 1;
    }

private:
    std::uint64_t search(const std::string& file) {
        name_ = file == "-" ? "standard input" : file;
        shown_name_ = options_.json ? json_string(name_) : printable(name_);
        flushes_ = file == "-" || out_.is_terminal();
        MatchHandler handler;
        if (options_.list || options_.quiet) {
            handler = [](const Match&) { return false; };
        } else if (!options_.count) {
            handler = [this](const Match& match) { return print(match); };
        }
        const std::uint64_t count = file == "-" ? searcher_.search_descriptor(STDIN_FILENO, name_, handler)
                                                : searcher_.search_file(file, handler);
        if (!options_.quiet) print_summary(count);
        return count;
    }

    void print_summary(std::uint64_t count) {
        const std::string number = std::to_string(count);
        if (options_.list) {
            if (count != 0) options_.json ? write({"{\"file\":", shown_name_, "}\n"}) : write({shown_name_, "\n"});
        } else if (options_.count && options_.json) {
            write({"{\"file\":", shown_name_, ",\"count\":", number, "}\n"});
        } else if (options_.count) {
            options_.files.size() > 1 ? write({shown_name_, ":", number, "\n"}) : write({number, "\n"});
        }
        out_.flush();
    }

    bool print(const Match& match) {
        in_line_ = true;
        options_.json ? print_json(match) : print_line(match);
        in_line_ = false;
        if (flushes_) out_.flush();
        return true;
    }

    void print_line(const Match& match) {
        const std::string number = std::string(1, '#').append(std::to_string(match.document()));
        write({shown_name_, ":", seconds_text(match.timing().time, number), ":", match.path(), ":"});
        match.write([this](std::string_view piece) { write_on_one_line(out_, piece); });
        out_.write("\n");
    }

    void print_json(const Match& match) {
        write({"{\"file\":", shown_name_, ",\"document\":", std::to_string(match.document()),
               ",\"time\":", seconds_text(match.timing().time), ",\"duration\":", seconds_text(match.timing().duration),
               ",\"path\":", json_string(match.path()), ",\"fragment\":\""});
        match.write([this](std::string_view piece) {
            const std::string quoted = json_string(piece);
            out_.write(std::string_view(quoted).substr(1, quoted.size() - 2));
        });
        out_.write("\"}\n");
    }

    void write(std::initializer_list<std::string_view> parts) {
        for (const std::string_view part : parts) out_.write(part);
    }

    const GrepOptions& options_;
    Searcher searcher_;
    OutputFile out_{"-"};
    std::string name_;
    std::string shown_name_;
    bool flushes_ = false;
    bool in_line_ = false;
};

}  // namespace

void add_grep_command(CommandList& commands) {
    Command& command = commands.emplace_back("grep", "Find keywords in archives, streams and XML");
    auto& options = command.make<GrepOptions>();
    command.list("FILE", "FILE", options.files, "Grammar archives, other streams or XML text").required();
    command.list("-e,--keyword", "WORD", options.keywords, "Text to find, taken literally; repeat it to find any one");
    command.list("-f,--keyword-file", "FILE", options.keyword_files, "Keywords, one a line");
    command.option("--path", "PATH", "The elements or attributes to search (default: each text node's parent)",
                   [&options](const std::string& text) { options.path = text; });
    add_namespace_option(command, options.namespaces);
    command.flag("-i,--ignore-case", options.ignore_case, "Ignore the case of ASCII letters");
    command.flag("-c,--count", options.count, "Print only the number of matches in each file");
    command.flag("-l,--files-with-matches", options.list, "Print only the names of the files that match");
    command.flag("-q,--quiet", options.quiet, "Print nothing, and stop at the first match");
    command.flag("--json", options.json, "Print one JSON object a line");
    add_stream_options(command, options.stream);
    command.failure_status = 2;
    command.run = [&options] { return Grep(options).run(); };
}

}  // namespace bimxml::cli
