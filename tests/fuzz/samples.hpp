// The documents, schemas, sheets and models that seeds are made from.
#pragma once

#include "bimxml/decoder.hpp"
#include "bimxml/encoder.hpp"
#include "fuzz/target.hpp"

namespace bimxml::fuzz {

using Feed = std::vector<std::string>;

// A file of the project, by its path from the project's root.
std::string project_file(std::string_view relative);

const std::shared_ptr<const Schema>& kinds_schema();
const std::shared_ptr<const Schema>& camera_schema();
const std::shared_ptr<const Schema>& golden_schema();
// Valid for the first two schemas.
Feed kinds_feed();
Feed camera_feed();
// Those two, and feeds with every construct of XML and every type of the sheets.
std::vector<Feed> all_feeds();

const std::shared_ptr<const Sheet>& kinds_sheet();
const std::shared_ptr<const Model>& camera_model();
const std::shared_ptr<const ArchiveKey>& archive_key();

// With the small limits and all of the above.
DecoderSettings decoder_settings();

// The header if there is one, then the units. A feed of one document gives a single unit, and a native feed ends with a
// repeat.
std::vector<Bytes> encode_feed(const EncoderSettings& settings, const Feed& feed);
// The units of each small golden stream in a native format.
std::vector<std::vector<Bytes>> golden_streams(Format format);
// Whole streams in the quick native formats, with each feature of the envelope.
std::vector<Bytes> sample_streams();

}  // namespace bimxml::fuzz
