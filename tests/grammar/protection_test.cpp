// Archives under a key. Each change is made behind a right checksum, and both decoding and search must notice it.
#include <gtest/gtest.h>

#include "bimxml/filter.hpp"
#include "grammar/archives.hpp"
#include "stream/envelope.hpp"

namespace bimxml::test {
namespace {

class Protection : public testing::Test {
protected:
    static std::shared_ptr<const ArchiveKey> key_of(char letter) { return make_key(as_bytes(std::string(32, letter))); }

    // Three units of several blocks, and the empty one that ends the archive.
    static std::vector<Unit> archive() {
        EncoderSettings settings = archive_settings(64);
        settings.key = key_of('k');
        return units_of(Strings(3, document()), settings);
    }

    static std::string document() { return "<ledger>" + repeated("<entry>confidential</entry>", 12) + "</ledger>"; }

    static std::string refusal(const std::vector<Unit>& units, std::shared_ptr<const ArchiveKey> key = key_of('k')) {
        SearchSettings settings = looking_for({"absent"});
        settings.decoder.key = std::move(key);
        EventSink nobody;
        const Error error = error_of([&] { Decoder(settings.decoder).decode_all(joined(units), nobody); });
        EXPECT_EQ(error_of([&] { Searcher(settings).search(joined(units)); }).cause(), error.cause());
        return error.cause();
    }

    static Unit changed(const Unit& unit, const std::function<void(Bytes&)>& change) {
        const OpenUnit open = open_unit(unit.bytes, {});
        Bytes payload(open.payload.begin(), open.payload.end());
        change(payload);
        return seal(open.header, {}, payload);
    }

    // Writes the payload again with its blocks rearranged.
    static Unit rearranged(const Unit& unit, const std::function<void(std::vector<ByteView>&)>& change) {
        return changed(unit, [&](Bytes& payload) {
            ByteReader in(payload);
            const ByteView head = in.bytes(39);
            std::vector<ByteView> blocks;
            while (!in.empty()) blocks.push_back(in.sized());
            change(blocks);
            Bytes out(head.begin(), head.end());
            out[1] = static_cast<std::uint8_t>(blocks.size());
            for (const ByteView block : blocks) put_sized(out, block);
            payload = out;
        });
    }

