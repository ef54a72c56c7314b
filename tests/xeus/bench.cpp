// XEUS against gunzip + expat: to typed values on SVG, where the peer also runs strtod, and to events on feeds.
// Usage: xeus-bench [FOLDER] [--benchmark_...]. FOLDER holds svg/docs and rss/docs.
#include <benchmark/benchmark.h>
#include <expat.h>
#include <zlib.h>

#include <cmath>
#include <cstdio>
#include <deque>
#include <map>
#include <set>

#include "bimxml/decoder.hpp"
#include "bimxml/encoder.hpp"
#include "bimxml/xml.hpp"
#include "bits/fail.hpp"
#include "bits/file.hpp"
#include "support/text.hpp"
#include "xeus/samples.hpp"

namespace bimxml::test {
namespace {

struct Sample {
    std::string name;  // starts with the family
    bool typed = false;
    std::size_t size = 0;
    Bytes gzipped;
    Bytes stream;
};

// What both sides work out, so that neither can leave anything unread.
struct Totals {
    std::size_t count = 0;
    double sum = 0;
};

class Counter final : public EventSink {
public:
    explicit Counter(bool typed) : typed_(typed) {}

    bool takes_numbers() const override { return typed_; }
    void text(std::string_view text) override { totals.count += text.size(); }

    void start_element(const StartTag& tag) override {
        ++totals.count;
        for (const Attribute& attribute : tag.attributes) value(attribute.value);
    }

    void value(const Value& value) override {
        totals.count += value.text.size();
        if (value.numbers == nullptr) return;
        double sum = 0;
        for (const double number : value.numbers->values) sum += number;
        totals.sum += sum;
    }

    Totals totals;

private:
    bool typed_;
};

class Peer {
public:
    explicit Peer(bool typed) : typed_(typed) { inflateInit2(&zlib_, MAX_WBITS + 16); }
    Peer(const Peer&) = delete;
    Peer& operator=(const Peer&) = delete;
    ~Peer() { inflateEnd(&zlib_); }

    bool read(const Sample& sample) {
        XML_Parser parser = parser_.get();
        XML_ParserReset(parser, nullptr);
        XML_SetUserData(parser, this);
        XML_SetStartElementHandler(parser, start_element);
        XML_SetCharacterDataHandler(
            parser, [](void* self, const char*, int size) { static_cast<Peer*>(self)->totals.count += size; });
        inflateReset(&zlib_);
        zlib_.next_in = const_cast<Bytef*>(sample.gzipped.data());
        zlib_.avail_in = sample.gzipped.size();
        zlib_.next_out = static_cast<Bytef*>(XML_GetBuffer(parser, static_cast<int>(sample.size)));
        zlib_.avail_out = sample.size;
        return inflate(&zlib_, Z_FINISH) == Z_STREAM_END &&
               XML_ParseBuffer(parser, static_cast<int>(sample.size), 1) == XML_STATUS_OK;
    }

    Totals totals;

private:
    // Only the geometry, which is less than XEUS converts.
    static bool holds_numbers(std::string_view name) {
        return name == "d" || name == "points" || name == "transform" || name == "viewBox";
    }

    static void start_element(void* self, const char* /*name*/, const char** attributes) {
        Peer& peer = *static_cast<Peer*>(self);
        for (++peer.totals.count; *attributes != nullptr; attributes += 2) {
            ++peer.totals.count;
            if (peer.typed_ && holds_numbers(attributes[0])) peer.add_numbers(attributes[1]);
        }
    }

    void add_numbers(const char* at) {
        while (*at != '\0') {
            char* end = nullptr;
            if (*at == '-' || *at == '.' || (*at >= '0' && *at <= '9')) totals.sum += std::strtod(at, &end);
            at = end != nullptr && end != at ? end : at + 1;
        }
    }

