// xpst-bench [FOLDER]: XPST's speed and size, what paths gain, how time grows, classification, and Watch.
// FOLDER holds a folder for each family of documents, with the documents in its docs*/. Speed and size are measured on
// the family `plain`. Without FOLDER the documents are made up.
#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdio>
#include <map>

#include "bimxml/decoder.hpp"
#include "bimxml/encoder.hpp"
#include "bimxml/xml.hpp"
#include "bits/file.hpp"
#include "xpst/camera_feed.hpp"
#include "xpst/ledger.hpp"

namespace bimxml::test {
namespace {

namespace fs = std::filesystem;

struct Sample {
    std::string name;
    std::string xml;
};
using Family = std::vector<Sample>;
using Corpus = std::map<std::string, Family>;

Corpus read_corpus(const fs::path& folder) {
    std::vector<fs::path> files;
    for (const auto& entry : fs::recursive_directory_iterator(folder)) {
        if (entry.is_regular_file() && entry.path().parent_path().filename().string().starts_with("docs"))
            files.push_back(entry.path());
    }
    std::sort(files.begin(), files.end());
    Corpus corpus;
    for (const fs::path& file : files) {
        corpus[file.parent_path().parent_path().filename()].push_back({file.filename(), read_file(file)});
    }
    if (!corpus.contains("plain")) fail(ErrorCode::usage, folder.string(), " has no documents in plain/docs");
    return corpus;
}

Corpus made_up_corpus() {
    Corpus corpus;
    for (unsigned i = 1; i <= 4; ++i) {
        corpus["plain"].push_back({concat("ledger-", i), ledger(std::size_t{3000} << 2 * i, i)});
        corpus["camera"].push_back({concat("frame-", i), CameraFeed(i).next()});
    }
    return corpus;
}

Bytes encode(std::string_view xml, const XpstSettings& xpst = {}) {
    EncoderSettings settings;
    settings.format = Format::xpst;
    settings.xpst = xpst;
    return Encoder(settings).encode_single(xml);
}

void report_speed(benchmark::State& state, const Family& family, std::size_t coded) {
    double size = 0;
    for (const Sample& sample : family) size += static_cast<double>(sample.xml.size());
    state.counters["MB/s"] = benchmark::Counter(size / 1e6, benchmark::Counter::kIsIterationInvariantRate);
    state.counters["bytes"] = static_cast<double>(coded);
}

// From text, with a new encoder for each document.
void time_encoding(benchmark::State& state, const Family& family) {
    std::size_t coded = 0;
    while (state.KeepRunning()) {
        coded = 0;
        for (const Sample& sample : family) coded += encode(sample.xml).size();
    }
    report_speed(state, family, coded);
}

// To text, with a new decoder for each document.
void time_decoding(benchmark::State& state, const Family& family) {
    std::vector<Bytes> streams;
    std::size_t coded = 0;
    for (const Sample& sample : family) coded += streams.emplace_back(encode(sample.xml)).size();
    while (state.KeepRunning()) {
        XmlWriter writer([](std::string_view text) { benchmark::DoNotOptimize(text); });
        for (const Bytes& stream : streams) Decoder().decode_all(stream, writer);
    }
    report_speed(state, family, coded);
}

// Path depth 0 is a prediction suffix tree over the text alone.
void compare_depths(benchmark::State& state, const Sample& sample) {
    while (state.KeepRunning()) {
        for (const std::uint32_t depth : {0U, 1U, 3U}) {
            state.counters[concat("depth", depth)] =
                static_cast<double>(encode(sample.xml, {.path_depth = depth}).size());
        }
    }
    state.counters["paths/flat"] = state.counters["depth3"].value / state.counters["depth0"].value;
}

// Each family's model is trained on every other document, and the rest are classified.
void classify(benchmark::State& state, const Corpus& corpus) {
    double right = 0;
    double total = 0;
    std::string mistakes;
    while (state.KeepRunning()) {
        std::map<std::string, Scorer> scorers;
        for (const auto& [name, family] : corpus) {
            Trainer trainer;
            for (std::size_t i = 0; i < family.size(); i += 2) trainer.add(parse_xml(family[i].xml));
            scorers.emplace(name, ScorerSettings{trainer.model(), {}, false, 0, {}});
        }
        for (const auto& [name, family] : corpus) {
            for (std::size_t i = 1; i < family.size(); i += 2, ++total) {
                const Tree tree = parse_xml(family[i].xml);
                std::map<double, std::string> by_bits;
                for (auto& [candidate, scorer] : scorers) by_bits.emplace(scorer.glance(tree), candidate);
                const std::string& verdict = by_bits.begin()->second;
                right += verdict == name ? 1 : 0;
                if (verdict != name) mistakes += concat(" ", name, "/", family[i].name, ">", verdict);
            }
        }
    }
    state.counters = {{"right", right}, {"documents", total}, {"percent", 100 * right / total}};
    state.SetLabel(mistakes);
}

// Ten feeds of 5,000 frames, with an oddity in every hundredth frame. The kinds take turns.
void watch(benchmark::State& state) {
    std::array<int, oddity_names.size()> frames{};
    std::array<int, oddity_names.size()> alarms{};
    while (state.KeepRunning()) {
        for (unsigned seed = 1; seed <= 10; ++seed) {
            WatchSettings settings;
            settings.threshold = static_cast<double>(state.range(0));
            Watch watch(settings);
            CameraFeed feed(seed);
            for (std::size_t frame = 1; frame <= 5000; ++frame) {
                const std::size_t kind = frame % 100 != 0 ? 0 : 1 + (frame / 100 + seed) % (oddity_names.size() - 1);
                ++frames.at(kind);
                alarms.at(kind) += watch.observe(feed.next(static_cast<Oddity>(kind))).unusual ? 1 : 0;
            }
        }
    }
    std::string label;
    for (std::size_t kind = 0; kind < frames.size(); ++kind) {
        label +=
            concat(" ", kind == 0 ? "false_alarms" : oddity_names.at(kind), "=", alarms.at(kind), "/", frames.at(kind));
    }
    state.SetLabel(label);
    state.SetItemsProcessed(50'000);
}

benchmark::internal::Benchmark* add(const std::string& name, std::function<void(benchmark::State&)> run) {
    return benchmark::RegisterBenchmark(name.c_str(), std::move(run))->Unit(benchmark::kMillisecond);
}

void add_benchmarks(const Corpus& corpus) {
    const Family& plain = corpus.at("plain");
    add("encode/all", [&plain](auto& state) { time_encoding(state, plain); });
    add("decode/all", [&plain](auto& state) { time_decoding(state, plain); });
    for (const Sample& sample : plain) {
        add("encode/" + sample.name, [&sample](auto& state) { time_encoding(state, {sample}); });
        add("decode/" + sample.name, [&sample](auto& state) { time_decoding(state, {sample}); });
    }
    for (const Sample& sample : plain) {
        add("paths/" + sample.name, [&sample](auto& state) { compare_depths(state, sample); })->Iterations(1);
    }
    for (const std::size_t megabytes : {1U, 10U, 100U}) {
        const auto made_up = [megabytes] { return Family{{"", ledger(megabytes * 1'000'000)}}; };
        add(concat("growth/encode/", megabytes, "MB"), [=](auto& state) {
            time_encoding(state, made_up());
        })->Iterations(1);
        add(concat("growth/decode/", megabytes, "MB"), [=](auto& state) {
            time_decoding(state, made_up());
        })->Iterations(1);
    }
    add("classify", [&corpus](auto& state) { classify(state, corpus); })->Iterations(1);
    add("watch", watch)->ArgName("threshold")->Arg(6)->Arg(12)->Arg(24)->Iterations(1);
}

}  // namespace
}  // namespace bimxml::test

int main(int count, char** arguments) try {
    using namespace bimxml::test;
    benchmark::Initialize(&count, arguments);
    const Corpus corpus = count > 1 ? read_corpus(arguments[1]) : made_up_corpus();
    encode("<a/>");  // the built-in knowledge is made once for each process
    add_benchmarks(corpus);
    benchmark::RunSpecifiedBenchmarks();
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "xpst-bench: %s\n", error.what());
    return 1;
}
