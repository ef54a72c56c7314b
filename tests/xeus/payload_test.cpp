// Both layouts: fidelity, blocks, jumps, limits and hostile bytes.
#include "bits/file.hpp"
#include "stream/methods.hpp"
#include "support/random_xml.hpp"
#include "xeus/coding.hpp"
#include "xeus/samples.hpp"

namespace bimxml::test {
namespace {

SheetPointer drafted_from(const std::string& xml) {
    SheetDrafter drafter;
    drafter.add(parse_xml(xml));
    return Sheet::from_bytes(as_bytes(drafter.text()));
}

TEST(Payload, RandomDocumentsSurviveAnySheet) {
    std::mt19937 random(5);
    const SheetPointer of_another = drafted_from(random_document(random, 200));
    for (int i = 0; i < 60; ++i) {
        const std::string xml = random_document(random);
        for (const SheetPointer& sheet : {SheetPointer(), of_another, drafted_from(xml)}) expect_round_trip(xml, sheet);
    }
}

TEST(Payload, OneEncoderAndDecoderServeAStreamAtEveryLevel) {
    for (const Layout layout : both_layouts) {
        for (const Level level : {Level::fast, Level::normal, Level::best}) {
            EncoderSettings settings = xeus_settings(nullptr, layout);
            settings.level = level;
            settings.text = level == Level::fast ? TextBackend::zlib : TextBackend::automatic;
            Encoder encoder(settings);
            Decoder decoder;
            std::mt19937 random(6);
            for (const std::string& xml :
                 {sample_feed(80), sample_map(3, 50), random_document(random), sample_feed(90), sample_feed(1)}) {
                Trace trace;
                decoder.decode(encoder.encode(xml).at(0).bytes, trace);
                EXPECT_TRUE(trace.documents.at(0) == trace_of(xml));
            }
        }
    }
}

TEST(Payload, EscapesCarryWhatTheSheetDoesNotForesee) {
    expect_round_trip(R"(<?xml version="1.0" standalone="no"?><!DOCTYPE s:svg SYSTEM "x.dtd"><?go on?>
        <s:svg xmlns:s="http://www.w3.org/2000/svg" xmlns:t="http://www.w3.org/2000/svg" s:x="1" x="wide" new="&far;">
          <t:stop>text &far; <![CDATA[]]><!--c--></t:stop>

          <s:g xmlns:s="urn:other"><s:g/><g/><t:path d="M"><rss xmlns:xlink="urn:l" xlink:href=""/></t:path> </s:g>
          <unbound:path unbound:d="M0 0"/>
        </s:svg><!--end-->)");
}

TEST(Payload, ARecurringElementCostsOneShortCode) {
    const std::string line = "\n  <rect fill='none' stroke='#123456' stroke-linecap='round'/>";
    const auto structure = [&](std::size_t count) {
        return part_size(coded("<svg>" + repeated(line, count) + "\n</svg>"), "structure");
    };
    // A bit for the node with its indentation, and one for each of the two values that repeat.
    EXPECT_NEAR(structure(1800) - structure(1000), 800 * 3 / 8.0, 4);
}

TEST(Payload, LargeDocumentsGoInBlocks) {
    expect_round_trip(sample_map(150, 1000));
    EncoderSettings settings = xeus_settings();
    settings.level = Level::fast;
    const std::string xml = "<a>\n <b>" + repeated("€uro ", 500000) + "</b>\n <c>" + sample_feed(5000) + "</c>\n</a>";
    for (const Layout layout : both_layouts) {
        settings.xeus.layout = layout;
        EXPECT_TRUE(decoded_trace(Encoder(settings).encode_single(xml)) == trace_of(xml));
    }
}

TEST(Payload, OutgrowsItsShapesFieldsAndRepeats) {
    std::string xml = "<r>";
    for (int i = 0; i < 17000; ++i) {
        xml += "<e" + std::to_string(i) + " v='" + std::to_string(i % 1500) + "'>" + (i % 7 == 0 ? " <x/>" : "t") +
               "</e" + std::to_string(i) + ">";
    }
    expect_round_trip(xml + "<e16999 v='1'>t</e16999></r>");
}

// Wants the content of all elements but those of one name.
struct Skipper : Trace {
    void start_element(const StartTag& tag) override {
        wanted = tag.name->local != "skip";
        Trace::start_element(tag);
    }
    bool wants_content() const override { return wanted; }

