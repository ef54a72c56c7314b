// What a parser does to its xmlParserCtxt between callbacks. Whatever differs between versions of libxml2 is here.
#pragma once

#include <libxml/parser.h>

#include <memory>

#include "bimxml/error.hpp"
#include "bimxml/events.hpp"

namespace bimxml::sax {

struct FreeContext {
    void operator()(xmlParserCtxt* context) const;
};
using OwnedContext = std::unique_ptr<xmlParserCtxt, FreeContext>;

struct FreeInput {
    void operator()(xmlParserInput* input) const;
};
using OwnedInput = std::unique_ptr<xmlParserInput, FreeInput>;

inline const xmlChar* xml_chars(const char* text) { return reinterpret_cast<const xmlChar*>(text); }

inline std::string_view view_of(const char* buffer, int size) {
    return buffer == nullptr || size <= 0 ? "" : std::string_view(buffer, static_cast<std::size_t>(size));
}

// Whether xmlStopParser or a fatal error has ended the callbacks.
inline bool is_stopped(const xmlParserCtxt& context) { return context.disableSAX != 0; }

// Whether elements go to startElementNs and endElementNs.
inline bool is_sax2(const xmlSAXHandler& sax) {
    return sax.initialized == XML_SAX2_MAGIC &&
           (sax.startElementNs || sax.endElementNs || (!sax.startElement && !sax.endElement));
}

// A handler may be the shorter struct of SAX1.
xmlSAXHandler copy_of(const xmlSAXHandler& sax);

// The per-thread defaults that a new context takes over, as one number.
int context_defaults();
// How deep libxml2 lets elements nest.
std::size_t depth_allowed(const xmlParserCtxt& context);
xmlSAXLocator* default_locator();

// Gives the context an input without text, which holds the name and the line. Throws std::bad_alloc.
void push_blank_input(xmlParserCtxt& context, const char* name);

// Gives a new context the names of another.
void share_dictionary(const xmlParserCtxt& from, xmlParserCtxt& to);

// Sets what the tree builder reads in startDocument, and clears what an earlier document left.
void prepare_document(xmlParserCtxt& context, const Declaration& declaration);
// Marks the tree as parsing text would.
void finish_document(xmlParserCtxt& context, bool had_doctype);
// The tree if the parse was good enough, else null. The context no longer holds it.
xmlDoc* take_document(xmlParserCtxt& context);

// These let libxml2 parse a piece of text in the midst of a document.
// A DOCTYPE and all that follows it, with `sax` for a handler.
void parse_from_doctype(xmlParserCtxt& context, const std::string& text, xmlSAXHandler sax);
void parse_reference(xmlParserCtxt& context, std::string_view name);
// Returns what stands for the reference in an attribute's value.
std::string parse_attribute_reference(xmlParserCtxt& context, std::string_view name);

// Tells the handlers as libxml2 would. A fatal error clears wellFormed. Without a context, tells the thread's handler.
void report(xmlParserCtxt* context, xmlErrorLevel level, int code, const std::string& message) noexcept;
// Reports the exception that is being handled as a fatal error, if it is one of this library's. Else throws it on.
void report_exception(xmlParserCtxt* context, const std::string& file = {});

// The result of `action`, or `failure` after reporting what it threw to the thread's handler.
template <class Result, class Action>
Result or_else(Result failure, const Action& action) {
    try {
        return action();
    } catch (...) {
        report_exception(nullptr);
        return failure;
    }
}

}  // namespace bimxml::sax
