// Writing down what a SAX handler is told, and what a tree holds.
#pragma once

#include <bimxml/sax.h>

#include <functional>

#include "bimxml/encoder.hpp"
#include "support/text.hpp"

namespace bimxml::test {

// One line an event, with adjacent text merged and attributes sorted.
class Recorder {
public:
    explicit Recorder(bool sax2 = true);

    // These return what the call returned. Without `as_user_data`, callbacks get the context.
    int parse(std::string_view bytes, bool as_user_data = true);
    int push(std::string_view bytes, std::size_t chunk_size, int options = 0);
    // The same through libxml2's own calls.
    int parse_with_libxml2(std::string_view text, bool as_user_data = true);
    int push_with_libxml2(std::string_view text, int options = 0);

    void add(const std::string& event, void* user);

    xmlSAXHandler sax{};
    std::string trace;
    std::string errors;
    // Called after each event, with what the callback got as its first argument.
    std::function<void(const std::string& event, void* user)> on_event;

private:
    bool in_text_ = false;
};

using Document = std::unique_ptr<xmlDoc, void (*)(xmlDoc*)>;

inline Document owned(xmlDoc* document) { return {document, &xmlFreeDoc}; }
inline int size_of(std::string_view bytes) { return static_cast<int>(bytes.size()); }

// Canonical XML with comments, or "null".
std::string canonical(const Document& document);
// The value of an XPath expression as a string.
std::string evaluate(const Document& document, const char* expression);

std::string encoded(std::string_view xml, const EncoderSettings& settings = {});
// A stream in which document N has the time N seconds.
std::vector<std::string> encoded_units(const std::vector<std::string>& documents, const EncoderSettings& settings = {});
}  // namespace bimxml::test
