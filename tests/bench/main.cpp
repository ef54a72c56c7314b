// Compares bimxml's size and speed with other compressors and parsers, in one process on the same documents.
#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdio>
#include <fstream>

#include "bimxml/error.hpp"
#include "summary.hpp"

namespace bimxml::bench {
namespace {

constexpr const char* usage = R"(usage: compare-bench [FOLDER] [OPTION...]

  FOLDER                   a corpus; see tests/bench/corpus.hpp. Without it, the project's examples.
  --quick                  a few seconds: short runs on documents under 200 KB, the fast and default levels only
  --feed FAMILY=PATH       also measure this feed, a folder of documents or one file of them, with FAMILY's schema
  --chart FILE             draw size against speed as SVG
  --benchmark_filter=REGEX names are read/READER/FAMILY, encode/LEVEL/FAMILY, delta/WHAT/FEED, schema/WHAT/FAMILY,
                           large-encode/FORMAT/SIZE and large-read/FORMAT/SIZE; -large leaves out the slow ones
Google Benchmark's other options work too.
)";

struct Options {
    std::string folder;
    std::string chart;
    std::vector<std::string> feeds;
    bool quick = false;
};

Options parse_options(std::span<char* const> arguments) {
    Options options;
    for (std::size_t i = 1; i < arguments.size(); ++i) {
        const std::string argument = arguments[i];
        const bool has_value = i + 1 < arguments.size();
        if (argument == "--quick") {
            options.quick = true;
        } else if (argument == "--chart" && has_value) {
            options.chart = arguments[++i];
        } else if (argument == "--feed" && has_value) {
            options.feeds.emplace_back(arguments[++i]);
        } else if (!argument.starts_with('-') && options.folder.empty()) {
            options.folder = argument;
        } else if (!argument.starts_with("--benchmark_")) {
            throw Error(ErrorCode::usage, "unexpected " + argument + "; see --help");
        }
    }
    return options;
}

void drop_large_documents(Family& family) {
    for (std::size_t i = family.documents.size(); i-- > 0;) {
        if (family.documents[i].size() <= 210'000) continue;
        const auto index = static_cast<std::ptrdiff_t>(i);
        family.documents.erase(family.documents.begin() + index);
        if (!family.smallest_peer.empty()) family.smallest_peer.erase(family.smallest_peer.begin() + index);
    }
}

std::vector<Family> families_for(const Options& options) {
    std::vector<Family> families = options.folder.empty() ? example_corpus() : load_corpus(options.folder);
    for (const std::string& feed : options.feeds) {
        const std::string name = feed.substr(0, feed.find('='));
        const auto family =
            std::find_if(families.begin(), families.end(), [&](auto& each) { return each.name == name; });
        if (family == families.end() || name == feed) throw Error(ErrorCode::usage, feed + " is not FAMILY=PATH");
        families.push_back(load_feed(*family, name + "-feed", feed.substr(name.size() + 1)));
    }
    if (options.quick) std::for_each(families.begin(), families.end(), drop_large_documents);
    std::erase_if(families, [](const Family& family) { return family.documents.empty(); });
    return families;
}

// The user's options come later, and so win.
void start_library(std::span<char* const> arguments, bool quick) {
    std::string repetitions = quick ? "--benchmark_repetitions=3" : "--benchmark_repetitions=5";
    std::string least_time = quick ? "--benchmark_min_time=0.002" : "--benchmark_min_time=0.02";
    std::string interleaving = "--benchmark_enable_random_interleaving=true";
    std::vector<char*> all{arguments[0], repetitions.data(), least_time.data(), interleaving.data()};
    all.insert(all.end(), arguments.begin() + 1, arguments.end());
    int count = static_cast<int>(all.size());
    benchmark::Initialize(&count, all.data());
}

void run(std::span<char* const> arguments) {
    const Options options = parse_options(arguments);
    start_library(arguments, options.quick);
    const std::vector<Family> families = families_for(options);
    Figures figures;
    register_benchmarks(families, options.quick, figures);
    run_benchmarks(figures);
    benchmark::ClearRegisteredBenchmarks();
    print_summary(families, figures);
    const std::string chart = draw_chart(families, figures);
    if (options.chart.empty() || chart.empty()) return;
    if (!(std::ofstream(options.chart) << chart << std::flush))
        throw Error(ErrorCode::io, "cannot write " + options.chart);
    std::printf("\nThe chart is in %s\n", options.chart.c_str());
}

}  // namespace
}  // namespace bimxml::bench

int main(int count, char** values) {
    const std::span<char* const> arguments(values, static_cast<std::size_t>(count));
    try {
        if (std::count(arguments.begin(), arguments.end(), std::string_view("--help")) != 0) {
            std::fputs(bimxml::bench::usage, stdout);
        } else {
            bimxml::bench::run(arguments);
        }
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "compare-bench: %s\n", error.what());
        return 1;
    }
}
