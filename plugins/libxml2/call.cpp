#include "call.hpp"

#include <utility>

namespace bimxml::sax {

Call::Call(ThreadState& thread, xmlParserCtxt& context, CallState& state)
    : thread_(thread), outer_(std::exchange(thread.call, this)), context_(context), state_(state) {
    if (state_.skipped_depth) mute();
}

Call::~Call() {
    unmute();
    thread_.call = outer_;
}

// An entity's text is parsed in a context of its own, which is out of reach.
bool Call::skip() {
    if (context_.depth > 0 || context_.inSubset != 0) return false;
    if (!state_.skipped_depth) {
        state_.skipped_depth = 0;
        mute();
    }
    return true;
}

void Call::mute() {
    xmlSAXHandler& sax = muted_.emplace(copy_of(*context_.sax));
    sax.characters = sax.ignorableWhitespace = sax.cdataBlock = nullptr;
    sax.comment = sax.reference = nullptr;
    sax.processingInstruction = nullptr;
    const auto start = [](void*, auto...) { ++*thread_state().call->state_.skipped_depth; };
    sax.startElement = start;
    sax.startElementNs = start;
    sax.endElement = [](void* user, const xmlChar* name) {
        if (!ends_skipping()) return;
        if (const auto end = thread_state().call->context_.sax->endElement) end(user, name);
    };
    sax.endElementNs = [](void* user, auto... name) {
        if (!ends_skipping()) return;
        if (const auto end = thread_state().call->context_.sax->endElementNs) end(user, name...);
    };
    sax.endDocument = [](void* user) {
        Call& call = *thread_state().call;
        call.state_.skipped_depth.reset();
        call.unmute();
        if (const auto end = call.context_.sax->endDocument) end(user);
    };
    own_handler_ = std::exchange(context_.sax, &sax);
    state_.follow(sax);
}

void Call::unmute() {
    if (own_handler_ == nullptr) return;
    if (context_.sax == &*muted_) context_.sax = own_handler_;
    if (state_.direct.user != nullptr) state_.follow(*own_handler_);
    own_handler_ = nullptr;
}

bool Call::ends_skipping() {
    Call& call = *thread_state().call;
    if ((*call.state_.skipped_depth)-- > 0) return false;
    call.state_.skipped_depth.reset();
    call.unmute();
    return true;
}

}  // namespace bimxml::sax

int bimxmlGetTime(int64_t* time, int64_t* duration) {
    const bimxml::sax::Call* call = bimxml::sax::thread_state().call;
    const bimxml::Timing timing = call != nullptr ? call->timing() : bimxml::Timing{};
    if (time != nullptr) *time = timing.time ? timing.time->count() : -1;
    if (duration != nullptr) *duration = timing.duration ? timing.duration->count() : -1;
    return timing.time ? 0 : -1;
}

int bimxmlSkipSubtree() {
    bimxml::sax::Call* call = bimxml::sax::thread_state().call;
    return call != nullptr && call->skip() ? 0 : -1;
}
