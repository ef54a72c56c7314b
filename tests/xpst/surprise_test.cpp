// Scorer and Watch.
#include "xpst/camera_feed.hpp"
#include "xpst/coding.hpp"
#include "xpst/ledger.hpp"

namespace bimxml::test {
namespace {

TEST(Scorer, CountsTheBitsThatEncodingTakes) {
    const std::string xml = ledger(10'000);
    ScorerSettings settings;
    settings.max_paths = 100;
    const Surprise surprise = Scorer(settings).score(xml);
    const Bytes unit = Encoder(xpst_settings()).encode_single(xml);
    EXPECT_NEAR(surprise.bits / 8, static_cast<double>(read_header(unit).value_or(UnitHeader{}).payload_size), 1.5);
    EXPECT_EQ(surprise.bytes, xml.size());
    EXPECT_EQ(surprise.paths.at(0).path, "/ledger/order/note");
    double sum = 0;
    for (const PathSurprise& path : surprise.paths) sum += path.bits;
    EXPECT_NEAR(sum, surprise.bits, 0.01);
}

TEST(Scorer, AGlanceSeesOnlyTheOpening) {
    ScorerSettings settings;
    settings.learn = false;
    Scorer scorer(settings);
    EXPECT_EQ(scorer.glance(parse_xml(ledger(20'000))), scorer.glance(parse_xml(ledger(40'000))));
    EXPECT_NEAR(scorer.glance(parse_xml("<a b='c'/>")), scorer.score("<a b='c'/>").bits, 0.01);
}

TEST(Scorer, PointsAtWhatChanged) {
    Scorer scorer;
    for (int i = 0; i < 5; ++i) scorer.score("<a xmlns:p='urn:p'><p:b k='same'>text</p:b><c k='same'/></a>");
    EXPECT_EQ(scorer.score("<a xmlns:p='urn:p'><p:b k='other'>text</p:b><c k='same'/></a>").paths.at(0).path,
              "/a/b/@k");
    EXPECT_EQ(scorer.score("<a xmlns:p='urn:p'><p:b k='same'>words</p:b><c k='same'/></a>").paths.at(0).path, "/a/b");
}

TEST(Scorer, LearnsOnlyWhenAsked) {
    const std::string xml = CameraFeed(1).next();
    Scorer learning;
    const double first = learning.score(xml).bits;
    EXPECT_EQ(error_of([&] { learning.score("<a>"); }).code(), ErrorCode::malformed_xml);
    EXPECT_LT(learning.score(xml).bits * 5, first);
    ScorerSettings settings;
    settings.learn = false;
    Scorer fixed(settings);
    fixed.score(xml);
    EXPECT_EQ(fixed.score(xml).bits, first);
}

TEST(Watch, FlagsOdditiesAtTheirPathsAndLittleElse) {
    const std::vector<std::pair<Oddity, std::string_view>> planted{{Oddity::new_element, "/Appearance/PlateNumber"},
                                                                   {Oddity::new_attribute, "/Frame/@Source"},
                                                                   {Oddity::new_class, "/Class/Type"},
                                                                   {Oddity::clock_jump, "/Frame/@UtcTime"}};
    Watch watch;
    CameraFeed feed(11);
    int false_alarms = 0;
    for (const auto& [oddity, path] : planted) {
        for (int i = 0; i < 300; ++i) false_alarms += watch.observe(feed.next()).unusual ? 1 : 0;
        const Verdict verdict = watch.observe(feed.next(oddity));
        EXPECT_TRUE(verdict.unusual) << path;
        EXPECT_TRUE(verdict.surprise.paths.at(0).path.ends_with(path)) << verdict.surprise.paths.at(0).path;
        EXPECT_GT(verdict.recent_bits_per_byte, 0);
    }
    EXPECT_LE(false_alarms, 6);
}

TEST(Watch, IsQuietWhileWarmingUpAndAcceptsANewHabit) {
    WatchSettings settings;
    settings.warm_up = 10;
    Watch watch(settings);
    for (int i = 0; i < 40; ++i) EXPECT_FALSE(watch.observe("<a><b>1</b></a>").unusual);
    std::mt19937 random(1);
    const auto changed = [&] { return concat("<a><b>1</b><key>", 100'000'000 + random() % 900'000'000, "</key></a>"); };
    EXPECT_TRUE(watch.observe(changed()).unusual);
    watch.observe(changed());
    for (int i = 0; i < 40; ++i) EXPECT_FALSE(watch.observe(changed()).unusual);
}

TEST(Watch, ObeysItsThreshold) {
    Watch watch;
    for (int i = 0; i < 40; ++i) watch.observe("<a/>");
    watch.set_threshold(1e6);
    const Verdict verdict = watch.observe("<a><unheard/></a>");
    EXPECT_FALSE(verdict.unusual);
    EXPECT_GT(verdict.excess_bits, 20);
    EXPECT_EQ(error_of([&] { watch.set_threshold(0); }).code(), ErrorCode::usage);
}

}  // namespace
}  // namespace bimxml::test
