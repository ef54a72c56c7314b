// The libFuzzer program. Besides libFuzzer's options it takes --list, --target=NAME and --seeds=FOLDER.
#include <filesystem>
#include <fstream>
#include <iostream>

#include "fuzz/target.hpp"

namespace {

using bimxml::fuzz::Target;

// libFuzzer passes nothing from one entry point to the other.
const Target* chosen = nullptr;

std::optional<std::string_view> option(std::span<char*> arguments, std::string_view start) {
    for (const std::string_view argument : arguments) {
        if (argument.starts_with(start)) return argument.substr(start.size());
    }
    return std::nullopt;
}

void write_seeds(const Target& target, const std::filesystem::path& folder) {
    std::filesystem::create_directories(folder);
    unsigned number = 0;
    for (const bimxml::Bytes& seed : target.seeds())
        std::ofstream(folder / ("seed-" + std::to_string(number++)), std::ios::binary) << bimxml::as_text(seed);
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
    const std::span<char*> arguments(*argv, static_cast<std::size_t>(*argc));
    for (const Target* target : bimxml::fuzz::all_targets()) {
        if (option(arguments, "--list")) std::cout << target->name << '\n';
        if (option(arguments, "--target=") == target->name) chosen = target;
    }
    if (option(arguments, "--list")) std::exit(0);
    if (chosen == nullptr) {
        std::cerr << "give --target=NAME, with a name that --list prints\n";
        std::exit(2);
    }
    if (const auto folder = option(arguments, "--seeds=")) write_seeds(*chosen, *folder);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    chosen->run({data, size});
    return 0;
}
