// No document or stream makes bimxml open a file or a connection that it names.
#include <arpa/inet.h>
#include <sys/inotify.h>
#include <unistd.h>

#include "bimxml/sax.h"
#include "bimxml/xml.hpp"
#include "iso/iso_support.hpp"
#include "limits/capped.hpp"
#include "stream/attachment.hpp"
#include "stream/envelope.hpp"
#include "stream/search/file_source.hpp"

namespace bimxml::test {
namespace {

using search::Descriptor;

// A file and a port on 127.0.0.1 that notice being opened.
class Isolation : public CappedTest {
protected:
    Isolation() {
        EXPECT_GE(inotify_add_watch(watcher_.get(), file.c_str(), IN_OPEN), 0);
        sockaddr_in address{.sin_family = AF_INET, .sin_port = 0, .sin_addr = {htonl(INADDR_LOOPBACK)}, .sin_zero = {}};
        socklen_t size = sizeof address;
        EXPECT_EQ(bind(listener_.get(), reinterpret_cast<sockaddr*>(&address), size), 0);
        EXPECT_EQ(listen(listener_.get(), 16), 0);
        getsockname(listener_.get(), reinterpret_cast<sockaddr*>(&address), &size);
        url = concat("http://127.0.0.1:", ntohs(address.sin_port), "/named");
    }

    void TearDown() override {
        EXPECT_FALSE(was_opened());
        EXPECT_FALSE(was_called());
    }

    // Each tells what happened since it was last asked.
    bool was_opened() const {
        std::array<char, 4096> events{};
        return ::read(watcher_.get(), events.data(), events.size()) > 0;
    }

    bool was_called() const { return Descriptor(accept(listener_.get(), nullptr, nullptr)).get() >= 0; }

    std::vector<std::string> places() const { return {file, "named", "file://" + file, url}; }

    // Every way in which XML can point at something.
    static std::string document_naming(const std::string& place) {
        return concat("<?xml-stylesheet href='", place, "'?><?oasis-xml-catalog catalog='", place,
                      "'?><!DOCTYPE r SYSTEM '", place, "' [<!ENTITY e SYSTEM '", place, "'><!ENTITY % p SYSTEM '",
                      place, "'>%p;]><r xmlns='", place, "' xmlns:xsi='", xsi_namespace, "' xsi:schemaLocation='",
                      place, " ", place, "'>&e;<include href='", place,
                      "' xmlns='http://www.w3.org/2001/XInclude'/>word</r>");
    }

    std::string file = dir.write("named", "<!-- outside -->");
    std::string url;

private:
    Descriptor watcher_{inotify_init1(IN_NONBLOCK | IN_CLOEXEC)};
    Descriptor listener_{socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)};
};

TEST_F(Isolation, TheTrapsCatchAParserThatFollowsReferences) {
    dir.write("t.xml", document_naming(file));
    run("xmllint --noent --loaddtd --nonet t.xml");
    EXPECT_TRUE(was_opened());
    dir.write("t.xml", "<!DOCTYPE r SYSTEM '" + url + "'><r/>");
    run("no_proxy='*' timeout 3 xmllint --loaddtd t.xml");
    EXPECT_TRUE(was_called());
}

TEST_F(Isolation, TheCommandsLeaveWhatADocumentNames) {
    for (const std::string& place : places()) {
        dir.write("t.xml", document_naming(place));
        for (const char* format : {"bim", "xeus", "xpst", "grammar"}) {
            output(concat("bimxml encode --format ", format,
                          " t.xml -o s; bimxml info s; bimxml filter --path /r s -o f"));
            EXPECT_CONTAINS(output("bimxml decode f"), ">&e;<include");
        }
        EXPECT_EQ(output("bimxml train t.xml -o m; bimxml sheet t.xml -o s; bimxml grep -c -e word t.xml"), "1\n");
        expect_refusal("encode --format iso --schema camera.xsd t.xml -o s", "t.xml");
    }
}

TEST_F(Isolation, TheLibxml2ReaderLeavesWhatAStreamNames) {
    for (const std::string& place : places()) {
        for (const Format format : {Format::bim, Format::xeus, Format::xpst, Format::grammar}) {
            const Bytes stream = Encoder(unlimited(format)).encode_single(document_naming(place));
            for (const int options : {0, XML_PARSE_SAX1 | XML_PARSE_NOBLANKS}) {
                xmlDoc* tree =
                    bimxmlReadMemory(as_text(stream).data(), static_cast<int>(stream.size()), (dir / "s").c_str(),
                                     nullptr, options | XML_PARSE_NOERROR | XML_PARSE_NOWARNING);
                EXPECT_NE(tree, nullptr);
                xmlFreeDoc(tree);
            }
        }
    }
}

#ifdef BIMXML_PLUGIN_DIR
TEST_F(Isolation, TheElementsLeaveWhatADocumentNames) {
    std::string feed;
    for (const std::string& place : places()) feed += "<?xml version='1.0'?>" + document_naming(place);
    dir.write("t.xml", feed);
    for (const char* coders : {"bimenc ! bimfilter path=/r ! bimdec", "xeusenc ! xeusdec"}) {
        const Outcome outcome =
            run(concat("GST_PLUGIN_PATH='" BIMXML_PLUGIN_DIR "' GST_REGISTRY=registry gst-launch-1.0 -q "
                       "filesrc location=t.xml ! ",
                       coders, " ! filesink location=out"));
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        EXPECT_CONTAINS(read("out"), url + "\">&e;<include");
    }
}
#endif

// Stands for a schema or sheet whose file a stream's author has made up.
struct MadeUp final : Resource {
    explicit MadeUp(std::string given) : text(std::move(given)) {}