    std::vector<Unit> units = archive();
};

TEST_F(Protection, DecodesAndSearchesWithTheKey) {
    ASSERT_EQ(units.size(), 4U);
    SearchSettings settings = looking_for({"fiden"}, "/ledger");
    settings.decoder.key = key_of('k');
    Trace trace;
    Decoder(settings.decoder).decode_all(joined(units), trace);
    EXPECT_EQ(trace.documents, Strings(3, trace_of(document())));
    EXPECT_EQ(trace.timings.back().time, std::chrono::milliseconds(80));
    EXPECT_EQ(matches(joined(units), settings), Strings(3, "/ledger " + document()));
}

TEST_F(Protection, HidesTextNamesTimesAndSameness) {
    const Bytes bytes = joined(units);
    EXPECT_EQ(as_text(bytes).find("ledger"), std::string_view::npos);
    EXPECT_EQ(as_text(bytes).find("confid"), std::string_view::npos);
    EXPECT_EQ(read_header(units[1].bytes)->timing, Timing{});
    EXPECT_NE(joined(archive()), bytes);
}

TEST_F(Protection, NeedsTheRightKey) {
    EXPECT_EQ(refusal(units, nullptr), "the archive is protected: give its key (--key-file)");
    EXPECT_TRUE(refusal(units, key_of('x')).starts_with("wrong key"));
}

TEST_F(Protection, NoticesEveryChangedByte) {
    for (std::size_t at = 0; at < open_unit(units[1].bytes, {}).payload.size(); ++at) {
        std::vector<Unit> copy = units;
        copy[1] = changed(units[1], [at](Bytes& payload) { payload[at] ^= 1; });
        EXPECT_FALSE(refusal(copy).empty());
    }
}

TEST_F(Protection, NoticesBlocksSwappedOrDropped) {
    const Unit good = units[1];
    EXPECT_EQ(rearranged(good, [](auto&) {}).bytes, good.bytes);
    units[1] = rearranged(good, [](auto& blocks) { std::swap(blocks[1], blocks[2]); });
    EXPECT_EQ(refusal(units),
              "the protected archive was changed: block 1 of unit 1 is not authentic, or not in its place");
    units[1] = rearranged(good, [](auto& blocks) { blocks.pop_back(); });
    EXPECT_EQ(refusal(units), "the protected archive was changed: the head of a unit is not authentic");
}

TEST_F(Protection, NoticesUnitsSwappedDroppedOrCutOff) {
    const std::string gap = "blocks of the protected archive are missing or reordered: unit ";
    EXPECT_EQ(refusal({units[0], units[2], units[1], units[3]}), gap + "2 stands where unit 1 belongs");
    EXPECT_EQ(refusal({units[1], units[2], units[3]}), gap + "1 stands where unit 0 belongs");
    EXPECT_EQ(refusal({units[0], units[1], units[2]}),
              "the protected archive is cut short: its last blocks are missing");
}

TEST_F(Protection, NoticesUnitsFromElsewhere) {
    const std::string changed = "the protected archive was changed: ";
    const Unit plain = units_of({"<forged/>"}, archive_settings())[0];
    const Unit native = units_of({"<forged/>"}, {})[0];
    EXPECT_EQ(refusal({units[0], native, units[1], units[2], units[3]}),
              changed + "it has units that are not protected");
    EXPECT_EQ(refusal({native, units[0], units[1], units[2], units[3]}),
              changed + "it has units that are not protected");
    EXPECT_EQ(refusal({units[0], archive()[1], units[2], units[3]}), changed + "a unit belongs to another archive");
    EXPECT_EQ(refusal({units[0], units[1], units[2], units[3], units[0]}), changed + "a unit follows its last");
    EXPECT_EQ(refusal({units[0], plain, units[1], units[2], units[3]}),
              changed + "it has units that are not protected");
    EXPECT_EQ(refusal({plain, units[0], units[1], units[2], units[3]}),
              changed + "it has units that are not protected");
}

TEST_F(Protection, AFilterDoesNotSealWhatWasCutOrMixed) {
    const Unit native = units_of({"<forged/>"}, {})[0];
    FilterSettings settings;
    settings.decoder.key = key_of('k');
    settings.drop_empty = true;
    for (const auto& pair : {std::pair(units[0], native), std::pair(native, units[0])}) {
        Filter filter(Path("//entry"), settings);
        filter.filter(pair.first.bytes);
        EXPECT_EQ(error_of([&] { filter.filter(pair.second.bytes); }).cause(),
                  "the protected archive was changed: it has units that are not protected");
    }
}

TEST_F(Protection, SearchWarnsOfAnInputThatIsNotProtected) {
    Strings warnings;
    SearchSettings settings = looking_for({"x"});
    settings.decoder.key = key_of('k');
    settings.decoder.on_warning = [&warnings](const std::string& message) { warnings.push_back(message); };
    EXPECT_EQ(Searcher(settings).search(stream_of({"<a>x</a>"})), 1U);
    EXPECT_EQ(Searcher(settings).search(as_bytes("<a>x</a>")), 1U);
    EXPECT_EQ(warnings, Strings(2, "byte 0: this input is not protected by a key"));
}

TEST_F(Protection, ReadsKeyFiles) {
    const TempDir folder;
    SearchSettings settings = looking_for({"conf"});
    for (const char* line_end : {"", "\n", "\r\n"}) {
        settings.decoder.key = read_key_file(folder.write("key", std::string(32, 'k') + line_end));
        EXPECT_EQ(Searcher(settings).search(joined(units)), 36U);
    }
    const Error error = error_of([&] { read_key_file(folder.write("short", "secret\n")); });
    EXPECT_EQ(error.code(), ErrorCode::bad_resource);
    EXPECT_EQ(error.place().file, (folder / "short").string());
    EXPECT_EQ(error_of([&] { read_key_file(folder / "absent"); }).code(), ErrorCode::io);
}

}  // namespace
}  // namespace bimxml::test
