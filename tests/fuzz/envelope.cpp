// Whole streams: cutting them into units, the envelope, and the schemas and sheets that travel in it.
#include "bits/bytes.hpp"
#include "fuzz/consumers.hpp"

namespace bimxml::fuzz {
namespace {

constexpr unsigned is_iso = 0x80;

// The units before the first fault, and whether there was none.
std::pair<std::vector<Bytes>, bool> cut(ByteView stream, std::size_t chunk_size, bool iso) {
    UnitSplitter splitter(limits, iso);
    std::vector<Bytes> units;
    const bool whole = accepts([&] {
        for (std::size_t at = 0; at < stream.size(); at += chunk_size) {
            splitter.push(stream.subspan(at, std::min(chunk_size, stream.size() - at)));
            while (const auto unit = splitter.next()) units.emplace_back(unit->begin(), unit->end());
        }
        splitter.finish();
    });
    return {units, whole};
}

bool run_envelope(ByteView input) {
    const unsigned choice = take_choice(input);
    DecoderSettings settings;
    settings.limits = limits;
    if ((choice & is_iso) != 0) settings = decoder_settings();
    settings.iso = (choice & is_iso) != 0;
    const Bytes stream = settings.iso ? bytes_of(as_text(input)) : with_right_checksums(input);
    const auto [units, whole] = cut(stream, stream.size(), settings.iso);
    require(cut(stream, 7, settings.iso) == std::pair(units, whole), "units do not depend on the chunking");
    return consume(choice & ~is_iso, settings, units) && whole;
}

std::vector<Bytes> envelope_seeds() {
    std::vector<Bytes> seeds;
    for (const Bytes& stream : sample_streams()) seeds.push_back(with_choice(seeds.size() % consumer_count, stream));
    EncoderSettings settings;
    settings.format = Format::iso;
    settings.schema = kinds_schema();
    Bytes& iso = seeds.emplace_back(1, is_iso);
    for (const Bytes& unit : encode_feed(settings, kinds_feed())) put_bytes(iso, unit);
    return seeds;
}

}  // namespace

const Target envelope_target{"envelope", run_envelope, envelope_seeds};

}  // namespace bimxml::fuzz
