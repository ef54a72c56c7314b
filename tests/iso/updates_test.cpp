// The DecoderInit, commands, paths, fragments and partial documents.
#include <random>

#include "bim/iso/iso_method.hpp"
#include "bimxml/filter.hpp"
#include "bits/bytes.hpp"
#include "iso/iso_support.hpp"

namespace bimxml::test {
namespace {

const std::string plain = "00001111 ";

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
    EXPECT_MENTIONS(init_refusal(init), "UnitSizeCode 1");
    init[1] = 0x0F;
    init.insert(init.begin() + 2, {1, 0x08});
    EXPECT_MENTIONS(init_refusal(init), "MPEG-B (ISO/IEC 23001-1) with fragment references");
    EXPECT_MENTIONS(init_refusal({0, 0x1F, 1, 5, 'u', 'r', 'n', ':', 't', 0, 1, 3, 'x', ':', 'y', 0, 0}),
                    "type codec x:y");
    EXPECT_MENTIONS(init_refusal(decoder_init({"urn:else"})), "needs the schema for urn:else");
    EXPECT_MENTIONS(error_of([] { Iso(list_schema).decode_bits({"0001 101"}); }).what(), "context path table");
    EXPECT_MENTIONS(error_of([] { Iso(list_schema).decode_bits({"0101"}); }).what(), "command 5");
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
    EXPECT_MENTIONS(error_of([&] { iso.decode_bits({empty_root}); }).what(), "cannot add /r: it exists already");
    EXPECT_EQ(iso.decode_bits({"0001 001 0 11 11 1"}), "(none)");
    EXPECT_EQ(iso.decode_bits({empty_root}), "");
    EXPECT_MENTIONS(error_of([&] { iso.decode_bits({"0011 001 0 11 11"}); }).what(),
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

// Has each kind of content, position code and step.
const std::string varied_schema =
    "<complexType name='A'><sequence><element name='n' type='t:N' maxOccurs='20' "
    "nillable='true'/></sequence><attribute name='id' type='int' use='required'/></complexType>"
    "<complexType name='N'><simpleContent><extension base='byte'><attribute name='u' "
    "type='string'/></extension></simpleContent></complexType>"
    "<complexType name='B'><complexContent><extension base='t:A'><choice minOccurs='2' maxOccurs='3'><element "
    "ref='t:h'/><element name='x' type='t:A'/></choice></extension></complexContent></complexType>"
    "<complexType name='C'><complexContent><restriction base='t:A'><sequence><element name='n' type='t:N' "
    "maxOccurs='2' nillable='true'/></sequence></restriction></complexContent></complexType>"
    "<element name='h' type='string'/><element name='s' substitutionGroup='t:h'/>" +
    root_with(
        "<sequence><element name='a' type='t:A' maxOccurs='unbounded'/><element name='m'><complexType "
        "mixed='true'><sequence>"
        "<element ref='t:h' minOccurs='0' maxOccurs='3'/></sequence></complexType></element><any "
        "minOccurs='0'/></sequence>");

// Mostly repeats its choices of the time before, so that documents differ a little.
class VariedDocuments {
public:
    std::string next() {
        used_ = 0;
        std::string content;
        for (unsigned count = 1 + pick(3); count != 0; --count) content += element_a();
        content += "<m>";
        for (unsigned count = pick(4); count != 0; --count) content += (pick(2) == 0 ? "" : words()) + head();
        content += "</m>";
        return document(pick(2) == 0 ? content : content + head());
    }

private:
    unsigned pick(unsigned bound) {
        if (used_ == choices_.size()) choices_.push_back(random_());
        if (random_() % 25 == 0) choices_[used_] = random_();
        return static_cast<unsigned>(choices_[used_++] % bound);
    }

    std::string words() { return concat("words that cost more than a command ", pick(2)); }
    std::string head() { return pick(2) == 0 ? concat("<h>", words(), "</h>") : concat("<s>", words(), "</s>"); }

    std::string numbers() {
        std::string out;
        for (unsigned count = 1 + pick(2); count != 0; --count) {
            out += pick(2) == 0 ? "<n" : concat("<n u='", words(), "'");
            out += pick(4) == 0 ? " xsi:nil='true'/>" : concat(">", pick(3), "</n>");
        }
        return out;
    }

    std::string element_a() {
        const unsigned type = pick(3);
        std::string out = concat("<a id='", pick(2),
                                 type == 0   ? "'>"
                                 : type == 1 ? "' xsi:type='B'>"
                                             : "' xsi:type='C'>");
        out += numbers();
        for (unsigned count = type == 1 ? 2 + pick(2) : 0; count != 0; --count)
            out += pick(2) == 0 ? head() : "<x id='1'>" + numbers() + "</x>";
        return out + "</a>";
    }

    std::mt19937 random_{5};
    std::vector<std::uint64_t> choices_;
    std::size_t used_ = 0;
};

TEST(IsoEncoder, RandomChangesComeBack) {
    for (const char* fragment : {"/none", "//n", "/r/*"}) {
        EncoderSettings settings;
        settings.fragments = {Path(fragment)};
        Iso iso(varied_schema, settings);
        VariedDocuments documents;
        for (int i = 0; i < 200; ++i) {
            const std::string xml = documents.next();
            ASSERT_EQ(iso.decode(iso.encode(xml)), inside(xml)) << fragment << " " << i;
        }
    }
}

TEST(IsoEncoder, PartialDocumentsComeBack) {
    Iso iso(varied_schema);
    EncoderSettings settings;
    settings.schema = iso.schema;
    const auto encoder = make_iso_encoder(settings);
    VariedDocuments documents;
    std::mt19937 random(9);
    for (int i = 0; i < 400; ++i) {
        Tree tree = parse_xml(documents.next());
        for (NodeId node = tree.root() + 1; node < tree.id_count(); ++node) {
            const bool removable = tree[node].kind != NodeKind::binding && tree.name(node).uri != xsi_namespace;
            if (removable && random() % 8 == 0) tree.remove(node);
        }
        std::vector<Payload> out;
        encoder->encode(tree, {{}, i % 4 == 0, false, true}, out);
        ASSERT_EQ(iso.decode(out.at(0).bytes), inside(to_xml(tree))) << i;
    }
}

TEST(IsoFilter, KeepsWhatThePathSelects) {
    Iso iso(varied_schema);
    FilterSettings settings;
    settings.decoder = iso.decoding;
    Filter filter(Path("//n/@u"), settings);
    std::string result;
    for (const Bytes& unit : {iso.encoder.header(), iso.encode(document("<a id='1'><n>1</n><n u='x'>2</n></a><m/>"))}) {
        for (const Unit& kept : filter.filter(unit).units) result = iso.decode(kept.bytes);
    }
    EXPECT_EQ(result, "<a id='1'><n u='x'></n></a>");
}

TEST(IsoDecoder, ChangedUnitsGiveAnErrorOrWellFormedXml) {
    Iso iso(varied_schema);
    VariedDocuments documents;
    std::mt19937 random(13);
    unsigned refused = 0;
    for (int i = 0; i < 150; ++i) {
        iso.encoder.force_key();
        const std::vector<Bytes> units{iso.encode(documents.next()), iso.encode(documents.next())};
        for (int trial = 0; trial < 20; ++trial) {
            std::vector<Bytes> changed = units;
            Bytes& unit = changed[random() % 2];
            unit[random() % std::min<std::size_t>(unit.size(), trial % 2 == 0 ? 12 : 9999)] ^=
                static_cast<std::uint8_t>(1U << random() % 8);
            iso.decode(iso.encoder.header());
            try {
                for (const Bytes& each : changed) iso.decode(each);
            } catch (const Error& error) {
                ASSERT_NE(error.code(), ErrorCode::malformed_xml) << iso.last_xml;
                ++refused;
            }
        }
    }
    EXPECT_GT(refused, 500U);
}

}  // namespace
}  // namespace bimxml::test
