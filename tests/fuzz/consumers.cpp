#include "fuzz/consumers.hpp"

#include <array>

#include "bimxml/filter.hpp"
#include "bimxml/search.hpp"
#include "bimxml/typed.hpp"
#include "bits/bytes.hpp"
#include "support/support.hpp"

namespace bimxml::fuzz {
namespace {

const Path& path_for(unsigned choice) {
    static const std::array paths{Path("//item"), Path("/*/*[2]"), Path("//@*"), Path("//*[@id>1 or price='3']/*")};
    return paths[choice % paths.size()];
}

void require_well_formed(std::string_view xml) {
    EventSink nobody;
    try {
        XmlReader().read(xml, nobody);
    } catch (const Error& error) {
        require(false, concat("decoded text is well-formed (", error.what(), ")"), xml);
    }
}

class CheckingWriter final : public XmlWriter {
public:
    void end_document() override {
        XmlWriter::end_document();
        require_well_formed(take());
    }
};

// Takes numbers, jumps over some elements, and reads every byte that it is shown.
class TypedReader final : public EventSink {
public:
    explicit TypedReader(bool jumps) : jumps_(jumps) {}

    void start_document(const DocumentInfo& /*info*/) override { open_.clear(); }
    void end_document() override { require(open_.empty(), "every element ends"); }

    void start_element(const StartTag& tag) override {
        open_.push_back(spelled(*tag.name));
        for (const Binding& binding : tag.bindings) spelled({binding.prefix, binding.uri});
        for (const Attribute& attribute : tag.attributes) {
            spelled(*attribute.name);
            value(attribute.value);
        }
    }

    void end_element(const Name& name) override {
        require(!open_.empty() && open_.back() == spelled(name), "the element that ends is the last one open");
        open_.pop_back();
    }

    void text(std::string_view text) override { seen_ = text; }

    void value(const Value& value) override {
        seen_ = value.text;
        convert(value, typed_);
    }

    bool takes_numbers() const override { return true; }
    bool wants_content() const override { return !jumps_ || open_.size() < 2 || open_.back().size() % 2 == 0; }

private:
    static std::string spelled(const Name& name) {
        for (const std::string_view part : {name.local, name.prefix, name.uri})
            require(part.data() != nullptr && *(part.data() + part.size()) == '\0', "names end with a NUL", part);
        return concat(name.prefix, ":", name.local);
    }

    bool jumps_;
    std::vector<std::string> open_;
    std::string seen_;
    TypedValue typed_;
};

template <class Take>
bool accepts_each(const std::vector<Bytes>& units, const Take& take) {
    bool all = true;
    for (const Bytes& unit : units) all = accepts([&] { take(unit); }) && all;
    return all;
}

bool decode(const DecoderSettings& settings, const std::vector<Bytes>& units, EventSink& sink, bool with_details) {
    Decoder decoder(settings);
    UnitDetails details;
    const bool all = accepts_each(
        units, [&](ByteView unit) { with_details ? decoder.decode(unit, sink, details) : decoder.decode(unit, sink); });
    return accepts([&] { decoder.finish(); }) && all;
}

bool apply(unsigned choice, const DecoderSettings& settings, const std::vector<Bytes>& units) {
    Decoder decoder(settings);
    decoder.watch(path_for(choice), [](const Tree& tree, std::span<const NodeId> nodes, const Timing& /*timing*/) {
        if (!nodes.empty()) require(!tree.path_of(nodes.back()).empty(), "a node has a path");
    });
    return accepts_each(units, [&](ByteView unit) {
        if (decoder.apply(unit) == Decoded::document) require_well_formed(to_xml(decoder.document()));
    });
}

// What is passed on by its path bits has not been looked at, so the output may still be refused.
bool filter(unsigned choice, const DecoderSettings& settings, const std::vector<Bytes>& units) {
    Filter filter(path_for(choice), {settings, (choice & 4) != 0, (choice & 8) != 0, (choice & 16) != 0});
    std::vector<Bytes> output;
    const auto take = [&output](const std::vector<Unit>& more) {
        for (const Unit& unit : more) output.push_back(unit.bytes);
    };
    const bool all = accepts_each(units, [&](ByteView unit) { take(filter.filter(unit).units); });
    const bool finished = accepts([&] { take(filter.finish()); });
    CheckingWriter writer;
    return decode(settings, output, writer, false) && all && finished;
}

bool search(unsigned choice, const DecoderSettings& settings, const std::vector<Bytes>& units) {
    SearchSettings wanted{{"harbour", "1", "é"}, {}, (choice & 8) != 0, settings};
    if ((choice & 4) != 0) wanted.path = path_for(choice);
    Bytes stream;
    for (const Bytes& unit : units) put_bytes(stream, unit);
    int wanted_count = 20;
    const MatchHandler handler = [&wanted_count](const Match& match) {
        require(!match.path().empty(), "a match has a path");
        match.fragment();
        return --wanted_count > 0;
    };
    return accepts([&] { Searcher(wanted).search(stream, (choice & 16) != 0 ? MatchHandler() : handler); });
}

}  // namespace

bool consume(unsigned choice, const DecoderSettings& settings, const std::vector<Bytes>& units) {
    const unsigned variant = choice / consumer_count;
    CheckingWriter writer;
    TypedReader typed((variant & 1) != 0);
    switch (choice % consumer_count) {
    case 0:
    case 1:
        return decode(settings, units, writer, (choice & 1) != 0);
    case 2:
    case 3:
        return decode(settings, units, typed, false);
    case 4:
        return apply(variant, settings, units);
    case 5:
        return filter(variant, settings, units);
    default:
        return search(variant, settings, units);
    }
}

bool round_trip(const EncoderSettings& settings, const Feed& feed) {
    std::vector<Bytes> units;
    if (!accepts([&] { units = encode_feed(settings, feed); })) return false;
    const auto resources = std::make_shared<Resources>();
    resources->add(settings.schema);
    resources->add(settings.sheet);
    resources->add(settings.model);
    DecoderSettings reading;
    reading.resources = resources;
    reading.iso = settings.format == Format::iso;
    Decoder decoder(reading);
    test::Trace trace;
    for (const Bytes& unit : units) decoder.decode(unit, trace);
    require(trace.documents.size() == feed.size(), "every document comes back");
    for (std::size_t i = 0; i < feed.size() && !reading.iso; ++i) {
        const std::string sent = test::trace_of(feed[i]);
        require(trace.documents[i] == sent, "a document comes back as it was", sent + " became " + trace.documents[i]);
    }
    return true;
}

}  // namespace bimxml::fuzz
