// Each format's decoder, behind the checksum. An input is a choice of consumer and then payloads, which get envelopes.
#include "bits/bytes.hpp"
#include "fuzz/consumers.hpp"
#include "grammar/payload.hpp"
#include "stream/envelope.hpp"

namespace bimxml::fuzz {
namespace {

// The byte before a payload: its kind in two bits, then these, then the index of its vocabulary.
constexpr unsigned repeated_key = 3;
constexpr unsigned with_model = 4;
constexpr unsigned vocabulary_shift = 3;

using Vocabularies = std::vector<std::optional<Fingerprint>>;

const Vocabularies& vocabularies_of(Format format) {
    static const Vocabularies none{std::nullopt};
    static const Vocabularies schemas{std::nullopt, kinds_schema()->fingerprint(), camera_schema()->fingerprint(),
                                      golden_schema()->fingerprint()};
    static const Vocabularies sheets = [] {
        Vocabularies all{std::nullopt, kinds_sheet()->fingerprint()};
        for (const std::string_view name : builtin_sheet_names()) all.emplace_back(builtin_sheet(name)->fingerprint());
        return all;
    }();
    return format == Format::bim ? schemas : format == Format::xeus ? sheets : none;
}

std::vector<Bytes> sealed(Format format, const std::vector<Bytes>& parts) {
    const Vocabularies& vocabularies = vocabularies_of(format);
    std::vector<Bytes> units;
    Chain chain;
    for (ByteView payload : parts) {
        const unsigned choice = take_choice(payload);
        UnitHeader header;
        header.format = format;
        header.repeat = (choice & 3) == repeated_key;
        header.kind = header.repeat ? UnitKind::key : static_cast<UnitKind>(choice & 3);
        header.vocabulary = vocabularies[(choice >> vocabulary_shift) % vocabularies.size()];
        if ((choice & with_model) != 0) header.model = camera_model()->fingerprint();
        const Bytes unit = chain.extend(header, {}, payload).bytes;
        units.emplace_back(unit.begin(), unit.end());  // with no spare room behind it
    }
    return units;
}

Bytes unsealed(const std::vector<Bytes>& units) {
    std::vector<Bytes> parts;
    for (const Bytes& bytes : units) {
        const OpenUnit unit = open_unit(bytes, {});
        const Vocabularies& all = vocabularies_of(unit.header.format);
        const auto index =
            static_cast<unsigned>(std::find(all.begin(), all.end(), unit.header.vocabulary) - all.begin());
        const unsigned kind = unit.header.repeat ? repeated_key : static_cast<unsigned>(unit.header.kind);
        parts.push_back(
            with_choice(kind | (unit.header.model ? with_model : 0) | index << vocabulary_shift, unit.payload));
    }
    return join(parts);
}

template <Format format>
bool run_native(ByteView input) {
    const unsigned choice = take_choice(input);
    return consume(choice, decoder_settings(), sealed(format, split(input)));
}

// Each feed under each of the settings. The consumers take turns.
std::vector<Bytes> native_seeds(Format format, std::vector<EncoderSettings> variants) {
    std::vector<Bytes> seeds;
    const std::vector<Feed> feeds = all_feeds();
    for (EncoderSettings& settings : variants) {
        settings.format = format;
        for (const Feed& feed : feeds)
            seeds.push_back(
                with_choice(static_cast<unsigned>(seeds.size() * 9), unsealed(encode_feed(settings, feed))));
    }
    // Some golden streams need more than the small limits allow, or a key or a sheet of their own.
    for (const std::vector<Bytes>& units : golden_streams(format)) {
        const Bytes parts = unsealed(units);
        if (consume(0, decoder_settings(), sealed(format, split(parts)))) seeds.push_back(with_choice(0, parts));
    }
    return seeds;
}

std::vector<Bytes> bim_seeds() {
    std::vector<EncoderSettings> variants(6);
    variants[1].schema = variants[2].schema = kinds_schema();
    variants[3].schema = camera_schema();
    variants[2].fragments = variants[3].fragments = variants[4].fragments = {Path("//item[@id]"), Path("/*/*[2]")};
    variants[4].level = Level::fast;
    variants[5].text = TextBackend::zlib;
    std::vector<Bytes> seeds = native_seeds(Format::bim, variants);
    // Single units in a row, between which a decoder keeps its names.
    for (const EncoderSettings& settings : {variants[0], variants[1]}) {
        std::vector<Bytes> singles;
        for (const std::string& xml : kinds_feed()) singles.push_back(Encoder(settings).encode_single(xml));
        seeds.push_back(with_choice(2, unsealed(singles)));
    }
    return seeds;
}

std::vector<Bytes> xeus_seeds() {
    std::vector<EncoderSettings> variants(5);
    variants[1].sheet = variants[2].sheet = kinds_sheet();
    variants[2].xeus.layout = variants[3].xeus.layout = XeusSettings::Layout::skip;
    variants[4].text = TextBackend::zlib;
    return native_seeds(Format::xeus, variants);
}

// XPST is also the text back end of the best level of BiM and XEUS, so the input starts with the format.
bool run_xpst(ByteView input) {
    const auto format = static_cast<Format>(take_choice(input) % 3);
    const unsigned choice = take_choice(input);
    DecoderSettings settings = decoder_settings();
    settings.limits.max_model_memory = XpstSettings().memory;
    settings.limits.max_document_size = 1 << 12;
    return consume(choice, settings, sealed(format, split(input)));
}

std::vector<Bytes> xpst_seeds() {
    const std::vector<Feed> feeds{{"<a n='1'>low tide</a>", "<a n='2'>\n <b/>low tide</a>"},
                                  {"<?xml version='1.0'?><!DOCTYPE a SYSTEM 'a'><p:a xmlns:p='u' p:n='&e;'><?p "
                                   "d?>&e;<![CDATA[é]]><!--c--></p:a>"},
                                  {camera_feed().front()}};
    std::vector<EncoderSettings> variants(3);
    variants[1].model = camera_model();
    variants[2].xpst.memory = 1 << 20;
    std::vector<Bytes> seeds;
    for (EncoderSettings& settings : variants) {
        settings.level = Level::best;
        for (const Format format : {Format::bim, Format::xeus, Format::xpst}) {
            settings.format = format;
            for (const Feed& feed : feeds) {
                const Bytes rest = with_choice(seeds.size() % consumer_count, unsealed(encode_feed(settings, feed)));
                seeds.push_back(with_choice(static_cast<unsigned>(format), rest));
            }
        }
    }
    return seeds;
}

// What someone who has the key can do: the blocks of each payload, changed at will and then protected.
std::vector<Bytes> protect(const std::vector<Bytes>& parts) {
    grammar::PayloadWriter writer(archive_key());
    std::vector<Bytes> result;
    for (ByteView payload : parts) {
        const unsigned choice = take_choice(payload);
        std::vector<Bytes> blocks;
        accepts([&] {
            ByteReader in(payload);
            in.varint();
            for (auto count = in.varint(); count > 0; --count) blocks.push_back(bytes_of(as_text(in.sized())));
        });
        result.push_back(with_choice(choice, writer.write(blocks, result.size() + 1 == parts.size())));
    }
    return result;
}

constexpr unsigned has_key = 1;
constexpr unsigned is_to_be_protected = 2;

bool run_grammar(ByteView input) {
    const unsigned protection = take_choice(input);
    const unsigned choice = take_choice(input);
    DecoderSettings settings = decoder_settings();
    if ((protection & has_key) != 0) settings.key = archive_key();
    const std::vector<Bytes> parts = (protection & is_to_be_protected) != 0 ? protect(split(input)) : split(input);
    return consume(choice, settings, sealed(Format::grammar, parts));
}

std::vector<Bytes> grammar_seeds() {
    std::vector<EncoderSettings> variants(4);
    variants[0].grammar.method = variants[1].grammar.method = GrammarSettings::Method::repair;
    variants[2].grammar.method = GrammarSettings::Method::context;
    variants[1].grammar.inner_nodes = 3;
    variants[3].grammar.block_size = 700;
    std::vector<Bytes> seeds;
    for (const Bytes& plain : native_seeds(Format::grammar, variants))
        seeds.push_back(with_choice(seeds.size() % 5 == 0 ? has_key | is_to_be_protected : 0, plain));
    EncoderSettings locked = variants[3];
    locked.format = Format::grammar;
    locked.key = archive_key();
    for (const unsigned choice : {0U, 6U})
        seeds.push_back(with_choice(has_key, with_choice(choice, unsealed(encode_feed(locked, kinds_feed())))));
    return seeds;
}

// Standard BiM has no envelope: the parts are the DecoderInit and the access units.
bool run_iso(ByteView input) {
    const unsigned choice = take_choice(input);
    DecoderSettings settings = decoder_settings();
    settings.iso = true;
    return consume(choice, settings, split(input));
}

std::vector<Bytes> iso_seeds() {
    std::vector<EncoderSettings> variants(4);
    variants[1].fragments = {Path("//item"), Path("//Object"), Path("//price")};
    variants[2].text = TextBackend::zlib;
    variants[3].key_interval = 2;
    std::vector<Bytes> seeds;
    for (EncoderSettings& settings : variants) {
        settings.format = Format::iso;
        for (unsigned choice = 0; choice < consumer_count; ++choice) {
            settings.schema = choice == 1 ? camera_schema() : kinds_schema();
            seeds.push_back(
                with_choice(choice, join(encode_feed(settings, choice == 1 ? camera_feed() : kinds_feed()))));
        }
    }
    return seeds;
}

}  // namespace

const Target bim_target{"bim", run_native<Format::bim>, bim_seeds};
const Target xeus_target{"xeus", run_native<Format::xeus>, xeus_seeds};
const Target xpst_target{"xpst", run_xpst, xpst_seeds};
const Target grammar_target{"grammar", run_grammar, grammar_seeds};
const Target iso_target{"iso", run_iso, iso_seeds};

}  // namespace bimxml::fuzz