    ResourceKind kind() const override { return ResourceKind::sheet; }
    Fingerprint fingerprint() const override { return 1; }
    Bytes save() const override { return {text.begin(), text.end()}; }

    std::string text;
};

Bytes stream_embedding(Format format, const MadeUp& resource) {
    UnitHeader header;
    header.format = format;
    header.vocabulary = resource.fingerprint();
    return seal(header, pack_attachment(resource), Bytes{0}).bytes;
}

TEST_F(Isolation, AnEmbeddedSheetCannotBuildOnAFile) {
    for (const std::string& place : places()) {
        for (const char* link : {"extends", "reads"}) {
            const MadeUp sheet(concat("<!DOCTYPE xeus SYSTEM '", place, "'><xeus version='1'><head><", link, " href='",
                                      place, "'/></head><body/></xeus>"));
            expect_stream_refusal(stream_embedding(Format::xeus, sheet), "", "nor a built-in sheet");
        }
    }
}

TEST_F(Isolation, AnEmbeddedSheetCannotStartAModelOfItsOwn) {
    EncoderSettings settings = unlimited(Format::xeus);
    settings.sheet = builtin_sheet("sheet");
    settings.level = Level::best;
    const Bytes coded = Encoder(settings).encode_single(builtin_sheet("svg")->text());
    EXPECT_EQ(Sheet::from_bytes(coded)->fingerprint(), builtin_sheet("svg")->fingerprint());
    expect_stream_refusal(stream_embedding(Format::xeus, MadeUp(std::string(as_text(coded)))), "", "XPST");
}

TEST_F(Isolation, AnEmbeddedSchemaIsNeverXsd) {
    const MadeUp schema(xsd_text("<include schemaLocation='" + file + "'/>"));
    expect_stream_refusal(stream_embedding(Format::bim, schema), "", "not a compiled schema");
}

TEST_F(Isolation, ADecoderInitOnlyNamesItsSchema) {
    for (const std::string& place : places()) {
        Bytes init{0, 0x1F, 1};
        put_sized(init, as_bytes(place));
        put_sized(init, as_bytes(place));  // the hint where to find it
        put_fixed(init, 0, 2);
        expect_stream_refusal(init, "--format iso --schema camera.xsd", place);
    }
}

TEST_F(Isolation, AnXsdFetchesNothingAndOpensNoEntity) {
    dir.write("t.xsd",
              concat("<!DOCTYPE schema SYSTEM '", file, "'>",
                     xsd_text(concat("<import namespace='urn:o' schemaLocation='", url, "'/><include schemaLocation='",
                                     url, "'/><element name='r' type='o:T'/>"))));
    expect_refusal("compile t.xsd -o out", "nothing is fetched");
}

}  // namespace
}  // namespace bimxml::test