    bool typed_;
    z_stream zlib_{};
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_{XML_ParserCreate(nullptr), XML_ParserFree};
};

// Where expat does not know a document's encoding, it gets the document in UTF-8.
Sample sample_of(const std::string& name, const std::string& xml) {
    EncoderSettings settings;
    settings.format = Format::xeus;
    Sample sample{name, name.starts_with("svg"), xml.size(), bytes_of(gzipped(xml, 9)),
                  Encoder(settings).encode_single(xml)};
    if (Peer(false).read(sample)) return sample;
    const std::string utf8 = to_xml(parse_xml(xml));
    sample.size = utf8.size();
    sample.gzipped = bytes_of(gzipped(utf8, 9));
    return sample;
}

std::deque<Sample> samples_in(const char* folder) {
    if (folder == nullptr) return {sample_of("svg/map", sample_map(40, 150)), sample_of("rss/feed", sample_feed(100))};
    std::deque<Sample> samples;
    for (const char* family : {"svg", "rss"}) {
        const std::filesystem::directory_iterator listing(std::filesystem::path(folder) / family / "docs");
        for (const auto& file : std::set<std::filesystem::path>(begin(listing), end(listing))) {
            samples.push_back(sample_of(concat(family, "/", file.stem().string()), read_file(file)));
        }
    }
    return samples;
}

void add_benchmarks(const Sample& sample) {
    const auto add = [&](const char* side, auto run) {
        benchmark::RegisterBenchmark((sample.name + side).c_str(), run)
            ->MinTime(0.01)
            ->Repetitions(3)
            ->Unit(benchmark::kMicrosecond);
    };
    add("/xeus", [&sample](benchmark::State& state) {
        Decoder decoder;
        Counter counter(sample.typed);
        decoder.decode(sample.stream, counter);
        for (auto _ : state) decoder.decode(sample.stream, counter);
        benchmark::DoNotOptimize(counter.totals);
    });
    add("/peer", [&sample](benchmark::State& state) {
        Peer peer(sample.typed);
        if (!peer.read(sample)) state.SkipWithError("expat refuses the document");
        for (auto _ : state) peer.read(sample);
        benchmark::DoNotOptimize(peer.totals);
    });
}

// Keeps the least CPU time of each benchmark.
class LeastTimes final : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context& /*context*/) override { return true; }

    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            if (run.run_type != Run::RT_Iteration || run.iterations == 0) continue;
            double& least = times.try_emplace(run.run_name.function_name, HUGE_VAL).first->second;
            least = std::min(least, run.GetAdjustedCPUTime());
        }
    }

    std::map<std::string, double> times;
};

void report(const std::deque<Sample>& samples, const std::map<std::string, double>& times, bool typed) {
    double logs = 0;
    int count = 0;
    for (const Sample& sample : samples) {
        const auto ours = times.find(sample.name + "/xeus");
        const auto peer = times.find(sample.name + "/peer");
        if (sample.typed != typed || ours == times.end() || peer == times.end()) continue;
        std::printf("%-48s xeus %9.1f us  peer %9.1f us  %5.2f times\n", printable(sample.name).c_str(), ours->second,
                    peer->second, peer->second / ours->second);
        logs += std::log(peer->second / ours->second);
        ++count;
    }
    if (count == 0) return;
    std::printf(
        "%s: %.2f times as fast (geometric mean of %d)\n\n",
        typed ? "SVG to typed values, against gunzip + expat + strtod" : "Feeds to events, against gunzip + expat",
        std::exp(logs / count), count);
}

}  // namespace
}  // namespace bimxml::test

int main(int argc, char** argv) try {
    using namespace bimxml::test;
    benchmark::Initialize(&argc, argv);
    const std::deque<Sample> samples = samples_in(argc > 1 && argv[1][0] != '-' ? argv[1] : nullptr);
    for (const Sample& sample : samples) add_benchmarks(sample);
    LeastTimes least;
    benchmark::RunSpecifiedBenchmarks(&least);
    for (const bool typed : {true, false}) report(samples, least.times, typed);
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "xeus-bench: %s\n", error.what());
    return 1;
}
