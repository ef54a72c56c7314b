// The sheet language, the shipped sheets and drafts.
#include "bimxml/schema.hpp"
#include "bits/file.hpp"
#include "xeus/coding.hpp"

namespace bimxml::test {
namespace {

struct Fault {
    const char* body;  // on line 3
    const char* message;
};

TEST(Sheet, ErrorsGiveTheLineAndTheCause) {
    const TempDir folder;
    for (const Fault& fault : std::initializer_list<Fault>{
             {"<elment name='a'/>", "cannot hold <elment>; expected type, attlist, children, element"},
             {"<element nme='a'/>", "no attribute 'nme'"},
             {"<element/>", "needs the attribute 'name'"},
             {"<element name='1a'/>", "not an XML name"},
             {"<element name='p:a'/>", "no <namespace> has the prefix 'p'"},
             {"<element name='a' type='flot'/>", "no <type> above this line has the id 'flot'"},
             {"<element name='a'>text</element>", "cannot hold text"},
             {"<element name='a b' was='c'/>", "as many names"},
             {"<element name='a'><attlist use='x'/></element>", "no <attlist>"},
             {"<children id='c'><child_element name='b'/></children>", "no <element> has the name 'b'"},
             {"<element name='a b'><children bit='0'><child_element name='a b'/></children></element>", "too few"},
             {"<element name='a'><children bit='2'><child_element name='a' code='1'/></children></element>", "width"},
             {"<type id='t'><choice><list code='1'>a</list><list code='1'>b</list></choice></type>", "one code"},
             {"<type id='t'><choice of='a a'/></type>", "'a' twice"},
             {"<type id='t'><choice/></type>", "1 to 4000 items"},
             {"<type id='t'><number data='float'/></type>", "unknown data 'float'; expected unsigned"},
             {"<type id='t'><number data='integer' bit='65'/></type>", "from 1 to 64"},
             {"<type id='t'><number data='fixedpoint'/></type>", "'point'"},
             {"<type id='t'><number data='bcd' bit='6'/></type>", "four bits"},
             {"<type id='t'><char encoding='EBCDIC'/></type>", "unknown encoding 'EBCDIC'"},
             {"<type id='t'><path/><date/></type>", "only one type"},
             {"<type id='t' type='date'/><type id='t' type='date'/>", "defined twice"},
             {"<element name='a'></body>", "mismatch"},
         }) {
        const auto file =
            folder.write("bad.sheet", std::string("<xeus>\n<head/><body>\n") + fault.body + "</body></xeus>");
        const Error error = error_of([&] { Sheet::open(file); });
        EXPECT_EQ(error.code(), ErrorCode::bad_resource) << fault.body;
        EXPECT_EQ(error.place().line, 3U) << fault.body;
        EXPECT_EQ(error.place().file, file.string());
        EXPECT_CONTAINS(error.cause(), fault.message);
    }
}

TEST(Sheet, RefusesOtherDocumentsAndVersions) {
    const auto cause = [](ByteView bytes) { return error_of([&] { Sheet::from_bytes(bytes); }).cause(); };
    EXPECT_CONTAINS(cause(as_bytes("<svg/>")), "this is <svg>");
    EXPECT_CONTAINS(cause(as_bytes("<xeus version='2'/>")), "unknown version '2'");
    EXPECT_CONTAINS(cause(coded("<rss/>")), "not a sheet");
    EXPECT_EQ(error_of([] { Sheet::open("no/such.sheet"); }).code(), ErrorCode::io);
}

TEST(Sheet, FingerprintFollowsMeaningAlone) {
    const auto plain = sheet_of("", "<element name='a' type='date'/>");
    EXPECT_EQ(sheet_of("<title>T</title>", "\n<!-- c --> <element  type='date' name=' a '/>")->fingerprint(),
              plain->fingerprint());
    EXPECT_NE(sheet_of("", "<element name='a' type='double'/>")->fingerprint(), plain->fingerprint());
    EXPECT_NE(sheet_of("<words>w</words>", "<element name='a' type='date'/>")->fingerprint(), plain->fingerprint());
}

TEST(Sheet, SavesTheFilesItBuildsOnAndOpensNoneFromBytes) {
    const TempDir folder;
    const auto base =
        folder.write("base.sheet", "<xeus><head><root name='a'/></head><body><element name='a'/></body></xeus>");
    const std::string text =
        "<xeus><head><extends href='" + base.string() + "'/></head><body><element name='b'/></body></xeus>";
    const auto sheet = Sheet::open(folder.write("more.sheet", text));
    const auto again = Sheet::from_bytes(sheet->save());
    EXPECT_EQ(again->fingerprint(), sheet->fingerprint());
    EXPECT_TRUE(again->serves(Sheet::open(base)->fingerprint()));
    EXPECT_CONTAINS(error_of([&] { Sheet::from_bytes(as_bytes(text)); }).cause(), "built-in");
}

TEST(Sheet, RefusesACircle) {
    const TempDir folder;
    folder.write("b.sheet", "<xeus><head><extends href='a.sheet'/></head><body/></xeus>");
    const auto file = folder.write("a.sheet", "<xeus><head><reads href='b.sheet'/></head><body/></xeus>");
    EXPECT_CONTAINS(error_of([&] { Sheet::open(file); }).cause(), "circle");
}

// Streams name these for ever. A changed vocabulary needs a new sheet beside the old one.
TEST(ShippedSheets, KeepTheirFingerprints) {
    std::string all;
    for (const std::string_view name : builtin_sheet_names()) {
        const auto sheet = builtin_sheet(name);
        all += std::string(name) + " " + fingerprint_text(sheet->fingerprint()) + "\n";
        EXPECT_EQ(builtin_sheet(sheet->fingerprint()), sheet);
        EXPECT_EQ(Sheet::open(source_file("sheets/" + std::string(name) + ".sheet"))->fingerprint(),
                  sheet->fingerprint());
        EXPECT_EQ(Sheet::from_bytes(sheet->save())->fingerprint(), sheet->fingerprint());
    }
    EXPECT_EQ(all,
              "svg 3bca3963\nrss2 036e3140\natom 86ab7023\nrss1 32344956\nxmltv da4c4bbd\nsheet 855682dc\n"
              "generic 7a2e43e1\nfeed-modules cfced8b5\n");
}

TEST(ShippedSheets, ArePickedByRootElement) {
    Encoder encoder(xeus_settings());
    Decoder decoder;
    for (const auto& [xml, name] : std::initializer_list<std::pair<const char*, const char*>>{
             {"<svg xmlns='http://www.w3.org/2000/svg'/>", "svg"},
             {"<svg><path d='M1 2'/></svg>", "svg"},
             {"<rss version='2.0'/>", "rss2"},
             {"<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#'/>", "rss1"},
             {"<feed xmlns='http://www.w3.org/2005/Atom'/>", "atom"},
             {"<feed xmlns='http://purl.org/atom/ns#'/>", "atom"},
             {"<feed xmlns='urn:other'/>", "generic"},
             {"<tv/>", "xmltv"},
             {"<xeus/>", "sheet"},
         }) {
        const Unit unit = encoder.encode(xml).at(0);
        EXPECT_TRUE(unit.key);
        EXPECT_EQ(read_header(unit.bytes)->vocabulary, builtin_sheet(name)->fingerprint()) << xml;
        Trace trace;
        decoder.decode(unit.bytes, trace);
        EXPECT_EQ(trace.documents.at(0), trace_of(xml));
    }
}

TEST(ShippedSheets, AreJoinedByThoseInTheSearchFolders) {
    const TempDir folder;
    folder.write("broken.sheet", "<xeus>");
    const auto file =
        folder.write("log.sheet", "<xeus><head><root name='log'/></head><body><element name='log'/></body></xeus>");
    setenv("BIMXML_PATH", folder.path().c_str(), 1);
    const Bytes stream = coded("<log/>");
    EXPECT_EQ(read_header(stream)->vocabulary, Sheet::open(file)->fingerprint());
    EXPECT_EQ(decoded_trace(stream), trace_of("<log/>"));
    unsetenv("BIMXML_PATH");
    EXPECT_EQ(error_of([&] { decoded_trace(stream); }).code(), ErrorCode::missing_resource);
}

TEST(Draft, GuessesTypesFromSamples) {
    std::string xml = "<log xmlns='urn:log' xmlns:x='urn:x&amp;y'>";
    for (int i = 1; i < 10; ++i) {
        const std::string n = std::to_string(i);
        xml += "<e n='" + n + "' i='-" + n + "' r='" + n + ".5' zip='0" + n + "' w='" + n + "px' c='#00" + n +
               "' d='M0 0h" + n + "' at='2026-01-0" + n + "' x:s='" + (i % 2 == 0 ? "on" : "&lt;not on&quot;") +
               "' l='1," + n + "'>note " + n + "</e>";
    }
    xml += "</log>";
    SheetDrafter drafter;
    drafter.add(parse_xml(xml));
    const std::string text = drafter.text();
    for (const char* part :
         {R"(<namespace uri="urn:log"/>)", R"(<root name="log"/>)", R"("n" type="unsigned")", R"("i" type="integer")",
          R"("r" type="double")", R"("zip" type="bcd")", R"("w" type="length")", R"("c" type="colour")",
          R"("d" type="path")", R"("at" type="date")", R"(separator=",")",
          R"(<choice of="on"><list>&lt;not on&quot;</list>)", R"(<element name="e" type="char">)"}) {
        EXPECT_CONTAINS(text, part);
    }
    const auto sheet = Sheet::from_bytes(as_bytes(text));
    expect_round_trip(xml, sheet);
    EXPECT_LT(coded(xml, sheet).size(), coded(xml).size());
}

TEST(Draft, TakesNamesAndTypesFromASchema) {
    SheetDrafter drafter;
    drafter.add(*Schema::compile(R"(<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:t"
            xmlns:t="urn:t" elementFormDefault="qualified">
        <simpleType name="Reals"><list itemType="double"/></simpleType>
        <element name="track"><complexType>
            <sequence><element name="at" type="dateTime"/><element name="box" type="t:Reals"/></sequence>
            <attribute name="id" type="unsignedInt"/><attribute name="live" type="boolean"/>
        </complexType></element></schema>)"));
    const std::string text = drafter.text();
    for (const char* part : {R"(<root name="track"/>)", R"(<child_element name="at box"/>)", R"("at" type="date")",
                             R"("id" type="unsigned")", R"(<number data="double" qt="implied"/>)", "false true"}) {
        EXPECT_CONTAINS(text, part);
    }
    const std::string xml =
        "<track xmlns='urn:t' id='7' live='true'><at>2026-01-02T03:04:05Z</at><box>1 2.5</box></track>";
    expect_round_trip(xml, Sheet::from_bytes(as_bytes(text)));
}

TEST(Draft, MakesNoChoiceOfAnEntityReference) {
    const std::string xml = "<!DOCTYPE a SYSTEM 'a.dtd'><a><b c='&d;'/><b c='&d;'/><b c='&d;'/></a>";
    SheetDrafter drafter;
    drafter.add(parse_xml(xml));
    expect_round_trip(xml, Sheet::from_bytes(as_bytes(drafter.text())));
}

// This is how a later release improves on a built-in sheet.
TEST(ShippedSheets, CanBeExtendedIntoASuccessorThatReadsTheirStreams) {
    const std::string xml = "<svg xmlns='http://www.w3.org/2000/svg'><mesh rows='12'/></svg>";
    const auto successor =
        sheet_of("<extends href='svg'/>",
                 "<element name='mesh'><attlist><attr name='rows' type='unsigned'/></attlist></element>");
    EXPECT_NE(successor->fingerprint(), builtin_sheet("svg")->fingerprint());
    EXPECT_EQ(decoded_trace(coded(xml), successor), trace_of(xml));
    EncoderSettings embedding = xeus_settings(successor);
    embedding.embed_schema = true;
    EXPECT_EQ(decoded_trace(Encoder(embedding).encode_single(xml)), trace_of(xml));
}

}  // namespace
}  // namespace bimxml::test
