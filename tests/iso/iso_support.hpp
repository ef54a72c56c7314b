// Standard BiM streams written as text of zeros and ones.
#pragma once

#include <gtest/gtest.h>

#include "bimxml/decoder.hpp"
#include "bimxml/encoder.hpp"
#include "schema/xsd_text.hpp"

namespace bimxml::test {

// Spaces are ignored, and zeros fill the last byte.
Bytes bits(std::string_view text);
std::string bit_text(ByteView bytes);
// The bits of ASCII text.
std::string octets(std::string_view text);
// Each part is shorter than 128 bytes.
Bytes access_unit(const std::vector<std::string>& update_units);
Bytes decoder_init(const std::vector<std::string>& uris = {"urn:t"}, const Bytes& initial_description = {});

// The root's attributes and content as text, with attributes sorted and without namespace declarations.
std::string inside(std::string_view xml);

// An encoder and a decoder for one schema.
class Iso {
public:
    explicit Iso(std::shared_ptr<const Schema> schema, EncoderSettings settings = {});
    explicit Iso(std::string_view body, EncoderSettings settings = {}) : Iso(schema_of(body), std::move(settings)) {}
    Iso(const Iso&) = delete;
    Iso& operator=(const Iso&) = delete;

    Bytes encode(std::string_view xml) { return encoder.encode(xml).at(0).bytes; }
    // inside() the document that the unit gives, or "(none)".
    std::string decode(ByteView unit);
    std::string decode_bits(const std::vector<std::string>& update_units) { return decode(access_unit(update_units)); }
    std::string round_trip(std::string_view content, std::string_view attributes = "");
    // Checks both directions for a document whose root is the only global element and has no derived types.
    void expect_payload(std::string_view content, std::string_view payload_bits);
    // The commands of the last unit that was decoded.
    std::string commands() const;

    std::shared_ptr<const Schema> schema;
    std::vector<std::string> warnings;
    Encoder encoder;
    DecoderSettings decoding;
    Decoder decoder;
    UnitDetails details;
    std::string last_xml;
};

// The command and path that add the root, where it is the only global element.
inline const std::string add_root = "0001 001 1 ";
// The modes of a payload without lengths, deferred nodes or casts.
inline const std::string plain = "00001111 ";

}  // namespace bimxml::test
