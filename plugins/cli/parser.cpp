#include "parser.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace bimxml::cli {
namespace {

void declare(CLI::App& app, const Option& option) {
    if (option.value_name.empty()) {
        app.add_flag_callback(
               option.names, [&option] { option.set({}); }, option.help)
            ->disable_flag_override()
            ->group(option.group);
        return;
    }
    const CLI::callback_t take = [&option](const CLI::results_t& values) {
        try {
            for (const std::string& value : values) option.set(value);
        } catch (const std::invalid_argument& wrong) {
            throw CLI::ValidationError(option.names.substr(option.names.rfind(',') + 1), wrong.what());
        }
        return true;
    };
    CLI::Option* added = app.add_option(option.names, take, option.help);
    added->required(option.is_required)->group(option.group);
    const bool positional = option.names.front() != '-';
    if (!positional) added->option_text(option.value_name + (option.is_required ? " (required)" : ""));
    if (positional) added->option_text(" ");
    if (option.repeats) added->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
    if (option.repeats && positional) added->expected(1, -1)->allow_extra_args();
}

}  // namespace

Parsed parse_arguments(const std::vector<const Syntax*>& commands, const std::string& version,
                       const std::vector<std::string>& arguments) {
    CLI::App app("A codec for XML documents and timed streams of them.", "bimxml");
    app.set_version_flag("--version", "bimxml " + version, "Print the version and exit");
    app.footer("bimxml COMMAND --help lists a command's options. A file named - is standard input or output.");
    app.get_formatter()->label("SUBCOMMAND", "COMMAND");
    app.require_subcommand(0, 1);
    const std::string first = arguments.empty() ? "--help" : arguments.front();
    const Syntax* chosen = nullptr;
    for (const Syntax* command : commands) {
        CLI::App& added = *app.add_subcommand(command->name, command->summary)->group("Commands")->footer("");
        if (command->name != first) continue;
        chosen = command;
        for (const Option& option : command->options) declare(added, option);
    }
    if (arguments.empty()) return {nullptr, {}, "a command is needed; see bimxml --help"};
    if (chosen == nullptr && first != "--help" && first != "-h" && first != "--version") {
        return {nullptr, {}, "'" + first + "' is not a command; see bimxml --help"};
    }
    try {
        app.parse(std::vector<std::string>(arguments.rbegin(), arguments.rend()));
    } catch (const CLI::CallForVersion& call) {
        return {nullptr, std::string(call.what()) + "\n", {}};
    } catch (const CLI::CallForHelp&) {
        return {nullptr, app.help(), {}};
    } catch (const CLI::ParseError& error) {
        return {nullptr, {}, std::string(error.what()) + "; see bimxml " + first + " --help"};
    }
    return {chosen, {}, {}};
}

}  // namespace bimxml::cli
