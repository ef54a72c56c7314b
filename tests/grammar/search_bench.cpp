// Search in an archive of 50 MB of XML, against scanning the text and against the usual commands.
// Usage: search-bench [FOLDER] [benchmark options]. With a FOLDER, its documents above 2 MB are repeated to that size.
#include <benchmark/benchmark.h>
#include <sched.h>
#include <sys/resource.h>

#include <cstdio>
#include <deque>
#include <map>

#include "bits/file.hpp"
#include "grammar/archives.hpp"
#include "grammar/listing.hpp"

namespace bimxml::test {
namespace {

constexpr std::size_t listing_size = 50 << 20;

// The textbook automaton at its fastest: one table look-up for each byte, and no branch.
class PlainScanner {
public:
    explicit PlainScanner(const Strings& words) : table_(row) {
        for (const std::string& word : words) {
            std::uint32_t state = 0;
            for (const std::uint8_t byte : as_bytes(word)) {
                if (table_[state + byte] == 0) {
                    table_[state + byte] = static_cast<std::uint32_t>(table_.size());
                    table_.resize(table_.size() + row);
                }
                state = table_[state + byte];
            }
            table_[state + 256] = 1;
        }
        for (std::deque<std::array<std::uint32_t, 2>> queue{{0, 0}}; !queue.empty(); queue.pop_front()) {
            const auto [state, suffix] = queue.front();
            table_[state + 256] |= table_[suffix + 256];
            for (std::uint32_t byte = 0; byte < 256; ++byte) {
                const std::uint32_t fallback = state == 0 ? 0 : table_[suffix + byte];
                std::uint32_t& next = table_[state + byte];
                next == 0 ? void(next = fallback) : queue.push_back({next, fallback});
            }
        }
    }

    std::uint64_t count(ByteView text) const {
        std::uint64_t found = 0;
        std::size_t state = 0;
        for (const std::uint8_t byte : text) {
            state = (table_.data() + byte)[state];
            found += table_[state + 256];
        }
        return found;
    }

private:
    static constexpr std::uint32_t row = 257;  // the moves, then whether a word ends here
    std::vector<std::uint32_t> table_;
};

double children_seconds() {
    rusage usage{};
    getrusage(RUSAGE_CHILDREN, &usage);
    return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

double least(const std::vector<double>& values) { return *std::min_element(values.begin(), values.end()); }

// One listing, as text and in each stored form.
class Subject {
public:
    explicit Subject(Listing listing) : listing_(std::move(listing)) {}

    void add_benchmarks() {
        if (listing_.words.empty()) return;
        for (const std::size_t count : {1, 10, 100}) {
            Strings words = listing_.words;
            words.resize(std::min(count, words.size()));
            const std::string suffix = concat("/words:", count);
            add("aho_corasick" + suffix, [this, words] { return PlainScanner(words).count(as_bytes(listing_.xml)); });
            add_search("archive" + suffix, "auto", words);
            if (count != 1) continue;
            for (const char* kind : {"repair", "context", "protected"})
                add_search(concat("archive_", kind, suffix), kind, words);
        }
        const std::string& word = listing_.words.front();
        add_command("zstd_rg", concat("zstd -dc text.xml.zst | rg -c ", word));
        add_command("grep", concat("bimxml grep -c -e ", word, " auto.bim"));
        add_command("xmllint_path", concat("xmllint --huge --xpath 'count(//*[local-name()=\"", listing_.element,
                                           "\"][.//text()[contains(., \"", word, "\")]])' text.xml"));
        add_command("grep_path", concat("bimxml grep -c --path //", listing_.element, " -e ", word, " auto.bim"));
        add_command("grep_print_all", concat("bimxml grep --path '/*' -e ", word, " auto.bim"));
    }

private:
    benchmark::internal::Benchmark* named(const std::string& name, const std::function<void(benchmark::State&)>& run) {
        return benchmark::RegisterBenchmark(concat(listing_.name, "/", name).c_str(), run)
            ->Unit(benchmark::kMillisecond)
            ->Iterations(1)
            ->Repetitions(7)
            ->ComputeStatistics("min", least)
            ->DisplayAggregatesOnly();
    }

    void add(const std::string& name, const std::function<std::uint64_t()>& count) {
        named(name, [count](benchmark::State& state) {
            for ([[maybe_unused]] auto iteration : state) state.counters["found"] = static_cast<double>(count());
        });
    }

    void add_search(const std::string& name, const std::string& kind, const Strings& words) {
        named(name, [this, kind, words](benchmark::State& state) {
            const Bytes& bytes = archive(kind);
            SearchSettings settings = looking_for(words);
            if (kind == "protected") settings.decoder.key = key_;
            for ([[maybe_unused]] auto iteration : state)
                state.counters["found"] = static_cast<double>(Searcher(settings).search(bytes));
            state.counters["bytes"] = static_cast<double>(bytes.size());
        });
    }

    // The time is the processor time of the command's processes, their start included.
    void add_command(const std::string& name, const std::string& command) {
        named(name, [this, command](benchmark::State& state) {
            if (!std::filesystem::exists(folder_ / "text.xml")) {
                folder_.write("text.xml", listing_.xml);
                folder_.write("auto.bim", as_text(archive("auto")));
                shell("zstd -q text.xml");
            }
            for ([[maybe_unused]] auto iteration : state) {
                const double before = children_seconds();
                if (!shell(command + " > output")) return state.SkipWithError("the command failed");
                state.SetIterationTime(children_seconds() - before);
            }
            if (command.starts_with("bimxml") && shell("env time -f %M -o memory " + command + " > output"))
                state.counters["peak_MB"] = std::stod(read_file(folder_ / "memory")) * 1024 / 1e6;
        })->UseManualTime();
    }

    bool shell(const std::string& command) const {
        setenv("SEARCH_BENCH_DIR", folder_.path().c_str(), 1);
        return std::system(concat("cd \"$SEARCH_BENCH_DIR\" && ", command).c_str()) == 0;
    }

    const Bytes& archive(const std::string& kind) {
        if (!archives_.contains(kind)) {
            EncoderSettings settings = archive_settings(0, kind == "repair" ? Method::repair : Method::automatic);
            if (kind == "context") settings.grammar.method = Method::context;
            if (kind == "protected") settings.key = key_;
            archives_[kind] = Encoder(settings).encode_single(listing_.xml);
        }
        return archives_[kind];
    }

    Listing listing_;
    TempDir folder_;
    std::map<std::string, Bytes> archives_;
    std::shared_ptr<const ArchiveKey> key_ = make_key(Bytes(32, 7));
};

void stay_on_one_core() {
    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET(sched_getcpu(), &one);
    sched_setaffinity(0, sizeof one, &one);
}

}  // namespace
}  // namespace bimxml::test

int main(int count, char** arguments) {
    using namespace bimxml::test;
    benchmark::Initialize(&count, arguments);
    stay_on_one_core();
    std::deque<Subject> subjects;
    subjects.emplace_back(make_listing(listing_size));
    if (count > 1 && arguments[1][0] != '-') {
        for (const auto& entry : std::filesystem::recursive_directory_iterator(arguments[1])) {
            if (entry.path().extension() == ".xml" && entry.file_size() > 2 << 20)
                subjects.emplace_back(repeat_document(entry.path(), listing_size));
        }
    }
    for (Subject& subject : subjects) subject.add_benchmarks();
    benchmark::RunSpecifiedBenchmarks();
}
