// An author sends a document and two updates. A receiver watches the labels, behind a filter that keeps the objects.
// Usage: live camera.xsd
#include <bimxml/encoder.hpp>
#include <bimxml/error.hpp>
#include <bimxml/filter.hpp>
#include <bimxml/xml.hpp>

#include <cstdio>

using namespace std::chrono_literals;

namespace {

constexpr std::string_view first_frame = R"(<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00Z">
  <Picture width="640" height="360"/>
  <Object id="1"><Box x="470" y="90" width="150" height="70"/><Label>car</Label></Object>
</Frame>)";

std::vector<bimxml::Unit> send(const std::shared_ptr<const bimxml::Schema>& schema) {
    using Command = bimxml::Update::Command;
    bimxml::EncoderSettings settings;
    settings.schema = schema;
    bimxml::Encoder encoder(settings);

    const bimxml::Update move{Command::replace, "//Object[@id='1']/Box/@x", "474", {}, {}};
    const bimxml::Update arrive{
        Command::add,
        "/Frame",
        R"(<Object id="2"><Box x="0" y="9" width="40" height="30"/><Label>dog</Label></Object>)",
        {},
        {}};
    return {encoder.encode(first_frame, {0ms, 40ms}).front(), encoder.update({&move, 1}, {40ms, 40ms}).front(),
            encoder.update({&arrive, 1}, {80ms, 40ms}).front()};
}

// Returns how often the labels changed.
int receive(const std::shared_ptr<const bimxml::Schema>& schema, const std::vector<bimxml::Unit>& units) {
    const auto resources = std::make_shared<bimxml::Resources>();
    resources->add(schema);
    bimxml::DecoderSettings settings;
    settings.resources = resources;
    bimxml::Filter filter(bimxml::Path("//Object"), {settings});
    bimxml::Decoder decoder(settings);

    int changes = 0;
    decoder.watch(bimxml::Path("//Label"),
                  [&](const bimxml::Tree& tree, std::span<const bimxml::NodeId> labels, const bimxml::Timing& timing) {
                      ++changes;
                      for (const bimxml::NodeId label : labels) {
                          std::printf("%3d ms: %s\n", static_cast<int>(timing.time.value_or(0ms) / 1ms),
                                      tree.text_content(label).c_str());
                      }
                  });
    for (const bimxml::Unit& unit : units) {
        for (const bimxml::Unit& kept : filter.filter(unit.bytes).units) decoder.apply(kept.bytes);
    }
    std::fputs(bimxml::to_xml(decoder.document()).c_str(), stdout);
    return changes;
}

}  // namespace

int main(int argc, char** argv) {
    if (argc != 2) {
        std::fputs("usage: live camera.xsd\n", stderr);
        return 2;
    }
    try {
        const auto schema = bimxml::Schema::open(argv[1]);
        return receive(schema, send(schema)) == 2 ? 0 : 1;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
