// XPST as the text back end of the best level.
#include <random>

#include "xpst/coding.hpp"

#include "xpst/xpst_method.hpp"

namespace bimxml::test {
namespace {

using namespace std::string_view_literals;

Bytes encoded(TextModel& model, const std::vector<TextPiece>& pieces, std::string_view primer = {}) {
    Bytes bytes;
    model.encode(pieces, primer, bytes);
    return bytes;
}

void expect_back(TextModel& model, const Bytes& bytes, const std::vector<TextPiece>& pieces,
                 std::string_view primer = {}) {
    model.start(bytes, primer);
    std::string text = "stale";
    for (const TextPiece& piece : pieces) {
        model.next(piece.context, piece.text.size(), text);
        ASSERT_EQ(text, piece.text);
    }
}

TEST(XpstText, KeepsAnyBytesAndNeedsNoSettingsToDecode) {
    const auto encoder = make_text_model(nullptr, {2, 3, 2 << 20}, {});
    const auto decoder = make_text_model(nullptr, {}, {});
    std::mt19937 random(2);
    for (std::size_t count = 0; count < 40; ++count) {
        std::vector<std::string> strings(count);
        std::vector<TextPiece> pieces;
        for (std::string& text : strings) {
            text.resize(random() % 50);
            for (char& c : text) c = static_cast<char>(1 + random() % 255);
            pieces.push_back({{static_cast<std::uint32_t>(text.size() % 3), 0}, text});
        }
        const std::string_view primer = count % 8 < 4 ? "one\0two"sv : "";
        expect_back(*decoder, encoded(*encoder, pieces, primer), pieces, primer);
    }
}

TEST(XpstText, StartsAfreshEachTime) {
    const auto model = make_text_model(nullptr, {}, {});
    const std::vector<TextPiece> pieces{{{1, 2}, "zyxwvu tsrqpo"}};
    const Bytes first = encoded(*model, pieces);
    EXPECT_EQ(encoded(*model, pieces), first);
    expect_back(*model, first, pieces);
}

TEST(XpstText, KnowsEnglishAndItsPrimerFromTheStart) {
    const auto model = make_text_model(nullptr, {}, {});
    constexpr std::string_view english = "The children were looking for their teacher in the garden behind the school.";
    EXPECT_LT(encoded(*model, {{{}, english}}).size(), english.size() / 2);
    const std::vector<TextPiece> name{{{}, "urn:qzx:vjkw:ypfgb:3841"}};
    EXPECT_LT(encoded(*model, name, "a\0urn:qzx:vjkw:ypfgb:3841\0b\0"sv).size() * 2, encoded(*model, name).size());
}

TEST(XpstText, GainsFromKnowingTheField) {
    std::mt19937 random(4);
    std::vector<std::string> strings(600);
    std::vector<TextPiece> placed;
    std::vector<TextPiece> unplaced;
    for (std::string& text : strings) {
        const auto field = static_cast<std::uint32_t>(random() % 4);
        text = std::to_string(field * 1111 + random() % 2);
        placed.push_back({{name_hash("a"), field}, text});
        unplaced.push_back({{}, text});
    }
    const auto model = make_text_model(nullptr, {}, {});
    EXPECT_LT(encoded(*model, placed).size() * 3, encoded(*model, unplaced).size() * 2);
}

TEST(XpstText, StartsFromATrainedModel) {
    Trainer trainer;
    trainer.add(
        parse_xml("<r><a k='qzxvjk'/><b k='wypfgb'/><b k='wypfgb'/><a k='qzxvjk'/><a k='qzxvjk'/><b k='wypfgb'/></r>"));
    const auto model = make_text_model(trainer.model(), {}, {});
    const auto in = [](std::string_view element) {
        return std::vector<TextPiece>{{{name_hash(element), name_hash("k")}, "qzxvjk"}};
    };
    const Bytes bytes = encoded(*model, in("a"));
    EXPECT_LE(bytes.size(), 1U);
    EXPECT_GE(encoded(*make_text_model(nullptr, {}, {}), in("a")).size(), 5U);
    expect_back(*model, bytes, in("a"));
}

TEST(XpstText, StopsAtTheGivenSizeAndAtTheEndOfItsBytes) {
    const auto model = make_text_model(nullptr, {}, {});
    const Bytes bytes = encoded(*model, {{{}, "twelve bytes"}});
    std::string text;
    model->start(bytes, {});
    EXPECT_EQ(error_of([&] { model->next({}, 11, text); }).code(), ErrorCode::corrupt);
    model->start(bytes, {});
    const auto read_on = [&] {
        for (int i = 0; i < 1000; ++i) model->next({}, 1000, text);
    };
    EXPECT_EQ(error_of(read_on).code(), ErrorCode::corrupt);
}

}  // namespace
}  // namespace bimxml::test