    bool wanted = true;
};

TEST(Payload, TheSkipLayoutJumpsOverSubtreesAndBlocks) {
    const std::string xml = "<a xmlns:p='urn:p'><skip n='1'>" + sample_feed(1500) +
                            "</skip><p:b>kept</p:b>"
                            "<skip xmlns:p='urn:q'>value</skip><p:b/><skip><p:b/></skip></a>";
    Bytes stream = coded(xml, nullptr, Layout::skip);
    const std::string expected =
        trace_of("<a xmlns:p='urn:p'><skip n='1'/><p:b>kept</p:b><skip xmlns:p='urn:q'/><p:b/><skip/></a>");
    Skipper skipper;
    Decoder().decode_all(stream, skipper);
    EXPECT_EQ(skipper.documents.at(0), expected);

    // A block that is jumped over is not even unpacked.
    const UnitHeader header = read_header(stream).value();
    std::fill_n(stream.begin() + static_cast<std::ptrdiff_t>(stream.size() / 2), 2000, 0xFF);
    DecodeRequest request;
    request.payload = ByteView(stream).subspan(header.header_size, header.payload_size);
    request.vocabulary = builtin_sheet("generic");
    request.vocabulary_fingerprint = request.vocabulary->fingerprint();
    const auto method = make_decoder(Format::xeus, {});
    method->decode(request, skipper);
    EXPECT_EQ(skipper.documents.at(1), expected);
    EventSink wants_all;
    EXPECT_EQ(error_of([&] { method->decode(request, wants_all); }).code(), ErrorCode::corrupt);
}

TEST(Payload, LimitsHoldAndAreNotHitEarly) {
    const std::string deep = repeated("<a>", 50) + repeated("</a>", 50);
    const std::string path = "<path d='M0 0" + repeated("h1v1", 5000) + "'/>";
    for (const Layout layout : both_layouts) {
        const auto decode = [&](const std::string& xml, const Limits& limits, EventSink&& sink) {
            decoder_with(nullptr, limits).decode_all(coded(xml, nullptr, layout), sink);
        };
        decode(deep, {50}, EventSink());
        EXPECT_CONTAINS(error_of([&] { decode(deep, {49}, EventSink()); }).cause(), "max_depth");
        for (const std::string& xml :
             {"<svg>" + repeated(path, 20) + "</svg>", "<a>" + repeated("<b c='some value'/>", 20000) + "</a>"}) {
            decode(xml, {50, xml.size()}, EventSink());
            EXPECT_EQ(error_of([&] { decode(xml, {50, xml.size() / 4}, EventSink()); }).code(), ErrorCode::limit);
            EXPECT_EQ(error_of([&] { decode(xml, {50, xml.size() / 4}, TypedLog()); }).code(), ErrorCode::limit);
        }
    }
}

TEST(Payload, RefusesAnUnknownLayoutByName) {
    const Bytes payload{0b01100000};
    DecodeRequest request;
    request.payload = payload;
    request.vocabulary = builtin_sheet("generic");
    request.vocabulary_fingerprint = request.vocabulary->fingerprint();
    EventSink nobody;
    const Error error = error_of([&] { make_decoder(Format::xeus, {})->decode(request, nobody); });
    EXPECT_EQ(error.code(), ErrorCode::unsupported);
    EXPECT_CONTAINS(error.cause(), "layout 2");
}

// Returns how many of the changed payloads were refused. Anything but an Error fails the test.
int decode_mutations(const Bytes& stream, std::mt19937& random, int count) {
    const UnitHeader header = read_header(stream).value();
    const ByteView sound = ByteView(stream).subspan(header.header_size, header.payload_size);
    DecoderSettings settings;
    settings.limits.max_document_size = 1U << 18;
    const auto method = make_decoder(Format::xeus, settings);
    DecodeRequest request;
    request.vocabulary_fingerprint = header.vocabulary.value();
    request.vocabulary = builtin_sheet(request.vocabulary_fingerprint);
    int refused = 0;
    for (int i = 0; i < count; ++i) {
        Bytes payload(sound.begin(), i % 16 == 0 ? sound.begin() + 1 + random() % sound.size() : sound.end());
        for (int flips = 1 + i % 3; flips > 0; --flips) payload[random() % payload.size()] ^= 1U << random() % 8;
        request.payload = payload;
        TypedLog typed;
        Skipper plain;
        try {
            method->decode(request, i % 2 == 0 ? static_cast<EventSink&>(typed) : plain);
        } catch (const Error&) {
            ++refused;
        }
    }
    Trace after;
    request.payload = sound;
    method->decode(request, after);
    EXPECT_EQ(after.documents.at(0), decoded_trace(stream));
    return refused;
}

TEST(Payload, HostileBytesGiveErrorsAndLeaveTheDecoderUsable) {
    std::mt19937 random(7);
    std::string paths = "<svg>";
    for (int i = 0; i < 8; ++i) paths += repeated("<path d='" + random_path(random) + "'/>", 2);
    for (const std::string& xml :
         {read_file(source_file("examples/xeus/map.svg")), read_file(source_file("examples/xeus/news.xml")),
          paths + "</svg>", sample_map(3, 30), random_document(random), "<a>" + repeated("прилив ", 30) + "</a>"}) {
        for (const Layout layout : both_layouts)
            EXPECT_GT(decode_mutations(coded(xml, nullptr, layout), random, 1500), 100);
    }
}

}  // namespace
}  // namespace bimxml::test
