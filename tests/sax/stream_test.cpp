// Streams of many units, and streams that are damaged.
#include <gtest/gtest.h>

#include <utility>

#include "sax/recorder.hpp"

namespace bimxml::test {
namespace {

std::vector<std::string> documents(int count) {
    std::vector<std::string> all;
    for (int i = 0; i < count; ++i) {
        all.push_back("<a><same>what stays as it is</same><n>" + std::to_string(i) + "</n></a>");
    }
    return all;
}

std::string trace_of_each(const std::vector<std::string>& texts) {
    Recorder recorder;
    for (const std::string& xml : texts) recorder.parse_with_libxml2(xml);
    return recorder.trace;
}

TEST(Streams, GiveEachDocumentWithItsTime) {
    for (const Format format : {Format::bim, Format::xeus, Format::xpst, Format::grammar}) {
        Recorder recorder;
        std::vector<std::int64_t> times;
        recorder.on_event = [&times](const std::string& event, void*) {
            std::int64_t duration = 0;
            if (event != "start document") return;
            EXPECT_EQ(bimxmlGetTime(&times.emplace_back(), &duration), 0);
            EXPECT_EQ(duration, -1);
        };
        EXPECT_EQ(recorder.parse(joined(encoded_units(documents(3), {.format = format}))), 0);
        EXPECT_EQ(recorder.trace, trace_of_each(documents(3)));
        EXPECT_EQ(times, (std::vector<std::int64_t>{0, 1'000'000'000, 2'000'000'000}));
    }
    EXPECT_EQ(bimxmlGetTime(nullptr, nullptr), -1);
}

TEST(Streams, CanBeReadTwice) {
    const std::string stream = joined(encoded_units(documents(1)));
    Recorder recorder;
    EXPECT_EQ(recorder.parse(stream), 0);
    EXPECT_EQ(recorder.parse(stream), 0);
    EXPECT_EQ(recorder.trace, trace_of_each({documents(1)[0], documents(1)[0]}));
}

TEST(Streams, TheirTreeIsTheLastDocument) {
    const std::string stream = joined(encoded_units(
        {"<!DOCTYPE a [<!ATTLIST a x CDATA '1'>]><a/>", "<!DOCTYPE b SYSTEM 'b'><b/>", "<!DOCTYPE a []><a>3</a>"}));
    const Document last = owned(bimxmlReadMemory(stream.data(), size_of(stream), nullptr, nullptr, 0));
    EXPECT_EQ(canonical(last), "<a>3</a>");
}

TEST(Streams, APushedUnitIsReportedAsSoonAsItIsWhole) {
    const std::vector<std::string> units = encoded_units(documents(2));
    xmlParserCtxt* context = bimxmlCreatePushParserCtxt(nullptr, nullptr, units[0].data(), 2, nullptr);
    EXPECT_EQ(bimxmlParseChunk(context, units[0].data() + 2, size_of(units[0]) - 2, 0), 0);
    const Document first = owned(std::exchange(context->myDoc, nullptr));
    EXPECT_EQ(bimxmlParseChunk(context, units[1].data(), size_of(units[1]), 1), 0);
    const Document second = owned(context->myDoc);
    xmlFreeParserCtxt(context);
    EXPECT_EQ(evaluate(first, "//n") + evaluate(second, "//n"), "01");
}

TEST(Streams, ALostUnitIsAWarning) {
    const std::vector<std::string> texts = documents(4);
    std::vector<std::string> units = encoded_units(texts, {.format = Format::xpst, .key_interval = 3});
    Recorder recorder;
    EXPECT_EQ(recorder.parse(units[0] + units[2] + units[3]), 0);
    EXPECT_EQ(recorder.trace, trace_of_each({texts[0], texts[3]}));
    EXPECT_TRUE(recorder.errors.starts_with("1 a unit is missing")) << recorder.errors;
    EXPECT_NE(recorder.parse(units[1]), 0);
}

TEST(Streams, AWarningLeavesNoLastErrorThatLibxml2WouldLeak) {
    const std::vector<std::string> units = encoded_units(documents(4), {.key_interval = 3});
    xmlResetLastError();
    EXPECT_EQ(Recorder().parse(units[0] + units[2] + units[3]), 0);
    EXPECT_EQ(xmlLastError.message, nullptr);
}

TEST(Streams, DamageIsFatalUnlessTheProgramRecovers) {
    const std::vector<std::string> texts = documents(3);
    std::vector<std::string> units = encoded_units(texts, {.key_interval = 1});
    units[1].back() ^= 1;
    Recorder strict;
    EXPECT_EQ(strict.parse(joined(units)), XML_ERR_DOCUMENT_END);
    EXPECT_EQ(strict.trace, trace_of_each({texts[0]}));
    EXPECT_TRUE(strict.errors.starts_with("3 byte " + std::to_string(units[0].size()))) << strict.errors;
    Recorder recovering;
    EXPECT_NE(recovering.push(joined(units), 5, XML_PARSE_RECOVER), 0);
    EXPECT_EQ(recovering.trace, trace_of_each({texts[0], texts[2]}));
    EXPECT_EQ(Recorder().push(units[0].substr(0, 9), 1), XML_ERR_DOCUMENT_END);
}

void keep_format(void* text, const char* format, ...) { *static_cast<std::string*>(text) += format; }

TEST(Streams, ErrorsReachThePlainCallbackWithoutSerror) {
    std::string format;
    xmlSAXHandler sax{};
    sax.error = keep_format;
    const std::string stream = encoded("<a/>");
    EXPECT_NE(bimxmlSAXUserParseMemory(&sax, &format, stream.data(), size_of(stream) - 1), 0);
    EXPECT_EQ(format, "%s");
    EXPECT_EQ(xmlGetLastError()->level, XML_ERR_FATAL);
}

}  // namespace
}  // namespace bimxml::test
