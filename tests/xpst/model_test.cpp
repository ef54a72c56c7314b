// Training, saving and using models.
#include <thread>

#include "xpst/camera_feed.hpp"
#include "xpst/coding.hpp"
#include "xpst/ledger.hpp"

namespace bimxml::test {
namespace {

std::shared_ptr<const Model> camera_model(const XpstSettings& settings = {}) {
    Trainer trainer(settings);
    CameraFeed feed(1);
    for (int i = 0; i < 20; ++i) trainer.add(parse_xml(feed.next()));
    return trainer.model();
}

TEST(XpstModel, HalvesASmallDocumentOfItsKind) {
    const std::string xml = CameraFeed(2).next();
    EXPECT_LT(round_trip(xml, xpst_settings({}, camera_model())) * 2, round_trip(xml));
    round_trip(ledger(200'000), xpst_settings({}, camera_model()));
}

TEST(XpstModel, SurvivesItsFile) {
    const auto model = camera_model({1, 4, 8 << 20});
    const TempDir dir;
    const auto opened = Model::open(dir.write("a.model", as_text(model->save())));
    EXPECT_EQ(opened->fingerprint(), model->fingerprint());
    EXPECT_NE(opened->fingerprint(), camera_model()->fingerprint());
    EXPECT_EQ(opened->settings(), (XpstSettings{1, 4, 8 << 20}));
    EXPECT_EQ(opened->document_count(), 20U);
    const std::string xml = CameraFeed(2).next();
    EXPECT_EQ(decoded(Encoder(xpst_settings({}, model)).encode_single(xml), opened), std::vector{trace_of(xml)});
}

TEST(XpstModel, IsNamedWhenItIsMissing) {
    const auto model = camera_model();
    const Bytes stream = Encoder(xpst_settings({}, model)).encode_single("<a/>");
    const Error error = error_of([&] { decoded(stream, camera_model({2, 6, 1 << 20})); });
    EXPECT_EQ(error.code(), ErrorCode::missing_resource);
    EXPECT_TRUE(says(error, fingerprint_text(model->fingerprint())));
}

TEST(XpstModel, ServesSeveralThreadsAtOnce) {
    const auto model = camera_model();
    std::array<Bytes, 4> streams;
    std::vector<std::thread> threads;
    threads.reserve(streams.size());
    for (Bytes& stream : streams) {
        threads.emplace_back([&] { stream = Encoder(xpst_settings({}, model)).encode_single(CameraFeed(3).next()); });
    }
    for (std::thread& thread : threads) thread.join();
    for (const Bytes& stream : streams) EXPECT_EQ(decoded(stream, model), std::vector{trace_of(CameraFeed(3).next())});
}

TEST(XpstModel, RefusesFilesThatAreCutChangedOrForeign) {
    const Bytes good = camera_model()->save();
    const auto refusal = [](const Bytes& bytes) { return error_of([&] { Model::from_bytes(bytes); }); };
    for (std::size_t at = 0; at < good.size(); ++at) {
        Bytes changed = good;
        changed[at] ^= 4;
        ASSERT_EQ(refusal(changed).code(), ErrorCode::bad_resource);
        changed = good;
        changed.resize(at);
        ASSERT_EQ(refusal(changed).code(), ErrorCode::bad_resource);
    }
    Bytes newer = good;
    newer[4] = 2;
    EXPECT_TRUE(says(refusal(with_right_checksum(newer)), "version 2"));
}

TEST(XpstModel, RefusesDamageBehindTheChecksumWhenUsed) {
    Bytes bytes = camera_model()->save();
    bytes[40] ^= 0x55;
    const auto model = Model::from_bytes(with_right_checksum(bytes));
    EXPECT_EQ(error_of([&] { Encoder(xpst_settings({}, model)).encode_single("<a/>"); }).code(),
              ErrorCode::bad_resource);
}

TEST(XpstModel, ItsDocumentsCountTowardMaxModelMemory) {
    const Tree large = parse_xml(concat("<a>", std::string(1'100'000, 'x'), "</a>"));
    const Limits tight{.max_model_memory = 1 << 20};
    EXPECT_TRUE(says(error_of([&] { Trainer({3, 6, 1 << 20}, tight).add(large); }), "max_model_memory"));
    Trainer trainer({3, 6, 1 << 20});
    trainer.add(large);
    EncoderSettings settings = xpst_settings({3, 6, 1 << 20}, trainer.model());
    settings.limits = tight;
    EXPECT_TRUE(says(error_of([&] { Encoder(settings).encode_single("<a/>"); }), "max_model_memory"));
}

TEST(XpstTrainer, LeavesOutARefusedDocumentAndGoesOn) {
    Trainer trainer({}, {.max_depth = 2});
    EXPECT_EQ(error_of([&] { trainer.model(); }).code(), ErrorCode::usage);
    EXPECT_EQ(error_of([&] { trainer.add(parse_xml("<a><b><c/></b></a>")); }).code(), ErrorCode::limit);
    trainer.add(parse_xml("<a/>"));
    Trainer clean;
    clean.add(parse_xml("<a/>"));
    EXPECT_EQ(trainer.model()->save(), clean.model()->save());
}

}  // namespace
}  // namespace bimxml::test
