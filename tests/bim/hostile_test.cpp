#include "bim/shop.hpp"
#include "bim/update_writer.hpp"
#include "stream/envelope.hpp"

namespace bimxml::test {
namespace {

// Changes the last unit's payload behind a right checksum. Returns whether the decoder refused it.
bool refuses_changed(std::mt19937& random, Decoder& decoder, const std::vector<Unit>& units) {
    EventSink nobody;
    decoder.flush();
    for (std::size_t i = 0; i + 1 < units.size(); ++i) decoder.decode(units[i].bytes, nobody);
    const OpenUnit unit = open_unit(units.back().bytes, {});
    Bytes payload(unit.payload.begin(), unit.payload.end());
    payload.resize(random() % 8 == 0 ? 1 + random() % (payload.size() + 9) : std::max<std::size_t>(payload.size(), 1));
    for (auto count = 1 + random() % 3; count > 0; --count) payload[random() % payload.size()] ^= 1 << random() % 8;
    try {
        XmlWriter writer;
        decoder.decode(seal(unit.header, {}, payload).bytes, writer);
        return false;
    } catch (const Error&) {
        return true;
    }
}

TEST(Hostile, ChangedPayloadsGiveADocumentOrAnError) {
    std::mt19937 random(1);
    DecoderSettings bounded = knowing_shop_schema();
    bounded.limits.max_document_size = 1 << 20;
    Decoder decoder(bounded);
    int refused = 0;
    for (int round = 0; round < 60; ++round) {
        EncoderSettings settings = with_shop_schema();
        if (round % 3 == 0) settings.fragments = {Path("//item")};
        Encoder encoder(settings);
        std::string xml = round % 2 == 0 ? sample_shop() : random_document(random);
        std::vector<Unit> units;
        for (int i = 0; i < 3; ++i) {
            units.push_back(encoder.encode(xml = edited(random, xml)).at(0));
            for (int j = 0; j < 30; ++j) refused += refuses_changed(random, decoder, units) ? 1 : 0;
        }
    }
    EXPECT_GT(refused, 2700);
}

std::string refusal(const std::vector<std::string>& documents, const Limits& limits) {
    DecoderSettings settings;
    settings.limits = limits;
    Decoder decoder(settings);
    EncoderSettings deltas_only;
    deltas_only.key_interval = 0;
    Encoder encoder(deltas_only);
    EventSink nobody;
    const Error error = error_of([&] {
        for (const std::string& xml : documents) decoder.decode(encoder.encode(xml).at(0).bytes, nobody);
    });
    EXPECT_EQ(error.code(), ErrorCode::limit);
    return error.cause();
}

TEST(Hostile, LimitsHoldForKeyUnitsAndForWhatDeltasBuildUp) {
    std::vector<std::string> wider;
    std::vector<std::string> deeper;
    for (int i = 1; i < 60; ++i) {
        wider.push_back(concat("<r>", repeated("<element/>", i * 40), "</r>"));
        deeper.push_back(repeated("<a>", i) + repeated("</a>", i));
    }
    const Limits small{.max_depth = 50, .max_document_size = 10000};
    for (const auto& documents : {wider, {wider.back()}})
        EXPECT_EQ(refusal(documents, small), "the document is larger than max_document_size (10000 bytes)");
    for (const auto& documents : {deeper, {deeper.back()}})
        EXPECT_EQ(refusal(documents, small), "elements nest deeper than max_depth (50)");
    EXPECT_EQ(refusal({"<r>some text</r>"}, {.max_unit_size = 10}), "the unit is larger than max_unit_size (10 bytes)");
}

// Why a receiver refuses the delta for an edit that Encoder would not have sent.
std::string refusal_of_delta(const std::string& xml, const std::function<void(Tree&)>& edit) {
    const Tree before = parse_xml(xml);
    Tree after = before;
    edit(after);
    bim::Difference difference;
    EXPECT_TRUE(difference.find(before, after, bim::Difference::Identity::by_content));
    bim::UpdateWriter writer({}, nullptr);
    bim::Receiver receiver(nullptr, {}, nullptr);
    receiver.apply(writer.write_key(before, nullptr), true);
    return error_of([&] { receiver.apply(writer.write_delta(before, after, difference, nullptr), false); }).cause();
}

TEST(Hostile, ADeltaCannotMisplaceADoctype) {
    const std::string misplaced = "corrupt unit: a node stands where XML allows none";
    const auto add = [](Tree& tree, NodeId parent, NodeId before) {
        tree.add(parent, NodeKind::doctype, 0, "s", before);
    };
    EXPECT_EQ(refusal_of_delta("<r><a/></r>", [&](Tree& tree) { add(tree, tree.root(), no_node); }), misplaced);
    EXPECT_EQ(refusal_of_delta("<r/>", [&](Tree& tree) { add(tree, Tree::document, no_node); }), misplaced);
    EXPECT_EQ(refusal_of_delta("<!DOCTYPE r><r/>", [&](Tree& tree) { add(tree, Tree::document, tree.root()); }),
              misplaced);
}

TEST(Hostile, ADeltaCannotSpoilAnInstructionsTarget) {
    const auto spoil = [](Tree& tree) { tree.set_value(tree[tree.root()].first_child, "p?><x data"); };
    EXPECT_EQ(refusal_of_delta("<r><?p data?></r>", spoil), "corrupt unit: a name is not an XML name");
}

TEST(Hostile, DepthNeedsNoStack) {
    const Limits deep{.max_depth = 100000};
    Tree tree;
    NodeId innermost = Tree::document;
    for (int i = 0; i < 100000; ++i) innermost = tree.add(innermost, NodeKind::element, tree.intern("", "", "a"), "");
    EncoderSettings settings;
    settings.limits = deep;
    Encoder encoder(settings);
    DecoderSettings reading;
    reading.limits = deep;
    Decoder decoder(reading);
    decoder.apply(encoder.encode(tree).at(0).bytes);
    tree.add(innermost, NodeKind::text, 0, "bottom");
    decoder.apply(encoder.encode(tree).at(0).bytes);
    EXPECT_TRUE(equal(decoder.document(), Tree::document, tree, Tree::document));
}

}  // namespace
}  // namespace bimxml::test
