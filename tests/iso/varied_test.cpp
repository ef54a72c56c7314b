// Random documents of a schema that has every construct, through the encoder, the filter and the decoder.
#include <random>

#include "bim/iso/iso_method.hpp"
#include "bimxml/filter.hpp"
#include "iso/iso_support.hpp"

namespace bimxml::test {
namespace {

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
    for (const char* fragment : {"/none", "//n", "/r/*", "//m/*"}) {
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
