// A locale with decimal commas changes nothing, for the command or in a program that has chosen it.
#include <clocale>
#include <locale>

#include "bimxml/decoder.hpp"
#include "bimxml/encoder.hpp"
#include "bimxml/typed.hpp"
#include "bimxml/xml.hpp"
#include "everyday/forms.hpp"

namespace bimxml::test {
namespace {

using CommaLocale = CommandTest;

TEST_F(CommaLocale, ChangesNothingForTheCommand) {
    const std::string script = R"(
        bimxml encode --schema camera.xsd --embed-schema --rate 12.5 --key-time 0.5 feed.xml -o s
        cat s; bimxml decode s; bimxml info s; bimxml info --json s
        bimxml filter --path 'Label[@confidence>0.75]' s -o kept --matches -
        bimxml grep --path 'Label[@confidence=0.7]' -e dog s
        bimxml sheet feed.xml -o -; bimxml surprise camera.xsd)";
    const std::string german = comma_locale(dir);
    const std::string plain = output(script);
    EXPECT_CONTAINS(plain, "s:3.600:/Frame/Object[4]/Label[1]:");
    EXPECT_TRUE(output(german + script) == plain);
    expect_failure(german + "bimxml encode --rate 12,5 feed.xml -o s", 2, "'12,5' is not a number such as 2 or 0.5");
}

// Everything in the library that reads or writes a number.
std::string numbers_coded() {
    const std::string xml = "<v n='1234.5'><d>0.25</d><f>1.5E3</f><l>1.5 -2.25</l><t>PT1.5S</t></v>";
    EncoderSettings settings;
    const auto schema = Schema::compile(R"(<schema xmlns='http://www.w3.org/2001/XMLSchema'>
        <element name='v'><complexType><sequence><element name='d' type='decimal'/><element name='f' type='float'/>
        <element name='l'><simpleType><list itemType='double'/></simpleType></element>
        <element name='t' type='duration'/></sequence><attribute name='n' type='double'/></complexType></element></schema>)");
    std::string all;
    for (const Format format : {Format::bim, Format::xeus, Format::iso}) {
        settings.format = format;
        settings.schema = format == Format::xeus ? nullptr : schema;
        const Bytes stream = Encoder(settings).encode_single(
            format == Format::xeus ? read_file(source_file("examples/xeus/map.svg")) : xml);
        const auto resources = std::make_shared<Resources>();
        resources->add(schema);
        XmlWriter writer;
        Decoder({.resources = resources, .iso = format == Format::iso}).decode_all(stream, writer);
        all.append(as_text(stream)).append(writer.take());
    }
    EXPECT_EQ(parse_real("1234.5"), 1234.5);
    EXPECT_EQ(parse_duration("PT1.5S"), std::chrono::milliseconds(1500));
    EXPECT_EQ(Path("v[@n>1234.25]/d[.=.25]").select(parse_xml(xml)).size(), 1U);
    return all + error_of([&] { parse_xml(std::string(5000, ' '), {.max_document_size = 4000}); }).what();
}

TEST_F(CommaLocale, ChangesNothingForTheLibrary) {
    const std::string plain = numbers_coded();
    comma_locale(dir);
    setenv("LOCPATH", dir.path().c_str(), 1);
    const std::locale before = std::locale::global(std::locale("de_DE"));
    EXPECT_STREQ(std::localeconv()->decimal_point, ",");
    EXPECT_EQ(numbers_coded(), plain);
    std::locale::global(before);
    unsetenv("LOCPATH");
}

}  // namespace
}  // namespace bimxml::test
