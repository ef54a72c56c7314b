// A short cut for consumers that want SAX2's arguments: the decoder calls their functions itself.
#pragma once

#include "bimxml/events.hpp"

namespace bimxml {

// Where and how to call.
struct DirectCalls {
    using Text = const unsigned char*;
    // `bindings` are pairs of prefix and URI. `attributes` are local name, prefix, URI, and the value's start and end.
    // A prefix or a name's URI that is empty is null. `zero` is always 0.
    using Start = void (*)(void* user, Text local, Text prefix, Text uri, int binding_count, Text* bindings,
                           int attribute_count, int zero, Text* attributes);
    using End = void (*)(void* user, Text local, Text prefix, Text uri);
    using Characters = void (*)(void* user, Text text, int size);

    void* user = nullptr;
    // Each is followed afresh for every call, and may lead to null.
    const Start* start = nullptr;
    const End* end = nullptr;
    const Characters* characters = nullptr;
    // Equal numbers promise that what intern() gave before is still valid. Not 0.
    std::uint64_t dictionary = 0;
    std::size_t max_depth = SIZE_MAX;
};

// A decoder that can, sends the tags and text inside the root element as direct calls, and all else as events. So go
// the tags with an '&' in a value or URI or with an undeclared prefix; such a start tag may have a direct end tag.
class BIMXML_API DirectSink : public EventSink {
public:
    // Asked just before a root element. Null refuses; otherwise the object must stay until the element ends.
    virtual const DirectCalls* direct_calls() = 0;
    // What is to stand for a name, prefix or URI in the calls.
    virtual DirectCalls::Text intern(std::string_view text) = 0;
    // Elements nest deeper than DirectCalls::max_depth. It must throw.
    virtual void refuse_depth() = 0;
};

}  // namespace bimxml
