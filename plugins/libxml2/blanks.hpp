// Which white space libxml2 calls ignorable while it builds a tree, as XML_PARSE_NOBLANKS asks.
#pragma once

#include "context.hpp"

namespace bimxml::sax {

class Blanks {
public:
    void start_document() { modes_.clear(); }
    void start_element(const StartTag& tag);
    void end_element() { modes_.pop_back(); }

    // `text` is all that lies between two pieces of markup.
    bool is_ignorable(const xmlParserCtxt& context, std::string_view text, bool before_end_tag);

private:
    enum class Mode : std::uint8_t { unsaid, said_default, preserve, mixed };

    std::vector<Mode> modes_;  // of the open elements
};

}  // namespace bimxml::sax
