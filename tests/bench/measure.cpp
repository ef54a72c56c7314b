#include "measure.hpp"

#include <benchmark/benchmark.h>
#include <malloc.h>
#include <unistd.h>

#include <cmath>
#include <fstream>

#include "coders.hpp"

namespace bimxml::bench {
namespace {

using benchmark::State;
using Packed = std::vector<std::string>;

std::string name_of(const std::string& kind, const std::string& what, const std::string& family) {
    return kind + '/' + what + '/' + family;
}

// Packs each family once for each packer, when a benchmark that was selected first asks.
class Store {
public:
    explicit Store(Figures& figures) : figures_(figures) {}

    const Packed& packed(const std::string& packer, const Family& family) {
        Packed& packed = kept_[name_of("", packer, family.name)];
        if (!packed.empty()) return packed;
        const Pack pack = make_packer(packer, family);
        Packed made;
        for (const std::string& xml : family.documents) made.push_back(pack(xml));
        return keep(packer, family, std::move(made));
    }

    const Packed& keep(const std::string& packer, const Family& family, Packed packed) {
        double size = 0;
        double logarithm = 0;
        for (std::size_t i = 0; i < packed.size(); ++i) {
            const auto one = static_cast<double>(packed[i].size());
            size += one;
            logarithm += family.smallest_peer.empty() ? NAN : std::log(one / family.smallest_peer[i]);
        }
        note("size", packer, family, size);
        note("over-peer", packer, family, std::exp(logarithm / static_cast<double>(packed.size())));
        return kept_[name_of("", packer, family.name)] = std::move(packed);
    }

    const Packed& units(const Family& feed) {
        Packed& units = kept_[name_of("", "units", feed.name)];
        if (!units.empty()) return units;
        Encoder encoder({.schema = feed.schema(), .key_interval = 0});
        for (const std::string& xml : feed.documents) units.emplace_back(as_text(encoder.encode(xml).at(0).bytes));
        return units;
    }

    const Family& large(const std::string& name, std::size_t size) {
        if (!large_.contains(name)) large_.emplace(name, scene(name, size));
        return large_.at(name);
    }

