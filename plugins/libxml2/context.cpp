#include "context.hpp"

#include <libxml/globals.h>
#include <libxml/parserInternals.h>

#include <climits>
#include <cstring>
#include <utility>

namespace bimxml::sax {
namespace {

void replace(const xmlChar*& member, const char* text) {
    if (xmlStrEqual(member, xml_chars(text)) != 0) return;
    xmlFree(const_cast<xmlChar*>(member));
    member = xmlStrdup(xml_chars(text));
}

void forget_doctype(xmlParserCtxt& context) {
    xmlFree(std::exchange(context.extSubURI, nullptr));
    xmlFree(std::exchange(context.extSubSystem, nullptr));
    xmlHashFree(std::exchange(context.attsDefault, nullptr), xmlHashDefaultDeallocator);
    xmlHashFree(std::exchange(context.attsSpecial, nullptr), nullptr);
    context.intSubName = nullptr;
    context.hasExternalSubset = context.hasPErefs = 0;
}

// Stands in for the context's own input while it lives.
class TextInput {
public:
    TextInput(xmlParserCtxt& context, const std::string& text) : context_(context) {
        if (text.size() > INT_MAX) throw Error(ErrorCode::limit, "libxml2 cannot apply a DTD to more than 2 GiB");
        xmlParserInputBuffer* buffer =
            xmlParserInputBufferCreateMem(text.data(), static_cast<int>(text.size()), XML_CHAR_ENCODING_NONE);
        xmlParserInput* input = xmlNewIOInputStream(&context, buffer, XML_CHAR_ENCODING_NONE);
        if (input == nullptr) {
            xmlFreeParserInputBuffer(buffer);
            throw std::bad_alloc();
        }
        own_ = inputPop(&context);
        input->line = own_->line;
        input->filename = reinterpret_cast<char*>(xmlStrdup(xml_chars(own_->filename)));
        inputPush(&context, input);
        context.charset = XML_CHAR_ENCODING_UTF8;
    }

    TextInput(const TextInput&) = delete;
    TextInput& operator=(const TextInput&) = delete;

