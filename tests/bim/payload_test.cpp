#include "bim/shop.hpp"

namespace bimxml::test {
namespace {

// Returns the unit's size.
std::size_t round_trip(const std::string& xml, const EncoderSettings& settings = with_shop_schema()) {
    const Bytes unit = Encoder(settings).encode_single(xml);
    Trace trace;
    Decoder(knowing_shop_schema()).decode(unit, trace);
    EXPECT_TRUE(trace.documents == std::vector{trace_of(xml)}) << xml.substr(0, 2000);
    return unit.size();
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
        text.replace(at, from.size(), to);
    return text;
}

TEST(Payload, ASchemaMakesADocumentSmaller) {
    EXPECT_LT(round_trip(sample_shop()) * 5, round_trip(sample_shop(), {}) * 4);
}

TEST(Payload, RandomDocumentsComeBackWithOneEncoderAndDecoder) {
    std::mt19937 random(1);
    for (const Level level : {Level::fast, Level::normal, Level::best}) {
        EncoderSettings settings = level == Level::fast ? EncoderSettings() : with_shop_schema();
        settings.level = level;
        Encoder encoder(settings);
        Decoder decoder(knowing_shop_schema());
        for (int i = 0; i < 200; ++i) {
            const std::string xml = random_document(random, i % 60);
            Trace trace;
            decoder.decode(encoder.encode_single(xml), trace);
            ASSERT_EQ(trace.documents.at(0), trace_of(xml));
        }
    }
}

TEST(Payload, DocumentsThatDriftFromTheSchemaComeBack) {
    std::mt19937 random(2);
    std::string xml;
    for (int i = 0; i < 300; ++i) round_trip(xml = edited(random, i % 15 == 0 ? sample_shop() : xml));
}

TEST(Payload, KeepsOddCastsAndPrefixes) {
    for (const char* item :
         {R"(<item xsi:type="Item"/>)", R"(<item xsi:type=" Book "/>)", R"(<item xsi:type="Sizes"/>)",
          R"(<item xsi:type="u:Book"/>)", R"(<s:item xmlns:s="urn:shop" xsi:type="s:Book" used="1"/>)",
          R"(<item xsi:nil="true" unit="piece"/>)",
          R"(<item xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:type="Book"/>)", R"(<u:item u:x="1" x="2"/>)",
          R"(<item xmlns=""><price/></item>)"}) {
        round_trip(shop_with({concat(item, shop_item(3), item)}));
    }
}

TEST(Payload, IndentationIsNearlyFree) {
    const std::string xml = shop_with({shop_items(1, 60)});
    EncoderSettings stripping = with_shop_schema();
    stripping.strip = true;
    const std::size_t bare = Encoder(stripping).encode_single(xml).size();
    EXPECT_LE(round_trip(xml), bare + 3);
    EXPECT_LE(round_trip(replaced(xml, "  ", "\t")), bare + 5);
}

TEST(Payload, KeepsAnyWhiteSpace) {
    for (const std::string& space :
         {std::string(300, ' '), "\n" + std::string(300, '\t'), std::string(256, '\n'), std::string("\n \t \n\t "),
          "\n" + std::string(255, '\t') + std::string(255, ' ')}) {
        round_trip(concat("<r>", space, "<a>", space, "<b/>", space, "</a><!--c-->", space, "</r>"));
    }
}

TEST(Payload, AnotherVersionOfTheNamespaceStillUsesTheSchema) {
    const std::size_t own = round_trip(sample_shop());
    EXPECT_LT(round_trip(replaced(sample_shop(), "urn:shop", "urn:shop:2")), own + 12);
    EXPECT_LT(round_trip(replaced(sample_shop(), " xmlns=\"urn:shop\"", "")), own + 6);
}

TEST(Payload, LargeDocumentsGoInBlocks) {
    std::string xml = "<r>";
    for (int i = 0; i < 100000; ++i)
        xml += concat("<a n=\"", i * 7919 % 100003, "\">name ", static_cast<char>('a' + i % 26), i, "</a>");
    std::string huge;
    for (int i = 0; huge.size() < 3 << 20; ++i) huge += concat("\xE6\x97\xA5", i);
    EncoderSettings settings;
    settings.level = Level::fast;
    const Bytes unit = Encoder(settings).encode_single(xml += concat("<t>", huge, "</t><a n=\"1\">last</a></r>"));
    EXPECT_EQ(unit[static_cast<std::size_t>(read_header(unit).value_or(UnitHeader()).header_size)], 1)
        << "the mark of a block that is not the last";
    round_trip(xml, settings);
}

TEST(Payload, CopesWithMoreNamesAndShapesThanItsListsHold) {
    std::string xml = "<r><wide";
    for (int i = 0; i < 200; ++i) xml += concat(" a", i, "=\"", i, "\"");
    xml += "/><wide a199=\"x\" a3=\"y\"/>";
    for (int i = 0; i < 2400; ++i) xml += concat("<n", i % 700, "/><e k", i % 600, "=\"v\"/>");
    round_trip(xml + "</r>");
}

TEST(Payload, NamesThatAreKeptBetweenDocumentsStayFewAndRight) {
    struct Ids : EventSink {
        std::uint32_t greatest = 0;
        void start_element(const StartTag& tag) override { greatest = std::max(greatest, tag.name->id); }
    } ids;
    Encoder encoder(with_shop_schema());
    Decoder decoder(knowing_shop_schema());
    for (int i = 0; i < 120; ++i) {
        std::string xml = concat("<p", i % 3, ":r xmlns:p", i % 3, "='urn:", i % 2, "'>");
        for (int j = 0; j < 100; ++j) xml += concat("<n", i * 100 + j, "/>");
        xml = i % 4 == 0 ? replaced(sample_shop(), "urn:shop", i % 8 == 0 ? "urn:shop" : "urn:other")
                         : concat(xml, "</p", i % 3, ":r>");
        const Bytes unit = encoder.encode_single(xml);
        ASSERT_EQ(unit, Encoder(with_shop_schema()).encode_single(xml));
        Trace trace;
        decoder.decode(unit, trace);
        ASSERT_EQ(trace.documents.at(0), trace_of(xml));
        decoder.decode(unit, ids);
    }
    EXPECT_LT(ids.greatest, 5000U);
}

TEST(Payload, TellsTheTypeOfEachValue) {
    struct Types : EventSink {
        std::vector<ValueType> seen;
        void start_element(const StartTag& tag) override {
            for (const Attribute& attribute : tag.attributes) seen.push_back(attribute.value.type);
        }
        void value(const Value& value) override { seen.push_back(value.type); }
    } types;
    const std::string xml = shop_with({"<item><price>1.5</price><size>1 2</size></item>"});
    Decoder(knowing_shop_schema()).decode(Encoder(with_shop_schema()).encode_single(xml), types);
    EXPECT_EQ(types.seen, (std::vector{ValueType::time, ValueType::integer, ValueType::real, ValueType::numbers}));
}

}  // namespace
}  // namespace bimxml::test