    void note(const std::string& kind, const std::string& what, const Family& family, double value) {
        figures_.values[name_of(kind, what, family.name)] = value;
    }

private:
    Figures& figures_;
    std::map<std::string, Packed> kept_;
    std::map<std::string, Family> large_;
};

// Only a benchmark that failed has a label.
benchmark::internal::Benchmark* add(const std::string& name, const std::function<void(State&)>& body) {
    return benchmark::RegisterBenchmark(name.c_str(), [body](State& state) {
        try {
            body(state);
        } catch (const std::exception& error) {
            state.SkipWithError(error.what());
            state.SetLabel(error.what());
        }
    });
}

std::uint64_t read_all(const Read& read, std::span<const std::string> packed) {
    Tally tally;
    for (const std::string& each : packed) read(each, tally);
    benchmark::DoNotOptimize(tally.sum);
    return tally.elements;
}

void count_bytes(State& state, const Family& family) {
    state.SetBytesProcessed(state.iterations() * static_cast<std::int64_t>(family.bytes()));
}

// A reader that gives up early would look fast, so it must see the elements that libxml2 sees.
void time_reading(State& state, const Read& read, const Packed& packed, const Family& family) {
    std::uint64_t elements = 0;
    while (state.KeepRunning()) elements = read_all(read, packed);
    if (elements != read_all(libxml2_reader(), family.documents)) throw std::runtime_error("it missed elements");
    count_bytes(state, family);
}

void time_packing(State& state, Store& store, const std::string& packer, const Family& family) {
    const Pack pack = make_packer(packer, family);
    Packed packed(family.documents.size());
    if (family.bytes() < 1e6) pack(family.documents.front());
    while (state.KeepRunning()) std::transform(family.documents.begin(), family.documents.end(), packed.begin(), pack);
    store.keep(packer, family, std::move(packed));
    count_bytes(state, family);
}

void register_family(const Family& family, bool quick, const std::shared_ptr<Store>& store) {
    for (const Reader& reader : readers()) {
        if (quick && reader.is_slow) continue;
        add(name_of("read", reader.name, family.name), [&reader, &family, store](State& state) {
            const Packed& packed = store->packed(reader.packer, family);
            const Read read = reader.make(family);
            if (!reader.is_slow) read_all(read, packed);
            time_reading(state, read, packed, family);
        });
    }
    for (const std::string packer : {"gzip-6", "fast", "default", "best"}) {
        if (quick && packer == "best") continue;
        add(name_of("encode", packer, family.name),
            [packer, &family, store](State& state) { time_packing(state, *store, packer, family); });
    }
    if (family.xsd.empty() || quick) return;
    add(name_of("schema", "compile", family.name), [&family](State& state) {
        while (state.KeepRunning()) benchmark::DoNotOptimize(family.compile());
    });
    add(name_of("schema", "load", family.name), [&family](State& state) {
        const Bytes saved = family.schema()->save();
        while (state.KeepRunning()) benchmark::DoNotOptimize(Schema::from_bytes(saved));
    });
}

// The first document goes in a key unit, and is left out on both sides.
void register_feed(const Family& feed, const std::shared_ptr<Store>& store) {
    if (feed.documents.size() < 2) return;
    add(name_of("delta", "libxml2", feed.name), [&feed](State& state) {
        const Read read = libxml2_reader();
        while (state.KeepRunning()) read_all(read, std::span(feed.documents).subspan(1));
    });
    add(name_of("delta", "apply", feed.name), [&feed, store](State& state) {
        const Packed& units = store->units(feed);
        Decoder decoder(decoder_settings(feed));
        while (state.KeepRunning()) {
            state.PauseTiming();
            decoder.flush();
            decoder.apply(as_bytes(units.front()));
            state.ResumeTiming();
            for (const std::string& unit : std::span(units).subspan(1)) {
                if (decoder.apply(as_bytes(unit)) != Decoded::document) throw std::runtime_error("a unit gave nothing");
            }
        }
    });
    add(name_of("delta", "encode", feed.name), [&feed](State& state) {
        Encoder encoder({.schema = feed.schema()});
        while (state.KeepRunning()) {
            for (const std::string& xml : feed.documents) benchmark::DoNotOptimize(encoder.encode(xml));
        }
    });
}

double status_bytes(std::string_view field) {
    std::ifstream status("/proc/self/status");
    double kibibytes = NAN;
    for (std::string word; status >> word;) {
        if (word == field) status >> kibibytes;
    }
    return kibibytes * 1024;
}

// By how much the resident memory peaks above where it stood before `work`.
double memory_peak(const std::function<void()>& work) {
    malloc_trim(0);
    const bool peak_was_reset = (std::ofstream("/proc/self/clear_refs") << "5" << std::flush).good();
    const double before = status_bytes("VmRSS:");
    work();
    return peak_was_reset ? status_bytes("VmHWM:") - before : NAN;
}

void register_large(const std::string& name, std::size_t size, const std::shared_ptr<Store>& store) {
    for (const Reader& reader : readers()) {
        if (std::count(large_packers.begin(), large_packers.end(), reader.name) == 0) continue;
        const auto encode = [=, &reader](State& state) {
            time_packing(state, *store, reader.packer, store->large(name, size));
        };
        const auto read = [=, &reader](State& state) {
            const Family& family = store->large(name, size);
            const Packed& packed = store->packed(reader.packer, family);
            store->note("memory", reader.name, family, memory_peak([&] {
                            const Read decode = reader.make(family);
                            while (state.KeepRunning()) read_all(decode, packed);
                        }));
        };
        add(name_of("large-encode", reader.name, name), encode)->Iterations(1)->Repetitions(1);
        add(name_of("large-read", reader.name, name), read)->Iterations(1)->Repetitions(reader.is_slow ? 1 : 3);
    }
}

// Other work on the machine only ever adds time, so the least of the repetitions counts.
class LeastTimes final : public benchmark::BenchmarkReporter {
public:
    explicit LeastTimes(Figures& figures) : figures_(figures) {}

    bool ReportContext(const Context& context) override {
        PrintBasicContext(&GetErrorStream(), context);
        return true;
    }

    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            const std::string& name = run.run_name.function_name;
            if (run.run_type != Run::RT_Iteration) continue;
            if (!run.report_label.empty()) {
                std::fprintf(stderr, "%s failed: %s\n", name.c_str(), run.report_label.c_str());
                return;
            }
            const double time = run.cpu_accumulated_time / static_cast<double>(run.iterations);
            double& least = figures_.values.try_emplace(name, time).first->second;
            least = std::min(least, time);
            if (isatty(STDERR_FILENO) != 0) std::fprintf(stderr, "%-70s\r", name.c_str());
        }
    }

private:
    Figures& figures_;
};

}  // namespace

double Figures::get(const std::string& kind, const std::string& what, const std::string& family) const {
    const auto found = values.find(name_of(kind, what, family));
    return found != values.end() ? found->second : NAN;
}

void register_benchmarks(const std::vector<Family>& families, bool quick, Figures& figures) {
    const auto store = std::make_shared<Store>(figures);
    for (const Family& family : families) {
        if (family.is_feed) {
            register_feed(family, store);
        } else {
            register_family(family, quick, store);
        }
    }
    if (quick) return;
    register_large("10MB", 10'000'000, store);
    register_large("100MB", 100'000'000, store);
}

void run_benchmarks(Figures& figures) {
    LeastTimes reporter(figures);
    benchmark::RunSpecifiedBenchmarks(&reporter);
}

}  // namespace bimxml::bench