    ~TextInput() {
        own_->line = context_.inputTab[0]->line;
        while (context_.inputNr > 0) xmlFreeInputStream(inputPop(&context_));
        inputPush(&context_, own_);
        if (!is_stopped(context_)) context_.instate = XML_PARSER_CONTENT;
    }

private:
    xmlParserCtxt& context_;
    xmlParserInput* own_ = nullptr;
};

int code_of(ErrorCode code) {
    switch (code) {
    case ErrorCode::io:
    case ErrorCode::bad_resource:
    case ErrorCode::missing_resource:
        return XML_IO_LOAD_ERROR;
    case ErrorCode::corrupt:
        return XML_ERR_DOCUMENT_END;
    case ErrorCode::unsupported:
        return XML_ERR_UNSUPPORTED_ENCODING;
    default:
        return XML_ERR_INTERNAL_ERROR;
    }
}

void dispatch(xmlParserCtxt* context, xmlError& error) {
    const xmlSAXHandler* sax = context != nullptr ? context->sax : nullptr;
    if (sax != nullptr && sax->initialized == XML_SAX2_MAGIC && sax->serror != nullptr) {
        sax->serror(context->userData, &error);
    } else if (xmlStructuredError != nullptr) {
        xmlStructuredError(xmlStructuredErrorContext, &error);
    } else if (context == nullptr) {
        xmlGenericError(xmlGenericErrorContext, "bimxml: %s", error.message);
    } else if (const auto channel = sax == nullptr                   ? nullptr
                                    : error.level == XML_ERR_WARNING ? sax->warning
                                                                     : sax->error) {
        const bool is_built_in = channel == xmlParserError || channel == xmlParserWarning;
        channel(is_built_in ? context : context->userData, "%s", error.message);
    }
}

}  // namespace

void FreeContext::operator()(xmlParserCtxt* context) const {
    xmlFreeDoc(context->myDoc);
    xmlFreeParserCtxt(context);
}

void FreeInput::operator()(xmlParserInput* input) const { xmlFreeInputStream(input); }

xmlSAXHandler copy_of(const xmlSAXHandler& sax) {
    xmlSAXHandler copy{};
    std::memcpy(&copy, &sax, sax.initialized == XML_SAX2_MAGIC ? sizeof(xmlSAXHandler) : sizeof(xmlSAXHandlerV1));
    return copy;
}

int context_defaults() {
    return (xmlSubstituteEntitiesDefaultValue != 0 ? 1 : 0) | (xmlDoValidityCheckingDefaultValue != 0 ? 2 : 0) |
           xmlLoadExtDtdDefaultValue << 2;
}

std::size_t depth_allowed(const xmlParserCtxt& context) {
    return (context.options & XML_PARSE_HUGE) != 0 ? SIZE_MAX : std::size_t{xmlParserMaxDepth} + 1;
}

xmlSAXLocator* default_locator() { return const_cast<xmlSAXLocator*>(&xmlDefaultSAXLocator); }

void push_blank_input(xmlParserCtxt& context, const char* name) {
    xmlParserInput* input = xmlNewStringInputStream(&context, xml_chars(""));
    if (input == nullptr) throw std::bad_alloc();
    input->filename = reinterpret_cast<char*>(xmlStrdup(xml_chars(name)));
    if (inputPush(&context, input) < 0) throw std::bad_alloc();
}

void share_dictionary(const xmlParserCtxt& from, xmlParserCtxt& to) {
    xmlDictReference(from.dict);
    xmlDictFree(std::exchange(to.dict, from.dict));
    to.str_xml = nullptr;
}

void prepare_document(xmlParserCtxt& context, const Declaration& declaration) {
    using Standalone = Declaration::Standalone;
    if (context.myDoc != nullptr) xmlFreeDoc(std::exchange(context.myDoc, nullptr));
    if (context.intSubName != nullptr) forget_doctype(context);
    if (context.str_xml == nullptr) {
        context.str_xml = xmlDictLookup(context.dict, xml_chars("xml"), -1);
        context.str_xmlns = xmlDictLookup(context.dict, xml_chars("xmlns"), -1);
        context.str_xml_ns = xmlDictLookup(context.dict, XML_XML_NAMESPACE, -1);
    }
    replace(context.version, declaration.version_1_1 ? "1.1" : "1.0");
    replace(context.encoding, declaration.present ? "UTF-8" : nullptr);
    const int unsaid = declaration.present ? -2 : -1;
    const int said = declaration.standalone == Standalone::yes ? 1 : 0;
    context.standalone = declaration.standalone == Standalone::unsaid ? unsaid : said;
    context.sax2 = is_sax2(*context.sax) ? 1 : 0;
    context.node = nullptr;
    context.nodeNr = 0;
    context.input->line = 1;
    context.instate = XML_PARSER_CONTENT;
}

void finish_document(xmlParserCtxt& context, bool had_doctype) {
    if (context.myDoc == nullptr || context.wellFormed == 0) return;
    int& properties = context.myDoc->properties;
    if (had_doctype) properties &= ~(XML_DOC_DTDVALID | XML_DOC_NSVALID);
    properties |= XML_DOC_WELLFORMED | (context.valid != 0 ? XML_DOC_DTDVALID : 0) |
                  (context.nsWellFormed != 0 ? XML_DOC_NSVALID : 0);
}

xmlDoc* take_document(xmlParserCtxt& context) {
    xmlDoc* document = std::exchange(context.myDoc, nullptr);
    if (context.wellFormed != 0 || context.recovery != 0) return document;
    xmlFreeDoc(document);
    return nullptr;
}

void parse_from_doctype(xmlParserCtxt& context, const std::string& text, xmlSAXHandler sax) {
    sax.setDocumentLocator = nullptr;
    sax.startDocument = nullptr;
    sax.endDocument = nullptr;
    const TextInput input(context, text);
    xmlSAXHandler* own = std::exchange(context.sax, &sax);
    const xmlChar* version = std::exchange(context.version, nullptr);
    context.instate = XML_PARSER_START;
    xmlParseDocument(&context);
    xmlFree(const_cast<xmlChar*>(std::exchange(context.version, version)));
    context.sax = own;
}

void parse_reference(xmlParserCtxt& context, std::string_view name) {
    const TextInput input(context, '&' + std::string(name) + ';');
    xmlParseReference(&context);
}

std::string parse_attribute_reference(xmlParserCtxt& context, std::string_view name) {
    const TextInput input(context, std::string("'&").append(name).append(";'"));
    const std::unique_ptr<xmlChar, xmlFreeFunc> value(xmlParseAttValue(&context), xmlFree);
    return value ? reinterpret_cast<const char*>(value.get()) : "";
}

void report(xmlParserCtxt* context, xmlErrorLevel level, int code, const std::string& message) noexcept {
    if (context != nullptr && context->instate == XML_PARSER_EOF && is_stopped(*context)) return;
    std::string line = message + '\n';
    xmlError error{};
    error.domain = code == XML_NS_ERR_UNDEFINED_NAMESPACE ? XML_FROM_NAMESPACE : XML_FROM_PARSER;
    error.code = code;
    error.message = line.data();
    error.level = level;
    error.ctxt = context;
    if (context != nullptr && context->input != nullptr) {
        error.file = const_cast<char*>(context->input->filename);
        error.line = context->input->line;
    }
    if (context != nullptr && level != XML_ERR_WARNING) context->errNo = code;
    // libxml2 takes a last error without a code for none, and would not free its message.
    if (code != XML_ERR_OK) {
        if (context != nullptr) xmlCopyError(&error, &context->lastError);
        xmlCopyError(&error, const_cast<xmlError*>(&xmlLastError));
    }
    dispatch(context, error);
    if (context == nullptr) return;
    if (error.domain == XML_FROM_NAMESPACE) context->nsWellFormed = 0;
    if (level == XML_ERR_FATAL) context->wellFormed = 0;
    if (level == XML_ERR_FATAL && context->recovery == 0) context->disableSAX = 1;
}

void report_exception(xmlParserCtxt* context, const std::string& file) {
    try {
        throw;
    } catch (const Error& error) {
        report(context, XML_ERR_FATAL, code_of(error.code()), error.within({file, 0, {}}).what());
    } catch (const std::bad_alloc&) {
        report(context, XML_ERR_FATAL, XML_ERR_NO_MEMORY, "out of memory");
    } catch (const std::length_error&) {
        report(context, XML_ERR_FATAL, XML_ERR_NO_MEMORY, "out of memory");
    }
}

}  // namespace bimxml::sax
