// Filtering by path bits against decoding, on a programme guide of which the filter keeps the channel list.
// With a corpus FOLDER, the guide is made of the programmes of its TV-Anytime documents, coded with their schema.
#include <benchmark/benchmark.h>

#include <cstdio>
#include <random>

#include "bimxml/encoder.hpp"
#include "bimxml/filter.hpp"
#include "bimxml/xml.hpp"
#include "bits/fail.hpp"
#include "bits/file.hpp"
#include "values/lexicon.hpp"

namespace bimxml {
namespace {

std::string made_up_programmes() {
    std::mt19937 random(1);
    const auto words = [&](std::size_t size) {
        std::string text(lexicon().substr(random() % 6000, size));
        std::replace(text.begin(), text.end(), '\0', ' ');
        std::shuffle(text.begin(), text.begin() + 12, random);
        return text;
    };
    std::string xml;
    for (int i = 0; i < 2000; ++i) {
        xml += concat("\n<ProgramInformation programId=\"crid://example.org/", random(),
                      "\"><BasicDescription><Title type=\"main\">", words(20), "</Title><Synopsis length=\"long\">",
                      words(250), "</Synopsis><Genre href=\"urn:example:genre:", random() % 40, "\"/><Duration>PT",
                      random() % 90, "M</Duration></BasicDescription></ProgramInformation>");
    }
    return xml;
}

std::string corpus_programmes(const std::filesystem::path& family) {
    std::string xml;
    for (const auto& file : std::filesystem::directory_iterator(family / "docs")) {
        const Tree tree = parse_xml(read_file(file.path()));
        for (const NodeId node : Path("//ProgramInformation").select(tree)) xml += "\n" + to_xml(tree, node);
    }
    return xml;
}

struct Guide {
    Bytes unit;
    std::size_t text_size = 0;
    DecoderSettings settings;
};

Guide make_guide(const char* corpus) {
    EncoderSettings settings;
    settings.fragments = {Path("//ProgramInformation"), Path("//ServiceInformation")};
    const auto family = std::filesystem::path(corpus != nullptr ? corpus : "") / "tva-2002";
    if (corpus != nullptr) settings.schema = Schema::open(family / "schema/tva_metadata_v13.xsd");
    std::string xml = concat("<TVAMain xmlns=\"urn:tva:metadata:2002\"><ProgramDescription><ProgramInformationTable>",
                             corpus != nullptr ? corpus_programmes(family) : made_up_programmes(),
                             "</ProgramInformationTable><ServiceInformationTable>");
    for (int i = 0; i < 8; ++i)
        xml += concat("<ServiceInformation serviceId=\"s", i, "\"><Name>Channel ", i, "</Name></ServiceInformation>");
    xml += "</ServiceInformationTable></ProgramDescription></TVAMain>";
    const auto resources = std::make_shared<Resources>();
    resources->add(settings.schema);
    Guide guide{Encoder(settings).encode_single(xml), xml.size(), {}};
    guide.settings.resources = resources;
    return guide;
}

void decode(benchmark::State& state, const Guide& guide) {
    Decoder decoder(guide.settings);
    EventSink nobody;
    while (state.KeepRunning()) decoder.decode(guide.unit, nobody);
    state.SetBytesProcessed(state.iterations() * static_cast<std::int64_t>(guide.text_size));
}

void filter(benchmark::State& state, const Guide& guide, const char* path) {
    Filter filter(Path(path), {guide.settings});
    Filtered result;
    while (state.KeepRunning()) result = filter.filter(guide.unit);
    state.SetBytesProcessed(state.iterations() * static_cast<std::int64_t>(guide.text_size));
    state.SetLabel(concat(result.by_path_bits ? "by path bits, " : "decoded, ", result.units.at(0).bytes.size(), " of ",
                          guide.unit.size(), " bytes kept"));
}

}  // namespace
}  // namespace bimxml

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    try {
        const bimxml::Guide guide = bimxml::make_guide(argc > 1 ? argv[1] : nullptr);
        benchmark::RegisterBenchmark("guide/decode", bimxml::decode, guide);
        benchmark::RegisterBenchmark("guide/filter", bimxml::filter, guide, "//ServiceInformation");
        benchmark::RegisterBenchmark("guide/filter_with_predicate", bimxml::filter, guide,
                                     "//ServiceInformation[@serviceId]");
        benchmark::RunSpecifiedBenchmarks();
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
