// The calls that take their input in chunks.
#include "reader.hpp"

namespace bimxml::sax {
namespace {

struct PushState {
    CallState call;
    std::unique_ptr<Reader> reader;  // null for text
};

// The state hangs on the context's input buffer, whose close callback frees it when the context is freed or reset.
// xmlStopParser closes the buffer too, so a call that is under way holds a share.
using SharedState = std::shared_ptr<PushState>;

int release(void* state) {
    delete static_cast<SharedState*>(state);
    return 0;
}

xmlParserInputBuffer* buffer_of(const xmlParserCtxt& context) {
    return context.inputNr > 0 ? context.inputTab[0]->buf : nullptr;
}

SharedState attach(xmlParserCtxt& context, InputKind kind) {
    SharedState state = std::make_shared<PushState>();
    if (kind != InputKind::text) {
        state->reader = std::make_unique<Reader>(kind);
        state->reader->start(context, state->call, thread_state().settings, {.pushed = true});
    }
    buffer_of(context)->context = new SharedState(state);
    buffer_of(context)->closecallback = release;
    return state;
}

// Null if there is nothing to keep yet, or no more.
SharedState state_for(xmlParserCtxt& context, std::string_view chunk) {
    const xmlParserInputBuffer* buffer = buffer_of(context);
    if (buffer == nullptr) return nullptr;
    if (buffer->closecallback == release) return *static_cast<SharedState*>(buffer->context);
    if (buffer->context != nullptr || chunk.empty()) return nullptr;
    const bool is_first = context.instate == XML_PARSER_START && xmlBufUse(buffer->buffer) == 0 &&
                          (buffer->raw == nullptr || xmlBufUse(buffer->raw) == 0);
    return attach(context, is_first ? kind_of(chunk, thread_state().settings) : InputKind::text);
}

int read_chunk(xmlParserCtxt& context, Reader& reader, std::string_view chunk, bool is_last) {
    if (is_stopped(context)) return context.errNo;
    if (context.instate == XML_PARSER_EOF) return -1;
    reader.read(chunk);
    if (is_last) {
        reader.finish();
        context.instate = XML_PARSER_EOF;
    }
    return context.wellFormed == 0 || is_stopped(context) ? context.errNo : 0;
}

}  // namespace
}  // namespace bimxml::sax

using namespace bimxml::sax;

xmlParserCtxtPtr bimxmlCreatePushParserCtxt(xmlSAXHandlerPtr sax, void* user_data, const char* chunk, int size,
                                            const char* filename) {
    const InputKind kind = kind_of(view_of(chunk, size), thread_state().settings);
    if (kind == InputKind::text) return xmlCreatePushParserCtxt(sax, user_data, chunk, size, filename);
    return or_else(xmlParserCtxtPtr{}, [&] {
        OwnedContext context(xmlCreatePushParserCtxt(sax, user_data, nullptr, 0, filename));
        if (context) attach(*context, kind)->reader->keep(view_of(chunk, size));
        return context.release();
    });
}

int bimxmlParseChunk(xmlParserCtxtPtr ctxt, const char* chunk, int size, int terminate) {
    if (ctxt == nullptr || size < 0) return XML_ERR_INTERNAL_ERROR;
    return or_else(int{XML_ERR_NO_MEMORY}, [&] {
        const SharedState state = state_for(*ctxt, view_of(chunk, size));
        if (!state) return xmlParseChunk(ctxt, chunk, size, terminate);
        const Call call(thread_state(), *ctxt, state->call);
        if (!state->reader) return xmlParseChunk(ctxt, chunk, size, terminate);
        return read_chunk(*ctxt, *state->reader, view_of(chunk, size), terminate != 0);
    });
}
