#include "info/inspector.hpp"

#include <algorithm>
#include <array>

namespace bimxml::cli {

Needs needs_of(const UnitHeader& header) {
    Needs needs;
    const char* vocabulary = header.format == Format::xeus ? "sheet" : "schema";
    if (header.vocabulary) needs.emplace_back(vocabulary, fingerprint_text(*header.vocabulary));
    if (header.model) needs.emplace_back("model", fingerprint_text(*header.model));
    return needs;
}

void Totals::add(const UnitInfo& unit) {
    if (units++ == 0) format = unit.header.format;
    key_units += unit.kind == "key" || unit.kind == "single" || unit.kind == "repeat" ? 1U : 0U;
    undecoded_units += unit.decoded ? 0U : 1U;
    size += unit.size;
    documents += unit.documents;
    xml_size += unit.xml_size;
    if (needs.empty()) needs = needs_of(unit.header);
    add(unit.header.timing);
    for (const UnitDetails::Part& part : unit.details.parts) {
        auto known = std::find_if(parts.begin(), parts.end(), [&](auto& each) { return each.name == part.name; });
        if (known == parts.end()) known = parts.insert(known, {part.name, 0});
        known->size += part.size;
    }
}

void Totals::add(const Timing& timing) {
    if (!timing.time) return;
    const Time stop = *timing.time + std::min(timing.duration.value_or(Time(0)), Time::max() - *timing.time);
    start = std::min(start.value_or(*timing.time), *timing.time);
    end = std::max(end.value_or(stop), stop);
}

Inspector::Inspector(const DecoderSettings& settings, const InputFile& input, Totals& totals)
    : XmlWriter([this](std::string_view text) { unit_.xml_size += text.size(); }),
      settings_(with_placed_warnings(settings, input, unit_.offset)),
      decoder_(settings_),
      totals_(totals) {}

const UnitInfo& Inspector::inspect(ByteView bytes, std::uint64_t offset) {
    unit_ = {};
    unit_.index = totals_.units;
    unit_.offset = offset;
    unit_.size = bytes.size();
    read_envelope(bytes);
    try {
        unit_.decoded = decoder_.decode(bytes, *this, unit_.details) != Decoded::waiting;
    } catch (const Error& error) {
        if (error.code() != ErrorCode::missing_resource || settings_.iso) throw;
        if (!incomplete_) settings_.on_warning(error.cause() + "; only envelopes are shown");
        incomplete_ = true;
        unit_.details.parts = {{"envelope", unit_.header.header_size + 4},
                               {"payload", unit_.header.attachment_size + unit_.header.payload_size}};
    }
    totals_.add(unit_);
    return unit_;
}

void Inspector::finish() {
    if (!incomplete_) decoder_.finish();
}

void Inspector::start_document(const DocumentInfo& info) {
    ++unit_.documents;
    totals_.add(info.timing);
    XmlWriter::start_document(info);
}

void Inspector::read_envelope(ByteView bytes) {
    constexpr std::array<const char*, 4> kinds{"single", "key", "delta", "heartbeat"};
    if (settings_.iso) {
        unit_.header.format = Format::iso;
        unit_.kind = unit_.index == 0 ? "init" : "access";
        return;
    }
    unit_.header = read_header(bytes, settings_.limits).value_or(UnitHeader{});
    unit_.kind = unit_.header.repeat ? "repeat" : kinds.at(static_cast<std::size_t>(unit_.header.kind));
}

}  // namespace bimxml::cli
