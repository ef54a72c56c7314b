// XML that arrives on a sink pad in any chunking.
#pragma once

#include "base/element.hpp"
#include "bimxml/splitter.hpp"

namespace bimxml::gst {

class DocumentInput {
public:
    using Handler = std::function<void(const SplitDocument&)>;

    // Errors from splitting and from `handler` get their file and line, and are subject to the element's on-error.
    DocumentInput(const Element& element, GstPad* sink, Handler handler);

    void push(GstBuffer* buffer, bool timed);
    // Nothing has come for a while, so a document that could be complete is.
    void rest();
    void finish();
    void flush();

private:
    void inspect_source();
    Timing timing_of(const GstBuffer* buffer, bool timed) const;
    void deliver();
    bool deliver_next();
    void check_encoding(const SplitDocument& document);

    const Element& element_;
    GstPad* sink_;
    Handler handler_;
    Limits limits_;
    DocumentSplitter splitter_;
    bool first_ = true;
    bool from_file_ = false;  // its buffers end just anywhere
    bool doubted_ = false;
    std::string file_;
};

}  // namespace bimxml::gst
