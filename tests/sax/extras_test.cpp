// What libxml2 has no twin for: resources, standard BiM, typed values and skipping.
#include <gtest/gtest.h>

#include <atomic>
#include <thread>

#include "bimxml/xml.hpp"
#include "sax/recorder.hpp"
#include "support/support.hpp"

namespace bimxml::test {
namespace {

const char* const frame =
    "<Frame xmlns='urn:bimxml:example:camera' UtcTime='1970-01-01T00:00:02Z'><Picture width='640' "
    "height='360'/></Frame>";

class Extras : public testing::Test {
protected:
    Extras() {
        xmlSetStructuredErrorFunc(nullptr, [](void*, auto*) {});
    }

    ~Extras() override {
        bimxmlCleanup();
        xmlSetStructuredErrorFunc(nullptr, nullptr);
    }

    const std::string xsd = source_file("examples/data/camera.xsd");
    const EncoderSettings with_schema{.schema = Schema::open(xsd)};
    TempDir dir;
};

TEST_F(Extras, AStreamNeedsItsSchemaAdded) {
    const std::string stream = encoded(frame, with_schema);
    Recorder recorder;
    EXPECT_EQ(recorder.parse(stream), XML_IO_LOAD_ERROR);
    EXPECT_NE(recorder.errors.find("needs the schema"), std::string::npos);
    EXPECT_EQ(bimxmlAddSchema(dir.write("camera.bims", as_text(with_schema.schema->save())).c_str()), 0);
    EXPECT_EQ(recorder.parse(stream), 0);
}

TEST_F(Extras, AnEmbeddedSchemaServesOnlyItsOwnStream) {
    EncoderSettings embedding = with_schema;
    embedding.embed_schema = true;
    EXPECT_EQ(Recorder().parse(encoded(frame, embedding)), 0);
    EXPECT_EQ(Recorder().parse(encoded(frame, with_schema)), XML_IO_LOAD_ERROR);
}

TEST_F(Extras, ACatalogMapsImports) {
    const std::string main = dir.write("main.xsd",
                                       "<schema xmlns='http://www.w3.org/2001/XMLSchema'><import "
                                       "namespace='urn:bimxml:example:camera' schemaLocation='urn:camera'/></schema>");
    std::filesystem::copy(xsd, dir / "local.xsd");
    const std::string catalog = dir.write("catalog.xml",
                                          "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>"
                                          "<uri name='urn:camera' uri='local.xsd'/></catalog>");
    const std::string stream = encoded(frame, {.schema = Schema::open(main, {.catalogs = {catalog}})});
    bimxmlAddSchema(main.c_str());
    EXPECT_EQ(Recorder().parse(stream), XML_IO_LOAD_ERROR);
    EXPECT_EQ(bimxmlAddCatalog(catalog.c_str()), 0);
    EXPECT_EQ(bimxmlAddSchema(main.c_str()), 0);
    EXPECT_EQ(Recorder().parse(stream), 0);
}

TEST_F(Extras, ModelsKeysAndLimitsReachTheDecoder) {
    Trainer trainer;
    trainer.add(parse_xml(frame));
    const auto model = trainer.model();
    const std::string key = dir.write("key", std::string(32, 'k'));
    const std::string modelled = encoded(frame, {.format = Format::xpst, .model = model});
    const std::string locked = encoded(frame, {.format = Format::grammar, .key = read_key_file(key)});
    EXPECT_NE(Recorder().parse(modelled), 0);
    EXPECT_NE(Recorder().parse(locked), 0);
    EXPECT_EQ(bimxmlAddModel(dir.write("model", as_text(model->save())).c_str()), 0);
    EXPECT_EQ(bimxmlSetKeyFile(key.c_str()), 0);
    EXPECT_EQ(Recorder().parse(modelled), 0);
    EXPECT_EQ(Recorder().parse(locked), 0);
    EXPECT_EQ(bimxmlSetLimit("max_depth", 1), 0);
    EXPECT_NE(Recorder().parse(modelled), 0);
}

TEST_F(Extras, WhatCannotBeAddedIsReported) {
    for (const auto add : {bimxmlAddSchema, bimxmlAddCatalog, bimxmlAddSheet, bimxmlAddModel, bimxmlSetKeyFile}) {
        EXPECT_EQ(add(nullptr), -1);
        EXPECT_EQ(add((dir / "absent").c_str()), -1);
        EXPECT_NE(std::string(xmlGetLastError()->message).find("absent"), std::string::npos);
    }
    EXPECT_EQ(bimxmlSetLimit("max_speed", 1), -1);
    EXPECT_EQ(bimxmlSetValueHandler(nullptr, 2), -1);
}

TEST_F(Extras, ThreadsAddAndReadAtOnce) {
    const std::string stream = encoded(frame, with_schema);
    Recorder expected;
    expected.parse(frame);
    std::atomic<int> right = 0;
    std::vector<std::thread> threads(4);
    for (std::thread& thread : threads) {
        thread = std::thread([&] {
            for (int i = 0; i < 100; ++i) {
                if (i % 20 == 0) bimxmlAddSchema(xsd.c_str());
                Recorder recorder;
                if (recorder.parse(stream) == 0 && recorder.trace == expected.trace) ++right;
            }
        });
    }
    for (std::thread& thread : threads) thread.join();
    EXPECT_EQ(right, 400);
}

TEST_F(Extras, StandardBimIsReadOnRequest) {
    const std::string stream = encoded(frame, {.format = Format::iso, .schema = with_schema.schema});
    ASSERT_EQ(bimxmlAddSchema(xsd.c_str()), 0);
    EXPECT_NE(Recorder().parse(stream), 0);
    ASSERT_EQ(bimxmlSetFormat(BIMXML_FORMAT_ISO), 0);
    for (const std::string& bytes : {stream, stream, encoded(frame), std::string(frame)}) {
        EXPECT_EQ(evaluate(owned(bimxmlReadMemory(bytes.data(), size_of(bytes), nullptr, nullptr, 0)), "//@width"),
                  "640");
        Recorder recorder;
        EXPECT_EQ(recorder.push(bytes, 1), 0);
        EXPECT_NE(recorder.trace.find("height=360"), std::string::npos);
    }
}

void record_value(void* recorder, const bimxmlValue* value) {
    std::string event = std::string("value ") + (value->is_attribute != 0 ? "@" : "") +
                        reinterpret_cast<const char*>(value->localname) + " " + value->commands;
    for (std::size_t i = 0; i < value->count; ++i) event += " " + std::to_string(value->numbers[i]);
    if (value->count == 0)
        event += value->type == BIMXML_VALUE_REAL ? std::to_string(value->real) : std::to_string(value->integer);
    static_cast<Recorder*>(recorder)->add(event, recorder);
}

TEST_F(Extras, TypedValuesComeConverted) {
    const std::string schema =
        dir.write("typed.xsd",
                  "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='r'><complexType><sequence>"
                  "<element name='n' type='double' maxOccurs='2'/><element name='l'><simpleType><list "
                  "itemType='int'/></simpleType></element>"
                  "</sequence><attribute name='t' type='dateTime'/><attribute name='s' "
                  "type='string'/></complexType></element></schema>");
    const std::string stream = encoded("<r t='1970-01-01T00:00:02Z' s='x'><n>1.50</n><n>odd</n><l>3 4</l></r>",
                                       {.schema = Schema::open(schema)});
    ASSERT_EQ(bimxmlAddSchema(schema.c_str()), 0);
    Recorder both(false);
    bimxmlSetValueHandler(record_value, 0);
    EXPECT_EQ(both.parse(stream), 0);
    EXPECT_NE(both.trace.find("\nvalue n 1.500000\ntext 1.50\n"), std::string::npos) << both.trace;
    Recorder only(false);
    bimxmlSetValueHandler(record_value, BIMXML_VALUES_ONLY);
    EXPECT_EQ(only.parse(stream), 0);
    EXPECT_EQ(
        only.trace,
        "\nlocator\nstart document\nstart r s=x\nvalue @t 2000000000\nstart n (null)\nvalue n 1.500000\nend n"
        "\nstart n (null)\ntext odd\nend n\nstart l (null)\nvalue l  3.000000 4.000000\nend l\nend r\nend document");
}

TEST_F(Extras, SvgPathsComeAsCommandsAndNumbers) {
    bimxmlSetValueHandler(record_value, BIMXML_VALUES_ONLY);
    Recorder recorder;
    recorder.parse(
        encoded("<svg xmlns='http://www.w3.org/2000/svg'><path d='M1 2h3.5z'/></svg>", {.format = Format::xeus}));
    EXPECT_NE(recorder.trace.find("value @d Mhz 1.000000 2.000000 3.500000"), std::string::npos) << recorder.trace;
}

TEST_F(Extras, EveryTypeOfASheetComesWithItsTextToo) {
    const auto trace = [](const std::string& xml) {
        Recorder recorder(false);
        EXPECT_EQ(recorder.parse(encoded(xml, {.format = Format::xeus})), 0);
        return recorder.trace;
    };
    for (const int flags : {0, BIMXML_VALUES_ONLY}) {
        bimxmlSetValueHandler(record_value, flags);
        const std::string drawing =
            trace("<svg xmlns='http://www.w3.org/2000/svg'><rect x='1.50px' fill='#f00' transform='scale(2)'/></svg>");
        EXPECT_CONTAINS(drawing, "value @x px 1.500000");
        EXPECT_CONTAINS(drawing, "value @fill  255.000000 0.000000 0.000000");
        EXPECT_CONTAINS(drawing, "value @transform  2.000000 0.000000 0.000000 2.000000");
        for (const char* text : {"x=1.50px", "fill=#f00", "transform=scale(2)"})
            EXPECT_EQ(contains(drawing, text), flags == 0);
        const std::string news =
            trace("<rss version='2.0'><channel><pubDate>Thu, 01 Jan 1970 00:00:02 GMT</pubDate></channel></rss>");
        EXPECT_CONTAINS(news, "value pubDate 2000000000");
        EXPECT_EQ(contains(news, "text Thu, 01 Jan"), flags == 0);
    }
}

TEST_F(Extras, ASubtreeCanBeSkippedInEveryFormatAndInText) {
    const std::string xml = "<a><skip x='1'>t<skip><b/></skip><!--c--></skip><skip/><c>rest<d/>u</c>v</a>";
    EncoderSettings jumping{.format = Format::xeus};
    jumping.xeus.layout = XeusSettings::Layout::skip;
    for (const bool sax2 : {true, false}) {
        Recorder expected(sax2);
        expected.parse("<a><skip x='1'/><skip/><c>rest</c>v</a>");
        for (const std::string& bytes :
             {xml, encoded(xml), encoded(xml, jumping), encoded(xml, {.format = Format::xpst})}) {
            for (const bool pushed : {false, true}) {
                Recorder recorder(sax2);
                recorder.on_event = [](const std::string& event, void*) {
                    if ((event.starts_with("start") && event.find("skip") != std::string::npos) ||
                        event == "text rest") {
                        EXPECT_EQ(bimxmlSkipSubtree(), 0);
                    }
                };
                EXPECT_EQ(pushed ? recorder.push(bytes, 3) : recorder.parse(bytes), 0);
                EXPECT_EQ(recorder.trace, expected.trace);
            }
        }
    }
    EXPECT_EQ(bimxmlSkipSubtree(), -1);
}

}  // namespace
}  // namespace bimxml::test
