#include "sax/recorder.hpp"

#include <libxml/c14n.h>
#include <libxml/xpath.h>

#include <algorithm>
#include <utility>

namespace bimxml::test {
namespace {

using Text = const xmlChar*;

// Callbacks that get the context have no other way to their recorder.
thread_local Recorder* active = nullptr;

template <class Action>
int recording(Recorder* recorder, const Action& action) {
    Recorder* outer = std::exchange(active, recorder);
    const int result = action();
    active = outer;
    return result;
}

std::string str(Text text) { return text != nullptr ? reinterpret_cast<const char*>(text) : "(null)"; }
std::string str(Text text, std::ptrdiff_t size) { return {text, text + size}; }
std::string name(Text local, Text prefix, Text uri) { return "{" + str(uri) + "}" + str(prefix) + ":" + str(local); }

void add(void* user, const std::string& event) {
    (active != nullptr ? active : static_cast<Recorder*>(user))->add(event, user);
}

std::string sorted(std::vector<std::string> parts) {
    std::sort(parts.begin(), parts.end());
    return joined(parts);
}

void start_sax2(void* user, Text local, Text prefix, Text uri, int binding_count, Text* bindings, int count,
                int defaulted, Text* attributes) {
    std::vector<std::string> parts;
    for (int i = 0; i < binding_count; ++i, bindings += 2)
        parts.push_back(" ns " + str(bindings[0]) + "=" + str(bindings[1]));
    for (int i = 0; i < count; ++i, attributes += 5) {
        parts.push_back((i < count - defaulted ? " " : " default ") +
                        name(attributes[0], attributes[1], attributes[2]) + "=" +
                        str(attributes[3], attributes[4] - attributes[3]));
    }
    add(user, "start " + name(local, prefix, uri) + sorted(parts));
}

void start_sax1(void* user, Text element, Text* attributes) {
    std::vector<std::string> parts{attributes == nullptr ? " (null)" : ""};
    for (; attributes != nullptr && *attributes != nullptr; attributes += 2) {
        parts.push_back(" " + str(attributes[0]) + "=" + str(attributes[1]));
    }
    add(user, "start " + str(element) + sorted(parts));
}

template <class Create, class Parse>
int push_through(Recorder& recorder, std::string_view bytes, std::size_t chunk_size, int options, const Create& create,
                 const Parse& parse) {
    return recording(&recorder, [&] {
        xmlParserCtxt* context = create(&recorder.sax, nullptr, nullptr, 0, "pushed");
        xmlCtxtUseOptions(context, options);
        for (std::size_t at = 0; at < bytes.size(); at += chunk_size) {
            parse(context, bytes.data() + at, size_of(bytes.substr(at, chunk_size)), 0);
        }
        const int result = parse(context, nullptr, 0, 1);
        xmlFreeDoc(context->myDoc);
        xmlFreeParserCtxt(context);
        return result;
    });
}

}  // namespace

Recorder::Recorder(bool sax2) {
    using test::add;
    sax.setDocumentLocator = [](void* user, xmlSAXLocator*) { add(user, "locator"); };
    sax.startDocument = [](void* user) { add(user, "start document"); };
    sax.endDocument = [](void* user) { add(user, "end document"); };
    sax.characters = [](void* user, Text text, int size) { add(user, "text " + str(text, size)); };
    sax.cdataBlock = [](void* user, Text text, int size) { add(user, "cdata " + str(text, size)); };
    sax.comment = [](void* user, Text text) { add(user, "comment " + str(text)); };
    sax.processingInstruction = [](void* user, Text target, Text data) {
        add(user, "pi " + str(target) + " " + str(data));
    };
    sax.reference = [](void* user, Text entity) { add(user, "reference " + str(entity)); };
    sax.internalSubset = [](void* user, Text root, Text id, Text system) {
        add(user, "doctype " + name(root, id, system));
    };
    sax.externalSubset = [](void* user, Text root, Text, Text) { add(user, "end of doctype " + str(root)); };
    sax.entityDecl = [](void* user, Text entity, int, Text, Text, xmlChar*) { add(user, "entity " + str(entity)); };
    if (sax2) {
        sax.initialized = XML_SAX2_MAGIC;
        sax.startElementNs = start_sax2;
        sax.endElementNs = [](void* user, Text local, Text prefix, Text uri) {
            add(user, "end " + name(local, prefix, uri));
        };
        sax.serror = [](void* user, auto* error) {
            (active != nullptr ? active : static_cast<Recorder*>(user))->errors +=
                std::to_string(error->level) + " " + error->message;
        };
    } else {
        sax.startElement = start_sax1;
        sax.endElement = [](void* user, Text element) { add(user, "end " + str(element)); };
    }
}

void Recorder::add(const std::string& event, void* user) {
    const bool is_text = event.starts_with("text ");
    trace += std::exchange(in_text_, is_text) && is_text ? event.substr(5) : "\n" + event;
    if (on_event) on_event(event, user);
}

int Recorder::parse(std::string_view bytes, bool as_user_data) {
    return recording(this, [&] {
        return bimxmlSAXUserParseMemory(&sax, as_user_data ? this : nullptr, bytes.data(), size_of(bytes));
    });
}

int Recorder::parse_with_libxml2(std::string_view text, bool as_user_data) {
    return recording(
        this, [&] { return xmlSAXUserParseMemory(&sax, as_user_data ? this : nullptr, text.data(), size_of(text)); });
}

int Recorder::push(std::string_view bytes, std::size_t chunk_size, int options) {
    return push_through(*this, bytes, chunk_size, options, bimxmlCreatePushParserCtxt, bimxmlParseChunk);
}

int Recorder::push_with_libxml2(std::string_view text, int options) {
    return push_through(*this, text, text.size(), options, xmlCreatePushParserCtxt, xmlParseChunk);
}

std::string canonical(const Document& document) {
    xmlChar* text = nullptr;
    if (!document || xmlC14NDocDumpMemory(document.get(), nullptr, XML_C14N_1_0, nullptr, 1, &text) < 0) return "null";
    std::string result = str(text);
    xmlFree(text);
    return result;
}

std::string evaluate(const Document& document, const char* expression) {
    xmlXPathContext* context = xmlXPathNewContext(document.get());
    xmlXPathObject* value = xmlXPathConvertString(xmlXPathEval(BAD_CAST expression, context));
    std::string result = str(value->stringval);
    xmlXPathFreeObject(value);
    xmlXPathFreeContext(context);
    return result;
}

std::string encoded(std::string_view xml, const EncoderSettings& settings) {
    return std::string(as_text(Encoder(settings).encode_single(xml)));
}

std::vector<std::string> encoded_units(const std::vector<std::string>& documents, const EncoderSettings& settings) {
    Encoder encoder(settings);
    std::vector<std::string> units;
    Time time{0};
    for (const std::string& xml : documents) {
        for (const Unit& unit : encoder.encode(xml, {time, {}})) units.emplace_back(as_text(unit.bytes));
        time += std::chrono::seconds(1);
    }
    for (const Unit& unit : encoder.finish()) units.emplace_back(as_text(unit.bytes));
    return units;
}

}  // namespace bimxml::test
