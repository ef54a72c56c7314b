// What was stored with version 1 opens whole, and what version 1 refused stays refused.
#include <map>
#include <sstream>

#include "bimxml/decoder.hpp"
#include "bimxml/encoder.hpp"
#include "golden/golden.hpp"

namespace bimxml::test {
namespace {

using namespace std::chrono_literals;

std::shared_ptr<const Resource> open_resource(const std::filesystem::path& file) {
    if (file.extension() == ".model") return Model::open(file);
    if (file.extension() == ".sheet") return Sheet::open(file);
    return Schema::open(file);
}

DecoderSettings settings_for(const std::string& name,
                             const Strings& files = {"depot.bims", "camera.bims", "tides-coded.sheet", "feed.model"}) {
    const auto resources = std::make_shared<Resources>();
    for (const std::string& file : files) {
        const bool wanted = !contains(name, "embedded") && (!contains(file, ".sheet") || contains(name, "tides"));
        if (wanted) resources->add(open_resource(golden("resources/" + file)));
    }
    DecoderSettings settings;
    settings.resources = resources;
    settings.iso = contains(name, ".iso");
    if (contains(name, ".protected")) settings.key = read_key_file(golden("resources/archive.key"));
    settings.on_warning = [](const std::string& warning) { ADD_FAILURE() << warning; };
    return settings;
}

Trace decoded(const std::string& file, const DecoderSettings& settings) {
    Trace trace;
    Decoder(settings).decode_all(as_bytes(read_file(golden(file))), trace);
    return trace;
}

class Stream : public testing::TestWithParam<std::string> {};

TEST_P(Stream, GivesItsDocuments) {
    const Trace trace = decoded("streams/" + GetParam(), settings_for(GetParam()));
    const Strings expected = expected_in(GetParam());
    ASSERT_FALSE(expected.empty());
    ASSERT_EQ(trace.documents.size(), expected.size());
    for (std::size_t i = 0; i < expected.size(); ++i) {
        EXPECT_TRUE(trace.documents[i] == expected[i]) << "document " << i;
        if (!contains(GetParam(), ".timed")) continue;
        EXPECT_EQ(trace.timings[i].time, i * 40ms);
        EXPECT_EQ(trace.timings[i].duration, 40ms);
    }
}

INSTANTIATE_TEST_SUITE_P(Version1, Stream, testing::ValuesIn(files_in("streams")), test_name);

TEST(Sources, ReadTheStreamsThatWereMadeWithThem) {
    for (const std::string name : {"every-code.bim-default.bim", "tides.xeus-default.bim"})
        EXPECT_EQ(decoded("streams/" + name, settings_for(name, {"depot.xsd", "tides.sheet"})).documents,
                  expected_in(name));
}

TEST(Refused, StreamsNameTheirCause) {
    const std::map<std::string, ErrorCode> codes{{"corrupt", ErrorCode::corrupt},
                                                 {"unsupported", ErrorCode::unsupported},
                                                 {"limit", ErrorCode::limit},
                                                 {"missing_resource", ErrorCode::missing_resource}};
    std::istringstream lines(read_file(golden("refused/causes.tsv")));
    std::size_t count = 0;
    for (std::string name, code, cause; lines >> name >> code >> std::ws && std::getline(lines, cause); ++count) {
        const Error error = error_of([&] { decoded("refused/" + name, settings_for(name)); });
        EXPECT_EQ(error.code(), codes.at(code)) << name;
        EXPECT_CONTAINS(error.what(), cause) << name;
    }
    const Strings files = files_in("refused");
    EXPECT_EQ(count, std::count_if(files.begin(), files.end(),
                                   [](const std::string& name) { return name.ends_with(".bim"); }));
}

TEST(Refused, ResourcesAreBad) {
    for (const std::string damage : {"cut", "changed-bit"}) {
        for (const char* kind : {".bims", ".sheet", ".model"})
            EXPECT_EQ(error_of([&] { open_resource(golden("refused/" + damage + kind)); }).code(),
                      ErrorCode::bad_resource)
                << damage << kind;
    }
}

}  // namespace
}  // namespace bimxml::test
