// What people write: XML text in any encoding, and PATH.
#include "bimxml/document_time.hpp"
#include "bimxml/splitter.hpp"
#include "bimxml/xml.hpp"
#include "fuzz/consumers.hpp"
#include "support/support.hpp"

namespace bimxml::fuzz {
namespace {

// The documents that the reader takes. Each part is a chunk.
Feed read_documents(const std::vector<Bytes>& chunks, bool pauses) {
    DocumentSplitter splitter(limits);
    XmlReader reader(limits);
    Feed feed;
    const auto read_one = [&](bool& more) {
        const std::optional<SplitDocument> document = splitter.next();
        more = document.has_value();
        if (!more) return;
        Tree tree;
        reader.read(document->bytes, tree);
        feed.emplace_back(document->bytes);
    };
    const auto drain = [&] {
        for (bool more = true; more;) accepts([&] { read_one(more); });
    };
    for (const Bytes& chunk : chunks) {
        splitter.push(as_text(chunk));
        if (pauses) splitter.pause();
        drain();
    }
    splitter.finish();
    drain();
    return feed;
}

EncoderSettings settings_for(unsigned choice) {
    EncoderSettings settings;
    settings.format = static_cast<Format>(choice & 3);
    if (settings.format == Format::xpst && choice < 0xE0) settings.format = Format::bim;  // XPST is slow
    const bool first = (choice & 4) != 0;
    const bool second = (choice & 8) != 0;
    if (settings.format == Format::bim && first) settings.schema = kinds_schema();
    if (settings.format == Format::bim && second) settings.fragments = {Path("/*/*"), Path("//item")};
    if (settings.format == Format::xeus && first) settings.sheet = kinds_sheet();
    if (settings.format == Format::xeus && second) settings.xeus.layout = XeusSettings::Layout::skip;
    if (settings.format == Format::grammar && first) settings.grammar.block_size = 256;
    if (settings.format == Format::grammar && second) settings.grammar.method = GrammarSettings::Method::repair;
    return settings;
}

bool run_text(ByteView input) {
    const unsigned choice = take_choice(input);
    const Feed feed = read_documents(split(input), (choice & 16) != 0);
    if (feed.empty()) return false;
    for (const std::string& xml : feed) {
        const std::string written = to_xml(parse_xml(xml));
        require(test::trace_of(written) == test::trace_of(xml), "a document is written as it was read", written);
    }
    require(round_trip(settings_for(choice), feed), "a native format takes any document", feed.back());
    return true;
}

std::vector<Bytes> text_seeds() {
    std::vector<Bytes> seeds;
    for (const Feed& feed : all_feeds()) {
        if (feed.front().size() > 4000) continue;
        std::vector<Bytes> chunks;
        for (const std::string& xml : feed) chunks.push_back(bytes_of(xml));
        for (const unsigned choice : {0U, 28U, 1U, 13U, 0xE2U, 3U, 15U})
            seeds.push_back(with_choice(choice, join(chunks)));
    }
    Bytes utf16{0xFF, 0xFE};
    for (const char c : camera_feed().front().substr(39)) utf16.insert(utf16.end(), {static_cast<std::uint8_t>(c), 0});
    for (const Bytes& text :
         {utf16, bytes_of(test::gzipped("<a>1</a><a>2</a>")),
          bytes_of("\xEF\xBB\xBF\r\n<?xml version='1.1'?>\r\n<a>\r\n</a>"),
          bytes_of("<?xml version='1.0' encoding='Shift_JIS'?><a>\x8D\x60</a>"),
          bytes_of("<?xml version='1.0' encoding='windows-1252'?><a>\x80</a>"),
          bytes_of("<!DOCTYPE a [<!ENTITY % p '<!ENTITY e \"<b>&lt;</b>\">'>%p;<!ENTITY x SYSTEM 'x'>"
                   "<!ELEMENT a (b|c)*><!ATTLIST b n NMTOKENS #IMPLIED xmlns:p CDATA 'urn:p'>]><a>&e;&x;</a>")})
        seeds.push_back(with_choice(0, text));
    return seeds;
}

const std::vector<Tree>& sample_trees() {
    static const std::vector<Tree> trees{parse_xml(kinds_feed()[1]), parse_xml(camera_feed()[0])};
    return trees;
}

bool run_path(ByteView input) {
    const unsigned choice = take_choice(input);
    std::optional<Path> path;
    if (!accepts([&] { path.emplace(as_text(input), Namespaces{{"k", "urn:mpeg:mpeg7:schema:2001"}}); })) return false;
    const Tree& tree = sample_trees()[choice & 1];
    const std::vector<NodeId> nodes = path->select(tree);
    accepts([&] { time_at(*path, tree); });
    if (nodes.empty()) return true;
    const std::string alone = tree.path_of(nodes.back());
    require(Path(alone).select(tree) == std::vector{nodes.back()}, "a node's path selects it alone", alone);
    return true;
}

std::vector<Bytes> path_seeds() {
    std::vector<Bytes> seeds;
    for (const std::string_view path :
         {"/r/shelf[2]/item", "//item//price", "k:*/@k:mark", "//@*", "./values/w", "/*/@time",
          "Object[Box/@x>=30.5e0]", "item[@id='a' and (price<3 or title!=\"Tea\")][1]", "//b[.='the']",
          "*[@x<@id][@xml:lang]", "//é[-1=a]"}) {
        for (const unsigned choice : {0U, 1U}) seeds.push_back(with_choice(choice, as_bytes(path)));
    }
    return seeds;
}

}  // namespace

const Target text_target{"text", run_text, text_seeds};
const Target path_target{"path", run_path, path_seeds};

}  // namespace bimxml::fuzz
