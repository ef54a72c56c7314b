// The libxml2 reader: a stream with right checksums, read into a tree, into callbacks, or pushed in chunks.
#include "bimxml/sax.h"

#include <cstring>

#include "fuzz/samples.hpp"

namespace bimxml::fuzz {
namespace {

// Reads every byte that it is shown, as a program's handlers would.
struct Listener {
    static Listener& of(void* context) { return *static_cast<Listener*>(context); }

    void see(const xmlChar* text, std::ptrdiff_t size) { seen.assign(text, text + size); }

    void see(const xmlChar* text) {
        if (text != nullptr) see(text, xmlStrlen(text));
    }

    static void start(void* context, const xmlChar* local, const xmlChar* prefix, const xmlChar* uri, int binding_count,
                      const xmlChar** bindings, int attribute_count, int /*defaulted*/, const xmlChar** attributes) {
        Listener& self = of(context);
        for (const xmlChar* part : {local, prefix, uri}) self.see(part);
        for (int i = 0; i < 2 * binding_count; ++i) self.see(bindings[i]);
        for (int i = 0; i < attribute_count; ++i, attributes += 5) {
            for (int part = 0; part < 3; ++part) self.see(attributes[part]);
            self.see(attributes[3], attributes[4] - attributes[3]);
        }
        if (self.skips && ++self.count % 3 == 0) bimxmlSkipSubtree();
    }

    static void value(void* context, const bimxmlValue* value) {
        of(context).see(value->localname);
        of(context).see(reinterpret_cast<const xmlChar*>(value->commands));
        of(context).numbers.assign(value->numbers, value->numbers + value->count);
    }

    static xmlSAXHandler handler() {
        xmlSAXHandler sax{};
        sax.initialized = XML_SAX2_MAGIC;
        sax.startElementNs = start;
        sax.endElementNs = [](void* context, const xmlChar* local, auto, auto) { of(context).see(local); };
        sax.characters =
            sax.cdataBlock = [](void* context, const xmlChar* text, int size) { of(context).see(text, size); };
        sax.comment = sax.reference = [](void* context, const xmlChar* text) { of(context).see(text); };
        sax.processingInstruction = [](void* context, auto, const xmlChar* data) { of(context).see(data); };
        return sax;
    }

    bool skips = false;
    unsigned count = 0;
    Bytes seen;
    std::vector<double> numbers;
};

// The settings of the process and of the thread, for one run.
struct Settings {
    Settings() {
        xmlSetStructuredErrorFunc(nullptr, [](void* /*context*/, auto /*error*/) {});
        bimxmlSetLimit("max_depth", limits.max_depth);
        bimxmlSetLimit("max_document_size", limits.max_document_size);
        bimxmlSetLimit("max_unit_size", limits.max_unit_size);
        bimxmlSetLimit("max_model_memory", limits.max_model_memory);
    }

    ~Settings() {
        bimxmlSetValueHandler(nullptr, 0);
        bimxmlCleanup();
        xmlResetLastError();
    }
};

bool read_tree(std::string_view stream, unsigned variant) {
    const int options = ((variant & 1) != 0 ? XML_PARSE_NOBLANKS : 0) | ((variant & 2) != 0 ? XML_PARSE_NOCDATA : 0) |
                        ((variant & 4) != 0 ? XML_PARSE_SAX1 : 0) | ((variant & 8) != 0 ? XML_PARSE_NODICT : 0) |
                        ((variant & 16) != 0 ? XML_PARSE_NSCLEAN | XML_PARSE_COMPACT : 0);
    xmlDoc* tree = bimxmlReadMemory(stream.data(), static_cast<int>(stream.size()), nullptr, nullptr, options);
    if (tree == nullptr) return false;
    xmlChar* text = nullptr;
    int size = 0;
    xmlDocDumpMemory(tree, &text, &size);
    xmlFree(text);
    xmlFreeDoc(tree);
    return true;
}

bool push(std::string_view stream, xmlSAXHandler* sax, Listener* listener) {
    xmlParserCtxt* context = bimxmlCreatePushParserCtxt(sax, listener, nullptr, 0, nullptr);
    int status = 0;
    do {
        const std::string_view chunk = stream.substr(0, 61);
        stream.remove_prefix(chunk.size());
        status |= bimxmlParseChunk(context, chunk.data(), static_cast<int>(chunk.size()), stream.empty() ? 1 : 0);
    } while (!stream.empty());
    xmlFreeDoc(context->myDoc);
    xmlFreeParserCtxt(context);
    return status == 0;
}

bool run_sax(ByteView input) {
    const unsigned choice = take_choice(input);
    // Text goes straight to libxml2, which is not ours to fuzz.
    if (!is_stream(input)) return false;
    const Bytes bytes = with_right_checksums(input);
    const std::string_view stream = as_text(bytes);
    const Settings settings;
    if ((choice & 3) == 0) return read_tree(stream, choice >> 2);
    if ((choice & 3) == 1) return push(stream, nullptr, nullptr);
    Listener listener;
    listener.skips = (choice & 4) != 0;
    if ((choice & 8) != 0) bimxmlSetValueHandler(Listener::value, (choice & 16) != 0 ? BIMXML_VALUES_ONLY : 0);
    xmlSAXHandler sax = Listener::handler();
    if ((choice & 3) == 2) return push(stream, &sax, &listener);
    return bimxmlSAXUserParseMemory(&sax, &listener, stream.data(), static_cast<int>(stream.size())) == 0;
}

std::vector<Bytes> sax_seeds() {
    std::vector<Bytes> seeds;
    for (const Bytes& stream : sample_streams()) {
        for (int i = 0; i < 2; ++i) seeds.push_back(with_choice(static_cast<unsigned>(seeds.size() * 5 % 128), stream));
    }
    return seeds;
}

}  // namespace

const Target sax_target{"sax", run_sax, sax_seeds};

}  // namespace bimxml::fuzz
