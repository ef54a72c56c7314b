// The calls that read a whole input.
#include <libxml/parserInternals.h>

#include <utility>

#include "reader.hpp"

namespace bimxml::sax {
namespace {

constexpr int chunk_size = 1 << 16;

// Lends a context the caller's handler.
class LentHandler {
public:
    LentHandler(xmlParserCtxt& context, xmlSAXHandler* sax, void* user_data)
        : context_(context), own_(std::exchange(context.sax, sax != nullptr ? sax : &none_.emplace())) {
        context.userData = user_data != nullptr ? user_data : &context;
    }

    LentHandler(const LentHandler&) = delete;
    LentHandler& operator=(const LentHandler&) = delete;
    ~LentHandler() { context_.sax = own_; }

private:
    std::optional<xmlSAXHandler> none_;
    xmlParserCtxt& context_;
    xmlSAXHandler* own_;
};

int status_of(const xmlParserCtxt& context) {
    if (context.wellFormed != 0) return 0;
    return context.errNo != 0 ? context.errNo : -1;
}

void parse_text(ThreadState& thread, xmlParserCtxt& context) {
    CallState state;
    const Call call(thread, context, state);
    xmlParseDocument(&context);
}

void read_memory(ThreadState& thread, Reader& reader, xmlParserCtxt& context, std::string_view stream, bool hidden) {
    CallState state;
    const Call call(thread, context, state);
    reader.start(context, state, thread.settings, {.hidden = hidden});
    reader.read_all(stream);
}

// libxml2 opens the file, so names, URLs, compression and input callbacks mean what they mean for text.
OwnedContext open_file(ThreadState& thread, const char* name, int options) {
    xmlInitParser();
    const bool outer = std::exchange(thread.opens_raw, true);
    OwnedContext context(xmlCreateURLParserCtxt(name, options));
    thread.opens_raw = outer;
    if (context) xmlParserInputGrow(context->input, INPUT_CHUNK);
    return context;
}

std::string_view unread(const xmlParserInput& input) {
    return {reinterpret_cast<const char*>(input.cur), static_cast<std::size_t>(input.end - input.cur)};
}

// Takes the file away from the context first, because xmlStopParser would close it.
void read_file(ThreadState& thread, xmlParserCtxt& context, InputKind kind, bool hidden) {
    const OwnedInput file(inputPop(&context));
    push_blank_input(context, file->filename);
    std::shared_ptr<Reader> reader = Reader::borrow(thread, kind);
    CallState state;
    const Call call(thread, context, state);
    reader->start(context, state, thread.settings, {.hidden = hidden});
    reader->read(unread(*file));
    const auto chunk = std::make_unique_for_overwrite<char[]>(chunk_size);
    while (!is_stopped(context) && file->buf != nullptr && file->buf->readcallback != nullptr) {
        const int size = file->buf->readcallback(file->buf->context, chunk.get(), chunk_size);
        if (size < 0) report(&context, XML_ERR_FATAL, XML_IO_EIO, "cannot read the rest of the stream");
        if (size <= 0) break;
        reader->read(view_of(chunk.get(), size));
    }
    reader->finish();
    Reader::give_back(thread, std::move(reader));
}

void force_encoding(xmlParserCtxt& context, const char* encoding) {
    if (encoding == nullptr) return;
    context.encoding = xmlStrdup(xml_chars(encoding));
    if (xmlCharEncodingHandler* handler = xmlFindCharEncodingHandler(encoding)) xmlSwitchToEncoding(&context, handler);
}

}  // namespace
}  // namespace bimxml::sax

using namespace bimxml::sax;

int bimxmlSAXUserParseMemory(xmlSAXHandlerPtr sax, void* user_data, const char* buffer, int size) {
    return or_else(-1, [&] {
        ThreadState& thread = thread_state();
        const InputKind kind = kind_of(view_of(buffer, size), thread.settings);
        if (kind == InputKind::text) {
            xmlInitParser();
            const OwnedContext context(xmlCreateMemoryParserCtxt(buffer, size));
            if (!context) return -1;
            const LentHandler handler(*context, sax, user_data);
            parse_text(thread, *context);
            return status_of(*context);
        }
        std::shared_ptr<Reader> reader = Reader::borrow(thread, kind);
        xmlParserCtxt& context = reader->own_context();
        {
            const LentHandler handler(context, sax, user_data);
            read_memory(thread, *reader, context, view_of(buffer, size), user_data != nullptr);
        }
        const int status = status_of(context);
        Reader::give_back(thread, std::move(reader));
        return status;
    });
}

int bimxmlSAXUserParseFile(xmlSAXHandlerPtr sax, void* user_data, const char* filename) {
    return or_else(-1, [&] {
        ThreadState& thread = thread_state();
        const OwnedContext context = open_file(thread, filename, 0);
        if (!context) return -1;
        const LentHandler handler(*context, sax, user_data);
        const InputKind kind = kind_of(unread(*context->input), thread.settings);
        if (kind == InputKind::text) {
            parse_text(thread, *context);
        } else {
            read_file(thread, *context, kind, user_data != nullptr);
        }
        return status_of(*context);
    });
}

xmlDocPtr bimxmlReadMemory(const char* buffer, int size, const char* URL, const char* encoding, int options) {
    if (kind_of(view_of(buffer, size), thread_state().settings) == InputKind::text) {
        return xmlReadMemory(buffer, size, URL, encoding, options);
    }
    xmlInitParser();
    const OwnedContext context(xmlNewParserCtxt());
    return bimxmlCtxtReadMemory(context.get(), buffer, size, URL, encoding, options);
}

xmlDocPtr bimxmlReadFile(const char* filename, const char* encoding, int options) {
    return or_else(xmlDocPtr{}, [&] {
        ThreadState& thread = thread_state();
        const OwnedContext context = open_file(thread, filename, options);
        if (!context) return xmlDocPtr{};
        xmlCtxtUseOptions(context.get(), options);
        const InputKind kind = kind_of(unread(*context->input), thread.settings);
        if (kind == InputKind::text) {
            force_encoding(*context, encoding);
            parse_text(thread, *context);
        } else {
            read_file(thread, *context, kind, false);
        }
        return take_document(*context);
    });
}

xmlDocPtr bimxmlCtxtReadMemory(xmlParserCtxtPtr ctxt, const char* buffer, int size, const char* URL,
                               const char* encoding, int options) {
    if (ctxt == nullptr) return nullptr;
    return or_else(xmlDocPtr{}, [&] {
        ThreadState& thread = thread_state();
        const InputKind kind = kind_of(view_of(buffer, size), thread.settings);
        if (kind == InputKind::text) {
            CallState state;
            const Call call(thread, *ctxt, state);
            return xmlCtxtReadMemory(ctxt, buffer, size, URL, encoding, options);
        }
        xmlCtxtReset(ctxt);
        xmlCtxtUseOptions(ctxt, options);
        push_blank_input(*ctxt, URL);
        std::shared_ptr<Reader> reader = Reader::borrow(thread, kind);
        read_memory(thread, *reader, *ctxt, view_of(buffer, size), false);
        Reader::give_back(thread, std::move(reader));
        return take_document(*ctxt);
    });
}
