// The DecoderInit, commands, paths and fragments.
#include "bim/iso/iso_method.hpp"
#include "bits/bytes.hpp"
#include "iso/iso_support.hpp"

namespace bimxml::test {
namespace {

// Context codes in r and in e have two bits. Operands of r: e 01, f 10, @k 11. Of e: v 01, @id 10.
const std::string list_schema = root_with(
    "<sequence><element name='e' minOccurs='0' maxOccurs='unbounded'><complexType><sequence><element name='v' "
    "type='boolean' minOccurs='0' maxOccurs='4'/>"
    "</sequence><attribute name='id' type='boolean'/></complexType></element><element name='f' type='boolean' "
    "minOccurs='0'/></sequence>"
    "<attribute name='k' type='boolean'/>");
const std::string empty_root = add_root + plain + "0 0 0";

std::string init_refusal(const Bytes& bytes) {
    return error_of([&] { Iso(list_schema).decode(bytes); }).what();
}

TEST(IsoFraming, TheSmallestDecoderInit) {
    EXPECT_EQ(Iso(list_schema).encoder.header(), (Bytes{0, 0x1F, 1, 5, 'u', 'r', 'n', ':', 't', 0, 0, 0}));
}

TEST(IsoFraming, UnitsEndWhereTheirSizesSay) {
    Bytes stream = decoder_init({"urn:t"}, access_unit({empty_root}));
    const Bytes unit = access_unit({"0100", empty_root});
    for (std::size_t size = 0; size < stream.size(); ++size)
        EXPECT_FALSE(iso_unit_size(ByteView(stream).first(size), true, {}));
    for (std::size_t size = 0; size < unit.size(); ++size)
        EXPECT_FALSE(iso_unit_size(ByteView(unit).first(size), false, {}));
    const std::size_t init_size = stream.size();
    put_bytes(stream, unit);
    EXPECT_EQ(iso_unit_size(stream, true, {}), init_size);
    EXPECT_EQ(iso_unit_size(unit, false, {}), unit.size());
    EXPECT_EQ(error_of([] {
                  iso_unit_size(Bytes{1, 0xFF, 0xFF, 0xFF, 0xFF, 0x7F}, false, {});
              }).code(),
              ErrorCode::limit);
}

TEST(IsoFraming, WhatIsNotSupportedIsRefusedByName) {
    Bytes init = decoder_init();
    init[1] = 0x3F;
    EXPECT_CONTAINS(init_refusal(init), "UnitSizeCode 1");
    init[1] = 0x0F;
    init.insert(init.begin() + 2, {1, 0x08});
    EXPECT_CONTAINS(init_refusal(init), "MPEG-B (ISO/IEC 23001-1) with fragment references");
    EXPECT_CONTAINS(init_refusal({0, 0x1F, 1, 5, 'u', 'r', 'n', ':', 't', 0, 1, 3, 'x', ':', 'y', 0, 0}),
                    "type codec x:y");
    EXPECT_CONTAINS(init_refusal(decoder_init({"urn:else"})), "needs the schema for urn:else");
    EXPECT_CONTAINS(error_of([] { Iso(list_schema).decode_bits({"0001 101"}); }).what(), "context path table");
    EXPECT_CONTAINS(error_of([] { Iso(list_schema).decode_bits({"0101"}); }).what(), "command 5");
}

TEST(IsoFraming, ReservedBitsAreIgnored) {
    Iso iso(list_schema);
    Bytes init = decoder_init();
    init[1] = 0;
    iso.decode(init);
    EXPECT_EQ(iso.decode_bits({empty_root}), "");
}

TEST(IsoCommands, AResetRestoresTheInitialDescription) {
    Iso iso(list_schema);
    iso.decode(decoder_init({"urn:t"}, access_unit({add_root + plain + "1 1 0 0"})));
    EXPECT_EQ(iso.decode_bits({}), " k='true'");
    EXPECT_EQ(iso.decode_bits({"0010 001 0 11 11 0"}), " k='false'");
    EXPECT_EQ(iso.decode_bits({"0011 001 1"}), "(none)");
    EXPECT_EQ(iso.decode_bits({"0100"}), " k='true'");
}

TEST(IsoCommands, PositionsStayPutAndAddingMakesTheContext) {
    Iso iso(list_schema);
    EXPECT_EQ(iso.decode_bits({"0001 001 0 01 1 01 00101 10" + plain + "1"}), "<e><v>true</v></e>");
    EXPECT_EQ(iso.commands(), "add /r/e[6]/v[3]");
    EXPECT_EQ(iso.decode_bits({"0001 001 0 01 1 10 00001 0", "0011 001 0 01 1 01 00101 10"}),
              "<e id='false'></e><e></e>");
    EXPECT_EQ(iso.decode_bits({"0011 001 0 11 01 00001", "0001 001 0 01 1 10 00101 1"}), "<e id='true'></e>");
}

TEST(IsoCommands, RelativePathsStartAtTheLastContext) {
    Iso iso(list_schema);
    EXPECT_EQ(iso.decode_bits({"0001 001 0 01 1 10 00011 1", "0001 010 1 01 00" + plain + "0"}),
              "<e id='true'><v>false</v></e>");
    EXPECT_EQ(iso.decode_bits({"0001 010 0 11 11 1"}), " k='true'<e id='true'><v>false</v></e>");
}

TEST(IsoCommands, OnePathMayAddressSeveralNodes) {
    Iso iso(list_schema);
    // From e[1]/v[2]: the next v; the next e without a payload; its next v.
    iso.decode_bits({"0001 011 0 01 1 01 00000 01  10 00 01 10 11" + plain + "1" + plain + "0" + plain + "1"});
    EXPECT_EQ(iso.commands(), "add /r/e[1]/v[2], add /r/e[1]/v[3], add /r/e[2]/v[2]");
}

TEST(IsoCommands, UserDataIsSkipped) {
    EXPECT_EQ(Iso(list_schema).decode_bits({empty_root, "0001 001 0 11 00 10101010 10101010"}), "");
}

TEST(IsoCommands, AfterAFaultOutputResumesWithAKeyUnit) {
    Iso iso(list_schema);
    iso.decode_bits({empty_root});
    EXPECT_CONTAINS(error_of([&] { iso.decode_bits({empty_root}); }).what(), "cannot add /r: it exists already");
    EXPECT_EQ(iso.decode_bits({"0001 001 0 11 11 1"}), "(none)");
    EXPECT_EQ(iso.decode_bits({empty_root}), "");
    EXPECT_CONTAINS(error_of([&] { iso.decode_bits({"0011 001 0 11 11"}); }).what(),
                    "cannot delete /r/@k: it does not exist");
}

TEST(IsoEncoder, SendsOnlyWhatChanged) {
    Iso iso(
        root_with("<sequence><element name='s' type='string'/><element name='e' type='boolean' minOccurs='0' "
                  "maxOccurs='unbounded'/></sequence>"
                  "<attribute name='k' type='int'/>"));
    const std::string text = "<s>" + std::string(200, 'x') + "</s>";
    const auto step = [&](const std::string& more, std::string_view attributes) {
        EXPECT_EQ(iso.round_trip(text + more, attributes), inside(document(text + more, attributes)));
        return iso.commands();
    };
    EXPECT_EQ(step("", "k='1'"), "add /r");
    EXPECT_EQ(step("", "k='1'"), "");
    EXPECT_EQ(step("<e>true</e><e>true</e>", "k='2'"), "replace /r/@k, add /r/e[1], add /r/e[2]");
    EXPECT_EQ(step("<e>false</e>", ""), "delete /r/@k, delete /r/e[2], replace /r/e[1]");
    iso.encoder.force_key();
    EXPECT_EQ(step("", ""), "reset /, add /r");
}

TEST(IsoEncoder, FragmentsGetUnitsOfTheirOwn) {
    EncoderSettings settings;
    settings.fragments = {Path("//e[@id='true']")};
    const std::string marked = "<e id='true'><v>true</v></e>";
    for (const std::string& content : {"<e></e>" + marked + "<f>true</f>", marked + "<e></e>"}) {
        Iso iso(list_schema, settings);
        const Bytes unit = iso.encode(document(content));
        EXPECT_EQ(iso.decode(unit), content);
        const bool is_last = !content.starts_with(marked);
        EXPECT_EQ(iso.commands(), is_last ? "add /r, add /r/e[2]" : "add /r, add /r/e[1]");
        EXPECT_EQ(unit[3], is_last ? 0x0F : 0x2F) << "deferred nodes only where a later sibling needs its position";
    }
}

TEST(IsoEncoder, SaysOnceWhatItDrops) {
    Iso iso(list_schema);
    const std::string xml = "<r xmlns='urn:t'><!--c--><?p?>\n<f>1</f></r>";
    iso.encode(xml);
    iso.encode(xml);
    EXPECT_EQ(iso.warnings, (std::vector<std::string>{
                                "standard BiM drops comments, processing instructions, white space between elements, "
                                "the spelling of values (first at line 2)"}));
    const Error error = error_of([&] { iso.encode("<r xmlns='urn:t'>\n\n<g/></r>"); });
    EXPECT_EQ(error.code(), ErrorCode::invalid_document);
    EXPECT_EQ(error.place().line, 3U);
}

TEST(IsoEncoder, TextBeforeAFragmentStays) {
    EncoderSettings settings;
    settings.fragments = {Path("//b")};
    for (const char* content : {"Do not <b>enter</b>", "1<b>2</b>3<b>4</b>", "<b>1</b>2"}) {
        Iso iso(
            "<element name='r'><complexType mixed='true'><sequence>"
            "<element name='b' type='string' minOccurs='0' maxOccurs='unbounded'/></sequence></complexType></element>",
            settings);
        EXPECT_EQ(iso.round_trip(content), content);
    }
}

}  // namespace
}  // namespace bimxml::test
