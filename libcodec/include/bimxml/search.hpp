// Finding keywords in documents: in grammar archives without expanding them, and in XML text and other streams.
#pragma once

#include "bimxml/decoder.hpp"
#include "bimxml/xml.hpp"

namespace bimxml {

struct SearchSettings {
    // UTF-8, taken literally. A text node matches if it contains any one. CDATA counts as part of the text around it.
    std::vector<std::string> keywords;
    // The elements to report if a text node anywhere inside them matches, or the attributes whose values to search.
    // Without a path, the parent of each matching text node is reported.
    std::optional<Path> path;
    bool ignore_case = false;  // of ASCII letters
    DecoderSettings decoder;   // the key, the limits, and what other formats need
};

// An element or attribute that was found. Valid during the call that receives it; each part is worked out on demand.
class BIMXML_API Match {
public:
    virtual ~Match() = default;

    // Its document's number in the input, from 0.
    virtual std::uint64_t document() const = 0;
    virtual const Timing& timing() const = 0;
    // A PATH to it, such as /a/b[2]/@c.
    virtual std::string path() const = 0;
    // Plays an element with the bindings in scope, or sends an attribute's value as text.
    virtual void replay(EventSink& sink) const = 0;
    // An element as XML, or an attribute's value, in pieces of whole characters.
    virtual void write(const XmlWriter::Output& output) const = 0;
    // The same in one piece.
    std::string fragment() const;
};

// Returns whether the search is to go on.
using MatchHandler = std::function<bool(const Match&)>;

// Keep one for many inputs, on one thread. Matches come in the order of their first keyword, outer ones first.
// Each function returns their number; without a handler it only counts, which is faster. They throw Error as a
// Decoder or an XmlReader does, after the matches in the units before the fault.
class BIMXML_API Searcher {
public:
    // Throws Error (usage) if there is no keyword or one is not UTF-8.
    explicit Searcher(SearchSettings settings);
    Searcher(Searcher&& other) noexcept;
    Searcher& operator=(Searcher&& other) noexcept;
    ~Searcher();

    // The input is a stream in any format, or XML text with one document or many.
    std::uint64_t search(ByteView input, const MatchHandler& handler = {});
    std::uint64_t search_file(const std::filesystem::path& file, const MatchHandler& handler = {});
    // Reads a file descriptor from where it stands, and leaves it open. `name` is for messages.
    // From a pipe, a large unit passes through a nameless file in the temporary folder.
    std::uint64_t search_descriptor(int descriptor, const std::string& name, const MatchHandler& handler = {});

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace bimxml
