// How long schemas take to compile and to load. The optional argument is a corpus folder with a families.tsv.
#include <benchmark/benchmark.h>

#include <fstream>

#include "bimxml/schema.hpp"

namespace {

using bimxml::Schema;

void add(const std::string& name, const std::filesystem::path& file, const bimxml::SchemaSettings& settings) {
    const auto compile = [=](benchmark::State& state) {
        while (state.KeepRunning()) benchmark::DoNotOptimize(Schema::open(file, settings));
    };
    const auto load = [=](benchmark::State& state) {
        const bimxml::Bytes bytes = Schema::open(file, settings)->save();
        while (state.KeepRunning()) benchmark::DoNotOptimize(Schema::from_bytes(bytes));
        state.counters["bytes"] = static_cast<double>(bytes.size());
    };
    benchmark::RegisterBenchmark(("compile/" + name).c_str(), compile)->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark(("load/" + name).c_str(), load)->Unit(benchmark::kMillisecond);
}

void add_corpus(const std::filesystem::path& folder) {
    std::ifstream families(folder / "families.tsv");
    for (std::string name, schema, catalog; families >> name >> schema >> catalog;) {
        bimxml::SchemaSettings settings;
        if (catalog != "-") settings.catalogs = {folder / catalog};
        if (schema != "-") add(name, folder / schema, settings);
    }
}

}  // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    if (argc > 1) {
        add_corpus(argv[1]);
    } else {
        add("camera", BIMXML_SOURCE_DIR "/examples/data/camera.xsd", {});
    }
    const bool found = benchmark::RunSpecifiedBenchmarks() != 0;
    benchmark::Shutdown();
    return found ? 0 : 1;
}
