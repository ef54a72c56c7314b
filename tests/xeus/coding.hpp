// What the XEUS tests share.
#pragma once

#include <gtest/gtest.h>

#include "bimxml/decoder.hpp"
#include "bimxml/encoder.hpp"
#include "bimxml/xml.hpp"
#include "support/support.hpp"

namespace bimxml::test {

using Layout = XeusSettings::Layout;
using SheetPointer = std::shared_ptr<const Sheet>;

inline constexpr std::array both_layouts{Layout::compact, Layout::skip};

inline SheetPointer sheet_of(const std::string& head, const std::string& body) {
    return Sheet::from_bytes(as_bytes("<xeus><head>" + head + "</head><body>" + body + "</body></xeus>"));
}

inline EncoderSettings xeus_settings(SheetPointer sheet = nullptr, Layout layout = Layout::compact) {
    EncoderSettings settings;
    settings.format = Format::xeus;
    settings.sheet = std::move(sheet);
    settings.xeus.layout = layout;
    return settings;
}

inline Bytes coded(std::string_view xml, SheetPointer sheet = nullptr, Layout layout = Layout::compact) {
    return Encoder(xeus_settings(std::move(sheet), layout)).encode_single(xml);
}

inline Decoder decoder_with(const SheetPointer& sheet, const Limits& limits = {}) {
    return Decoder(knowing(sheet, limits));
}

inline std::string decoded_trace(ByteView stream, const SheetPointer& sheet = nullptr) {
    Trace trace;
    decoder_with(sheet).decode_all(stream, trace);
    return trace.documents.at(0);
}

inline void expect_round_trip(const std::string& xml, const SheetPointer& sheet = nullptr) {
    const std::string expected = trace_of(xml);
    for (const Layout layout : both_layouts) {
        const std::string got = decoded_trace(coded(xml, sheet, layout), sheet);
        if (xml.size() < 10000) EXPECT_EQ(got, expected) << "layout " << static_cast<int>(layout);
        EXPECT_TRUE(got == expected) << "layout " << static_cast<int>(layout);
    }
}

// The bytes that went to one part of a unit.
inline std::uint64_t part_size(ByteView unit, std::string_view part, const SheetPointer& sheet = nullptr) {
    EventSink nobody;
    UnitDetails details;
    decoder_with(sheet).decode(unit, nobody, details);
    for (const UnitDetails::Part& each : details.parts) {
        if (each.name == part) return each.size;
    }
    throw std::logic_error("no such part");
}

// Writes down every attribute and typed content, as numbers where it can.
struct TypedLog : EventSink {
    struct Entry {
        ValueType type = ValueType::text;
        bool has_numbers = false;
        std::vector<double> numbers;
        std::string text;  // or the commands
    };

    bool takes_numbers() const override { return true; }

    void start_element(const StartTag& tag) override {
        for (const Attribute& attribute : tag.attributes) value(attribute.value);
    }

    void value(const Value& value) override {
        Entry& entry = entries.emplace_back(Entry{value.type, value.numbers != nullptr, {}, std::string(value.text)});
        if (value.numbers == nullptr) return;
        entry.numbers.assign(value.numbers->values.begin(), value.numbers->values.end());
        entry.text = value.numbers->commands;
    }

    std::vector<Entry> entries;
};

}  // namespace bimxml::test
