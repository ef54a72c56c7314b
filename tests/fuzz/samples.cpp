#include "fuzz/samples.hpp"

#include <set>

#include "bimxml/xml.hpp"
#include "bits/bytes.hpp"
#include "bits/file.hpp"
#include "support/random_xml.hpp"
#include "support/support.hpp"

namespace bimxml::fuzz {
namespace {

Feed first_documents(std::string_view relative) {
    Feed feed = test::documents_of(project_file(relative));
    feed.resize(3);
    return feed;
}

// The root gains a leaf and an element, and then loses them.
Feed changing(const std::string& xml) {
    Tree tree = parse_xml(xml);
    tree.add(tree.root(), NodeKind::comment, 0, "new", tree[tree.root()].first_child);
    tree.add(tree.add(tree.root(), NodeKind::element, tree.intern("", "", "item"), ""), NodeKind::text, 0, "12");
    return {xml, to_xml(tree), xml};
}

// Long enough for the back ends that small texts never reach.
std::string wordy_document() {
    std::mt19937 random(1);
    std::string xml = "<r>";
    for (int i = 0; i < 400; ++i) xml += concat("<item>the tide of harbour ", random() % 7, " turns at dawn</item>");
    return xml + "</r>";
}

}  // namespace

std::string project_file(std::string_view relative) { return read_file(test::source_file(relative)); }

const std::shared_ptr<const Schema>& kinds_schema() {
    static const auto schema = Schema::compile(project_file("tests/fuzz/data/kinds.xsd"));
    return schema;
}

const std::shared_ptr<const Schema>& camera_schema() {
    static const auto schema = Schema::compile(project_file("examples/data/camera.xsd"));
    return schema;
}

const std::shared_ptr<const Schema>& golden_schema() {
    static const auto schema = Schema::open(test::source_file("tests/golden/v1/resources/depot.bims"));
    return schema;
}

Feed kinds_feed() { return first_documents("tests/fuzz/data/kinds.xml"); }
Feed camera_feed() { return first_documents("examples/data/feed.xml"); }

std::vector<Feed> all_feeds() {
    std::vector<Feed> feeds{kinds_feed(), camera_feed(), {kinds_feed().front()}, {wordy_document()}};
    for (const char* file : {"examples/xeus/map.svg", "examples/xeus/news.xml", "tests/fuzz/data/kinds-of-sheet.xml"})
        feeds.push_back({project_file(file)});
    feeds.push_back(changing(R"(<?xml version="1.0" standalone="no"?><!DOCTYPE r SYSTEM "r.dtd" [<!ENTITY in "x">)"
                             R"(<!ATTLIST r d CDATA "1">]><?p d?><r a="&out;">&in;&out;<![CDATA[<]]></r><!--end-->)"));
    std::mt19937 random(1);
    for (int i = 0; i < 3; ++i) feeds.push_back(changing(test::random_document(random, 4 + 6 * i)));
    return feeds;
}

const std::shared_ptr<const Sheet>& kinds_sheet() {
    static const auto sheet = Sheet::from_bytes(as_bytes(project_file("tests/fuzz/data/kinds.sheet")));
    return sheet;
}

const std::shared_ptr<const Model>& camera_model() {
    static const auto model = [] {
        Trainer trainer;
        for (const std::string& xml : camera_feed()) trainer.add(parse_xml(xml));
        return trainer.model();
    }();
    return model;
}

const std::shared_ptr<const ArchiveKey>& archive_key() {
    static const auto key = make_key(Bytes(32, 7));
    return key;
}

DecoderSettings decoder_settings() {
    static const auto resources = [] {
        auto all = std::make_shared<Resources>();
        all->add(camera_schema());
        all->add(golden_schema());
        all->add(kinds_schema());
        all->add(kinds_sheet());
        all->add(camera_model());
        return all;
    }();
    DecoderSettings settings;
    settings.resources = resources;
    settings.limits = limits;
    return settings;
}

std::vector<Bytes> encode_feed(const EncoderSettings& settings, const Feed& feed) {
    Encoder encoder(settings);
    const bool is_iso = settings.format == Format::iso;
    if (feed.size() == 1 && !is_iso) return {encoder.encode_single(feed.front())};
    std::vector<Bytes> units;
    const auto take = [&units](const std::vector<Unit>& more) {
        for (const Unit& unit : more) units.push_back(unit.bytes);
    };
    Time time{0};
    for (const std::string& xml : feed) take(encoder.encode(xml, {time += Time(40'000'000), Time(1000)}));
    if (settings.format == Format::bim) take(encoder.repeat());
    take(encoder.finish());
    if (is_iso) units.insert(units.begin(), encoder.header());
    return units;
}

std::vector<std::vector<Bytes>> golden_streams(Format format) {
    const std::filesystem::directory_iterator folder(test::source_file("tests/golden/v1/streams"));
    std::vector<std::vector<Bytes>> streams;
    for (const auto& file : std::set<std::filesystem::path>(begin(folder), end(folder))) {
        const Bytes stream = bytes_of(read_file(file));
        if (stream.size() > 4000 || !is_stream(stream) || read_header(stream)->format != format) continue;
        UnitSplitter splitter;
        splitter.push(stream);
        std::vector<Bytes>& units = streams.emplace_back();
        for (std::optional<ByteView> unit; units.size() < 8 && (unit = splitter.next());) {
            if (read_header(*unit)->kind != UnitKind::heartbeat) units.emplace_back(unit->begin(), unit->end());
        }
    }
    return streams;
}

std::vector<Bytes> sample_streams() {
    std::vector<Bytes> streams;
    const auto add = [&streams](const EncoderSettings& settings, const Feed& feed) {
        Bytes& stream = streams.emplace_back(heartbeat(settings.format).bytes);
        for (const Bytes& unit : encode_feed(settings, feed)) put_bytes(stream, unit);
    };
    const std::vector<Feed> feeds = all_feeds();
    for (const Format format : {Format::bim, Format::xeus, Format::grammar}) {
        EncoderSettings settings;
        settings.format = format;
        for (const Feed& feed : feeds) add(settings, feed);
    }
    // Single units in a row, between which a decoder keeps its names.
    Bytes singles;
    for (const Feed& feed : {kinds_feed(), camera_feed(), kinds_feed()})
        put_bytes(singles, Encoder().encode_single(feed.back()));
    streams.push_back(singles);
    EncoderSettings embedding;
    embedding.embed_schema = true;
    embedding.schema = kinds_schema();
    add(embedding, kinds_feed());
    embedding.schema = nullptr;
    embedding.format = Format::xeus;
    embedding.sheet = kinds_sheet();
    add(embedding, {project_file("tests/fuzz/data/kinds-of-sheet.xml")});
    return streams;
}

}  // namespace bimxml::fuzz
