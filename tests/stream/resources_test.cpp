#include <cstdlib>

#include "bim/shop.hpp"

namespace bimxml::test {
namespace {

constexpr std::string_view other_xsd =
    R"(<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r" type="int"/></schema>)";

class Variable {
public:
    Variable(const char* name, const std::string& value) : name_(name) { setenv(name, value.c_str(), 1); }
    Variable(const Variable&) = delete;
    Variable& operator=(const Variable&) = delete;
    ~Variable() { unsetenv(name_); }

private:
    const char* name_;
};

TEST(Resources, AWrongOrMissingSchemaIsNamed) {
    const Bytes unit = Encoder(with_shop_schema()).encode_single(sample_shop());
    const std::string needs =
        "the stream needs the schema with fingerprint " + fingerprint_text(shop_schema()->fingerprint());
    EXPECT_EQ(error_of([&] { Decoder().apply(unit); }).cause(),
              needs + ": give it, or put it in a folder of BIMXML_PATH");
    const auto other = Schema::compile(other_xsd);
    EXPECT_EQ(error_of([&] { Decoder(knowing(other)).apply(unit); }).cause(),
              concat("wrong schema: ", needs, ", not ", fingerprint_text(other->fingerprint())));
}

TEST(Resources, ASheetThatIsPassedOverGivesAWarning) {
    EncoderSettings svg;
    svg.format = Format::xeus;
    std::vector<std::string> warnings;
    DecoderSettings settings = knowing(Sheet::open(source_file("sheets/xmltv.sheet")));
    settings.on_warning = [&](const std::string& warning) { warnings.push_back(warning); };
    Decoder(settings).apply(Encoder(svg).encode_single("<svg xmlns='http://www.w3.org/2000/svg'/>"));
    EXPECT_EQ(warnings, std::vector<std::string>{
                            "the given sheet does not read this stream, so the built-in one that wrote it is used"});
}

TEST(Resources, AreFoundInTheSearchFolders) {
    const TempDir folder;
    folder.write("data/bimxml/shop.bims", as_text(shop_schema()->save()));
    folder.write("path/broken.bims", "no schema");
    folder.write("path/r.xsd", other_xsd);
    const Variable path("BIMXML_PATH", concat("/nowhere:", (folder / "path").string()));
    const Variable data("XDG_DATA_DIRS", (folder / "data").string());
    Decoder decoder;
    decoder.apply(Encoder(with_shop_schema()).encode_single(sample_shop()));
    EXPECT_EQ(trace_of(decoder.document()), trace_of(sample_shop()));
    EncoderSettings settings;
    settings.schema = Schema::compile(other_xsd);
    decoder.apply(Encoder(settings).encode_single("<r>1</r>"));
    EXPECT_EQ(trace_of(decoder.document()), trace_of("<r>1</r>"));
}

TEST(Resources, AnEmbeddedSchemaComesFirstAndThenAtItsInterval) {
    EncoderSettings settings = with_shop_schema();
    settings.embed_schema = true;
    settings.key_interval = 2;
    settings.schema_interval = 5;
    Encoder encoder(settings);
    Decoder early;
    Decoder late;
    std::string carried;
    for (int i = 0; i < 8; ++i) {
        const Unit unit = encoder.encode(sample_shop()).at(0);
        carried += read_header(unit.bytes).value_or(UnitHeader()).attachment_size != 0 ? 'S' : '.';
        EXPECT_EQ(early.apply(unit.bytes), Decoded::document);
        if (i == 4) {
            EXPECT_EQ(error_of([&] { late.apply(unit.bytes); }).code(), ErrorCode::missing_resource);
        } else if (i > 4) {
            EXPECT_EQ(late.apply(unit.bytes), i == 5 ? Decoded::waiting : Decoded::document);
        }
    }
    EXPECT_EQ(carried, "S.....S.");
}

}  // namespace
}  // namespace bimxml::test
