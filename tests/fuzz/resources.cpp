// Schemas, sheets and models. An input is a choice, the resource, and then what it is used on if it loads.
#include "bimxml/xml.hpp"
#include "fuzz/consumers.hpp"
#include "stream/envelope.hpp"
#include "stream/sheets.hpp"
#include "xeus/sheet/rules.hpp"

namespace bimxml::fuzz {
namespace {

// The bit of the choice that says that the other parts are payloads to decode, and not documents to encode.
constexpr unsigned has_payloads = 0x80;

struct Use {
    explicit Use(ByteView input) : choice(take_choice(input)), rest(split(input)), resource(std::move(rest.front())) {
        rest.erase(rest.begin());
    }

    Feed feed() const {
        Feed documents;
        for (const Bytes& part : rest) documents.emplace_back(as_text(part));
        return documents;
    }

    // Decodes the payloads as a key unit and its deltas, which name `loaded` or else `written_with`.
    bool decode(Format format, const std::shared_ptr<const Resource>& loaded,
                const Resource* written_with = nullptr) const {
        const auto resources = std::make_shared<Resources>();
        resources->add(loaded);
        DecoderSettings settings;
        settings.resources = resources;
        settings.limits = limits;
        settings.iso = format == Format::iso;
        if (settings.iso) return consume(choice >> 2, settings, rest);
        UnitHeader header;
        header.format = format;
        (format == Format::xpst ? header.model : header.vocabulary) =
            (written_with != nullptr ? *written_with : *loaded).fingerprint();
        Chain chain;
        std::vector<Bytes> units;
        for (const Bytes& payload : rest) {
            header.kind = units.empty() || format == Format::xeus ? UnitKind::key : UnitKind::delta;
            units.push_back(chain.extend(header, {}, payload).bytes);
        }
        return consume(choice >> 2, settings, units);
    }

