// Finding out what the units of a stream hold.
#pragma once

#include "bimxml/xml.hpp"
#include "input.hpp"

namespace bimxml::cli {

struct UnitInfo {
    std::uint64_t index = 0;
    std::uint64_t offset = 0;
    std::uint64_t size = 0;
    std::string kind;
    UnitHeader header;
    bool decoded = false;
    std::uint64_t documents = 0;
    std::uint64_t xml_size = 0;
    UnitDetails details;
};

// The fingerprints that a unit names, each after its kind.
using Needs = std::vector<std::pair<std::string, std::string>>;
Needs needs_of(const UnitHeader& header);

struct Totals {
    Format format = Format::bim;
    std::uint64_t units = 0;
    std::uint64_t key_units = 0;
    std::uint64_t undecoded_units = 0;
    std::uint64_t size = 0;
    std::uint64_t documents = 0;
    std::uint64_t xml_size = 0;
    std::optional<Time> start;
    std::optional<Time> end;
    Needs needs;  // of the first unit that has any
    std::vector<UnitDetails::Part> parts;

    void add(const UnitInfo& unit);
    void add(const Timing& timing);
};

// Decodes units to learn what is in them. Without the schema, sheet, model or key it still reads their envelopes.
class Inspector final : public XmlWriter {
public:
    Inspector(const DecoderSettings& settings, const InputFile& input, Totals& totals);

    const UnitInfo& inspect(ByteView bytes, std::uint64_t offset);
    void finish();

    void start_document(const DocumentInfo& info) override;

private:
    void read_envelope(ByteView bytes);

    UnitInfo unit_;
    DecoderSettings settings_;
    Decoder decoder_;
    Totals& totals_;
    bool incomplete_ = false;
};

}  // namespace bimxml::cli
