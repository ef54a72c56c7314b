// Hostile standard BiM, where an element can take no bits at all.
#include "iso/iso_support.hpp"
#include "limits/capped.hpp"

namespace bimxml::test {
namespace {

// A count of 2^40 - 1.
const std::string trillion = "1111111110" + std::string(40, '1');

class HostileIso : public CappedTest {
protected:
    void expect_iso_refusal(const std::string& schema, const std::string& payload, const std::string& words) const {
        Bytes stream = decoder_init();
        put_bytes(stream, access_unit({add_root + plain + payload}));
        dir.write("t.xsd", xsd_text(schema));
        expect_stream_refusal(stream, "--format iso --schema t.xsd --max-document-size 32M", words);
    }
};

TEST_F(HostileIso, ATrillionElementsOfNoBits) {
    expect_iso_refusal(
        root_with("<sequence><element name='a' maxOccurs='unbounded'><complexType/></element></sequence>"), trillion,
        "max_document_size");
}

TEST_F(HostileIso, ATrillionListItemsOfNoBits) {
    expect_iso_refusal(
        "<element name='r'><simpleType><list><simpleType><restriction base='token'>"
        "<enumeration value='x'/></restriction></simpleType></list></simpleType></element>",
        trillion, "max_document_size");
}

TEST_F(HostileIso, ASchemaThatRequiresBillionsOfElements) {
    std::string content;
    for (int level = 0; level < 4; ++level) {
        content = concat("<sequence><element name='a' minOccurs='1000' maxOccurs='1000'><complexType>", content,
                         "</complexType></element></sequence>");
    }
    expect_iso_refusal(root_with(content), "", "max_document_size");
}

TEST_F(HostileIso, AnElementThatRequiresItself) {
    expect_iso_refusal(root_with("<sequence><element ref='t:r'/></sequence>"), "", "max_depth");
}

TEST_F(HostileIso, AStringOfATerabyte) {
    expect_iso_refusal("<element name='r' type='string'/>", trillion, "it ends within a string");
}

TEST_F(HostileIso, AUnitThatClaimsGigabytes) {
    Bytes stream = decoder_init();
    put_bytes(stream, Bytes{1, 0xFF, 0xFF, 0xFF, 0xFF, 0x7F});
    dir.write("t.xsd", xsd_text(root_with("")));
    expect_stream_refusal(stream, "--format iso --schema t.xsd", "max_unit_size");
}

TEST_F(HostileIso, DepthTakesNoStack) {
    dir.write("t.xsd", xsd_text(root_with("<sequence><element ref='t:r' minOccurs='0'/></sequence>")));
    const std::string deep = "<r xmlns=\"urn:t\">" + repeated("<r>", 49'998) + "<r/>" + repeated("</r>", 49'999) + "\n";
    dir.write("deep.xml", deep);
    const Cap cap;
    output("bimxml encode --format iso --schema t.xsd --max-depth 50000 deep.xml deep.xml -o deep");
    EXPECT_CONTAINS(output("bimxml decode --format iso --schema t.xsd --max-depth 50000 deep"), deep);
    expect_refusal("decode --format iso --schema t.xsd deep", "max_depth (4096)");
}

}  // namespace
}  // namespace bimxml::test