    unsigned choice;
    std::vector<Bytes> rest;
    Bytes resource;
};

Bytes seed_with_documents(unsigned choice, ByteView resource, const Feed& feed) {
    std::vector<Bytes> parts{{resource.begin(), resource.end()}};
    for (const std::string& xml : feed) parts.push_back(bytes_of(xml));
    return with_choice(choice, join(parts));
}

Bytes seed_with_payloads(unsigned choice, ByteView resource, const EncoderSettings& settings, const Feed& feed) {
    std::vector<Bytes> parts{{resource.begin(), resource.end()}};
    for (const Bytes& unit : encode_feed(settings, feed)) {
        if (settings.format == Format::iso) {
            parts.push_back(unit);
        } else if (const OpenUnit open = open_unit(unit, {}); !open.header.repeat) {
            parts.emplace_back(open.payload.begin(), open.payload.end());
        }
    }
    return with_choice(choice | has_payloads, join(parts));
}

EncoderSettings small_settings(Format format) {
    EncoderSettings settings;
    settings.format = format;
    settings.limits = limits;
    return settings;
}

// ---- Schemas

Format schema_format(unsigned choice) { return (choice & 1) != 0 ? Format::iso : Format::bim; }

bool use_schema(const Use& use, const std::shared_ptr<const Schema>& schema) {
    if ((use.choice & has_payloads) != 0) return use.decode(schema_format(use.choice), schema);
    if ((use.choice & 8) != 0) {
        SheetDrafter drafter;
        drafter.add(*schema);
        return accepts([&] { Sheet::from_bytes(as_bytes(drafter.text())); });
    }
    EncoderSettings settings = small_settings(schema_format(use.choice));
    settings.schema = schema;
    settings.strict = (use.choice & 2) != 0;
    if ((use.choice & 4) != 0) settings.fragments = {Path("/*/*/*")};
    return round_trip(settings, use.feed());
}

std::vector<Bytes> seeds_of_schemas(bool compiled) {
    std::vector<Bytes> seeds;
    for (const auto& [file, feed] :
         {std::pair("tests/fuzz/data/kinds.xsd", kinds_feed()), std::pair("examples/data/camera.xsd", camera_feed())}) {
        const std::string xsd = project_file(file);
        const auto schema = Schema::compile(xsd);
        const Bytes resource = compiled ? schema->save() : bytes_of(xsd);
        seeds.push_back(seed_with_documents(8, resource, {}));
        for (const unsigned choice : {0U, 1U, 6U, 5U})
            seeds.push_back(seed_with_documents(choice, resource, {feed[0], feed[1]}));
        for (const unsigned choice : {0U, 1U}) {
            EncoderSettings settings = small_settings(schema_format(choice));
            settings.limits = {};
            settings.schema = schema;
            seeds.push_back(seed_with_payloads(choice, resource, settings, feed));
        }
    }
    return seeds;
}

bool run_schema(ByteView input) {
    const Use use(input);
    std::shared_ptr<const Schema> schema;
    return accepts([&] { schema = Schema::from_bytes(with_right_checksum(use.resource)); }) && use_schema(use, schema);
}

// The folder does not exist, so includes find nothing.
bool run_xsd(ByteView input) {
    const Use use(input);
    SchemaSettings settings;
    settings.limits = limits;
    std::shared_ptr<const Schema> schema;
    try {
        schema = Schema::compile(as_text(use.resource), "no-such-folder/fuzzed.xsd", settings);
    } catch (const Error& error) {
        require(!error.cause().starts_with("the compiled schema"), "the compiler's tables are sound", error.what());
        return false;
    }
    return use_schema(use, schema);
}

// ---- Sheets

constexpr unsigned is_coded = 2;

// A coded sheet is given as its payload.
Bytes sheet_file(const Use& use) {
    if ((use.choice & is_coded) == 0) return use.resource;
    UnitHeader header;
    header.format = Format::xeus;
    header.vocabulary = builtin_sheet("sheet")->fingerprint();
    return seal(header, {}, use.resource).bytes;
}

bool run_sheet(ByteView input) {
    const Use use(input);
    EncoderSettings settings = small_settings(Format::xeus);
    if (!accepts([&] { settings.sheet = load_embedded_sheet(sheet_file(use)); })) return false;
    if ((use.choice & has_payloads) != 0)
        return use.decode(Format::xeus, settings.sheet, settings.sheet->parts().reads.get());
    if ((use.choice & 4) != 0) {
        const Fingerprint saved = Sheet::from_bytes(settings.sheet->save())->fingerprint();
        require(saved == settings.sheet->fingerprint(), "a saved sheet is the same sheet", settings.sheet->text());
    }
    if ((use.choice & 1) != 0) settings.xeus.layout = XeusSettings::Layout::skip;
    return round_trip(settings, use.feed());
}

std::vector<Bytes> sheet_seeds() {
    std::vector<Bytes> seeds;
    for (const auto& [file, document] : {std::pair("tests/fuzz/data/kinds.sheet", "tests/fuzz/data/kinds-of-sheet.xml"),
                                         std::pair("examples/xeus/tides.sheet", "examples/xeus/tides.xml"),
                                         std::pair("examples/xeus/headlines.sheet", "examples/xeus/news.xml"),
                                         std::pair("sheets/generic.sheet", "examples/xeus/map.svg")}) {
        const Bytes text = bytes_of(project_file(file));
        const Bytes saved = Sheet::from_bytes(text)->save();
        const Feed feed{project_file(document)};
        for (const unsigned choice : {0U, 1U, 4U}) seeds.push_back(seed_with_documents(choice, text, feed));
        seeds.push_back(seed_with_documents(is_coded, open_unit(saved, {}).payload, feed));
    }
    EncoderSettings settings = small_settings(Format::xeus);
    for (const auto layout : {XeusSettings::Layout::compact, XeusSettings::Layout::skip}) {
        settings.xeus.layout = layout;
        settings.sheet = kinds_sheet();
        seeds.push_back(seed_with_payloads(0, as_bytes(kinds_sheet()->text()), settings,
                                           {project_file("tests/fuzz/data/kinds-of-sheet.xml")}));
        settings.sheet = builtin_sheet("rss2");
        seeds.push_back(seed_with_payloads(0, as_bytes(project_file("examples/xeus/french.sheet")), settings,
                                           {project_file("examples/xeus/news.xml")}));
    }
    return seeds;
}

// ---- Models

bool run_model(ByteView input) {
    const Use use(input);
    EncoderSettings settings = small_settings(Format::xpst);
    settings.xpst.memory = limits.max_model_memory;
    if (!accepts([&] { settings.model = Model::from_bytes(with_right_checksum(use.resource)); })) return false;
    if ((use.choice & has_payloads) != 0) return use.decode(Format::xpst, settings.model);
    if ((use.choice & 1) == 0) return round_trip(settings, use.feed());
    return accepts([&] {
        Scorer scorer({settings.model, settings.xpst, true, 5, settings.limits});
        for (const std::string& xml : use.feed()) require(scorer.score(xml).bits >= 0, "no document costs less than 0");
    });
}

std::vector<Bytes> model_seeds() {
    std::vector<Bytes> seeds;
    EncoderSettings settings = small_settings(Format::xpst);
    settings.xpst.memory = limits.max_model_memory;
    for (const Feed& feed : all_feeds()) {
        if (feed.front().size() > 700) continue;
        Trainer trainer(settings.xpst);
        for (const std::string& xml : feed) trainer.add(parse_xml(xml));
        settings.model = trainer.model();
        const auto choice = static_cast<unsigned>(seeds.size() / 2 % 2);
        seeds.push_back(seed_with_documents(choice, settings.model->save(), {feed.back()}));
        seeds.push_back(seed_with_payloads(0, settings.model->save(), settings, {feed.back(), feed.back()}));
    }
    return seeds;
}

}  // namespace

const Target schema_target{"schema", run_schema, [] { return seeds_of_schemas(true); }};
const Target xsd_target{"xsd", run_xsd, [] { return seeds_of_schemas(false); }};
const Target sheet_target{"sheet", run_sheet, sheet_seeds};
const Target model_target{"model", run_model, model_seeds};

}  // namespace bimxml::fuzz
