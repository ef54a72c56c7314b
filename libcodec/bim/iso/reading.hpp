// What all stages of the decoder work with, as a DecoderInit sets it up.
#pragma once

#include "bim/iso/framing.hpp"
#include "bim/iso/value_reader.hpp"
#include "bimxml/decoder.hpp"
#include "bimxml/schema.hpp"
#include "schema/path_tables.hpp"

namespace bimxml::iso {

class Reading {
public:
    // Throws Error (missing_resource or unsupported).
    Reading(const DecoderInit& init, const DecoderSettings& settings);
    Reading(const Reading&) = delete;
    Reading& operator=(const Reading&) = delete;

    bool has_several_schemas() const { return uris_.size() > 1; }
    // Reads a SchemaID. Gives null, with a warning the first time, for a schema that was not given.
    xsd::CodeBook* read_schema_id(BitReader& in);

private:
    std::vector<Codec> codecs(const DecoderInit& init);
    xsd::CodeBook* book(std::size_t schema);

    std::shared_ptr<const Schema> schema_;
    std::vector<std::string> uris_;
    std::map<Index, xsd::CodeBook> books_;  // by namespace
    std::set<std::size_t> skipped_;
    WarningHandler on_warning_;

public:
    const SchemaTables& tables;
    const Limits limits;
    const Index text;  // the simple type of text in mixed content
    Description description;
    Prefixes prefixes;
    ValueReader values;
};

}  // namespace bimxml::iso
