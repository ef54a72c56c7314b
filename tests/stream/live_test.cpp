#include <malloc.h>

#include <thread>

#include "bim/shop.hpp"

namespace bimxml::test {
namespace {

using namespace std::chrono_literals;

std::string version(unsigned number) {
    return shop_with({shop_items(number / 3 + 1, number / 3 + 6) + shop_item(1000, 110 + number)});
}

// Each unit's time is its number.
std::vector<Unit> feed(unsigned count, EncoderSettings settings = with_shop_schema(), std::uint32_t key_interval = 10) {
    settings.key_interval = key_interval;
    Encoder encoder(settings);
    std::vector<Unit> units;
    for (unsigned i = 0; i < count; ++i) units.push_back(encoder.encode(version(i), {Time(i), {}}).at(0));
    return units;
}

std::string keys_of(const std::vector<Unit>& units) {
    std::string keys;
    for (const Unit& unit : units) keys += unit.key ? 'K' : '.';
    return keys;
}

TEST(KeyUnits, ComeByCountByTimeAndOnRequest) {
    EXPECT_EQ(keys_of(feed(7, with_shop_schema(), 3)), "K..K..K");
    EncoderSettings timed = with_shop_schema();
    timed.key_time = 4ns;
    EXPECT_EQ(keys_of(feed(9, timed, 0)), "K...K...K");
    Encoder encoder(with_shop_schema());
    encoder.encode(version(0));
    encoder.force_key();
    EXPECT_TRUE(encoder.encode(version(1)).at(0).key);
    EXPECT_FALSE(encoder.encode(version(2)).at(0).key);
}

TEST(Loss, GivesOneWarningAndNothingUntilTheNextKeyUnit) {
    const std::vector<Unit> units = feed(13);
    int warnings = 0;
    DecoderSettings settings = knowing_shop_schema();
    settings.on_warning = [&](const std::string&) { ++warnings; };
    Decoder decoder(settings);
    std::string seen;
    for (std::size_t i = 0; i < units.size(); ++i) {
        if (i != 4) seen += decoder.apply(units[i].bytes) == Decoded::document ? 'd' : 'w';
    }
    EXPECT_EQ(seen, "ddddwwwwwddd");
    EXPECT_EQ(warnings, 1);
}

TEST(Loss, DroppedRepeatedAndReorderedUnitsNeverGiveAWrongDocument) {
    const std::vector<Unit> units = feed(60);
    std::mt19937 random(1);
    for (int round = 0; round < 30; ++round) {
        Decoder decoder(knowing_shop_schema());
        Trace trace;
        for (std::size_t i = 0; i < units.size(); ++i) {
            if (random() % 20 == 0) continue;
            if (random() % 6 == 0)
                decoder.decode(units[(i + units.size() + random() % 7 - 4) % units.size()].bytes, trace);
            decoder.decode(units[i].bytes, trace);
        }
        ASSERT_GT(trace.documents.size(), 5U);
        for (std::size_t i = 0; i < trace.documents.size(); ++i) {
            ASSERT_EQ(trace.documents[i], trace_of(version(trace.timings[i].time.value_or(0ns).count())));
        }
    }
}

TEST(Loss, IsNoticedWhereTheOrderAloneWouldNotTell) {
    const std::vector<Unit> units = feed(260, with_shop_schema(), 0);
    Decoder decoder(knowing_shop_schema());
    decoder.apply(units[0].bytes);
    EXPECT_EQ(decoder.apply(units[257].bytes), Decoded::waiting);
    EXPECT_EQ(decoder.apply(feed(2, {})[1].bytes), Decoded::waiting) << "a unit of another stream";
}

TEST(Repeat, ReachesLateJoinersAndNobodyElse) {
    Encoder encoder(with_shop_schema());
    Decoder early(knowing_shop_schema());
    Decoder late(knowing_shop_schema());
    for (unsigned i = 0; i < 4; ++i) early.apply(encoder.encode(version(i)).at(0).bytes);
    const Unit again = encoder.repeat().at(0);
    EXPECT_EQ(early.apply(again.bytes), Decoded::nothing);
    EXPECT_EQ(late.apply(again.bytes), Decoded::document);
    EXPECT_EQ(trace_of(late.document()), trace_of(version(3)));
    const Unit next = encoder.encode(version(4)).at(0);
    for (Decoder* decoder : {&early, &late}) {
        EXPECT_EQ(decoder->apply(next.bytes), Decoded::document);
        EXPECT_EQ(trace_of(decoder->document()), trace_of(version(4)));
    }
}

TEST(Watch, CallsBackWhenTheSelectionChanges) {
    Decoder decoder(knowing_shop_schema());
    std::vector<std::string> calls;
    decoder.watch(Path("//item[1]/@id"), [&](const Tree& tree, std::span<const NodeId> nodes, const Timing& timing) {
        calls.push_back(concat(timing.time.value_or(0ns).count(), " ", tree.value(nodes[0])));
    });
    for (const Unit& unit : feed(8, with_shop_schema(), 2)) decoder.apply(unit.bytes);
    EXPECT_EQ(calls, (std::vector<std::string>{"0 i1", "3 i2", "6 i3"}));
}

TEST(Sink, CanStopADocumentWithoutHarmingTheStream) {
    struct Stopper : EventSink {
        void end_element(const Name& /*name*/) override { throw std::range_error("enough"); }
    } stopper;
    for (const Format format : {Format::bim, Format::xeus, Format::xpst}) {
        for (const Level level : {Level::normal, Level::best}) {
            EncoderSettings settings = with_shop_schema();
            settings.format = format;
            settings.level = level;
            const std::vector<Unit> units = feed(3, settings);
            Decoder decoder(knowing_shop_schema());
            for (const int i : {0, 1}) EXPECT_THROW(decoder.decode(units[i].bytes, stopper), std::range_error);
            decoder.apply(units[2].bytes);
            EXPECT_EQ(trace_of(decoder.document()), trace_of(version(2)));
        }
    }
}

TEST(Decoder, TakesAWholeStreamAgain) {
    const Bytes stream = feed(1).at(0).bytes;
    Decoder decoder(knowing_shop_schema());
    EventSink nobody;
    for (int round = 0; round < 2; ++round) EXPECT_EQ(decoder.decode_all(stream, nobody), 1U);
}

TEST(Threads, ShareOneSchema) {
    const DecoderSettings shared = knowing_shop_schema();
    std::vector<std::string> results(4);
    std::vector<std::thread> threads;
    for (std::string& result : results) {
        threads.emplace_back([&] {
            Decoder decoder(shared);
            for (const Unit& unit : feed(100)) decoder.apply(unit.bytes);
            result = trace_of(decoder.document());
        });
    }
    for (std::thread& thread : threads) thread.join();
    EXPECT_EQ(results, std::vector(4, trace_of(version(99))));
}

// With no key unit after the first, and a new element name in each version.
TEST(Memory, StaysFlatOverAMillionUnits) {
    EncoderSettings settings;
    settings.key_interval = 0;
    Encoder encoder(settings);
    Decoder decoder;
    Tree tree;
    std::size_t settled = 0;
    std::size_t most = 0;
    for (unsigned i = 0; i < 1'000'000; ++i) {
        tree.clear();
        const NodeId root = tree.add(Tree::document, NodeKind::element, tree.intern("", "", "r"), "");
        tree.add(root, NodeKind::comment, 0,
                 "Enough that stays the same for a delta unit to be smaller than a key unit, by some margin: 5f2b9c");
        tree.add(root, NodeKind::element, tree.intern("", "", concat("n", i / 8)), "");
        const Unit unit = encoder.encode(tree).at(0);
        ASSERT_EQ(unit.key, i == 0);
        ASSERT_EQ(decoder.apply(unit.bytes), Decoded::document);
        if (i % 100 != 0) continue;
        const struct mallinfo2 heap = mallinfo2();
        std::size_t& peak = i < 100'000 ? settled : most;
        peak = std::max(peak, heap.uordblks + heap.hblkhd);
    }
    EXPECT_LE(most, settled + 65536);
}

}  // namespace
}  // namespace bimxml::test
