// The bimxml command: picks the subcommand, and turns what goes wrong into a message and an exit status.
#include <algorithm>
#include <csignal>

#include "bimxml/error.hpp"
#include "commands.hpp"
#include "output_folder.hpp"
#include "report.hpp"

namespace bimxml::cli {
namespace {

constexpr int usage_status = 2;

CommandList all_commands() {
    CommandList commands;
    for (const auto add : {add_compile_command, add_encode_command, add_decode_command, add_filter_command,
                           add_info_command, add_sheet_command, add_model_commands, add_grep_command}) {
        add(commands);
    }
    return commands;
}

// The library names a limit as its headers do; each has an option of the same name.
std::string limit_hint(const Error& error) {
    const std::size_t start = error.cause().find("max_");
    if (error.code() != ErrorCode::limit || start == std::string::npos) return {};
    std::string name = error.cause().substr(start);
    name = name.substr(0, name.find_first_not_of("abcdefghijklmnopqrstuvwxyz_"));
    std::replace(name.begin(), name.end(), '_', '-');
    return "; --" + name + " raises the limit";
}

int run(const std::vector<std::string>& arguments, int& failure_status) {
    const CommandList commands = all_commands();
    std::vector<const Syntax*> syntaxes;
    for (const Command& command : commands) syntaxes.push_back(&command.syntax());
    const Parsed parsed = parse_arguments(syntaxes, BIMXML_VERSION, arguments);
    if (!parsed.mistake.empty()) throw Error(ErrorCode::usage, parsed.mistake);
    for (const Command& command : commands) {
        if (&command.syntax() != parsed.command) continue;
        failure_status = command.failure_status;
        return command.run();
    }
    OutputFile out("-");
    out.write(parsed.help);
    out.commit();
    return 0;
}

int run_and_report(const std::vector<std::string>& arguments) {
    int failure_status = 1;
    try {
        return run(arguments, failure_status);
    } catch (const Error& error) {
        OutputFolder::die_if_interrupted();
        complain(error.what() + limit_hint(error));
        return error.code() == ErrorCode::usage ? usage_status : failure_status;
    } catch (const std::bad_alloc&) {
        complain("out of memory");
    } catch (const std::exception& error) {
        complain(error.what());
    }
    return failure_status;
}

}  // namespace
}  // namespace bimxml::cli

int main(int count, char** arguments) {
    // A closed pipe or a file size limit then makes write() fail, which is reported like any other error.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    return bimxml::cli::run_and_report({arguments + 1, arguments + count});
}
