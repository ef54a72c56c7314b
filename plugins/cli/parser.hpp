// Parsing the command line. Only parser.cpp sees CLI11.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace bimxml::cli {

struct Option {
    std::string names;       // "-o,--output", or without dashes a positional argument
    std::string value_name;  // empty for a flag
    std::string help;
    // Called for each occurrence. Throws std::invalid_argument with what is wrong with the value.
    std::function<void(const std::string&)> set;
    bool repeats = false;
    bool is_required = false;
    std::string group = "Options";  // its heading in the help

    void required() { is_required = true; }
};

struct Syntax {
    std::string name;
    std::string summary;
    std::vector<Option> options;
};

struct Parsed {
    const Syntax* command = nullptr;  // the one to run, with its options set; else one of the texts is to be shown
    std::string help;
    std::string mistake;
};

Parsed parse_arguments(const std::vector<const Syntax*>& commands, const std::string& version,
                       const std::vector<std::string>& arguments);

}  // namespace bimxml::cli
