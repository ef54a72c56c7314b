#include "bim/shop.hpp"

namespace bimxml::test {
namespace {

using Strings = std::vector<std::string>;

struct Step {
    Strings commands;
    std::size_t payload = 0;
    bool key = false;
};

Step step_between(const std::string& before, const std::string& after,
                  const EncoderSettings& settings = with_shop_schema()) {
    Encoder encoder(settings);
    Decoder decoder(knowing_shop_schema());
    Trace trace;
    decoder.decode(encoder.encode(before).at(0).bytes, trace);
    const Unit unit = encoder.encode(after).at(0);
    const Strings commands = commands_of(decoder, unit, trace);
    EXPECT_EQ(trace.documents.at(1), trace_of(after));
    return {commands, static_cast<std::size_t>(read_header(unit.bytes).value_or(UnitHeader()).payload_size), unit.key};
}

void expect_every_version_back(const EncoderSettings& settings, unsigned seed) {
    std::mt19937 random(seed);
    Encoder encoder(settings);
    Decoder decoder(knowing_shop_schema());
    std::string xml;
    int deltas = 0;
    for (int i = 0; i < 600; ++i) {
        if (i % 20 == 0) xml = i % 40 == 0 ? sample_shop() : random_document(random);
        xml = edited(random, xml);
        const Unit unit = encoder.encode(xml).at(0);
        deltas += unit.key ? 0 : 1;
        Trace trace;
        ASSERT_EQ(decoder.decode(unit.bytes, trace), Decoded::document);
        ASSERT_EQ(trace.documents.at(0), trace_of(xml)) << i;
    }
    EXPECT_GT(deltas, 500);
}

TEST(Delta, RandomEditsComeBack) {
    expect_every_version_back(with_shop_schema(), 1);
    expect_every_version_back({}, 2);
}

TEST(Delta, RandomEditsComeBackInFragments) {
    EncoderSettings settings = with_shop_schema();
    settings.fragments = {Path("//item"), Path("//a[@x]")};
    expect_every_version_back(settings, 3);
    settings.schema.reset();
    settings.level = Level::best;
    expect_every_version_back(settings, 4);
}

// A decoder remembers the numbers of the last patch, which must not outlive anything else that touches them.
TEST(Delta, DriftingNumbersComeBackAmongOtherChanges) {
    std::mt19937 random(5);
    EncoderSettings settings;
    settings.key_interval = 0;
    Encoder encoder(settings);
    Decoder decoder;
    std::vector<int> numbers{98, 1003, -4, 7, 500, 0, 12, -990};
    std::string padding;
    for (int i = 0; i < 3000; ++i) {
        for (int& number : numbers) number += static_cast<int>(random() % 7) - 3;
        if (i % 40 == 39) padding.assign(i % 80 == 39 ? 9000 : 0, static_cast<char>('a' + i % 26));
        std::string xml = concat("<r><s>", padding, "</s><f>");
        for (std::size_t j = i / 25 % 2 * 2; j < numbers.size(); j += 2)
            xml += concat("<o id='o", j, "' x='", numbers[j], "'>", numbers[j + 1] / 10, ".",
                          std::abs(numbers[j + 1]) % 10, "</o>");
        decoder.apply(encoder.encode(xml += "</f></r>").at(0).bytes);
        ASSERT_EQ(trace_of(decoder.document()), trace_of(xml)) << i;
        if (i % 13 != 0) continue;
        const Update update{Update::Command::replace, "//o[@id='o4']/@x", concat(numbers[4] += 100)};
        decoder.apply(encoder.update({&update, 1}).at(0).bytes);
    }
}

TEST(Delta, NoChangeIsAnEmptyPayload) { EXPECT_EQ(step_between(sample_shop(), sample_shop()).payload, 0U); }

TEST(Delta, AnItemLeavingOrJoiningIsOneCommand) {
    const std::string all = shop_with({"", shop_items(1, 40)});
    const std::string fewer = shop_with({"", shop_items(1, 20) + shop_items(21, 40)});
    const Step leaves = step_between(all, fewer);
    EXPECT_EQ(leaves.commands, Strings{"delete /shop/shelf[2]/item[20]"});
    EXPECT_LE(leaves.payload, 6U);
    EXPECT_EQ(step_between(fewer, all).commands, Strings{"add /shop/shelf[2]/item[20]"});
}

TEST(Delta, SiblingsAreMatchedByIdentityWhenAllOfThemChange) {
    std::string before;
    std::string after;
    for (unsigned id = 1; id < 21; ++id) {
        before += shop_item(id, 111 + id * id * 700);
        if (id > 1) after += shop_item(id, 112 + id * id * 700);
    }
    EXPECT_LT(step_between(shop_with({before}), shop_with({after})).payload, 36U);
}

TEST(Delta, ASlidingTimelineCostsAFewBytes) {
    std::mt19937 random(5);
    Strings rows(301);
    for (std::string& row : rows) row = concat("<S d=\"", random() % 3, "\"/>");
    const auto timeline = [&](std::size_t first) {
        std::string xml = "<T>";
        for (std::size_t i = first; i < first + 300; ++i) xml += rows[i];
        return xml + "</T>";
    };
    EXPECT_LT(step_between(timeline(0), timeline(1), {}).payload, 20U);
}

TEST(Delta, AChangedValueIsAPatchAtItsElement) {
    const Step step =
        step_between(shop_with({shop_item(1) + shop_item(2, 250)}), shop_with({shop_item(1) + shop_item(2, 251)}));
    EXPECT_EQ(step.commands, Strings{"patch /shop/shelf/item[2]/price"});
}

TEST(Delta, EachFragmentHasItsOwnCommand) {
    EncoderSettings settings = with_shop_schema();
    settings.fragments = {Path("//item")};
    const Step step = step_between(
        shop_with({shop_items(4, 9) + shop_item(1, 250)}),
        shop_with({shop_items(4, 9) + shop_item(1, 251) + shop_item(2)}, "2026-03-14T09:26:01Z"), settings);
    EXPECT_EQ(step.commands, (Strings{"patch /shop", "patch /shop/shelf/item[6]", "add /shop/shelf/item[7]"}));
}

TEST(Delta, AKeyUnitIsSentWhenItIsSmallerOrTheRootChanges) {
    EXPECT_TRUE(step_between(sample_shop(), "<other/>").key);
    EXPECT_TRUE(step_between("<r><a>1</a></r>", "<?xml version=\"1.0\"?><r><a>1</a></r>").key);
    std::string before = "<r>";
    std::string after = "<r>";
    for (int i = 0; i < 200; ++i) {
        before += concat("<a>", i * i * 7919 % 100003, "</a>");
        after += "<a>0</a>";
    }
    EXPECT_TRUE(step_between(before + "</r>", after + "</r>").key);
}

TEST(Delta, CommentsAroundTheRootCanChange) {
    EXPECT_FALSE(
        step_between("<!-- made at 1 -->" + sample_shop(), "<!-- made at 2 -->" + sample_shop() + "<?end?>").key);
}

}  // namespace
}  // namespace bimxml::test
