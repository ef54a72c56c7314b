// A call into this library that is under way, as its callbacks see it.
#pragma once

#include "bimxml/direct.hpp"
#include "context.hpp"
#include "registry.hpp"

namespace bimxml::sax {

// What outlasts one call when a document comes in chunks.
struct CallState {
    Timing timing;
    // While a subtree is skipped: how many elements are open inside it.
    std::optional<std::size_t> skipped_depth;
    DirectCalls direct;

    // Sends direct calls to this handler.
    void follow(const xmlSAXHandler& sax) {
        direct.start = &sax.startElementNs;
        direct.end = &sax.endElementNs;
        direct.characters = &sax.characters;
    }
};

// While it lives, bimxmlGetTime and bimxmlSkipSubtree concern this context.
// Skipping swaps the context's handler for one that only counts elements, which serves text and streams alike.
class Call {
public:
    Call(ThreadState& thread, xmlParserCtxt& context, CallState& state);
    Call(const Call&) = delete;
    Call& operator=(const Call&) = delete;
    ~Call();

    const Timing& timing() const { return state_.timing; }
    bool skip();

private:
    void mute();
    void unmute();
    // Whether this end tag is the skipped element's own.
    static bool ends_skipping();

    ThreadState& thread_;
    Call* outer_;
    xmlParserCtxt& context_;
    CallState& state_;
    xmlSAXHandler* own_handler_ = nullptr;  // set while muted
    std::optional<xmlSAXHandler> muted_;
};

}  // namespace bimxml::sax
