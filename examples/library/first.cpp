// Codes two documents, and decodes them again: once as events, once into a tree.
//
//     c++ -std=c++20 first.cpp $(pkg-config --cflags --libs bimxml) -o first
//     ./first                                   # in a folder with camera.xsd
#include <bimxml/decoder.hpp>
#include <bimxml/encoder.hpp>
#include <bimxml/error.hpp>
#include <bimxml/xml.hpp>

#include <iostream>

using namespace std::chrono_literals;

namespace {

constexpr std::string_view morning = R"(<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T08:00:00Z"/>)";
constexpr std::string_view noon = R"(<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00Z"/>)";

void there_and_back() {
    bimxml::EncoderSettings settings;
    settings.schema = bimxml::Schema::open("camera.xsd");
    bimxml::Encoder encoder(settings);
    const bimxml::Unit key = encoder.encode(morning, {0ms, 40ms}).front();
    const bimxml::Unit delta = encoder.encode(noon, {40ms, 40ms}).front();

    const auto resources = std::make_shared<bimxml::Resources>();
    resources->add(settings.schema);
    bimxml::DecoderSettings receiving;
    receiving.resources = resources;
    bimxml::Decoder decoder(receiving);
    bimxml::XmlWriter writer;
    decoder.decode(key.bytes, writer);  // as events
    decoder.apply(delta.bytes);         // or into decoder.document()

    std::cout << writer.take() << bimxml::to_xml(decoder.document());
}

}  // namespace

int main() {
    try {
        there_and_back();
        return 0;
    } catch (const bimxml::Error& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
