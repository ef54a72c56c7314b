// Finding the documents in XML text that holds one after another.
#pragma once

#include <memory>

#include "bimxml/error.hpp"

namespace bimxml {

struct SplitDocument {
    std::string_view bytes;  // in their own encoding and no longer gzipped; they may well be malformed
    std::uint32_t line = 1;  // of the input, where they start
    Timing timing;           // of the chunk they start in, if they are the first to start there
    bool stray = false;  // only comments and processing instructions, which came after pause() let their document go

    // An error from parsing `bytes`, with its line counted from the start of the input.
    BIMXML_API Error locate(const Error& error) const;
};

// Cuts input that arrives in any chunking, in any encoding, gzipped or not, into documents. It checks nothing: what is
// malformed comes out too, as far as the next document, so that XmlReader can say what is wrong with it.
// Comments and processing instructions after a root element stay with it. White space between documents is dropped.
class BIMXML_API DocumentSplitter {
public:
    explicit DocumentSplitter(const Limits& limits = {});
    DocumentSplitter(DocumentSplitter&& other) noexcept;
    DocumentSplitter& operator=(DocumentSplitter&& other) noexcept;
    ~DocumentSplitter();

    // Call next() until it gives nothing before pushing more.
    void push(std::string_view bytes, const Timing& timing = {});
    // Says that the last chunk ended a message. A document whose root has closed then comes out without waiting for
    // the next to begin, and one that is still open counts as cut short if the next chunk begins as it began,
    // unless that chunk has no time and starts a line.
    void pause();
    // Says that the input has ended, so that all the rest comes out. A push() after that starts a new input.
    void finish();

    // The next document, valid until the next call of push() or next(). Throws Error (limit, or malformed_xml for
    // broken gzip data) with the line; that document is then dropped, and splitting can go on.
    std::optional<SplitDocument> next();

    // Whether every byte so far has come out or was dropped.
    bool empty() const;

private:
    class State;
    std::unique_ptr<State> state_;
};

}  // namespace bimxml
