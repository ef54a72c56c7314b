#include "bim/shop.hpp"

namespace bimxml::test {
namespace {

using Strings = std::vector<std::string>;
using Command = Update::Command;

Update update(Command command, std::string path, std::string content = "", std::optional<std::uint32_t> position = {}) {
    return {command, std::move(path), std::move(content), position, {}};
}

class Updates : public testing::Test {
protected:
    void start(const std::string& xml, const EncoderSettings& settings = with_shop_schema()) {
        encoder = Encoder(settings);
        decoder.decode(encoder.encode(xml).at(0).bytes, trace);
    }

    Strings send(const std::vector<Update>& updates) {
        return commands_of(decoder, encoder.update(updates).at(0), trace);
    }

    Encoder encoder;
    Decoder decoder{knowing_shop_schema()};
    Trace trace;
};

TEST_F(Updates, TravelAsTheCommandsTheyAreInAnyOrder) {
    start(shop_with({shop_item(1) + shop_item(2), shop_item(4)}));
    const Strings commands = send({
        update(Command::add, "/shop/shelf[2]", "<warning>new</warning>", 0),
        update(Command::remove, "//item[@id='i1']"),
        update(Command::replace, "//item[@id='i4']/price", "<price>9.99</price>"),
        update(Command::replace, "/shop/@time", "later"),
        update(Command::add, "//shelf[1]/item/@xml:lang", "fi"),
        update(Command::add, "//shelf[1]/item/@unit", "box"),
        update(Command::remove, "//item/@x"),
    });
    EXPECT_EQ(commands, (Strings{"add /shop/shelf[2]/warning", "delete /shop/shelf[1]/item[1]",
                                 "replace /shop/shelf[2]/item/price", "replace /shop/@time",
                                 "add /shop/shelf[1]/item/@lang", "add /shop/shelf[1]/item/@unit",
                                 "delete /shop/shelf[2]/item/@x", "delete /shop/shelf[1]/item/@x"}));
    EXPECT_EQ(
        trace.documents.back(),
        trace_of(shop_with({"\n    <item id='i2' xml:lang='fi' unit='box'>\n      <price>2.50</price>\n    </item>",
                            "\n    <warning>new</warning>\n    <item id='i4'>\n      <price>9.99</price>\n    </item>"},
                           "later")));
}

TEST_F(Updates, ReachIntoCastsAndWhatTheSchemaLacks) {
    start(shop_with({"<item xsi:type='Book'><title>A</title><odd><deep k='1'/></odd></item>"}));
    send({update(Command::replace, "//title", "<title>B</title>"), update(Command::add, "//title/@k", "2"),
          update(Command::replace, "//deep/@k", "3"), update(Command::add, "//deep", "<xsi:leaf/>")});
    EXPECT_EQ(trace.documents.back(),
              trace_of(shop_with(
                  {"<item xsi:type='Book'><title k='2'>B</title><odd><deep k='3'><xsi:leaf/></deep></odd></item>"})));
}

TEST_F(Updates, ResetStartsAgain) {
    start(sample_shop());
    EXPECT_EQ(send({update(Command::reset, ""), update(Command::add, "/", "<r/>"), update(Command::add, "/r", "<a/>")}),
              (Strings{"reset /", "add /r", "add /r/a"}));
    EXPECT_EQ(trace.documents.back(), trace_of("<r><a/></r>"));
    send({update(Command::reset, "", sample_shop()), update(Command::remove, "//shelf")});
    EXPECT_EQ(trace.documents.back(), trace_of(shop_with({})));
}

TEST_F(Updates, MixWithWholeDocumentsInEveryFormat) {
    for (const Format format : {Format::bim, Format::xpst}) {
        EncoderSettings settings;
        settings.format = format;
        settings.key_interval = 3;
        start("<r>a<x/>b<y n='0'/></r>", settings);
        send({update(Command::remove, "//x")});
        for (int i = 1; i < 8; ++i) {
            send({update(Command::replace, "//y/@n", concat(i))});
            ASSERT_EQ(trace.documents.back(), trace_of(concat("<r>ab<y n='", i, "'/></r>")));
        }
        decoder.decode(encoder.encode("<r>ab<y n='8'/>c</r>").at(0).bytes, trace);
        EXPECT_EQ(trace.documents.back(), trace_of("<r>ab<y n='8'/>c</r>"));
    }
}

TEST_F(Updates, ThatDoNotFitChangeNothing) {
    start("<r a='1'><x/></r>");
    const auto refusal = [&](const Update& wrong) {
        return error_of([&] { send({update(Command::remove, "//x"), wrong}); }).cause();
    };
    EXPECT_EQ(refusal(update(Command::remove, "//y")), "the update's path selects nothing: //y");
    EXPECT_EQ(refusal(update(Command::add, "/r/@a", "2")), "/r/@a exists already");
    EXPECT_EQ(refusal(update(Command::add, "/r", "<a/><b/>")), "an update's content must be exactly one element");
    EXPECT_EQ(refusal(update(Command::add, "/r", "<a/>", 1)), "position 1 is past the 0 children of /r");
    EXPECT_EQ(refusal(update(Command::remove, "/r")), "a document needs a root element");
    send({update(Command::replace, "/r/@a", "<&>")});
    EXPECT_EQ(trace.documents.back(), trace_of("<r a='&lt;&amp;>'><x/></r>"));
}

}  // namespace
}  // namespace bimxml::test
